test "the cargo governs a floor" {
  fixture = "sample"
  expect = {
    "floors[floor].pECL"             = "27.6155 kN/m2"
    "floors[floor].pETL"             = "22.4155 kN/m2"
    "floors[floor].p"                = "27.6155 kN/m2"
    "floors[floor].pC_net"           = "51.8736 kN/m2"
    "floors[floor].w_sea"            = "670.105 cm3"
    "floors[floor].w_cargo"          = "1188.81 cm3"
    "floors[floor].w"                = "1188.81 cm3"
    "floors[floor].As_sea"           = "13.9605 cm2"
    "floors[floor].As_cargo"         = "26.2237 cm2"
    "floors[floor].As"               = "26.2237 cm2"
    "floors[floor].tp"               = "9.000 mm"
    "floors[floor].bp"               = "1368.00 mm"
    "floors[floor].modulus_provided" = "5000.00 cm3"
  }
}

test "the sea governs a floor without overpressure" {
  fixture = "sample"
  set     = { overpressure = "0 kN/m2" }
  expect = {
    "floors[floor].pC_net"  = "16.8736 kN/m2"
    "floors[floor].w_cargo" = "386.699 cm3"
    "floors[floor].w"       = "670.105 cm3"
    "floors[floor].As"      = "13.9605 cm2"
  }
}

test "ballast governs a floor under a high overflow" {
  fixture = "sample"
  set     = { "bottom_tank.overflow" = "9 m" }
  expect = {
    "floors[floor].p"  = "69.308 kN/m2"
    "floors[floor].w"  = "1681.80 cm3"
    "floors[floor].As" = "35.0374 cm2"
  }
}

test "a built-up floor" {
  fixture = "sample"
  set = {
    "floors[floor].built_up" = { web_height = "700 mm", web_thickness = "8 mm", flange_breadth = "300 mm", flange_thickness = "9 mm" }
  }
  expect = { "floors[floor].modulus_provided" = "2960.11 cm3" }
}

test "the modulus of a floor at the limit" {
  fixture = "sample"
  set     = { "floors[floor].modulus" = "1188.80932289 cm3" }
  expect  = { "floors[floor].bending" = "pass" }
}

test "the modulus of a floor just short" {
  fixture = "sample"
  set     = { "floors[floor].modulus" = "1188.69 cm3" }
  expect  = { "floors[floor].bending" = "fail", verdict = "non_compliant" }
}

test "the shear area of a floor at the limit" {
  fixture = "sample"
  set     = { "floors[floor].shear_area" = "26.2237350638 cm2" }
  expect  = { "floors[floor].shear" = "pass" }
}

test "the shear area of a floor just short" {
  fixture = "sample"
  set     = { "floors[floor].shear_area" = "26.2211 cm2" }
  expect  = { "floors[floor].shear" = "fail", verdict = "non_compliant" }
}
