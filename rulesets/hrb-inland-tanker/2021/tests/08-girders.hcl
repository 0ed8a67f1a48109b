test "the centre girder, under its plate's stress" {
  fixture = "sample"
  expect = {
    "girders[centre].pEC"              = "27.6155 kN/m2"
    "girders[centre].pET"              = "22.4155 kN/m2"
    "girders[centre].pB"               = "44.6355 kN/m2"
    "girders[centre].pB_net"           = "22.220 kN/m2"
    "girders[centre].p"                = "27.6155 kN/m2"
    "girders[centre].sigma_x"          = "39.7597 N/mm2"
    "girders[centre].fS"               = "1.200"
    "girders[centre].w"                = "7166.03 cm3"
    "girders[centre].As"               = "50.7655 cm2"
    "girders[centre].tp"               = "9.000 mm"
    "girders[centre].bp"               = "2740.00 mm"
    "girders[centre].modulus_provided" = "12000.0 cm3"
  }
}

test "another bottom girder, under its own stress" {
  fixture = "sample"
  expect = {
    "girders[wing].pEC"              = "27.6155 kN/m2"
    "girders[wing].pET"              = "22.4155 kN/m2"
    "girders[wing].pB"               = "44.6355 kN/m2"
    "girders[wing].pB_net"           = "22.220 kN/m2"
    "girders[wing].p"                = "27.6155 kN/m2"
    "girders[wing].sigma_x"          = "30.000 N/mm2"
    "girders[wing].fS"               = "1.100"
    "girders[wing].w"                = "3654.27 cm3"
    "girders[wing].As"               = "25.1289 cm2"
    "girders[wing].tp"               = "9.000 mm"
    "girders[wing].bp"               = "2130.00 mm"
    "girders[wing].modulus_provided" = "9000.00 cm3"
  }
}

test "a stringer" {
  fixture = "sample"
  expect = {
    "girders[stringer].pEC"              = "6.0335 kN/m2"
    "girders[stringer].pET"              = "0.000 kN/m2"
    "girders[stringer].pB"               = "23.0535 kN/m2"
    "girders[stringer].pB_net"           = "23.0535 kN/m2"
    "girders[stringer].p"                = "23.0535 kN/m2"
    "girders[stringer].sigma_x"          = "37.5804 N/mm2"
    "girders[stringer].fS"               = "1.100"
    "girders[stringer].w"                = "65.4066 cm3"
    "girders[stringer].As"               = "3.23406 cm2"
    "girders[stringer].tp"               = "11.000 mm"
    "girders[stringer].bp"               = "648.000 mm"
    "girders[stringer].modulus_provided" = "155.517 cm3"
  }
}

test "ballast governs a girder under a high overflow" {
  fixture = "sample"
  set     = { "bottom_tank.overflow" = "6 m" }
  expect  = { "girders[centre].p" = "39.878 kN/m2", "girders[centre].w" = "10348.1 cm3" }
}

test "a low stringer is relieved by the sea at the ballast draught" {
  fixture = "sample"
  set     = { "girders[stringer].z" = "0.1 m" }
  expect  = { "girders[stringer].pET" = "0.68635 kN/m2", "girders[stringer].p" = "46.4017 kN/m2" }
}

test "the modulus of a girder at the limit" {
  fixture = "sample"
  set     = { "girders[centre].modulus" = "7166.02695956 cm3" }
  expect  = { "girders[centre].bending" = "pass" }
}

test "the modulus of a girder just short" {
  fixture = "sample"
  set     = { "girders[centre].modulus" = "7165.31 cm3" }
  expect  = { "girders[centre].bending" = "fail", verdict = "non_compliant" }
}

test "the shear area of a girder at the limit" {
  fixture = "sample"
  set     = { "girders[centre].shear_area" = "50.7655148936 cm2" }
  expect  = { "girders[centre].shear" = "pass" }
}

test "the shear area of a girder just short" {
  fixture = "sample"
  set     = { "girders[centre].shear_area" = "50.7604 cm2" }
  expect  = { "girders[centre].shear" = "fail", verdict = "non_compliant" }
}

test "a girder just under its allowable stress" {
  fixture = "sample"
  set     = { "girders[centre].stress" = "195.83 N/mm2" }
  expect  = { "girders[centre].stress_level" = "pass" }
}

test "a girder at its allowable stress" {
  fixture = "sample"
  set     = { "girders[centre].stress" = "-195.833333333 N/mm2" }
  expect = {
    "girders[centre].stress_level" = "fail"
    "girders[centre].bending"      = "error"
    verdict                        = "non_compliant"
  }
}

test "a stringer on the bottom, a girder on the side" {
  fixture = "sample"
  set     = { "girders[stringer].plate" = "bottom", "girders[wing].plate" = "side" }
  expect  = { "girders[stringer].tp" = "error", "girders[wing].tp" = "error" }
}
