test "longitudinals of the bottom" {
  fixture = "sample"
  expect = {
    "longitudinals[bottom].p"                = "46.4017 kN/m2"
    "longitudinals[bottom].sigma_x"          = "39.7597 N/mm2"
    "longitudinals[bottom].w"                = "36.0268 cm3"
    "longitudinals[bottom].As"               = "1.75931 cm2"
    "longitudinals[bottom].modulus_provided" = "57.6738 cm3"
    "longitudinals[bottom].lightest"         = "100x6"
  }
}

test "longitudinals of the inner bottom" {
  fixture = "sample"
  expect = {
    "longitudinals[inner-bottom].p"                = "74.2891 kN/m2"
    "longitudinals[inner-bottom].sigma_x"          = "25.8782 N/mm2"
    "longitudinals[inner-bottom].w"                = "51.2780 cm3"
    "longitudinals[inner-bottom].As"               = "2.70399 cm2"
    "longitudinals[inner-bottom].modulus_provided" = "78.9313 cm3"
    "longitudinals[inner-bottom].lightest"         = "120x6"
  }
}

test "longitudinals of the inner side" {
  fixture = "sample"
  expect = {
    "longitudinals[inner-side].p"                = "76.202 kN/m2"
    "longitudinals[inner-side].sigma_x"          = "47.4958 N/mm2"
    "longitudinals[inner-side].w"                = "65.6342 cm3"
    "longitudinals[inner-side].As"               = "3.06254 cm2"
    "longitudinals[inner-side].modulus_provided" = "90.000 cm3"
    "longitudinals[inner-side].lightest"         = "140x7"
  }
}

test "longitudinals of the deck" {
  fixture = "sample"
  expect = {
    "longitudinals[deck].p"                = "41.6217 kN/m2"
    "longitudinals[deck].sigma_x"          = "47.4958 N/mm2"
    "longitudinals[deck].w"                = "33.8204 cm3"
    "longitudinals[deck].As"               = "1.57808 cm2"
    "longitudinals[deck].modulus_provided" = "52.4098 cm3"
    "longitudinals[deck].lightest"         = "100x6"
  }
}

test "simple supports" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].end_fixity" = 8 }
  expect  = { "longitudinals[inner-side].w" = "98.4513 cm3" }
}

test "the modulus of a longitudinal at the limit" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].modulus" = "65.6342313974 cm3" }
  expect  = { "longitudinals[inner-side].bending" = "pass" }
}

test "the modulus of a longitudinal just short" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].modulus" = "65.6277 cm3" }
  expect  = { "longitudinals[inner-side].bending" = "fail", verdict = "non_compliant" }
}

test "the shear area of a longitudinal at the limit" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].shear_area" = "3.06254216681 cm2" }
  expect  = { "longitudinals[inner-side].shear" = "pass" }
}

test "the shear area of a longitudinal just short" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].shear_area" = "3.06224 cm2" }
  expect  = { "longitudinals[inner-side].shear" = "fail", verdict = "non_compliant" }
}

test "no strength is left for bending" {
  fixture = "sample"
  set     = { "plates[inner-side].stress" = "214 N/mm2" }
  expect = {
    "longitudinals[inner-side].w"       = "error"
    "longitudinals[inner-side].bending" = "error"
    verdict                             = "non_compliant"
  }
}

test "the lightest profile is by area, not by height" {
  fixture = "sample"
  set     = { "longitudinals[deck].span" = "1.85 m" }
  expect  = { "longitudinals[deck].w" = "35.7254 cm3", "longitudinals[deck].lightest" = "100x6" }
}

test "shear may choose the profile" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].span" = "0.3 m", "longitudinals[inner-side].spacing" = "5 m" }
  expect = {
    "longitudinals[inner-side].w"        = "17.1997 cm3"
    "longitudinals[inner-side].As"       = "4.81532 cm2"
    "longitudinals[inner-side].lightest" = "100x6"
  }
}

test "a web that is exactly enough" {
  fixture = "sample"
  set = {
    "longitudinals[inner-side].span"    = "0.249204732024 m"
    "longitudinals[inner-side].spacing" = "5 m"
  }
  expect = { "longitudinals[inner-side].As" = "4.00000 cm2", "longitudinals[inner-side].lightest" = "80x5" }
}

test "a modulus that is exactly enough" {
  fixture = "sample"
  set = {
    "longitudinals[inner-side].spacing" = "0.2 m"
    "longitudinals[inner-side].span"    = "3.13944244651 m"
  }
  expect = { "longitudinals[inner-side].w" = "75.3433 cm3", "longitudinals[inner-side].lightest" = "140x7" }
}

test "no bulb flat serves" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].span" = "5 m" }
  expect = {
    "longitudinals[inner-side].w"        = "506.437 cm3"
    "longitudinals[inner-side].lightest" = "none in the catalogue"
  }
}
