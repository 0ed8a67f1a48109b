# The expected values are from the closed-form catenary, solved by bisection in a separate program.

test "at rest under a load across the pier" {
  fixture = "pier"
  expect = {
    EA                                             = "41333.6 kN"
    "lines[SW].anchor_x"                           = "-19.1924 m"
    "lines[SW].anchor_y"                           = "-10.3924 m"
    "load_cases[across].offset.provided"           = "2.60739 m"
    "load_cases[across].tightest_shackle.required" = "36.5658 kN"
    "load_cases[across].lines[NW].uplift"          = "9.23885 kN"
    "load_cases[across].lines[NW].true_W"          = "94.5361 kN"
    "load_cases[across].lines[SW].uplift"          = "0.00000 kN"
  }
}

test "at rest under a load along the pier" {
  fixture = "pier"
  expect = {
    "load_cases[along].offset.provided"           = "2.66746 m"
    "load_cases[along].tightest_shackle.required" = "21.2318 kN"
    "load_cases[along].lines[NW].uplift"          = "5.22778 kN"
    "load_cases[along].lines[NW].true_W"          = "55.7857 kN"
  }
}

test "a reversed load" {
  fixture = "pier"
  set     = { "load_cases[across].reversed" = true }
  expect = {
    "load_cases[across].offset.provided"           = "3.01462 m"
    "load_cases[across].tightest_shackle.required" = "37.1338 kN"
    "load_cases[across].lines[SE].uplift"          = "13.7066 kN"
    "load_cases[across].lines[SE].true_W"          = "98.3655 kN"
  }
}

test "an offset limit at the limit" {
  fixture = "pier"
  set     = { "pontoon.offset_limit" = "2.60739383099 m" }
  expect  = { "load_cases[across].offset" = "pass" }
}

test "an offset limit just short" {
  fixture = "pier"
  set     = { "pontoon.offset_limit" = "2.607342 m" }
  expect = {
    "load_cases[across].offset" = "fail"
    verdict                     = "compliant"
  }
}

test "the tightest shackle at the limit" {
  fixture = "pier"
  set     = { shackle_load = "36.5657997486 kN" }
  expect  = { "load_cases[across].tightest_shackle" = "pass" }
}

test "the tightest shackle just short" {
  fixture = "pier"
  set     = { shackle_load = "36.56507 kN" }
  expect  = { "load_cases[across].tightest_shackle" = "fail" }
}

test "the tightest chain at the limit" {
  fixture = "pier"
  set     = { "chain.breaking_load" = "109.697399246 kN" }
  expect  = { "load_cases[across].tightest_chain" = "pass" }
}

test "the tightest chain just short" {
  fixture = "pier"
  set     = { "chain.breaking_load" = "109.6952 kN" }
  expect  = { "load_cases[across].tightest_chain" = "fail" }
}

test "an anchor under its catenary at the limit" {
  fixture = "pier"
  set     = { "lines[NW].holding" = "94.5360851983 kN" }
  expect  = { "load_cases[across].lines[NW].true_holding" = "pass" }
}

test "an anchor under its catenary just short" {
  fixture = "pier"
  set     = { "lines[NW].holding" = "94.53419 kN" }
  expect  = { "load_cases[across].lines[NW].true_holding" = "fail" }
}

test "without a plan only the advice is missing" {
  fixture = "pier"
  set     = { "lines[*].bearing" = null }
  expect = {
    "load_cases[across].offset"                = "missing"
    "load_cases[across].lines[*].true_holding" = "missing"
    verdict                                    = "compliant"
  }
}

test "the corners of the plan" {
  fixture = "pier"
  expect = {
    "corners[#1].x" = "15.0000 m"
    "corners[#1].y" = "1.20000 m"
    "corners[#2].x" = "-15.0000 m"
    "corners[#3].x" = "-15.0000 m"
    "corners[#3].y" = "-1.20000 m"
    "corners[#4].y" = "-1.20000 m"
  }
}
