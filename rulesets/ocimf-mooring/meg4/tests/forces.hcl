# Forces, and the winds and currents analysed.

test "OCIMF's example of wind: −346 kN" {
  fixture = "symmetric"
  set = {
    wind_speed                 = null
    wind_direction             = "0 deg"
    front_area                 = "818 m2"
    "wind_coefficients[#1].cx" = -0.73
  }
  expect = { "winds[0].fx" = "-345.933 kN" }
}

test "OCIMF's example of current: 597 kN" {
  fixture = "symmetric"
  set = {
    draught                       = "19.2 m"
    lbp                           = "329.3 m"
    berth_currents                = [{ id = "c", speed = "2 kn", direction = "90 deg" }]
    "current_coefficients[#4].cy" = 0.175
  }
  expect = { "currents[c].fy" = "596.900 kN" }
}

test "from astern the flow counts as from starboard" {
  fixture = "symmetric"
  set     = { wind_direction = "180 deg", "wind_coefficients[#7].cy" = 0.1 }
  expect  = { "winds[180].fy" = "61.1500 kN" }
}

test "just past astern it is from port" {
  fixture = "symmetric"
  set     = { wind_direction = "180.3 deg" }
  expect  = { "winds[#1].fy" = "-3.05750 kN" }
}

test "the standard criteria" {
  fixture = "symmetric"
  set     = { wind_speed = "60 kn", wind_direction = null, berth_currents = null }
  expect = {
    standard_criteria = "pass"
    winds             = 24
    currents          = 8
    equilibria        = 192
    wind_table        = "pass"
    current_table     = "pass"
  }
}

test "a lighter wind" {
  fixture = "symmetric"
  set     = { wind_speed = "59.9 kn", wind_direction = null, berth_currents = null }
  expect  = { standard_criteria = "fail" }
}

test "one wind" {
  fixture = "symmetric"
  set     = { wind_speed = "60 kn", wind_direction = "90 deg", berth_currents = null }
  expect  = { standard_criteria = "fail", winds = 1 }
}

test "the berth's own current" {
  fixture = "symmetric"
  set = {
    wind_speed     = "60 kn"
    wind_direction = null
    berth_currents = [{ id = "still", speed = "0 kn", direction = "0 deg" }]
  }
  expect = { standard_criteria = "fail", has_currents = "pass", currents = 1 }
}

test "no currents" {
  fixture = "symmetric"
  set     = { berth_currents = [] }
  expect  = { has_currents = "fail", verdict = "non_compliant" }
}

test "an angle of the table is analysed from both sides" {
  fixture = "symmetric"
  set = {
    wind_direction = null
    wind_coefficients = [
      { angle = "0 deg", cx = -0.8, cy = 0, cm = 0 },
      { angle = "30 deg", cx = -0.6, cy = 0.5, cm = 0 },
      { angle = "60 deg", cx = -0.3, cy = 0.8, cm = 0 },
      { angle = "90 deg", cx = 0, cy = 1, cm = 0 },
      { angle = "100 deg", cx = 0.1, cy = 1.2, cm = 0 },
      { angle = "120 deg", cx = 0.3, cy = 0.8, cm = 0 },
      { angle = "150 deg", cx = 0.6, cy = 0.5, cm = 0 },
      { angle = "180 deg", cx = 0.8, cy = 0, cm = 0 },
    ]
  }
  expect = { winds = 26, "winds[100].fy" = "733.800 kN", "winds[260].fy" = "-733.800 kN" }
}

test "coefficients counted from the stern" {
  fixture = "symmetric"
  set = {
    "wind_coefficients[#1].cx"    = 0.8
    "wind_coefficients[#7].cx"    = -0.8
    "current_coefficients[#1].cx" = 0.8
    "current_coefficients[#7].cx" = -0.8
  }
  expect = { wind_table = "fail", current_table = "fail", verdict = "incomplete" }
}

test "coefficients with no drag from ahead" {
  fixture = "symmetric"
  set     = { "wind_coefficients[#1].cx" = 0, "current_coefficients[#1].cx" = 0 }
  expect  = { wind_table = "fail", current_table = "fail", verdict = "incomplete" }
}

test "coefficients with no drag from astern" {
  fixture = "symmetric"
  set     = { "wind_coefficients[#7].cx" = 0, "current_coefficients[#7].cx" = 0 }
  expect  = { wind_table = "fail", current_table = "fail", verdict = "incomplete" }
}

test "coefficients with no force from abeam" {
  fixture = "symmetric"
  set     = { "wind_coefficients[#4].cy" = 0, "current_coefficients[#4].cy" = 0 }
  expect  = { wind_table = "fail", current_table = "fail", verdict = "incomplete" }
}

test "coefficients with too wide a step" {
  fixture = "symmetric"
  set     = { "wind_coefficients[#2].angle" = "30.1 deg", "current_coefficients[#2].angle" = "30.1 deg" }
  expect  = { wind_table = "fail", current_table = "fail", verdict = "incomplete" }
}

test "coefficients that start past the bow" {
  fixture = "symmetric"
  set     = { "wind_coefficients[#1].angle" = "0.1 deg", "current_coefficients[#1].angle" = "0.1 deg" }
  expect  = { wind_table = "fail", current_table = "fail", verdict = "incomplete" }
}

test "small coefficients of the right sign" {
  fixture = "symmetric"
  set = {
    "wind_coefficients[#1].cx" = -0.001
    "wind_coefficients[#7].cx" = 0.001
    "wind_coefficients[#4].cy" = 0.001
  }
  expect = { wind_table = "pass" }
}

test "no coefficients" {
  fixture = "symmetric"
  set     = { wind_coefficients = null, current_coefficients = null }
  expect = {
    wind_table    = "not_applicable"
    current_table = "not_applicable"
    holds         = "missing"
    verdict       = "incomplete"
  }
}
