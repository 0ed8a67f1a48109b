test "uniform compression is the default" {
  fixture = "sample"
  expect = {
    "plates[deck].aspect"     = "3.600"
    "plates[deck].fB_sagging" = "4.000"
    "plates[deck].fB_hogging" = "4.000"
    "plates[side].aspect"     = "3.08333"
    "plates[side].fB_sagging" = "1.34358"
    "plates[side].fB_hogging" = "1.34358"
  }
}

test "compression that varies across the panel" {
  fixture = "sample"
  set     = { "plates[*].sagging_ratio" = 0.7, "plates[*].hogging_ratio" = 0.01 }
  expect = {
    "plates[inner-side].fB_sagging" = "4.66667"
    "plates[inner-side].fB_hogging" = "7.56757"
    "plates[side].fB_sagging"       = "1.56751"
    "plates[side].fB_hogging"       = "2.54191"
    "plates[side].buckling_limit"   = "72.8559 N/mm2"
  }
}

test "an edge in tension earns no more than an unloaded one" {
  fixture = "sample"
  set     = { "plates[*].sagging_ratio" = 0, "plates[*].hogging_ratio" = -0.5 }
  expect = {
    "plates[inner-side].fB_sagging" = "7.63636"
    "plates[inner-side].fB_hogging" = "7.63636"
    "plates[side].fB_sagging"       = "2.56502"
    "plates[side].fB_hogging"       = "2.56502"
  }
}

test "a panel's sides may be given in either order" {
  fixture = "sample"
  set     = { "plates[side].panel_length" = "0.575 m", "plates[side].panel_breadth" = "2.13 m" }
  expect  = { "plates[side].aspect" = "3.70435" }
}

test "thickness against buckling" {
  fixture = "sample"
  expect = {
    "plates[bottom].t4_sagging" = "0.000 mm"
    "plates[bottom].t4_hogging" = "3.18308 mm"
    "plates[bottom].t4"         = "3.18308 mm"
    "plates[side].t4_sagging"   = "7.62564 mm"
    "plates[side].t4_hogging"   = "5.31707 mm"
    "plates[side].t4"           = "7.62564 mm"
    "plates[deck].t4_sagging"   = "4.14041 mm"
    "plates[deck].t4_hogging"   = "0.000 mm"
    "plates[deck].t4"           = "4.14041 mm"
  }
}

test "at half the yield stress the panel is elastic" {
  fixture = "sample"
  set     = { "plates[deck].sagging_compression" = "117.5 N/mm2" }
  expect  = { "plates[deck].t4" = "6.51231 mm" }
}

test "just above it Johnson-Ostenfeld applies" {
  fixture = "sample"
  set     = { "plates[deck].sagging_compression" = "117.6 N/mm2" }
  expect  = { "plates[deck].t4" = "6.54852 mm" }
}

test "far above it" {
  fixture = "sample"
  set     = { "plates[deck].sagging_compression" = "190 N/mm2" }
  expect  = { "plates[deck].t4" = "13.1999 mm" }
}

test "no thickness carries the yield stress" {
  fixture = "sample"
  set     = { "plates[deck].sagging_compression" = "220 N/mm2" }
  expect  = { "plates[deck].t4" = "error", "plates[deck].plating" = "error" }
}

test "a thin plate buckles elastically" {
  fixture = "sample"
  set     = { "plates[deck].thickness" = "6 mm" }
  expect  = { "plates[deck].buckling_limit" = "66.9294 N/mm2" }
}

test "just elastic" {
  fixture = "sample"
  set     = { "plates[deck].thickness" = "7.53 mm" }
  expect  = { "plates[deck].buckling_limit" = "116.990 N/mm2" }
}

test "just inelastic" {
  fixture = "sample"
  set     = { "plates[deck].thickness" = "7.56 mm" }
  expect  = { "plates[deck].buckling_limit" = "118.107 N/mm2" }
}

test "a thick plate nears the yield stress" {
  fixture = "sample"
  set     = { "plates[deck].thickness" = "14 mm" }
  expect  = { "plates[deck].buckling_limit" = "206.370 N/mm2" }
}
