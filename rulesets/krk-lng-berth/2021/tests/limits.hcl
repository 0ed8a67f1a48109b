# Scope, depth and weather, at each limit and just beyond it.

test "the largest ship" {
  fixture = "berthing"
  set = {
    capacity = "30000 m3"
    length   = "190 m"
    tugs = [
      { pull = "500 kN", asd_or_equivalent = true },
      { pull = "500 kN", asd_or_equivalent = true },
      { pull = "500 kN", asd_or_equivalent = true },
    ]
  }
  expect = {
    small_scale      = "pass"
    length_covered   = "pass"
    "waves.required" = "1.0000 m"
    verdict          = "compliant"
  }
}

test "too much cargo" {
  fixture = "berthing"
  set     = { capacity = "30001 m3" }
  expect  = { small_scale = "fail", verdict = "incomplete" }
}

test "too long" {
  fixture = "berthing"
  set     = { length = "190.01 m" }
  expect  = { length_covered = "fail", waves = "error", verdict = "incomplete" }
}

test "lengths equal to the length overall" {
  fixture = "berthing"
  set     = { lbp = "160 m", waterline_length = "160 m" }
  expect  = { lengths_agree = "pass" }
}

test "perpendiculars further apart than the ship is long" {
  fixture = "berthing"
  set     = { lbp = "160.01 m" }
  expect  = { lengths_agree = "fail" }
}

test "a waterline longer than the ship" {
  fixture = "berthing"
  set     = { waterline_length = "160.01 m" }
  expect  = { lengths_agree = "fail" }
}

test "a length too short to be true does not save a tug on leaving" {
  fixture = "berthing"
  set     = { operation = "leaving", length = "100 m" }
  expect  = { lengths_agree = "fail", verdict = "non_compliant" }
}

test "only the perpendiculars are given" {
  fixture = "berthing"
  set     = { operation = "leaving", lbp = "160.01 m", waterline_length = null }
  expect  = { lengths_agree = "fail" }
}

test "only the waterline is given" {
  fixture = "berthing"
  set     = { operation = "alongside", lbp = null, waterline_length = "160.01 m" }
  expect  = { lengths_agree = "fail" }
}

test "a ship may leave with only its length overall given" {
  fixture = "berthing"
  set     = { operation = "leaving", lbp = null, waterline_length = null }
  expect  = { lengths_agree = "not_applicable", verdict = "compliant" }
}

test "a metre under the keel" {
  fixture = "berthing"
  set     = { draught = "14 m" }
  expect  = { under_keel = "pass" }
}

test "less than a metre under the keel" {
  fixture = "berthing"
  set     = { water_depth = "8.999 m" }
  expect  = { under_keel = "fail" }
}

test "weather at the limits" {
  fixture = "berthing"
  set     = { visibility = "1.001 NM" }
  expect  = { wind = "pass", waves = "pass", current = "pass", sight = "pass" }
}

test "weather beyond the limits" {
  fixture = "berthing"
  set = {
    wind_speed    = "25.01 kn"
    wave_height   = "1.001 m"
    current_speed = "0.501 kn"
    visibility    = "1 NM"
  }
  expect = { wind = "fail", waves = "fail", current = "fail", sight = "fail" }
}

test "the limits hold for leaving" {
  fixture = "berthing"
  set = {
    wind_speed    = "25.01 kn"
    wave_height   = "1.001 m"
    current_speed = "0.501 kn"
    visibility    = "1 NM"
    operation     = "leaving"
  }
  expect = {
    wind          = "fail"
    waves         = "fail"
    current       = "fail"
    sight         = "fail"
    lengths_agree = "pass"
  }
}

test "the limits do not hold alongside" {
  fixture = "berthing"
  set = {
    wind_speed    = "25.01 kn"
    wave_height   = "1.001 m"
    current_speed = "0.501 kn"
    visibility    = "1 NM"
    operation     = "alongside"
  }
  expect = {
    wind    = "not_applicable"
    waves   = "not_applicable"
    current = "not_applicable"
    sight   = "not_applicable"
  }
}

test "waves for a ship of 110 m" {
  fixture = "berthing"
  set     = { length = "110 m" }
  expect  = { "waves.required" = "0.5000 m", waves = "fail" }
}

test "waves for a ship of over 110 m" {
  fixture = "berthing"
  set     = { length = "110.01 m" }
  expect  = { "waves.required" = "1.0000 m" }
}

test "no operation" {
  fixture = "berthing"
  set     = { operation = null }
  expect  = { wind = "missing", verdict = "incomplete" }
}
