# Worked from the sample's section: zNA 2.00495 m, I 1.20074 m4, sagging 23811.66 kNm, hogging 16811.66 kNm.
# The greatest stresses are 47.5628 and 33.5806 N/mm2, so the allowances are 11.8907 and 8.3951 N/mm2.

test "what is not stated is not compared" {
  fixture = "sample"
  expect = {
    "plates[*].stress_fits_moment"        = "not_applicable"
    "plates[*].sagging_fits_moment"       = "not_applicable"
    "plates[*].hogging_fits_moment"       = "not_applicable"
    "plates[*].panel_agrees"              = "not_applicable"
    "plates[sheer-strake].spacing_agrees" = "not_applicable"
    "girders[centre].stress_fits_moment"  = "not_applicable"
    "longitudinals[*].shear_area_fits"    = "not_applicable"
    "girders[*].shear_area_fits"          = "not_applicable"
    "floors[*].shear_area_fits"           = "not_applicable"
    "frames[*].shear_area_fits"           = "not_applicable"
    "beams[*].shear_area_fits"            = "not_applicable"
  }
}

test "wave pressure at 0.5 m: 2.4525 kN/m2 is covered" {
  fixture = "sample"
  set = {
    "wave_pressure" = "2.4525 kN/m2"
  }
  expect = {
    "wave_pressure_fits_height" = "pass"
  }
}

test "wave pressure at 0.5 m: 2.452 kN/m2 is not" {
  fixture = "sample"
  set = {
    "wave_pressure" = "2.452 kN/m2"
  }
  expect = {
    "wave_pressure_fits_height" = "fail"
    verdict                     = "incomplete"
  }
}

test "deck stress: 35.62 N/mm2 is covered" {
  fixture = "sample"
  set = {
    "plates[deck].stress" = "35.62 N/mm2"
  }
  expect = {
    "plates[deck].stress_fits_moment"          = "pass"
    "plates[deck].stress_fits_moment.required" = "35.61 N/mm2"
  }
}

test "deck stress: 35.60 N/mm2 is not" {
  fixture = "sample"
  set = {
    "plates[deck].stress" = "35.60 N/mm2"
  }
  expect = {
    "plates[deck].stress_fits_moment" = "fail"
    verdict                           = "incomplete"
  }
}

test "side stress at its foot: -14.00 N/mm2 is covered" {
  fixture = "sample"
  set = {
    "plates[side].stress" = "-14.00 N/mm2"
  }
  expect = {
    "plates[side].stress_fits_moment"          = "pass"
    "plates[side].stress_fits_moment.required" = "13.99 N/mm2"
  }
}

test "side stress at its foot: -13.98 N/mm2 is not" {
  fixture = "sample"
  set = {
    "plates[side].stress" = "-13.98 N/mm2"
  }
  expect = {
    "plates[side].stress_fits_moment" = "fail"
    verdict                           = "incomplete"
  }
}

test "deck stress with z below the deck: 35.62 N/mm2 is covered" {
  fixture = "sample"
  set = {
    "plates[deck].z"      = "4.3 m"
    "plates[deck].stress" = "35.62 N/mm2"
  }
  expect = {
    "plates[deck].stress_fits_moment"          = "pass"
    "plates[deck].stress_fits_moment.required" = "35.61 N/mm2"
  }
}

test "deck stress with z below the deck: 35.60 N/mm2 is not" {
  fixture = "sample"
  set = {
    "plates[deck].z"      = "4.3 m"
    "plates[deck].stress" = "35.60 N/mm2"
  }
  expect = {
    "plates[deck].stress_fits_moment" = "fail"
    verdict                           = "incomplete"
  }
}

test "side in sagging: 25.70 N/mm2 is covered" {
  fixture = "sample"
  set = {
    "plates[side].sagging_compression" = "25.70 N/mm2"
  }
  expect = {
    "plates[side].sagging_fits_moment"          = "pass"
    "plates[side].sagging_fits_moment.required" = "25.69 N/mm2"
  }
}

test "side in sagging: 25.68 N/mm2 is not" {
  fixture = "sample"
  set = {
    "plates[side].sagging_compression" = "25.68 N/mm2"
  }
  expect = {
    "plates[side].sagging_fits_moment" = "fail"
    verdict                            = "incomplete"
  }
}

