# A ship alongside, as the wind rises.

fixture "transfer" {
  fixture = "berthing"
  set     = { operation = "cargo_transfer", wind_speed = "21 kn" }
}

test "21 kn and waves of 1 m" {
  fixture = "transfer"
  set     = { tugs = null }
  expect = {
    alert_state               = "normal"
    stands_by                 = "not_applicable"
    least_tugs                = "not_applicable"
    enough_tugs               = "not_applicable"
    "fenders[*].absorbs"      = "not_applicable"
    "fenders[*].large_enough" = "pass"
    verdict                   = "compliant"
  }
}

test "over 21 kn, with stand-by not declared" {
  fixture = "transfer"
  set     = { wind_speed = "21.01 kn", standby_declared = false }
  expect  = { alert_state = "stand_by", stands_by = "fail" }
}

test "waves of over 1 m, with nothing said of stand-by" {
  fixture = "transfer"
  set     = { wave_height = "1.001 m" }
  expect  = { alert_state = "stand_by", stands_by = "missing", verdict = "incomplete" }
}

test "27 kn" {
  fixture = "transfer"
  set     = { wind_speed = "27 kn", standby_declared = true }
  expect = {
    alert_state               = "stand_by"
    may_transfer              = "pass"
    pilot                     = "not_applicable"
    "tugs[*].fit_for_purpose" = "not_applicable"
    verdict                   = "compliant"
  }
}

test "over 27 kn, still connected" {
  fixture = "transfer"
  set     = { wind_speed = "27.01 kn", pilot_aboard = false }
  expect  = { alert_state = "emergency", may_transfer = "fail", pilot = "fail" }
}

fixture "gale" {
  fixture = "berthing"
  set     = { operation = "alongside", wind_speed = "38 kn", standby_declared = true, pilot_aboard = true }
}

test "38 kn, disconnected, with pilot and tugs" {
  fixture = "gale"
  expect = {
    alert_state               = "emergency"
    may_transfer              = "not_applicable"
    may_stay                  = "pass"
    pilot                     = "pass"
    tugs_fast                 = "pass"
    "tugs[*].fit_for_purpose" = "pass"
    must_leave                = "not_applicable"
    verdict                   = "compliant"
  }
}

test "one tug at 110 m" {
  fixture = "gale"
  set     = { length = "110 m", tugs = [{ pull = "350 kN", asd_or_equivalent = true }] }
  expect  = { tugs_fast = "fail", "tugs_fast.required" = "2.0000" }
}

test "one tug below 110 m" {
  fixture = "gale"
  set     = { length = "109.99 m", tugs = [{ pull = "350 kN", asd_or_equivalent = true }] }
  expect  = { tugs_fast = "pass", "tugs_fast.required" = "1.0000" }
}

test "over 38 kn, still alongside" {
  fixture = "gale"
  set     = { wind_speed = "38.01 kn" }
  expect  = { alert_state = "leave", may_stay = "fail", pilot = "pass", verdict = "non_compliant" }
}

test "over 38 kn, leaving" {
  fixture = "gale"
  set     = { wind_speed = "38.01 kn", operation = "emergency_leaving" }
  expect = {
    must_leave = "pass"
    may_stay   = "not_applicable"
    wind       = "not_applicable"
    tugs_fast  = "pass"
    verdict    = "compliant"
  }
}

test "leaving in a gale without cause" {
  fixture = "gale"
  set     = { operation = "emergency_leaving" }
  expect  = { must_leave = "fail" }
}

test "leaving in a gale on an order" {
  fixture = "gale"
  set     = { operation = "emergency_leaving", ordered_to_leave = true }
  expect  = { must_leave = "pass" }
}

test "transfer with no order to leave" {
  fixture = "transfer"
  expect  = { no_order = "pass" }
}

test "transfer in a light wind, against an order to leave" {
  fixture = "transfer"
  set     = { wind_speed = "10 kn", ordered_to_leave = true }
  expect  = { no_order = "fail", verdict = "non_compliant" }
}

test "berthing against an order to leave" {
  fixture = "berthing"
  set     = { ordered_to_leave = true }
  expect  = { no_order = "fail" }
}

test "leaving in the ordinary way on an order" {
  fixture = "berthing"
  set     = { operation = "leaving", ordered_to_leave = true }
  expect  = { no_order = "not_applicable", verdict = "compliant" }
}

test "the states do not bind a ship that is berthing" {
  fixture = "gale"
  set     = { operation = "berthing" }
  expect = {
    stands_by = "not_applicable"
    pilot     = "not_applicable"
    may_stay  = "not_applicable"
    wind      = "fail"
  }
}
