# Lines, tails and brakes, for a ship design MBL of 1000 kN.

test "the weakest line" {
  fixture = "symmetric"
  set     = { "lines[fore].break_force" = "1000 kN", "lines[aft].break_force" = "999.9 kN" }
  expect  = { "lines[fore].strong_enough" = "pass", "lines[aft].strong_enough" = "fail" }
}

test "the strongest line" {
  fixture = "symmetric"
  set     = { "lines[fore].break_force" = "1050 kN", "lines[aft].break_force" = "1050.1 kN" }
  expect  = { "lines[fore].not_too_strong" = "pass", "lines[aft].not_too_strong" = "fail" }
}

test "the weakest tail" {
  fixture = "symmetric"
  set = {
    "lines[*].tail_length"         = "11 m"
    "lines[*].tail_EA"             = "5000 kN"
    "lines[fore].tail_break_force" = "1250 kN"
    "lines[aft].tail_break_force"  = "1249.9 kN"
  }
  expect = { "lines[fore].tail_strong_enough" = "pass", "lines[aft].tail_strong_enough" = "fail" }
}

test "the strongest tail" {
  fixture = "symmetric"
  set = {
    "lines[*].tail_length"         = "11 m"
    "lines[*].tail_EA"             = "5000 kN"
    "lines[fore].tail_break_force" = "1300 kN"
    "lines[aft].tail_break_force"  = "1300.1 kN"
  }
  expect = { "lines[fore].tail_not_too_strong" = "pass", "lines[aft].tail_not_too_strong" = "fail" }
}

test "the lightest brake" {
  fixture = "symmetric"
  set     = { "lines[fore].brake_setting" = "595.1 kN", "lines[aft].brake_setting" = "594.9 kN" }
  expect  = { "lines[fore].brake" = "pass", "lines[aft].brake" = "fail" }
}

test "the heaviest brake" {
  fixture = "symmetric"
  set     = { "lines[fore].brake_setting" = "604.9 kN", "lines[aft].brake_setting" = "605.1 kN" }
  expect  = { "lines[fore].brake" = "pass", "lines[aft].brake" = "fail" }
}

test "a tail is checked if its strength is given, whatever its length" {
  fixture = "symmetric"
  set     = { "lines[aft].tail_break_force" = "900 kN" }
  expect = {
    "lines[fore].tail_strong_enough"  = "not_applicable"
    "lines[fore].tail_not_too_strong" = "not_applicable"
    "lines[aft].tail_strong_enough"   = "fail"
    "lines[aft].tail_not_too_strong"  = "pass"
  }
}