test "side in hogging: 9.89 N/mm2 is covered" {
  fixture = "sample"
  set = {
    "plates[side].hogging_compression" = "9.89 N/mm2"
  }
  expect = {
    "plates[side].hogging_fits_moment"          = "pass"
    "plates[side].hogging_fits_moment.required" = "9.88 N/mm2"
  }
}

test "side in hogging: 9.87 N/mm2 is not" {
  fixture = "sample"
  set = {
    "plates[side].hogging_compression" = "9.87 N/mm2"
  }
  expect = {
    "plates[side].hogging_fits_moment" = "fail"
    verdict                            = "incomplete"
  }
}

test "girder stress: -20.94 N/mm2 is covered" {
  fixture = "sample"
  set = {
    "girders[wing].stress" = "-20.94 N/mm2"
  }
  expect = {
    "girders[wing].stress_fits_moment"          = "pass"
    "girders[wing].stress_fits_moment.required" = "20.93 N/mm2"
  }
}

test "girder stress: -20.92 N/mm2 is not" {
  fixture = "sample"
  set = {
    "girders[wing].stress" = "-20.92 N/mm2"
  }
  expect = {
    "girders[wing].stress_fits_moment" = "fail"
    verdict                            = "incomplete"
  }
}

test "a plate in tension may state no compression" {
  fixture = "sample"
  set = {
    "plates[bottom].sagging_compression" = "0 N/mm2"
    "plates[deck].hogging_compression"   = "0 N/mm2"
  }
  expect = {
    "plates[bottom].sagging_fits_moment"          = "pass"
    "plates[bottom].sagging_fits_moment.required" = "0.000 N/mm2"
    "plates[deck].hogging_fits_moment"            = "pass"
    verdict                                       = "compliant"
  }
}

test "members on the neutral axis may state no stress" {
  fixture = "sample"
  set = {
    "plates[sheer-strake].line.z1" = "2 m"
    "plates[sheer-strake].z"       = "2 m"
    "plates[sheer-strake].stress"  = "0 N/mm2"
    "girders[stringer].stress"     = "0 N/mm2"
  }
  expect = {
    "plates[sheer-strake].stress_fits_moment" = "pass"
    "girders[stringer].stress_fits_moment"    = "pass"
  }
}

test "a greater moment outgrows a stated stress" {
  fixture = "sample"
  set = {
    "still_water_hogging"   = "30000 kNm"
    "plates[bottom].stress" = "38 N/mm2"
  }
  expect = {
    "plates[bottom].stress_fits_moment"          = "fail"
    "plates[bottom].stress_fits_moment.required" = "38.40 N/mm2"
  }
}

test "stated stresses with the section and moments" {
  fixture = "sample"
  set = {
    "plates[*].stress"              = "48 N/mm2"
    "plates[*].sagging_compression" = "48 N/mm2"
    "plates[*].hogging_compression" = "48 N/mm2"
  }
  expect = {
    verdict = "compliant"
  }
}

test "stated stresses without the section" {
  fixture = "sample"
  set = {
    "plates[*].stress"              = "48 N/mm2"
    "plates[*].sagging_compression" = "48 N/mm2"
    "plates[*].hogging_compression" = "48 N/mm2"
    "plates[*].line"                = null
  }
  expect = {
    "plates[*].plating"            = "pass"
    "plates[*].stress_fits_moment" = "missing"
    verdict                        = "incomplete"
  }
}

test "stated stresses without a moment" {
  fixture = "sample"
  set = {
    "plates[*].stress"              = "48 N/mm2"
    "plates[*].sagging_compression" = "48 N/mm2"
    "plates[*].hogging_compression" = "48 N/mm2"
    "still_water_hogging"           = null
  }
  expect = {
    "plates[*].hogging_fits_moment" = "missing"
    verdict                         = "incomplete"
  }
}

test "height of the inner side: 0.7 m is covered" {
  fixture = "sample"
  set = {
    "plates[inner-side].z" = "0.7 m"
  }
  expect = {
    "plates[inner-side].lowest_point" = "pass"
  }
}

test "height of the inner side: 0.701 m is not" {
  fixture = "sample"
  set = {
    "plates[inner-side].z" = "0.701 m"
  }
  expect = {
    "plates[inner-side].lowest_point" = "fail"
    verdict                           = "incomplete"
  }
}

