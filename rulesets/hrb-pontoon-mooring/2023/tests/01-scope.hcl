test "a whole pier complies" {
  fixture = "pier"
  expect = {
    verdict                           = "compliant"
    one_row                           = "not_applicable"
    "load_cases[along].rope_strength" = "not_applicable"
    "load_cases[along].row_holding"   = "not_applicable"
  }
}

test "a whole boat mooring complies" {
  fixture = "boats"
  expect = {
    verdict                           = "compliant"
    one_row                           = "pass"
    lines_listed                      = "pass"
    total_chain                       = "not_applicable"
    "load_cases[along].pontoon_force" = "not_applicable"
    "load_cases[along].offset"        = "not_applicable"
  }
}

test "no load case across the pier" {
  fixture = "pier"
  set     = { "load_cases[across].direction" = "along" }
  expect = {
    both_directions = "fail"
    verdict         = "incomplete"
  }
}

test "no load case along the pier" {
  fixture = "boats"
  set     = { "load_cases[along].direction" = "across" }
  expect = {
    both_directions = "fail"
    verdict         = "incomplete"
  }
}

test "no load cases" {
  fixture = "pier"
  set     = { load_cases = [] }
  expect = {
    both_directions = "fail"
    verdict         = "incomplete"
  }
}

test "no lines" {
  fixture = "boats"
  set     = { lines = [] }
  expect = {
    lines_listed = "fail"
    verdict      = "incomplete"
  }
}

test "a boat mooring without boats" {
  fixture = "boats"
  set     = { rows = [] }
  expect = {
    one_row = "fail"
    verdict = "incomplete"
  }
}

test "a boat mooring with two rows" {
  fixture = "pier"
  set     = { moors = "boats" }
  expect = {
    one_row = "fail"
    verdict = "incomplete"
  }
}

test "a pier that does not say whether it has boats" {
  fixture = "pier"
  set     = { rows = null }
  expect = {
    "load_cases[along].total" = "missing"
    verdict                   = "incomplete"
  }
}

test "a pier that does not state the current" {
  fixture = "pier"
  set     = { current = null }
  expect = {
    "load_cases[along].total" = "missing"
    verdict                   = "incomplete"
  }
}
