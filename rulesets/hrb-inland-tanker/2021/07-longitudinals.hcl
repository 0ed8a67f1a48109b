# Chapter V, sections 2 to 4: longitudinals.
# The rule's units are folded into its constants: its 1000 in w is 1 here, and its 9 in As is 0.9.

function "longitudinal_modulus" {
  title   = "w = p·s·l² / (cBC·(ReH/fS − |σx|))"
  cite    = "hrb V.2-4"
  basis   = "reconstructed"
  params  = { p = "kN/m2", s = "m", l = "m", cBC = "number", limit = "N/mm2", sigma_x = "N/mm2" }
  unit    = "cm3"
  formula = <<-EOT
    sigma_x < limit ? p * s * l^2 / (cBC * (limit - sigma_x))
      : error('the hull girder stress leaves no strength for bending')
  EOT
}

each "longitudinals" "member" {
  value "p" {
    title   = "Design pressure p: that of its plate"
    cite    = "hrb V.2-4"
    unit    = "kN/m2"
    formula = "plate_of(plates, member.plate, map(plating_constants, .kind)).p"
  }

  value "sigma_x" {
    title   = "Hull girder stress σx: that of its plate"
    cite    = "hrb V.2-4"
    unit    = "N/mm2"
    formula = "plate_of(plates, member.plate, map(plating_constants, .kind)).sigma_x"
  }

  value "w" {
    title   = "Section modulus required w"
    cite    = "hrb V.2-4"
    basis   = "reconstructed"
    unit    = "cm3"
    formula = "longitudinal_modulus(member.p, member.spacing, member.span, member.end_fixity, ReH / fS, member.sigma_x)"
    where   = { ReH = "yield_stress", fS = "1.1" }
  }

  value "As" {
    title   = "Shear area required As"
    cite    = "hrb V.2-4"
    basis   = "reconstructed"
    unit    = "cm2"
    formula = "0.9 * fS * p * s * l / ReH"
    where   = { p = "member.p", s = "member.spacing", l = "member.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "tp" {
    title   = "Thickness of the attached plating tp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "plate_of(plates, member.plate, map(plating_constants, .kind)).thickness"
  }

  value "bp" {
    title   = "Effective breadth of the attached plating bp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "effective_breadth(member.spacing, member.span)"
  }

  value "modulus_provided" {
    title   = "Section modulus provided"
    cite    = "hrb section properties"
    unit    = "cm3"
    formula = "modulus_of(member, member.tp)"
  }

  value "lightest" {
    title   = "The lightest bulb flat that serves"
    cite    = "catalogue bulb flats"
    formula = "lightest_profile(member.w, member.As, member.bp, member.tp)"
  }

  check "bending" {
    title   = "Section modulus of the longitudinal"
    cite    = "hrb V.2-4"
    unit    = "cm3"
    require = "member.modulus_provided >= member.w"
  }

  check "shear" {
    title   = "Shear area of the longitudinal"
    cite    = "hrb V.2-4"
    unit    = "cm2"
    require = "shear_area_of(member) >= member.As"
  }
}