test "height of a cambered deck: 4.35 m is covered" {
  fixture = "sample"
  set = {
    "plates[deck].line.z1" = "4.35 m"
    "plates[deck].line.z2" = "4.3 m"
    "plates[deck].z"       = "4.35 m"
  }
  expect = {
    "plates[deck].lowest_point" = "pass"
  }
}

test "height of a cambered deck: 4.351 m is not" {
  fixture = "sample"
  set = {
    "plates[deck].line.z1" = "4.35 m"
    "plates[deck].line.z2" = "4.3 m"
    "plates[deck].z"       = "4.351 m"
  }
  expect = {
    "plates[deck].lowest_point" = "fail"
    verdict                     = "incomplete"
  }
}

test "panel breadth at a spacing of 0.6 m: 0.66 m is covered" {
  fixture = "sample"
  set = {
    "plates[side].panel_breadth" = "0.66 m"
  }
  expect = {
    "plates[side].panel_agrees" = "pass"
  }
}

test "panel breadth at a spacing of 0.6 m: 0.661 m is not" {
  fixture = "sample"
  set = {
    "plates[side].panel_breadth" = "0.661 m"
  }
  expect = {
    "plates[side].panel_agrees" = "fail"
    verdict                     = "incomplete"
  }
}

test "close deck longitudinals: 0.5 m is covered" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.5 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "pass"
  }
}

test "close deck longitudinals: 0.499 m is not" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.499 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "wide deck longitudinals: 0.55 m is covered" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.55 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "pass"
  }
}

