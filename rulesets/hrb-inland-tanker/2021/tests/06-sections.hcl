test "every bulb flat on its plating" {
  fixture = "sample"
  set = {
    longitudinals = [
      { id = "80x5", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "80x5" },
      { id = "80x6", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "80x6" },
      { id = "100x6", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "100x6" },
      { id = "100x7", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "100x7" },
      { id = "100x8", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "100x8" },
      { id = "120x6", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "120x6" },
      { id = "120x7", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "120x7" },
      { id = "120x8", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "120x8" },
      { id = "140x7", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "140x7" },
      { id = "140x8", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "140x8" },
      { id = "160x7", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "160x7" },
      { id = "160x8", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "160x8" },
      { id = "180x8", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "180x8" },
      { id = "200x9", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "200x9" },
    ]
  }
  expect = {
    "longitudinals[80x5].modulus_provided"  = "22.1126 cm3"
    "longitudinals[80x5].shear.provided"    = "4.000 cm2"
    "longitudinals[80x6].modulus_provided"  = "24.3057 cm3"
    "longitudinals[80x6].shear.provided"    = "4.800 cm2"
    "longitudinals[100x6].modulus_provided" = "36.7934 cm3"
    "longitudinals[100x6].shear.provided"   = "6.000 cm2"
    "longitudinals[100x7].modulus_provided" = "39.9823 cm3"
    "longitudinals[100x7].shear.provided"   = "7.000 cm2"
    "longitudinals[100x8].modulus_provided" = "43.2056 cm3"
    "longitudinals[100x8].shear.provided"   = "8.000 cm2"
    "longitudinals[120x6].modulus_provided" = "52.4098 cm3"
    "longitudinals[120x6].shear.provided"   = "7.200 cm2"
    "longitudinals[120x7].modulus_provided" = "56.9219 cm3"
    "longitudinals[120x7].shear.provided"   = "8.400 cm2"
    "longitudinals[120x8].modulus_provided" = "61.2845 cm3"
    "longitudinals[120x8].shear.provided"   = "9.600 cm2"
    "longitudinals[140x7].modulus_provided" = "78.0607 cm3"
    "longitudinals[140x7].shear.provided"   = "9.800 cm2"
    "longitudinals[140x8].modulus_provided" = "83.8248 cm3"
    "longitudinals[140x8].shear.provided"   = "11.200 cm2"
    "longitudinals[160x7].modulus_provided" = "105.500 cm3"
    "longitudinals[160x7].shear.provided"   = "11.200 cm2"
    "longitudinals[160x8].modulus_provided" = "112.958 cm3"
    "longitudinals[160x8].shear.provided"   = "12.800 cm2"
    "longitudinals[180x8].modulus_provided" = "150.496 cm3"
    "longitudinals[180x8].shear.provided"   = "14.400 cm2"
    "longitudinals[200x9].modulus_provided" = "205.715 cm3"
    "longitudinals[200x9].shear.provided"   = "18.000 cm2"
  }
}

test "effective breadth, between the points of its table and beyond them" {
  fixture = "sample"
  set = {
    longitudinals = [
      { id = "span-1", plate = "deck", spacing = "1 m", span = "0.5 m", end_fixity = 12, profile = "200x9" },
      { id = "span-2", plate = "deck", spacing = "1 m", span = "1.5 m", end_fixity = 12, profile = "200x9" },
      { id = "span-3", plate = "deck", spacing = "1 m", span = "2.5 m", end_fixity = 12, profile = "200x9" },
      { id = "span-4", plate = "deck", spacing = "1 m", span = "3.5 m", end_fixity = 12, profile = "200x9" },
      { id = "span-5", plate = "deck", spacing = "1 m", span = "4.5 m", end_fixity = 12, profile = "200x9" },
      { id = "span-6", plate = "deck", spacing = "1 m", span = "5.5 m", end_fixity = 12, profile = "200x9" },
      { id = "span-7", plate = "deck", spacing = "1 m", span = "6.5 m", end_fixity = 12, profile = "200x9" },
      { id = "span-8", plate = "deck", spacing = "1 m", span = "7 m", end_fixity = 12, profile = "200x9" },
      { id = "span-9", plate = "deck", spacing = "1 m", span = "9 m", end_fixity = 12, profile = "200x9" },
    ]
  }
  expect = {
    "longitudinals[span-1].bp" = "180.000 mm"
    "longitudinals[span-2].bp" = "500.000 mm"
    "longitudinals[span-3].bp" = "730.000 mm"
    "longitudinals[span-4].bp" = "865.000 mm"
    "longitudinals[span-5].bp" = "935.000 mm"
    "longitudinals[span-6].bp" = "970.000 mm"
    "longitudinals[span-7].bp" = "990.000 mm"
    "longitudinals[span-8].bp" = "1000.00 mm"
    "longitudinals[span-9].bp" = "1000.00 mm"
  }
}

