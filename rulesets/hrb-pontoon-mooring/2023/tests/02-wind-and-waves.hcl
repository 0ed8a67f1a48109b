test "the design's gusts at 1.5 m" {
  fixture = "pier"
  expect = {
    "load_cases[across].wind_speed"       = "35.9831 m/s"
    "load_cases[along].wind_speed"        = "29.9445 m/s"
    "load_cases[along].fetch_height"      = "not_applicable"
    "load_cases[along].wave_covers_fetch" = "not_applicable"
  }
}

test "the record serves a load case without a gust" {
  fixture = "pier"
  set = {
    gust_records              = [{ id = "NNW", gust = "21.59 m/s" }, { id = "ENE", gust = "27.24 m/s" }]
    "load_cases[across].gust" = null
  }
  expect = {
    "gust_records[NNW].fifty_year_gust" = "30.2260 m/s"
    "load_cases[across].design_gust"    = "38.1360 m/s"
    "load_cases[along].design_gust"     = "36.2000 m/s"
  }
}

test "neither gust nor record" {
  fixture = "pier"
  set     = { "load_cases[across].gust" = null }
  expect = {
    "load_cases[across].design_gust" = "missing"
    verdict                          = "incomplete"
  }
}

test "an empty record" {
  fixture = "pier"
  set = {
    "load_cases[across].gust" = null
    gust_records              = []
  }
  expect = {
    "load_cases[across].design_gust" = "error"
    verdict                          = "incomplete"
  }
}

test "30 m/s over 700 m" {
  fixture = "pier"
  set = {
    "load_cases[along].gust"        = "30 m/s"
    "load_cases[along].fetch"       = "700 m"
    "load_cases[along].wave_height" = null
  }
  expect = {
    "load_cases[along].fetch_height"      = "0.761889 m"
    "load_cases[along].fetch_period"      = "2.93552 s"
    "load_cases[along].Hs"                = "0.761889 m"
    "load_cases[along].wave_covers_fetch" = "not_applicable"
  }
}

test "a design wave as high as the fetch gives" {
  fixture = "pier"
  set = {
    "load_cases[along].gust"        = "30 m/s"
    "load_cases[along].fetch"       = "700 m"
    "load_cases[along].wave_height" = "0.761888937612 m"
  }
  expect = { "load_cases[along].wave_covers_fetch" = "pass" }
}

test "a lower design wave stands, with advice" {
  fixture = "pier"
  set = {
    "load_cases[along].gust"        = "30 m/s"
    "load_cases[along].fetch"       = "700 m"
    "load_cases[along].wave_height" = "0.761 m"
  }
  expect = {
    "load_cases[along].wave_covers_fetch" = "fail"
    "load_cases[along].Hs"                = "0.761000 m"
    verdict                               = "compliant"
  }
}

test "neither wave height nor fetch" {
  fixture = "pier"
  set     = { "load_cases[along].wave_height" = null }
  expect = {
    "load_cases[along].Hs" = "missing"
    verdict                = "incomplete"
  }
}

test "a design gust as great as the record gives" {
  fixture = "pier"
  set = {
    "gust_records"            = [{ gust = "20 m/s" }, { gust = "30 m/s" }]
    "load_cases[across].gust" = "42 m/s"
  }
  expect = {
    "gust_covers_record" = "pass"
  }
}

test "design gusts below the record" {
  fixture = "pier"
  set = {
    "gust_records"            = [{ gust = "20 m/s" }, { gust = "30.1 m/s" }]
    "load_cases[across].gust" = "42 m/s"
  }
  expect = {
    "gust_covers_record" = "fail"
    "verdict"            = "incomplete"
  }
}
