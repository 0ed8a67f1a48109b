test "bending moments" {
  fixture = "sample"
  expect = {
    wave_moment      = "2811.66 kNm"
    sagging_moment   = "23811.7 kNm"
    hogging_moment   = "16811.7 kNm"
    greatest_moment  = "23811.7 kNm"
    allowable_stress = "213.636 N/mm2"
  }
}

test "hogging may be the greater" {
  fixture = "sample"
  set     = { still_water_hogging = "30000 kNm" }
  expect  = { greatest_moment = "32811.7 kNm", "plates[bottom].sigma_x" = "54.7875 N/mm2" }
}

test "the section, net of corrosion" {
  fixture = "sample"
  expect = {
    hull_area               = "0.405832 m2"
    hull_neutral_axis       = "2.00495 m"
    hull_inertia            = "1.20074 m4"
    "hull_bending.provided" = "47.5628 N/mm2"
  }
}

test "a row of one longitudinal" {
  fixture = "sample"
  set     = { "longitudinals[deck].row.count" = 1 }
  expect  = { hull_area = "0.389056 m2", hull_neutral_axis = "1.90469 m", hull_inertia = "1.10614 m4" }
}

test "a row of two longitudinals" {
  fixture = "sample"
  set     = { "longitudinals[inner-side].row.count" = 2 }
  expect  = { hull_area = "0.395432 m2", hull_neutral_axis = "1.99048 m", hull_inertia = "1.19386 m4" }
}

test "stresses by beam theory" {
  fixture = "sample"
  expect = {
    "plates[bottom].sigma_x"       = "39.7597 N/mm2"
    "plates[bottom].sigma_sagging" = "0.000 N/mm2"
    "plates[bottom].sigma_hogging" = "28.0714 N/mm2"
    "plates[side].sigma_x"         = "37.5804 N/mm2"
    "plates[side].sigma_sagging"   = "37.5804 N/mm2"
    "plates[side].sigma_hogging"   = "18.2707 N/mm2"
    "plates[deck].sigma_x"         = "47.4958 N/mm2"
    "plates[deck].sigma_sagging"   = "47.4958 N/mm2"
    "plates[deck].sigma_hogging"   = "0.000 N/mm2"
  }
}

test "stated stresses come first" {
  fixture = "sample"
  set = {
    "plates[side].stress"              = "-41 N/mm2"
    "plates[side].sagging_compression" = "42 N/mm2"
    "plates[side].hogging_compression" = "43 N/mm2"
  }
  expect = {
    "plates[side].sigma_x"       = "41.000 N/mm2"
    "plates[side].sigma_sagging" = "42.000 N/mm2"
    "plates[side].sigma_hogging" = "43.000 N/mm2"
  }
}

test "the hull girder just within its allowable stress" {
  fixture = "sample"
  set     = { still_water_sagging = "104141 kNm" }
  expect  = { hull_bending = "pass" }
}

test "the hull girder at its allowable stress" {
  fixture = "sample"
  set     = { still_water_sagging = "104142.542724 kNm" }
  expect  = { hull_bending = "pass" }
}

test "the hull girder just over it" {
  fixture = "sample"
  set     = { still_water_sagging = "104144 kNm", "girders[wing].stress" = null }
  expect  = { hull_bending = "fail", verdict = "non_compliant" }
}

test "without a layout or stresses nothing passes" {
  fixture = "sample"
  set     = { "plates[*].line" = null }
  expect  = { "plates[*].plating" = "missing", hull_bending = "missing", verdict = "incomplete" }
}

test "half a layout is not enough" {
  fixture = "sample"
  set     = { "strakes[bilge].line" = null }
  expect  = { hull_bending = "missing", verdict = "incomplete" }
}

test "a plate just under the allowable stress" {
  fixture = "sample"
  set     = { "plates[deck].stress" = "213.63 N/mm2" }
  expect  = { "plates[deck].stress_level" = "pass" }
}

test "a plate at the allowable stress" {
  fixture = "sample"
  set     = { "plates[deck].stress" = "213.636363636 N/mm2" }
  expect  = { "plates[deck].stress_level" = "fail", verdict = "non_compliant" }
}

test "a plate at it in sagging" {
  fixture = "sample"
  set     = { "plates[deck].sagging_compression" = "213.636363636 N/mm2" }
  expect  = { "plates[deck].stress_level" = "fail", verdict = "non_compliant" }
}

test "a plate at it in hogging" {
  fixture = "sample"
  set     = { "plates[deck].hogging_compression" = "213.636363636 N/mm2" }
  expect  = { "plates[deck].stress_level" = "fail", verdict = "non_compliant" }
}
