# Chapter V, sections 2 and 3: girders of the double bottom, and stringers of the side.
# The rule's units are folded into its constants: its 10 and 9 in As are 1 and 0.9 here.

each "girders" "girder" {
  value "pEC" {
    title   = "Greatest sea pressure pEC, or pECL"
    cite    = "hrb V.2-3"
    unit    = "kN/m2"
    formula = "crest_pressure(draught, girder.z, wave_pressure)"
  }

  value "pET" {
    title   = "Least sea pressure: pET on a stringer, and pETL at full draught on a girder"
    cite    = "hrb V.2-3"
    unit    = "kN/m2"
    formula = "trough_pressure(girder.kind == 'stringer' ? ballast_draught : draught, girder.z, wave_pressure)"
  }

  value "pB" {
    title   = "Ballast pressure pB"
    cite    = "hrb V.2-3"
    unit    = "kN/m2"
    formula = "girder.kind == 'stringer' ? tank_pressure(wing_tank, girder.z) : tank_pressure(bottom_tank, girder.z)"
  }

  value "pB_net" {
    title   = "Ballast pressure less the sea's"
    cite    = "hrb V.2-3"
    unit    = "kN/m2"
    formula = "girder.pB - girder.pET"
  }

  value "p" {
    title   = "Design pressure p"
    cite    = "hrb V.2-3"
    unit    = "kN/m2"
    formula = "max(girder.pEC, girder.pB_net)"
  }

  value "sigma_x" {
    title   = "Hull girder stress σx"
    cite    = "hrb V.2-3"
    unit    = "N/mm2"
    formula = "abs(girder.stress ?? plate_of(plates, girder.plate, map(plating_constants, .kind)).sigma_x)"
  }

  value "fS" {
    title   = "Safety factor fS"
    cite    = "hrb V.1.7"
    formula = "girder.kind == 'centre' ? 1.2 : 1.1"
  }

  check "stress_level" {
    title   = "The hull girder stress leaves strength for local loads"
    cite    = "practice hull girder"
    unit    = "N/mm2"
    require = "girder.sigma_x < yield_stress / girder.fS"
  }

  value "w" {
    title   = "Section modulus required w"
    cite    = "hrb V.2-3"
    basis   = "reconstructed"
    unit    = "cm3"
    formula = "longitudinal_modulus(girder.p, girder.spacing, girder.span, girder.end_fixity, ReH / fS, girder.sigma_x)"
    where   = { ReH = "yield_stress", fS = "girder.fS" }
  }

  value "As" {
    title   = "Shear area required As"
    cite    = "hrb V.2-3"
    basis   = "reconstructed"
    unit    = "cm2"
    formula = "(girder.kind == 'centre' ? 1 : 0.9) * fS * p * s * l / ReH"
    where   = { p = "girder.p", s = "girder.spacing", l = "girder.span", fS = "girder.fS", ReH = "yield_stress" }
  }

  value "tp" {
    title   = "Thickness of the attached plating tp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "plate_of(plates, girder.plate, girder.kind == 'stringer' ? ['side', 'sheer_strake'] : ['bottom']).thickness"
  }

  value "bp" {
    title   = "Effective breadth of the attached plating bp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "effective_breadth(girder.spacing, girder.span)"
  }

  value "modulus_provided" {
    title   = "Section modulus provided"
    cite    = "hrb section properties"
    unit    = "cm3"
    formula = "modulus_of(girder, girder.tp)"
  }

  check "bending" {
    title   = "Section modulus of the girder or stringer"
    cite    = "hrb V.2-3"
    unit    = "cm3"
    require = "girder.modulus_provided >= girder.w"
  }

  check "shear" {
    title   = "Shear area of the girder or stringer"
    cite    = "hrb V.2-3"
    unit    = "cm2"
    require = "shear_area_of(girder) >= girder.As"
  }
}
