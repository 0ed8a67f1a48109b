test "a frame that a stringer supports" {
  fixture = "sample"
  expect = {
    "frames[frame].pEC"              = "24.182 kN/m2"
    "frames[frame].l0"               = "2.200 m"
    "frames[frame].pES"              = "8.54937 kN/m2"
    "frames[frame].pB_net"           = "41.202 kN/m2"
    "frames[frame].p"                = "41.202 kN/m2"
    "frames[frame].w"                = "51.9801 cm3"
    "frames[frame].As"               = "2.99705 cm2"
    "frames[frame].tp"               = "11.000 mm"
    "frames[frame].bp"               = "496.500 mm"
    "frames[frame].modulus_provided" = "59.4086 cm3"
    "frames[frame].lightest"         = "120x6"
  }
}

test "a web frame" {
  fixture = "sample"
  expect = {
    "frames[web-frame].pEC"              = "24.182 kN/m2"
    "frames[web-frame].l0"               = "2.200 m"
    "frames[web-frame].pES"              = "8.54937 kN/m2"
    "frames[web-frame].pB_net"           = "41.202 kN/m2"
    "frames[web-frame].p"                = "41.202 kN/m2"
    "frames[web-frame].w"                = "623.761 cm3"
    "frames[web-frame].As"               = "17.9823 cm2"
    "frames[web-frame].tp"               = "11.000 mm"
    "frames[web-frame].bp"               = "1170.00 mm"
    "frames[web-frame].modulus_provided" = "801.913 cm3"
    "frames[web-frame].lightest"         = "none in the catalogue"
  }
}

test "the sea governs a frame beside a low tank" {
  fixture = "sample"
  set     = { wing_tank = { density = "1 t/m3", top = "1 m", overflow = "0.1 m" } }
  expect = {
    "frames[frame].pB_net" = "3.924 kN/m2"
    "frames[frame].p"      = "8.54937 kN/m2"
    "frames[frame].w"      = "10.7858 cm3"
  }
}

test "a frame above the waterline" {
  fixture = "sample"
  set     = { "frames[frame].z" = "3 m" }
  expect = {
    "frames[frame].l0"  = "0.000 m"
    "frames[frame].pES" = "0.000 kN/m2"
    "frames[frame].p"   = "18.639 kN/m2"
  }
}

test "a frame that reaches below the trough" {
  fixture = "sample"
  set     = { "frames[frame].z" = "0.1 m" }
  expect  = { "frames[frame].pB_net" = "46.4017 kN/m2" }
}

test "the modulus of a frame at the limit" {
  fixture = "sample"
  set     = { "frames[frame].profile" = null, "frames[frame].modulus" = "51.9801035027 cm3" }
  expect  = { "frames[frame].bending" = "pass" }
}

test "the modulus of a frame just short" {
  fixture = "sample"
  set     = { "frames[frame].profile" = null, "frames[frame].modulus" = "51.9749 cm3" }
  expect  = { "frames[frame].bending" = "fail", verdict = "non_compliant" }
}

test "the shear area of a frame at the limit" {
  fixture = "sample"
  set     = { "frames[frame].shear_area" = "2.99705101277 cm2" }
  expect  = { "frames[frame].shear" = "pass" }
}

test "the shear area of a frame just short" {
  fixture = "sample"
  set     = { "frames[frame].shear_area" = "2.99675 cm2" }
  expect  = { "frames[frame].shear" = "fail", verdict = "non_compliant" }
}
