# The study's 20,000 m³ ship, which is exactly 160 m long. The expected forces round to those
# of Tables 5, 6, 9, 13, 15 and 16; further digits are from a separate calculation.

fixture "berthing" {
  data = {
    operation             = "berthing"
    capacity              = "20000 m3"
    length                = "160 m"
    lbp                   = "155 m"
    waterline_length      = "155 m"
    breadth               = "24 m"
    draught               = "8 m"
    displacement          = "22670 t"
    side_area             = "2700 m2"
    front_area            = "650 m2"
    underwater_side_area  = "1250 m2"
    underwater_front_area = "190 m2"
    bow_thruster          = true
    side                  = "port"
    wind_speed            = "25 kn"
    wind_direction        = "315 deg"
    current_speed         = "0.5 kn"
    wave_height           = "1 m"
    visibility            = "2 NM"
    berthing_speed        = "0.3 m/s"
    berthing_angle        = "5 deg"
    contact_point         = "25 %"
    tugs = [
      { pull = "350 kN", asd_or_equivalent = true },
      { pull = "350 kN", asd_or_equivalent = true },
    ]
    standby_tug_time = "10 min"
    fenders = [
      { id = "fore", size = "4.5x9.0", from_manifold = "33 m", on_parallel_body = true },
      { id = "aft", size = "4.5x9.0", from_manifold = "-33 m", on_parallel_body = true },
    ]
    lines = [
      { id = "head", role = "head", count = 4, material = "fibre", break_force = "400 kN", length = "40 m", angle = "45 deg" },
      {
        id          = "fore"
        role        = "fore_spring"
        count       = 2
        material    = "fibre"
        break_force = "400 kN"
        length      = "40 m"
        angle       = "10 deg"
      },
      {
        id          = "aft"
        role        = "aft_spring"
        count       = 2
        material    = "fibre"
        break_force = "400 kN"
        length      = "40 m"
        angle       = "10 deg"
      },
      { id = "stern", role = "stern", count = 4, material = "fibre", break_force = "400 kN", length = "40 m", angle = "45 deg" },
    ]
    fire_wire_fore = true
    fire_wire_aft  = true
  }
}

test "Table 5" {
  fixture = "berthing"
  expect = {
    angles           = 7
    "angles[0].fx"   = "-6.49761 tf"
    "angles[0].fy"   = "0.0831316 tf"
    "angles[0].fv"   = "6.49814 tf"
    "angles[0].mz"   = "4.29513 tm"
    "angles[30].fx"  = "-5.50362 tf"
    "angles[30].fy"  = "14.0492 tf"
    "angles[30].fv"  = "15.0888 tf"
    "angles[30].mz"  = "-188.986 tm"
    "angles[60].fx"  = "-2.20145 tf"
    "angles[60].fy"  = "27.5443 tf"
    "angles[60].fv"  = "27.6321 tf"
    "angles[60].mz"  = "-137.444 tm"
    "angles[90].fx"  = "-0.693789 tf"
    "angles[90].fy"  = "30.4816 tf"
    "angles[90].fv"  = "30.4895 tf"
    "angles[90].mz"  = "231.937 tm"
    "angles[120].fx" = "3.03533 tf"
    "angles[120].fy" = "26.3804 tf"
    "angles[120].fv" = "26.5545 tf"
    "angles[120].mz" = "657.155 tm"
    "angles[150].fx" = "6.20408 tf"
    "angles[150].fy" = "14.0492 tf"
    "angles[150].fv" = "15.3581 tf"
    "angles[150].mz" = "618.499 tm"
    "angles[180].fx" = "6.10401 tf"
    "angles[180].fy" = "0.0831316 tf"
    "angles[180].fv" = "6.10458 tf"
    "angles[180].mz" = "0.000000 tm"
  }
}

test "Tables 6 and 9" {
  fixture = "berthing"
  expect = {
    "winds[NNE].force"           = "12.2736 tf"
    "winds[WNW].force"           = "28.5846 tf"
    "winds[SW].force"            = "6.49814 tf"
    "winds[WNW].gales[30].force" = "41.1618 tf"
    "winds[WNW].gales[40].force" = "73.1765 tf"
    "winds[WNW].gales[50].force" = "114.338 tf"
    "winds[WNW].gales[58].force" = "153.854 tf"
  }
}

