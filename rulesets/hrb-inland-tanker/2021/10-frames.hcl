# Chapter V, section 3: ordinary frames and web frames of the side.
# The rule's units are folded into its constants: its 1050 in w is 1.05 here, and its 10 in As is 1.

each "frames" "frame" {
  value "pEC" {
    title   = "Greatest sea pressure at the lower end pECb"
    cite    = "hrb V.3"
    unit    = "kN/m2"
    formula = "crest_pressure(draught, frame.z, wave_pressure)"
  }

  value "l0" {
    title   = "Draught above the lower end l0"
    cite    = "hrb V.3"
    basis   = "reconstructed"
    unit    = "m"
    formula = "max(draught - frame.z, 0)"
  }

  value "pES" {
    title   = "Equivalent sea pressure pES"
    cite    = "hrb V.3"
    basis   = "reconstructed"
    unit    = "kN/m2"
    formula = "frame.pEC * (frame.l0 / l)^2"
    where   = { l = "frame.height ?? frame.span" }
  }

  value "pB_net" {
    title   = "Ballast pressure less the sea's, pB − pET"
    cite    = "hrb V.3"
    unit    = "kN/m2"
    formula = "tank_pressure(wing_tank, frame.z) - trough_pressure(ballast_draught, frame.z, wave_pressure)"
  }

  value "p" {
    title   = "Design pressure p"
    cite    = "hrb V.3"
    unit    = "kN/m2"
    formula = "max(frame.pES, frame.pB_net)"
  }

  value "w" {
    title   = "Section modulus required w"
    cite    = "hrb V.3"
    basis   = "reconstructed"
    unit    = "cm3"
    formula = "1.05 * fS * p * s * l^2 / (frame.end_fixity * ReH)"
    where   = { p = "frame.p", s = "frame.spacing", l = "frame.span", fS = "1.1", ReH = "yield_stress" }
  }

  value "As" {
    title   = "Shear area required As"
    cite    = "hrb V.3"
    basis   = "reconstructed"
    unit    = "cm2"
    formula = "cQ * fS * p * s * l / ReH"
    where   = { p = "frame.p", s = "frame.spacing", l = "frame.span", fS = "1.1", cQ = "1.4", ReH = "yield_stress" }
  }

  value "tp" {
    title   = "Thickness of the attached plating tp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "plate_of(plates, frame.plate, ['side', 'sheer_strake']).thickness"
  }

  value "bp" {
    title   = "Effective breadth of the attached plating bp"
    cite    = "hrb section properties"
    unit    = "mm"
    formula = "effective_breadth(frame.spacing, frame.span)"
  }

  value "modulus_provided" {
    title   = "Section modulus provided"
    cite    = "hrb section properties"
    unit    = "cm3"
    formula = "modulus_of(frame, frame.tp)"
  }

  value "lightest" {
    title   = "The lightest bulb flat that serves"
    cite    = "catalogue bulb flats"
    formula = "lightest_profile(frame.w, frame.As, frame.bp, frame.tp)"
  }

  check "bending" {
    title   = "Section modulus of the frame"
    cite    = "hrb V.3"
    unit    = "cm3"
    require = "frame.modulus_provided >= frame.w"
  }

  check "shear" {
    title   = "Shear area of the frame"
    cite    = "hrb V.3"
    unit    = "cm2"
    require = "shear_area_of(frame) >= frame.As"
  }
}
