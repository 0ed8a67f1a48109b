# Tugs, by length and manoeuvre.

test "berthing at 110 m" {
  fixture = "berthing"
  set     = { operation = "berthing", length = "110 m" }
  expect  = { least_tugs = "1.00000", least_pull = "350.000 kN" }
}

test "berthing at 110.01 m" {
  fixture = "berthing"
  set     = { operation = "berthing", length = "110.01 m" }
  expect  = { least_tugs = "2.00000", least_pull = "350.000 kN" }
}

test "berthing at 160 m without a bow thruster" {
  fixture = "berthing"
  set     = { operation = "berthing", length = "160 m", bow_thruster = false }
  expect  = { least_tugs = "2.00000", least_pull = "350.000 kN" }
}

test "berthing at 160.01 m" {
  fixture = "berthing"
  set     = { operation = "berthing", length = "160.01 m" }
  expect  = { least_tugs = "3.00000", least_pull = "500.000 kN" }
}

test "leaving at 160 m" {
  fixture = "berthing"
  set     = { operation = "leaving", length = "160 m" }
  expect  = { least_tugs = "1.00000", least_pull = "350.000 kN" }
}

test "leaving at 160.01 m" {
  fixture = "berthing"
  set     = { operation = "leaving", length = "160.01 m" }
  expect  = { least_tugs = "2.00000", least_pull = "500.000 kN" }
}

test "leaving at 110 m without a bow thruster" {
  fixture = "berthing"
  set     = { operation = "leaving", length = "110 m", bow_thruster = false }
  expect  = { least_tugs = "1.00000", least_pull = "350.000 kN" }
}

test "leaving at 110.01 m without a bow thruster" {
  fixture = "berthing"
  set     = { operation = "leaving", length = "110.01 m", bow_thruster = false }
  expect  = { least_tugs = "2.00000", least_pull = "500.000 kN" }
}

test "leaving at 160 m without a bow thruster" {
  fixture = "berthing"
  set     = { operation = "leaving", length = "160 m", bow_thruster = false }
  expect  = { least_tugs = "2.00000", least_pull = "500.000 kN" }
}

fixture "handy" {
  fixture = "berthing"
  set = {
    operation           = "leaving"
    length              = "160.01 m"
    bow_thruster        = false
    highly_manoeuvrable = true
    fair_weather        = true
    one_tug_agreed      = true
    tugs                = [{ pull = "500 kN", asd_or_equivalent = true }]
  }
}

test "a handy ship leaves with one tug" {
  fixture = "handy"
  expect = {
    least_tugs      = "1.00000"
    least_pull      = "500.000 kN"
    pull_at_limits  = "not_applicable"
    pull_in_weather = "not_applicable"
    standby_tug     = "not_applicable"
    verdict         = "compliant"
  }
}

test "one tug needs highly_manoeuvrable" {
  fixture = "handy"
  set     = { highly_manoeuvrable = false }
  expect  = { enough_tugs = "fail" }
}

test "one tug needs fair_weather" {
  fixture = "handy"
  set     = { fair_weather = false }
  expect  = { enough_tugs = "fail" }
}

test "one tug needs one_tug_agreed" {
  fixture = "handy"
  set     = { one_tug_agreed = false }
  expect  = { enough_tugs = "fail" }
}

test "one tug is not allowed at 160 m without a bow thruster" {
  fixture = "handy"
  set     = { length = "160 m" }
  expect  = { leaves_with_one_tug = false, enough_tugs = "fail" }
}

test "one tug is not allowed for berthing" {
  fixture = "handy"
  set     = { operation = "berthing" }
  expect  = { leaves_with_one_tug = false, enough_tugs = "fail" }
}

test "tugs of just the least pull" {
  fixture = "berthing"
  expect = {
    enough_tugs               = "pass"
    "tugs[*].fit_for_purpose" = "pass"
    standby_tug               = "pass"
    port_side_to              = "pass"
  }
}

test "a weak tug does not count" {
  fixture = "berthing"
  set = {
    tugs = [
      { pull = "900 kN", asd_or_equivalent = true },
      { pull = "349.9 kN", asd_or_equivalent = true },
    ]
  }
  expect = { strong_tugs = 1, enough_tugs = "fail", pull_at_limits = "pass" }
}

test "no tugs" {
  fixture = "berthing"
  set     = { tugs = [] }
  expect  = { enough_tugs = "fail", verdict = "non_compliant" }
}

test "a conventional tug" {
  fixture = "berthing"
  set     = { "tugs[#2].asd_or_equivalent" = false }
  expect  = { "tugs[#2].fit_for_purpose" = "fail" }
}

test "just the pull needed at the limits" {
  fixture = "berthing"
  set     = { tugs = [{ pull = "674.00717825 kN", asd_or_equivalent = true }] }
  expect  = { pull_at_limits = "pass" }
}

test "just short of the pull needed at the limits" {
  fixture = "berthing"
  set     = { tugs = [{ pull = "674.00 kN", asd_or_equivalent = true }] }
  expect  = { pull_at_limits = "fail" }
}

test "just the pull needed in the present weather" {
  fixture = "berthing"
  set     = { tugs = [{ pull = "641.55756948 kN", asd_or_equivalent = true }] }
  expect  = { pull_in_weather = "pass" }
}

test "just short of the pull needed in the present weather" {
  fixture = "berthing"
  set     = { tugs = [{ pull = "641.55 kN", asd_or_equivalent = true }] }
  expect  = { pull_in_weather = "fail" }
}

test "a slow stand-by tug" {
  fixture = "berthing"
  set     = { standby_tug_time = "10.01 min" }
  expect  = { standby_tug = "fail" }
}

test "starboard side to is only against advice" {
  fixture = "berthing"
  set     = { side = "starboard" }
  expect  = { port_side_to = "fail", verdict = "compliant" }
}
