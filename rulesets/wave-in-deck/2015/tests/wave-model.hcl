fixture "points" {
  fixture = "pier"
  data = {
    model_celerity = "6.3 m/s"
    points = [
      { id = "a", velocity = "1.76 m/s", acceleration = "-0.034 m/s2" },
      { id = "b", velocity = "0.4 m/s", acceleration = "-0.5 m/s2" },
      { id = "c", velocity = "2.04 m/s", acceleration = "-1.5 m/s2" },
    ]
  }
}

test "each point has its own pressures" {
  fixture = "points"
  expect = {
    "points[a].kaplan" = "21.8808 kPa"
    "points[c].meng"   = "42.7812 kPa"
    model_kaplan       = "21.8808 kPa"
    model_meng         = "42.7812 kPa"
    envelope           = "42.7812 kPa"
    has_points         = "pass"
    uplift             = "fail"
  }
}

test "the model takes the place of linear theory" {
  fixture = "points"
  set = {
    points = [
      { id = "a", velocity = "0.2 m/s", acceleration = "-0.1 m/s2" },
    ]
    plate_thickness = "3 m"
  }
  expect = {
    model_meng = "0.411200 kPa"
    envelope   = "30.7070 kPa"
    has_points = "pass"
  }
}

test "an empty list of points" {
  fixture = "points"
  set = {
    points = []
  }
  expect = {
    has_points = "fail"
    verdict    = "incomplete"
  }
}

test "a model without points or a record" {
  fixture = "points"
  set = {
    points = null
  }
  expect = {
    has_points = "missing"
    uplift     = "missing"
    verdict    = "incomplete"
  }
}

test "points without a celerity" {
  fixture = "points"
  set = {
    model_celerity = null
  }
  expect = {
    uplift  = "missing"
    verdict = "incomplete"
  }
}

test "the shortest period of the model" {
  fixture = "pier"
  set = {
    model_shortest_wave = "20 m"
  }
  expect = {
    model_shortest_period = "3.57907 s"
  }
}

# The record is z = −2 + 3·t − t²/2, with t from its start. It passes 2 m at t = 2 s, with w = 1 m/s.
fixture "record" {
  fixture = "jetty"
  data = {
    soffit_level   = "2 m"
    peak_period    = "5 s"
    model_celerity = "7 m/s"
    record         = { from = "record.csv" }
  }
}

test "a record gives the motion at each impact" {
  fixture = "record"
  expect = {
    impacts                  = 1
    "impacts[#1].kaplan"     = "7.95504 kPa"
    "impacts[#1].meng"       = "10.2500 kPa"
    model_kaplan             = "7.95504 kPa"
    model_meng               = "10.2500 kPa"
    has_points               = "not_applicable"
    record_about_still_water = "pass"
    record_step              = "pass"
    "record_step.provided"   = "0.50000 s"
    "record_step.required"   = "0.50000 s"
    "record_length.provided" = "6.00000 s"
    record_starts_dry        = "pass"
    verdict                  = "compliant"
  }
}

test "a record that stays below the soffit" {
  fixture = "record"
  set = {
    soffit_level = "3 m"
  }
  expect = {
    impacts      = 0
    model_kaplan = "0.000000 kPa"
    model_meng   = "0.000000 kPa"
    verdict      = "compliant"
  }
}

test "a record and points both count" {
  fixture = "record"
  set = {
    points = [
      { id = "a", velocity = "0.9 m/s", acceleration = "0 m/s2" },
    ]
  }
  expect = {
    model_kaplan = "9.10605 kPa"
    model_meng   = "10.2500 kPa"
    has_points   = "pass"
  }
}

test "a record without a celerity" {
  fixture = "record"
  set = {
    model_celerity = null
  }
  expect = {
    uplift  = "missing"
    verdict = "incomplete"
  }
}

test "a record that is too coarse" {
  fixture = "record"
  set = {
    peak_period = "4.99 s"
  }
  expect = {
    record_step = "fail"
    verdict     = "incomplete"
  }
}

test "a record of exactly one period" {
  fixture = "record"
  set = {
    peak_period = "6 s"
  }
  expect = {
    record_length = "pass"
  }
}

test "a record that is shorter" {
  fixture = "record"
  set = {
    peak_period = "6.01 s"
  }
  expect = {
    record_length = "fail"
    verdict       = "incomplete"
  }
}

test "a record that starts at the soffit" {
  fixture = "record"
  set = {
    "record[#1].elevation" = "2 m"
  }
  expect = {
    record_starts_dry = "fail"
    verdict           = "incomplete"
  }
}

test "a record that stays just above still water" {
  fixture = "record"
  set = {
    record = [
      { time = "0 s", elevation = "0.001 m" },
      { time = "0.001 s", elevation = "1 m" },
      { time = "0.002 s", elevation = "0.001 m" },
    ]
  }
  expect = {
    record_about_still_water = "fail"
    "record_step.provided"   = "0.001000 s"
    verdict                  = "incomplete"
  }
}

test "a record that only just crosses it" {
  fixture = "record"
  set = {
    record = [
      { time = "0 s", elevation = "-0.001 m" },
      { time = "0.3 s", elevation = "0.001 m" },
      { time = "0.4 s", elevation = "-0.001 m" },
    ]
  }
  expect = {
    record_about_still_water = "pass"
    "record_step.provided"   = "0.30000 s"
  }
}

test "an empty record" {
  fixture = "record"
  set = {
    record = []
  }
  expect = {
    uplift  = "error"
    verdict = "incomplete"
  }
}

test "a record that is calmer than the design sea" {
  fixture = "record"
  set = {
    "soffit_level"       = "3 m"
    "significant_height" = "6.1 m"
  }
  expect = {
    "record_reaches_soffit" = "fail"
    "verdict"               = "incomplete"
  }
}

test "a record with one impact in that sea" {
  fixture = "record"
  set = {
    "significant_height" = "6.1 m"
  }
  expect = {
    "record_reaches_soffit" = "pass"
  }
}

test "a slab above Meng's 21.3 kPa by linear theory" {
  fixture = "points"
  set = {
    "design_pressure" = "21.4 kPa"
  }
  expect = {
    "linear_uplift" = "pass"
  }
}

test "a slab below it draws advice" {
  fixture = "points"
  set = {
    "design_pressure" = "21.2 kPa"
  }
  expect = {
    "linear_uplift" = "fail"
  }
}
