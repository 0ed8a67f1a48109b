# Chapter V, section 2: floors.
# The rule's units are folded into its constants: its 1000 in w is 1 here, and its 12.5 in As is 1.25.

each "floors" "member" {
  value "pECL" {
    title   = "Greatest sea pressure pECL"
    cite    = "hrb V.2"
    unit    = "kN/m2"
    formula = "crest_pressure(draught, member.z, wave_pressure)"
  }

  value "pETL" {
    title   = "Least sea pressure at full draught pETL"
    cite    = "hrb V.2"
    unit    = "kN/m2"
    formula = "trough_pressure(draught, member.z, wave_pressure)"
  }

  value "p" {
    title   = "Design pressure from the sea or ballast"
    cite    = "hrb V.2"
    unit    = "kN/m2"
    formula = "max(member.pECL, tank_pressure(bottom_tank, member.z) - member.pETL)"
  }

  value "pC_net" {
    title   = "Cargo pressure on the inner bottom less the sea's, pC − pETL"
    cite    = "hrb V.2"
    unit    = "kN/m2"
    formula = "max(map(filter(plates, .kind == 'inner_bottom'), .pC)) - member.pETL"
  }

  value "w_sea" {
    title   = "Section modulus for the sea or ballast"
    cite    = "hrb V.2"
    basis   = "reconstructed"
    unit    = "cm3"
    formula = "fS * p * s * l^2 / (member.end_fixity * ReH)"
    where   = { p = "member.p", s = "member.spacing", l = "member.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "w_cargo" {
    title   = "Section modulus for the cargo"
    cite    = "hrb V.2"
    basis   = "reconstructed"
    unit    = "cm3"
    formula = "fS * p * s * (l^2 - 2 * member.double_side^2) / (member.end_fixity * ReH)"
    where   = { p = "member.pC_net", s = "member.spacing", l = "member.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "w" {
    title   = "Section modulus required w"
    cite    = "hrb V.2"
    unit    = "cm3"
    formula = "max(member.w_sea, member.w_cargo)"
  }

  value "As_sea" {
    title   = "Shear area for the sea or ballast"
    cite    = "hrb V.2"
    basis   = "reconstructed"
    unit    = "cm2"
    formula = "1.25 * fS * p * s * l / ReH"
    where   = { p = "member.p", s = "member.spacing", l = "member.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "As_cargo" {
    title   = "Shear area for the cargo"
    cite    = "hrb V.2"
    basis   = "assumed"
    note    = "The formula for the sea is used. It gives 4 % more than the thesis prints."
    unit    = "cm2"
    formula = "1.25 * fS * p * s * l / ReH"
    where   = { p = "member.pC_net", s = "member.spacing", l = "member.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "As" {
    title   = "Shear area required As"
    cite    = "hrb V.2"
    unit    = "cm2"
    formula = "max(member.As_sea, member.As_cargo)"
  }

  value "tp" {
    title   = "Thickness of the attached plating tp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "plate_of(plates, member.plate, ['bottom', 'inner_bottom']).thickness"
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

  check "bending" {
    title   = "Section modulus of the floor"
    cite    = "hrb V.2"
    unit    = "cm3"
    require = "member.modulus_provided >= member.w"
  }

  check "shear" {
    title   = "Shear area of the floor"
    cite    = "hrb V.2"
    unit    = "cm2"
    require = "shear_area_of(member) >= member.As"
  }
}
