test "forces at an anchor" {
  fixture = "pier"
  expect = {
    "load_cases[across].lines[NW].Fh" = "36.3608 kN"
    "load_cases[across].lines[NW].Fv" = "11.0118 kN"
    "load_cases[across].lines[NW].W"  = "101.914 kN"
    "load_cases[across].greatest_W"   = "102.014 kN"
  }
}

test "a chain that outweighs the lift" {
  fixture = "pier"
  set     = { "chain.weight" = "2 kN/m" }
  expect = {
    "load_cases[across].lines[NW].Fv" = "0.00000 kN"
    "load_cases[across].lines[NW].W"  = "90.9021 kN"
  }
}

test "an anchor at the limit" {
  fixture = "pier"
  set     = { "lines[NW].holding" = "101.913894217 kN" }
  expect  = { "load_cases[across].lines[NW].anchor_holding" = "pass" }
}

test "an anchor just short" {
  fixture = "pier"
  set     = { "lines[NW].holding" = "101.9119 kN" }
  expect = {
    "load_cases[across].lines[NW].anchor_holding" = "fail"
    verdict                                       = "non_compliant"
  }
}

test "the least anchor at the limit" {
  fixture = "boats"
  set     = { "lines[bow].holding" = "50 kN" }
  expect  = { "lines[bow].least_holding" = "pass" }
}

test "the least anchor just short" {
  fixture = "boats"
  set     = { "lines[bow].holding" = "49.99900 kN" }
  expect = {
    "lines[bow].least_holding" = "fail"
    verdict                    = "non_compliant"
  }
}

test "the anchor's capacity at the limit" {
  fixture = "pier"
  set     = { "anchor.capacity" = "102.014378737 kN" }
  expect  = { "load_cases[across].anchor_capacity" = "pass" }
}

test "the anchor's capacity just short" {
  fixture = "pier"
  set     = { "anchor.capacity" = "102.0123 kN" }
  expect = {
    "load_cases[across].anchor_capacity" = "fail"
    verdict                              = "non_compliant"
  }
}

fixture "boats on four anchors" {
  fixture = "boats"
  set     = { "anchor.count" = 4 }
}

test "a ground chain at the limit" {
  fixture = "boats on four anchors"
  set     = { "lines[bow].holding" = "49.6582701229 kN" }
  expect = {
    "load_cases[across].row_holding" = "pass"
    "load_cases[across].row_W"       = "198.633 kN"
  }
}

test "a ground chain just short" {
  fixture = "boats on four anchors"
  set     = { "lines[bow].holding" = "49.65728 kN" }
  expect  = { "load_cases[across].row_holding" = "fail" }
}

test "the weakest anchor and the worst line stand for the row" {
  fixture = "boats"
  set     = { lines = [{ holding = "70 kN", depth = "4.5 m", distance = "10 m" }, { holding = "60 kN", depth = "1 m", distance = "10 m" }] }
  expect = {
    "load_cases[across].row_holding.provided" = "600.000 kN"
    "load_cases[across].row_W"                = "198.633 kN"
  }
}

test "holding at the capacity of the anchor" {
  fixture = "pier"
  set = {
    "anchor.capacity" = "150 kN"
  }
  expect = {
    "holding_within_capacity" = "pass"
    "usual_coefficient"       = "pass"
  }
}

test "one holding above the capacity" {
  fixture = "pier"
  set = {
    "lines[SE].holding" = "441 kN"
  }
  expect = {
    "holding_within_capacity" = "fail"
    "verdict"                 = "non_compliant"
  }
}

test "a greater holding coefficient draws advice" {
  fixture = "pier"
  set = {
    "anchor.coefficient" = 0.401
  }
  expect = {
    "usual_coefficient" = "fail"
  }
}
