test "a deck beam" {
  fixture = "sample"
  expect = {
    "beams[beam].p"  = "41.6217 kN/m2"
    "beams[beam].w"  = "561.097 cm3"
    "beams[beam].As" = "14.0274 cm2"
  }
}

test "a rolled beam" {
  fixture = "sample"
  set     = { "beams[beam].built_up" = null, "beams[beam].profile" = "200x9" }
  expect = {
    "beams[beam].modulus_provided" = "219.133 cm3"
    "beams[beam].area"             = "not_applicable"
    "beams[beam].bending"          = "fail"
  }
}

test "the modulus of a beam at the limit" {
  fixture = "sample"
  set = {
    "beams[beam].built_up"   = null
    "beams[beam].modulus"    = "561.096612766 cm3"
    "beams[beam].shear_area" = "24 cm2"
  }
  expect = { "beams[beam].bending" = "pass" }
}

test "the modulus of a beam just short" {
  fixture = "sample"
  set = {
    "beams[beam].built_up"   = null
    "beams[beam].modulus"    = "561.041 cm3"
    "beams[beam].shear_area" = "24 cm2"
  }
  expect = { "beams[beam].bending" = "fail", verdict = "non_compliant" }
}

test "the shear area of a beam at the limit" {
  fixture = "sample"
  set = {
    "beams[beam].built_up"   = null
    "beams[beam].modulus"    = "600 cm3"
    "beams[beam].shear_area" = "14.0274153191 cm2"
  }
  expect = { "beams[beam].shear" = "pass" }
}

test "the shear area of a beam just short" {
  fixture = "sample"
  set = {
    "beams[beam].built_up"   = null
    "beams[beam].modulus"    = "600 cm3"
    "beams[beam].shear_area" = "14.026 cm2"
  }
  expect = { "beams[beam].shear" = "fail", verdict = "non_compliant" }
}
