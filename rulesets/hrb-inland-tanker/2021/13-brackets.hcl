# Chapter II, section 5: end brackets.

each "brackets" "bracket" {
  value "W" {
    title   = "The least modulus W of the members that it joins"
    cite    = "hrb II.5.4"
    unit    = "cm3"
    formula = <<-EOT
      min(map(bracket.joins, let name = #;
        find(beams, .id == name).modulus_provided ?? find(frames, .id == name).modulus_provided
          ?? find(floors, .id == name).modulus_provided
          ?? error('joins must hold ids of beams, frames or floors')))
    EOT
  }

  value "t" {
    title     = "Thickness t"
    cite      = "hrb II.5.4"
    basis     = "reconstructed"
    note      = "The formula is printed, but not its constant c."
    unit      = "mm"
    formula   = "c * cbrt(W / k)"
    where     = { c = "0.95", k = "material_factor" }
    empirical = { W = "bracket.W [cm3]" }
  }

  value "ta" {
    title   = "Thickness rounded up, ta"
    cite    = "hrb II.5.4"
    basis   = "reconstructed"
    unit    = "mm"
    formula = "ceil(bracket.t, 0.5 [mm])"
  }

  check "plating" {
    title   = "Thickness of the bracket"
    cite    = "hrb II.5.4"
    unit    = "mm"
    require = "bracket.thickness >= bracket.ta"
  }

  value "lC" {
    title     = "Arm length required lC"
    cite      = "hrb II.5.4"
    unit      = "mm"
    formula   = "50.6 * cbrt(W * t / ta)"
    empirical = { W = "bracket.W [cm3]", t = "bracket.t [mm]", ta = "bracket.ta [mm]" }
  }

  check "arm_length" {
    title   = "Arm length of the bracket"
    cite    = "hrb II.5.4"
    unit    = "mm"
    require = "bracket.arm >= bracket.lC"
  }

  value "unflanged_arm" {
    title   = "Longest arm without a flange"
    cite    = "hrb II.5.4"
    unit    = "mm"
    formula = "50 * bracket.t"
  }

  value "bF" {
    title     = "Flange breadth required bF"
    cite      = "hrb II.5.4"
    unit      = "mm"
    formula   = "40 + W / 30"
    empirical = { W = "bracket.W [cm3]" }
  }

  check "flange_breadth" {
    title   = "Flange of a long bracket"
    cite    = "hrb II.5.4"
    note    = "The limit of 50 thicknesses is put to the bracket required, and to the bracket built."
    when    = "bracket.lC > bracket.unflanged_arm || bracket.arm > 50 * bracket.thickness"
    unit    = "mm"
    require = "bracket.flange >= bracket.bF"
  }
}