test "Table 13" {
  fixture = "berthing"
  expect = {
    "currents[weak].across"  = "1.08906 tf"
    "currents[weak].along"   = "0.165538 tf"
    "currents[limit].across" = "9.80156 tf"
    "currents[limit].along"  = "1.48984 tf"
    "currents[storm].across" = "69.7000 tf"
    "currents[storm].along"  = "10.5944 tf"
  }
}

test "the current coefficient of the smaller ships" {
  fixture = "berthing"
  set     = { capacity = "7500 m3" }
  expect  = { current_coefficient = "1.00000" }
}

test "the current coefficient of any larger ship" {
  fixture = "berthing"
  set     = { capacity = "7501 m3" }
  expect  = { current_coefficient = "1.70000" }
}

test "Table 15" {
  fixture = "berthing"
  expect = {
    "seas[50].force"  = "3.40936 tf"
    "seas[100].force" = "13.6374 tf"
    "seas[150].force" = "30.6842 tf"
    "seas[200].force" = "54.5497 tf"
  }
}

test "Table 16" {
  fixture = "berthing"
  expect = {
    limit_wind_force          = "30.4816 tf"
    limit_current_force       = "9.80156 tf"
    limit_wave_force          = "13.6374 tf"
    limit_force               = "53.9206 tf"
    "pull_at_limits.required" = "674.007 kN"
    verdict                   = "compliant"
  }
}

test "a short ship meets lower waves" {
  fixture = "berthing"
  set     = { length = "110 m", lbp = "100 m", waterline_length = "100 m" }
  expect  = { limit_wave_force = "2.19959 tf" }
}

test "20 kn from 22.5°, port side to" {
  fixture = "berthing"
  set     = { wind_speed = "20 kn", wind_direction = "22.5 deg", side = "port" }
  expect = {
    wind_angle                 = "157.5000 deg"
    present_force              = "27.6000 tf"
    "pull_in_weather.required" = "345.000 kN"
  }
}

test "20 kn from 292.5°, port side to" {
  fixture = "berthing"
  set     = { wind_speed = "20 kn", wind_direction = "292.5 deg", side = "port" }
  expect = {
    wind_angle                 = "67.5000 deg"
    present_force              = "38.9413 tf"
    "pull_in_weather.required" = "486.767 kN"
  }
}

test "20 kn from 180°, port side to" {
  fixture = "berthing"
  set     = { wind_speed = "20 kn", wind_direction = "180 deg", side = "port" }
  expect = {
    wind_angle                 = "45.0000 deg"
    present_force              = "34.1529 tf"
    "pull_in_weather.required" = "426.912 kN"
  }
}

test "20 kn from 225°, port side to" {
  fixture = "berthing"
  set     = { wind_speed = "20 kn", wind_direction = "225 deg", side = "port" }
  expect = {
    wind_angle                 = "0.0000 deg"
    present_force              = "20.8962 tf"
    "pull_in_weather.required" = "261.203 kN"
  }
}

test "20 kn from 90°, starboard side to" {
  fixture = "berthing"
  set     = { wind_speed = "20 kn", wind_direction = "90 deg", side = "starboard" }
  expect = {
    wind_angle                 = "45.0000 deg"
    present_force              = "34.1529 tf"
    "pull_in_weather.required" = "426.912 kN"
  }
}

test "Table 17, the 7,500 m³ ship" {
  fixture = "berthing"
  set     = { displacement = "8100 t", lbp = "118 m", breadth = "18.6 m", draught = "5.6 m" }
  expect = {
    block_coefficient = "0.642951"
    gyration_radius   = "27.3950 m"
    contact_radius    = "30.9312 m"
    eccentricity      = "0.521647"
    added_mass        = "1.50000"
    normal_energy     = "285.210 kNm"
    abnormal_energy   = "427.816 kNm"
  }
}

test "Table 17, the 30,000 m³ ship" {
  fixture = "berthing"
  set     = { displacement = "36000 t", lbp = "180 m", breadth = "28.1 m", draught = "7.4 m" }
  expect = {
    block_coefficient = "0.938357"
    gyration_radius   = "51.8918 m"
    contact_radius    = "47.1424 m"
    eccentricity      = "0.613171"
    added_mass        = "1.50000"
    normal_energy     = "1490.01 kNm"
    abnormal_energy   = "2235.01 kNm"
  }
}
