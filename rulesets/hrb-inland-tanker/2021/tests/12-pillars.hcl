test "a stocky pillar" {
  fixture = "sample"
  expect = {
    "pillars[pillar].load"             = "311.677 kN"
    "pillars[pillar].buckling_length"  = "255.000 cm"
    "pillars[pillar].gyration"         = "3.94405 cm"
    "pillars[pillar].slenderness"      = "64.6543"
    "pillars[pillar].allowable"        = "93.591 N/mm2"
    "pillars[pillar].section.required" = "33.3020 cm2"
  }
}

test "just stocky" {
  fixture = "sample"
  set = {
    "pillars[pillar].length"        = "3.98 m"
    "pillars[pillar].length_factor" = 1
    "pillars[pillar].inertia"       = "720 cm4"
  }
  expect = { "pillars[pillar].slenderness" = "99.500", "pillars[pillar].allowable" = "61.5586 N/mm2" }
}

test "at a slenderness of 100 the two formulas meet" {
  fixture = "sample"
  set = {
    "pillars[pillar].length"        = "4 m"
    "pillars[pillar].length_factor" = 1
    "pillars[pillar].inertia"       = "720 cm4"
  }
  expect = { "pillars[pillar].slenderness" = "100.000", "pillars[pillar].allowable" = "61.000 N/mm2" }
}

test "just slender" {
  fixture = "sample"
  set = {
    "pillars[pillar].length"        = "4.02 m"
    "pillars[pillar].length_factor" = 1
    "pillars[pillar].inertia"       = "720 cm4"
  }
  expect = { "pillars[pillar].slenderness" = "100.500", "pillars[pillar].allowable" = "60.3945 N/mm2" }
}

test "a slender pillar" {
  fixture = "sample"
  set = {
    "pillars[pillar].length"        = "6 m"
    "pillars[pillar].length_factor" = 1
    "pillars[pillar].inertia"       = "720 cm4"
  }
  expect = { "pillars[pillar].slenderness" = "150.000", "pillars[pillar].allowable" = "27.1111 N/mm2" }
}

test "a pillar at the limit" {
  fixture = "sample"
  set     = { "pillars[pillar].load_above" = "121.4829 kN" }
  expect  = { "pillars[pillar].section" = "pass" }
}

test "a pillar just overloaded" {
  fixture = "sample"
  set     = { "pillars[pillar].load_above" = "121.50 kN" }
  expect  = { "pillars[pillar].section" = "fail", verdict = "non_compliant" }
}
