test "the paper's coefficients do not balance" {
  fixture = "pier"
  set = {
    transmission = 0.8
    overtopping  = 0.18
    reflection   = 0.2
  }
  expect = {
    energy_sum           = "0.712400"
    balancing_reflection = "0.572364"
    energy_balance       = "fail"
    verdict              = "compliant"
  }
}

test "squares that sum to 0.98" {
  fixture = "pier"
  set = {
    transmission = 0.7
    overtopping  = 0
    reflection   = 0.7
  }
  expect = {
    energy_balance = "pass"
  }
}

test "squares that sum to just under 0.98" {
  fixture = "pier"
  set = {
    transmission = 0.7
    overtopping  = 0
    reflection   = 0.6999
  }
  expect = {
    energy_balance = "fail"
  }
}

test "squares that sum to 1.02" {
  fixture = "pier"
  set = {
    transmission = 1
    overtopping  = 0.1
    reflection   = 0.1
  }
  expect = {
    energy_balance       = "pass"
    balancing_reflection = "not_applicable"
  }
}

test "squares that sum to just over 1.02" {
  fixture = "pier"
  set = {
    transmission = 1
    overtopping  = 0.1
    reflection   = 0.1001
  }
  expect = {
    energy_balance = "fail"
  }
}

test "nothing is left to reflect" {
  fixture = "pier"
  set = {
    transmission = 0.8
    overtopping  = 0.6
    reflection   = 0
  }
  expect = {
    energy_balance       = "pass"
    balancing_reflection = "not_applicable"
  }
}

test "a little is left to reflect" {
  fixture = "pier"
  set = {
    transmission = 0.8
    overtopping  = 0.599
    reflection   = 0
  }
  expect = {
    balancing_reflection = "0.0346266"
  }
}

test "transmission alone" {
  fixture = "pier"
  set = {
    transmission = 0.5
  }
  expect = {
    energy_balance = "missing"
  }
}

test "overtopping alone" {
  fixture = "pier"
  set = {
    overtopping = 0.5
  }
  expect = {
    energy_balance = "missing"
  }
}

test "reflection alone" {
  fixture = "pier"
  set = {
    reflection = 0.5
  }
  expect = {
    energy_balance = "missing"
  }
}

test "mean reflections" {
  fixture = "pier"
  set = {
    model_reflections    = [{ coefficient = 0.15 }, { coefficient = 0.45 }]
    measured_reflections = [{ coefficient = 0.23 }, { coefficient = 0.3 }, { coefficient = 0.28 }]
  }
  expect = {
    model_reflection    = "0.300000"
    measured_reflection = "0.270000"
  }
}