test "a web with a flange" {
  fixture = "sample"
  expect = {
    "beams[beam].tp"               = "8.000 mm"
    "beams[beam].bp"               = "1224.00 mm"
    "beams[beam].area"             = "13392.0 mm2"
    "beams[beam].neutral_axis"     = "59.3763 mm"
    "beams[beam].inertia"          = "149237927 mm4"
    "beams[beam].modulus_provided" = "572.619 cm3"
    "beams[beam].shear.provided"   = "24.000 cm2"
  }
}

test "a flat bar" {
  fixture = "sample"
  set     = { "beams[beam].built_up" = { web_height = "200 mm", web_thickness = "15 mm" } }
  expect = {
    "beams[beam].tp"               = "8.000 mm"
    "beams[beam].bp"               = "1224.00 mm"
    "beams[beam].area"             = "12792.0 mm2"
    "beams[beam].neutral_axis"     = "28.3902 mm"
    "beams[beam].inertia"          = "34890468 mm4"
    "beams[beam].modulus_provided" = "194.257 cm3"
    "beams[beam].shear.provided"   = "30.000 cm2"
  }
}

test "a web with a round bar" {
  fixture = "sample"
  set = {
    "beams[beam].built_up" = { web_height = "300 mm", web_thickness = "8 mm", bar_diameter = "45 mm" }
  }
  expect = {
    "beams[beam].tp"               = "8.000 mm"
    "beams[beam].bp"               = "1224.00 mm"
    "beams[beam].area"             = "13782.4 mm2"
    "beams[beam].neutral_axis"     = "68.4934 mm"
    "beams[beam].inertia"          = "187388845 mm4"
    "beams[beam].modulus_provided" = "658.645 cm3"
    "beams[beam].shear.provided"   = "24.000 cm2"
  }
}

test "a stated shear area replaces the whole web" {
  fixture = "sample"
  set     = { "beams[beam].shear_area" = "17 cm2", "frames[frame].shear_area" = "6 cm2" }
  expect  = { "beams[beam].shear.provided" = "17.000 cm2", "frames[frame].shear.provided" = "6.000 cm2" }
}

test "a stated modulus does not replace the scantlings" {
  fixture = "sample"
  set     = { "beams[beam].modulus" = "9000 cm3", "frames[frame].modulus" = "9000 cm3" }
  expect  = { "beams[beam].modulus_provided" = "572.619 cm3", "frames[frame].modulus_provided" = "59.4086 cm3" }
}

test "a member without a section is asked for" {
  fixture = "sample"
  set     = { "frames[frame].profile" = null }
  expect  = { "frames[frame].bending" = "missing", "frames[frame].shear" = "missing", verdict = "incomplete" }
}

test "a member on a plate that is not there" {
  fixture = "sample"
  set     = { "longitudinals[inner-bottom].plate" = "tank-top" }
  expect  = { "longitudinals[inner-bottom].bending" = "error", verdict = "incomplete" }
}

test "a deck beam on the bottom" {
  fixture = "sample"
  set     = { "beams[beam].plate" = "bottom" }
  expect  = { "beams[beam].bending" = "error", verdict = "incomplete" }
}