test "wide deck longitudinals: 0.551 m is not" {
  fixture = "sample"
  set = {
    "longitudinals[deck].spacing" = "0.551 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "frames between web frames: 0.6 m is covered" {
  fixture = "sample"
  set = {
    "frames[frame].spacing" = "0.6 m"
  }
  expect = {
    "plates[side].spacing_agrees" = "pass"
  }
}

test "frames between web frames: 0.599 m is not" {
  fixture = "sample"
  set = {
    "frames[frame].spacing" = "0.599 m"
  }
  expect = {
    "plates[side].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "a transversely framed deck: 0.5 m is covered" {
  fixture = "sample"
  set = {
    "plates[deck].framing" = "transverse"
    "beams[beam].spacing"  = "0.5 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "pass"
  }
}

test "a transversely framed deck: 1.8 m is not" {
  fixture = "sample"
  set = {
    "plates[deck].framing" = "transverse"
    "beams[beam].spacing"  = "1.8 m"
  }
  expect = {
    "plates[deck].spacing_agrees" = "fail"
    verdict                       = "incomplete"
  }
}

test "a transversely framed inner bottom: 0.48 m is covered" {
  fixture = "sample"
  set = {
    "plates[inner-bottom].framing" = "transverse"
    "floors[floor].spacing"        = "0.48 m"
  }
  expect = {
    "plates[inner-bottom].spacing_agrees" = "pass"
  }
}

test "a transversely framed inner bottom: 1.8 m is not" {
  fixture = "sample"
  set = {
    "plates[inner-bottom].framing" = "transverse"
    "floors[floor].spacing"        = "1.8 m"
  }
  expect = {
    "plates[inner-bottom].spacing_agrees" = "fail"
    verdict                               = "incomplete"
  }
}

test "span of a longitudinal: 1.8 m is covered" {
  fixture = "sample"
  set = {
    "longitudinals[deck].span" = "1.8 m"
  }
  expect = {
    "longitudinals[deck].span_agrees" = "pass"
  }
}

test "span of a longitudinal: 1.799 m is not" {
  fixture = "sample"
  set = {
    "longitudinals[deck].span" = "1.799 m"
  }
  expect = {
    "longitudinals[deck].span_agrees" = "fail"
    verdict                           = "incomplete"
  }
}

test "a longitudinal on a transversely framed plate has its own span" {
  fixture = "sample"
  set = {
    "plates[deck].framing" = "transverse"
  }
  expect = {
    "longitudinals[deck].span_agrees" = "not_applicable"
  }
}

test "double side on a span of 4.8 m: 2.399 m is covered" {
  fixture = "sample"
  set = {
    "floors[floor].double_side" = "2.399 m"
  }
  expect = {
    "floors[floor].double_side_fits" = "pass"
  }
}

test "double side on a span of 4.8 m: 2.4 m is not" {
  fixture = "sample"
  set = {
    "floors[floor].double_side" = "2.4 m"
  }
  expect = {
    "floors[floor].double_side_fits" = "fail"
    verdict                          = "incomplete"
  }
}

test "shear area of a 120x6 longitudinal: 9.32 cm2 is covered" {
  fixture = "sample"
  set = {
    "longitudinals[deck].shear_area" = "9.32 cm2"
  }
  expect = {
    "longitudinals[deck].shear_area_fits" = "pass"
  }
}

test "shear area of a 120x6 longitudinal: 9.33 cm2 is not" {
  fixture = "sample"
  set = {
    "longitudinals[deck].shear_area" = "9.33 cm2"
  }
  expect = {
    "longitudinals[deck].shear_area_fits" = "fail"
    verdict                               = "incomplete"
  }
}

test "shear area of a 120x7 frame: 10.52 cm2 is covered" {
  fixture = "sample"
  set = {
    "frames[frame].shear_area" = "10.52 cm2"
  }
  expect = {
    "frames[frame].shear_area_fits" = "pass"
  }
}

test "shear area of a 120x7 frame: 10.53 cm2 is not" {
  fixture = "sample"
  set = {
    "frames[frame].shear_area" = "10.53 cm2"
  }
  expect = {
    "frames[frame].shear_area_fits" = "fail"
    verdict                         = "incomplete"
  }
}

test "shear area of a stringer of 150x8 and 80x8: 18.4 cm2 is covered" {
  fixture = "sample"
  set = {
    "girders[stringer].shear_area" = "18.4 cm2"
  }
  expect = {
    "girders[stringer].shear_area_fits" = "pass"
  }
}

test "shear area of a stringer of 150x8 and 80x8: 18.41 cm2 is not" {
  fixture = "sample"
  set = {
    "girders[stringer].shear_area" = "18.41 cm2"
  }
  expect = {
    "girders[stringer].shear_area_fits" = "fail"
    verdict                             = "incomplete"
  }
}

test "shear area of a beam of 300x8 and 100x12: 36 cm2 is covered" {
  fixture = "sample"
  set = {
    "beams[beam].shear_area" = "36 cm2"
  }
  expect = {
    "beams[beam].shear_area_fits" = "pass"
  }
}

test "shear area of a beam of 300x8 and 100x12: 36.01 cm2 is not" {
  fixture = "sample"
  set = {
    "beams[beam].shear_area" = "36.01 cm2"
  }
  expect = {
    "beams[beam].shear_area_fits" = "fail"
    verdict                       = "incomplete"
  }
}

test "shear area of a floor of 700x8: 56 cm2 is covered" {
  fixture = "sample"
  set = {
    "floors[floor].built_up"   = { web_height = "700 mm", web_thickness = "8 mm" }
    "floors[floor].shear_area" = "56 cm2"
  }
  expect = {
    "floors[floor].shear_area_fits" = "pass"
  }
}

test "shear area of a floor of 700x8: 56.01 cm2 is not" {
  fixture = "sample"
  set = {
    "floors[floor].built_up"   = { web_height = "700 mm", web_thickness = "8 mm" }
    "floors[floor].shear_area" = "56.01 cm2"
  }
  expect = {
    "floors[floor].shear_area_fits" = "fail"
    verdict                         = "incomplete"
  }
}

test "shear area of a beam of 400x8 and a bar of 50: 51.63 cm2 is covered" {
  fixture = "sample"
  set = {
    "beams[beam].built_up"   = { web_height = "400 mm", web_thickness = "8 mm", bar_diameter = "50 mm" }
    "beams[beam].shear_area" = "51.63 cm2"
  }
  expect = {
    "beams[beam].shear_area_fits" = "pass"
  }
}

test "shear area of a beam of 400x8 and a bar of 50: 51.64 cm2 is not" {
  fixture = "sample"
  set = {
    "beams[beam].built_up"   = { web_height = "400 mm", web_thickness = "8 mm", bar_diameter = "50 mm" }
    "beams[beam].shear_area" = "51.64 cm2"
  }
  expect = {
    "beams[beam].shear_area_fits" = "fail"
    verdict                       = "incomplete"
  }
}
