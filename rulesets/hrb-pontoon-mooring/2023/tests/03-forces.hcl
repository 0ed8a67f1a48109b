test "along a pier" {
  fixture = "pier"
  expect = {
    "load_cases[along].rows[north].wind"            = "18.6523 kN"
    "load_cases[along].rows[north].waves"           = "4.24061 kN"
    "load_cases[along].rows[north].boats"           = 4
    "load_cases[along].rows[north].boats[1].factor" = "1.00000"
    "load_cases[along].rows[north].boats[2].factor" = "0.500000"
    "load_cases[along].rows[north].boats[3].factor" = "0.300000"
    "load_cases[along].rows[north].boats[4].force"  = "6.86788 kN"
    "load_cases[along].rows[south].waves"           = "not_applicable"
    "load_cases[along].rows[south].drag"            = "not_applicable"
    "load_cases[along].rows[south].force"           = "11.5864 kN"
    "load_cases[along].pontoon_wind"                = "0.675197 kN"
    "load_cases[along].pontoon_waves"               = "0.678498 kN"
    "load_cases[along].pontoon_current"             = "not_applicable"
    "load_cases[along].total"                       = "31.1845 kN"
    "load_cases[along].windward_row"                = "not_applicable"
  }
}

test "across a pier" {
  fixture = "pier"
  expect = {
    "load_cases[across].rows[north].wind"  = "8.45300 kN"
    "load_cases[across].rows[north].waves" = "not_applicable"
    "load_cases[across].rows[south].force" = "8.20438 kN"
    "load_cases[across].pontoon_wind"      = "12.1871 kN"
    "load_cases[across].pontoon_waves"     = "not_applicable"
    "load_cases[across].total"             = "54.2035 kN"
    "load_cases[across].windward_row"      = "pass"
    leeward_boats                          = "pass"
  }
}

test "waves across a pier, from the other side" {
  fixture = "pier"
  set = {
    "load_cases[across].wave_height" = "0.4 m"
    "load_cases[across].windward"    = "south"
  }
  expect = {
    "load_cases[across].rows[north].waves" = "0.868477 kN"
    "load_cases[across].pontoon_waves"     = "5.42798 kN"
    "load_cases[across].total"             = "57.6993 kN"
  }
}

test "a current" {
  fixture = "pier in a current"
  expect = {
    "load_cases[along].pontoon_current"  = "0.199260 kN"
    "load_cases[along].rows[north].drag" = "3.62653 kN"
    "load_cases[along].total"            = "36.3074 kN"
    "load_cases[across].total"           = "63.3589 kN"
  }
}

test "a current without the area that it acts on" {
  fixture = "pier in a current"
  set     = { "rows[south].wet_frontal_area" = null }
  expect = {
    "load_cases[across].total" = "missing"
    verdict                    = "incomplete"
  }
}

test "waves without the length that they act on" {
  fixture = "pier"
  set     = { "rows[north].length" = null }
  expect = {
    "load_cases[along].total" = "missing"
    verdict                   = "incomplete"
  }
}

test "a smaller leeward share stands, with advice" {
  fixture = "pier"
  set     = { leeward_share = "79.99 %" }
  expect = {
    leeward_boats = "fail"
    verdict       = "compliant"
  }
}

test "a pier with one row has no leeward boats" {
  fixture = "pier"
  set     = { rows = [{ id = "south", count = 1 }] }
  expect = {
    leeward_boats                     = "not_applicable"
    "load_cases[across].windward_row" = "fail"
    verdict                           = "incomplete"
  }
}

test "a wind across the pier needs its windward row" {
  fixture = "pier"
  set     = { "load_cases[across].windward" = null }
  expect = {
    "load_cases[across].windward_row" = "missing"
    verdict                           = "incomplete"
  }
}

test "the design's breakwater" {
  fixture = "pier"
  set = {
    rows                                   = []
    pontoon                                = { length = "35.95 m", breadth = "5.3 m", side_area = "21.57 m2", end_area = "3.18 m2" }
    "load_cases[along].gust"               = "43.5 m/s"
    "load_cases[along].wave_height"        = "0 m"
    "load_cases[along].held_by"            = [{ count = 4, angle = "45 deg" }, { count = 2, angle = "10 deg" }]
    "load_cases[across].gust"              = "36.2 m/s"
    "load_cases[across].wave_height"       = "1 m"
    "load_cases[across].held_by[#1].count" = 5
  }
  expect = {
    "load_cases[along].total"          = "2.58367 kN"
    "load_cases[along].H"              = "0.538485 kN"
    "load_cases[across].pontoon_waves" = "40.6533 kN"
    "load_cases[across].H"             = "14.9313 kN"
    "load_cases[across].windward_row"  = "not_applicable"
  }
}

test "the design's boat mooring SLP1" {
  fixture = "boats"
  expect = {
    "load_cases[along].rows[north].boats[2].factor" = "0.450000"
    "load_cases[along].rows[north].boats[1].wind"   = "16.7871 kN"
    "load_cases[along].rows[north].boats[1].waves"  = "3.81655 kN"
    "load_cases[along].total"                       = "37.0865 kN"
    "load_cases[along].H"                           = "6.41071 kN"
    "load_cases[across].total"                      = "76.0770 kN"
    "load_cases[across].windward_row"               = "not_applicable"
    leeward_boats                                   = "not_applicable"
  }
}
