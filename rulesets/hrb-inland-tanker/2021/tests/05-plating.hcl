test "thickness of the bottom" {
  fixture = "sample"
  expect = {
    "plates[bottom].t1"        = "5.49075 mm"
    "plates[bottom].t2"        = "4.08413 mm"
    "plates[bottom].t3"        = "4.52125 mm"
    "plates[bottom].net"       = "5.49075 mm"
    "plates[bottom].governing" = "t1"
    "plates[bottom].tc"        = "1.37269 mm"
    "plates[bottom].gross"     = "7.000 mm"
  }
}

test "thickness of the inner bottom" {
  fixture = "sample"
  expect = {
    "plates[inner-bottom].t1"        = "4.650 mm"
    "plates[inner-bottom].t2"        = "4.78034 mm"
    "plates[inner-bottom].t3"        = "5.49193 mm"
    "plates[inner-bottom].net"       = "5.49193 mm"
    "plates[inner-bottom].governing" = "t3"
    "plates[inner-bottom].tc"        = "1.37298 mm"
    "plates[inner-bottom].gross"     = "7.000 mm"
  }
}

test "thickness of the side" {
  fixture = "sample"
  expect = {
    "plates[side].t1"        = "5.9202 mm"
    "plates[side].t2"        = "5.53078 mm"
    "plates[side].t3"        = "6.15962 mm"
    "plates[side].net"       = "7.62564 mm"
    "plates[side].governing" = "t4"
    "plates[side].tc"        = "1.500 mm"
    "plates[side].gross"     = "9.000 mm"
  }
}

test "thickness of the sheer strake" {
  fixture = "sample"
  expect = {
    "plates[sheer-strake].t1"        = "14.400 mm"
    "plates[sheer-strake].t2"        = "2.77520 mm"
    "plates[sheer-strake].t3"        = "3.00559 mm"
    "plates[sheer-strake].net"       = "14.400 mm"
    "plates[sheer-strake].governing" = "t1"
    "plates[sheer-strake].tc"        = "1.500 mm"
    "plates[sheer-strake].gross"     = "16.000 mm"
  }
}

test "thickness of the inner side" {
  fixture = "sample"
  expect = {
    "plates[inner-side].t1"        = "4.589 mm"
    "plates[inner-side].t2"        = "5.67083 mm"
    "plates[inner-side].t3"        = "6.14159 mm"
    "plates[inner-side].net"       = "6.14159 mm"
    "plates[inner-side].governing" = "t3"
    "plates[inner-side].tc"        = "1.500 mm"
    "plates[inner-side].gross"     = "7.500 mm"
  }
}

test "thickness of the deck" {
  fixture = "sample"
  expect = {
    "plates[deck].t1"        = "5.088 mm"
    "plates[deck].t2"        = "3.95382 mm"
    "plates[deck].t3"        = "4.28205 mm"
    "plates[deck].net"       = "5.088 mm"
    "plates[deck].governing" = "t1"
    "plates[deck].tc"        = "1.250 mm"
    "plates[deck].gross"     = "6.500 mm"
  }
}

test "t2 governs under a high stress" {
  fixture = "sample"
  set     = { "plates[inner-bottom].stress" = "150 N/mm2" }
  expect  = { "plates[inner-bottom].net" = "7.95926 mm", "plates[inner-bottom].governing" = "t2" }
}

test "t4 governs under a high stress" {
  fixture = "sample"
  set     = { "plates[inner-bottom].hogging_compression" = "160 N/mm2" }
  expect  = { "plates[inner-bottom].net" = "8.41207 mm", "plates[inner-bottom].governing" = "t4" }
}

test "the material factor" {
  fixture = "sample"
  set     = { material_factor = 0.78 }
  expect  = { "plates[bottom].t1" = "5.19977 mm", "plates[bottom].t3" = "3.99306 mm" }
}

test "another framing needs its constant" {
  fixture = "sample"
  set     = { "plates[bottom].framing" = "transverse" }
  expect  = { "plates[bottom].plating" = "missing", verdict = "incomplete" }
}

