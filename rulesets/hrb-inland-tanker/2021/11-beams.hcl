# Chapter V, section 4: deck beams.
# The rule's units are folded into its constants: its 800 in w is 0.8 here, and its 10 in As is 1.

each "beams" "beam" {
  value "p" {
    title   = "Design pressure p: that of its plate"
    cite    = "hrb V.4"
    unit    = "kN/m2"
    formula = "plate_of(plates, beam.plate, ['deck']).p"
  }

  value "w" {
    title   = "Section modulus required w"
    cite    = "hrb V.4"
    basis   = "reconstructed"
    unit    = "cm3"
    formula = "0.8 * fS * p * s * l^2 / (beam.end_fixity * ReH)"
    where   = { p = "beam.p", s = "beam.spacing", l = "beam.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "As" {
    title   = "Shear area required As"
    cite    = "hrb V.4"
    basis   = "reconstructed"
    unit    = "cm2"
    formula = "fS * p * s * l / ReH"
    where   = { p = "beam.p", s = "beam.spacing", l = "beam.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "tp" {
    title   = "Thickness of the attached plating tp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "plate_of(plates, beam.plate, ['deck']).thickness"
  }

  value "bp" {
    title   = "Effective breadth of the attached plating bp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "effective_breadth(beam.spacing, beam.span)"
  }

  value "area" {
    title   = "Area with the attached plating"
    cite    = "hrb section properties"
    when    = "given(beam.built_up)"
    unit    = "mm2"
    formula = "built_section(beam.built_up, beam.bp, beam.tp).area"
  }

  value "neutral_axis" {
    title   = "Neutral axis, from the plating's outer face"
    cite    = "hrb section properties"
    when    = "given(beam.built_up)"
    unit    = "mm"
    formula = "built_section(beam.built_up, beam.bp, beam.tp).neutral_axis"
  }

  value "inertia" {
    title   = "Second moment of area"
    cite    = "hrb section properties"
    when    = "given(beam.built_up)"
    unit    = "mm4"
    formula = "built_section(beam.built_up, beam.bp, beam.tp).inertia"
  }

  value "modulus_provided" {
    title   = "Section modulus provided"
    cite    = "hrb section properties"
    unit    = "cm3"
    formula = "modulus_of(beam, beam.tp)"
  }

  check "bending" {
    title   = "Section modulus of the deck beam"
    cite    = "hrb V.4"
    unit    = "cm3"
    require = "beam.modulus_provided >= beam.w"
  }

  check "shear" {
    title   = "Shear area of the deck beam"
    cite    = "hrb V.4"
    unit    = "cm2"
    require = "shear_area_of(beam) >= beam.As"
  }
}