test "another framing with its constant" {
  fixture = "sample"
  set     = { "plates[bottom].framing" = "transverse", "plates[bottom].thickness_constant" = "1.9 mm" }
  expect = {
    "plates[bottom].ct"  = "1.900 mm"
    "plates[bottom].cFR" = "1.000"
    "plates[bottom].t1"  = "6.14075 mm"
    "plates[bottom].t2"  = "4.92064 mm"
    "plates[bottom].t3"  = "5.44729 mm"
    "plates[bottom].t4"  = "5.63510 mm"
  }
}

test "a known constant cannot be lowered" {
  fixture = "sample"
  set     = { "plates[bottom].thickness_constant" = "0 mm" }
  expect  = { "plates[bottom].ct" = "1.250 mm" }
}

test "a longer ship takes the whole corrosion addition" {
  fixture = "sample"
  set     = { length = "135 m" }
  expect = {
    "plates[bottom].net"      = "6.53812 mm"
    "plates[bottom].tc"       = "1.500 mm"
    "plates[inner-bottom].tc" = "1.4075 mm"
    "plates[side].tc"         = "1.500 mm"
    "plates[sheer-strake].tc" = "1.500 mm"
    "plates[inner-side].tc"   = "1.500 mm"
    "plates[deck].tc"         = "1.250 mm"
    "strakes[keel].gross"     = "10.000 mm"
  }
}

test "the sum is rounded down to the nearest half millimetre" {
  fixture = "sample"
  set     = { length = "84.4 m" }
  expect  = { "plates[sheer-strake].net" = "14.240 mm", "plates[sheer-strake].gross" = "15.500 mm" }
}

test "the sum is rounded up to the nearest half millimetre" {
  fixture = "sample"
  set     = { length = "84.6 m" }
  expect  = { "plates[sheer-strake].net" = "14.260 mm", "plates[sheer-strake].gross" = "16.000 mm" }
}

test "plating at the limit" {
  fixture = "sample"
  set     = { "plates[inner-side].thickness" = "7.5 mm" }
  expect  = { "plates[inner-side].plating" = "pass" }
}

test "plating just short" {
  fixture = "sample"
  set     = { "plates[inner-side].thickness" = "7.49925 mm" }
  expect  = { "plates[inner-side].plating" = "fail", verdict = "non_compliant" }
}

test "the keel is 2 mm thicker than a thin bottom" {
  fixture = "sample"
  expect = {
    bottom_net             = "5.49075 mm"
    keel_by_ratio          = "6.5889 mm"
    keel_by_addition       = "7.49075 mm"
    "strakes[keel].net"    = "7.49075 mm"
    "strakes[keel].gross"  = "9.000 mm"
    "strakes[bilge].net"   = "6.31436 mm"
    "strakes[bilge].gross" = "8.000 mm"
  }
}

test "the keel is a fifth thicker than a thick bottom" {
  fixture = "sample"
  set     = { "plates[bottom].spacing" = "1.25 m" }
  expect = {
    bottom_net             = "11.3031 mm"
    keel_by_ratio          = "13.5637 mm"
    keel_by_addition       = "13.3031 mm"
    "strakes[keel].net"    = "13.5637 mm"
    "strakes[keel].gross"  = "15.000 mm"
    "strakes[bilge].net"   = "12.9986 mm"
    "strakes[bilge].gross" = "14.500 mm"
  }
}

test "the thickest bottom plate sizes the keel" {
  fixture = "sample"
  set     = { "plates[side].kind" = "bottom", "plates[side].thickness_constant" = "4 mm" }
  expect  = { bottom_net = "8.59075 mm" }
}

test "the keel at the limit" {
  fixture = "sample"
  set     = { "strakes[keel].thickness" = "9 mm" }
  expect  = { "strakes[keel].plating" = "pass" }
}

test "the keel just short" {
  fixture = "sample"
  set     = { "strakes[keel].thickness" = "8.9991 mm" }
  expect  = { "strakes[keel].plating" = "fail", verdict = "non_compliant" }
}

test "the bilge at the limit" {
  fixture = "sample"
  set     = { "strakes[bilge].thickness" = "8 mm" }
  expect  = { "strakes[bilge].plating" = "pass" }
}

test "the bilge just short" {
  fixture = "sample"
  set     = { "strakes[bilge].thickness" = "7.9992 mm" }
  expect  = { "strakes[bilge].plating" = "fail", verdict = "non_compliant" }
}
