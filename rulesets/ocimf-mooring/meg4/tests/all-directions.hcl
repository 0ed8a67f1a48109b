# An uneven layout under the standard criteria. The expected loads are from a separate solver,
# by Newton's method with a numerical Jacobian.

fixture "uneven" {
  fixture = "symmetric"
  set = {
    wind_speed     = "60 kn"
    wind_direction = null
    berth_currents = null
    side_area      = "1000 m2"
    wind_coefficients = [
      { angle = "0 deg", cx = -0.974, cy = 0.003, cm = 0.001 },
      { angle = "30 deg", cx = -0.825, cy = 0.507, cm = -0.044 },
      { angle = "60 deg", cx = -0.33, cy = 0.994, cm = -0.032 },
      { angle = "90 deg", cx = -0.104, cy = 1.1, cm = 0.054 },
      { angle = "120 deg", cx = 0.455, cy = 0.952, cm = 0.153 },
      { angle = "150 deg", cx = 0.93, cy = 0.507, cm = 0.144 },
      { angle = "180 deg", cx = 0.915, cy = 0.003, cm = 0 },
    ]
    current_coefficients = [
      { angle = "0 deg", cx = -0.04, cy = 0, cm = 0 },
      { angle = "10 deg", cx = -0.04, cy = 0.25, cm = -0.05 },
      { angle = "30 deg", cx = -0.03, cy = 0.8, cm = -0.12 },
      { angle = "60 deg", cx = -0.02, cy = 1.45, cm = -0.1 },
      { angle = "90 deg", cx = 0, cy = 1.7, cm = 0 },
      { angle = "120 deg", cx = 0.02, cy = 1.45, cm = 0.1 },
      { angle = "150 deg", cx = 0.03, cy = 0.8, cm = 0.12 },
      { angle = "170 deg", cx = 0.04, cy = 0.25, cm = 0.05 },
      { angle = "180 deg", cx = 0.04, cy = 0, cm = 0 },
    ]
    surge_limit = "3 m"
    sway_limit  = "3 m"
    lines       = { from = "uneven.csv" }
    fenders = [
      { id = "fore", x = "22 m", stiffness = "2000 kN/m", rated_reaction = "2000 kN" },
      { id = "aft", x = "-18 m", stiffness = "3000 kN/m", rated_reaction = "2000 kN" },
    ]
  }
}

test "the greatest loads, and the weather that brings them" {
  fixture = "uneven"
  expect = {
    "lines[head].load"                 = "371.184 kN"
    "lines[head].worst.wind"           = "300.0 deg"
    "lines[head].worst.current"        = "port-bow"
    "lines[fore-spring].load"          = "195.955 kN"
    "lines[fore-spring].worst.wind"    = "150.0 deg"
    "lines[fore-spring].worst.current" = "astern"
    "lines[aft-spring].load"           = "156.871 kN"
    "lines[aft-spring].worst.wind"     = "0.0 deg"
    "lines[aft-spring].worst.current"  = "ahead"
    "lines[stern].load"                = "430.034 kN"
    "lines[stern].worst.wind"          = "240.0 deg"
    "lines[stern].worst.current"       = "port-quarter"
    "fenders[fore].load"               = "344.558 kN"
    "fenders[fore].worst.wind"         = "60.0 deg"
    "fenders[aft].load"                = "533.123 kN"
    "fenders[aft].worst.wind"          = "120.0 deg"
    worst_line                         = "stern"
    worst_direction                    = "240.0 deg"
    worst_current                      = "port-quarter"
    "surge.provided"                   = "0.308249 m"
    "sway.provided"                    = "0.938350 m"
  }
}

test "the forces of the standard currents" {
  fixture = "uneven"
  expect = {
    "currents[ahead].fx"             = "-24.2763 kN"
    "currents[ahead].fy"             = "0.000000 kN"
    "currents[ahead].mz"             = "0.000000 kNm"
    "currents[starboard-bow].fx"     = "-10.7895 kN"
    "currents[starboard-bow].fy"     = "67.4342 kN"
    "currents[starboard-bow].mz"     = "1348.68 kNm"
    "currents[starboard-beam].fx"    = "0.000000 kN"
    "currents[starboard-beam].fy"    = "64.4840 kN"
    "currents[starboard-beam].mz"    = "0.000000 kNm"
    "currents[starboard-quarter].fx" = "10.7895 kN"
    "currents[starboard-quarter].fy" = "67.4342 kN"
    "currents[starboard-quarter].mz" = "-1348.68 kNm"
    "currents[astern].fx"            = "24.2763 kN"
    "currents[astern].fy"            = "0.000000 kN"
    "currents[astern].mz"            = "0.000000 kNm"
    "currents[port-quarter].fx"      = "10.7895 kN"
    "currents[port-quarter].fy"      = "-67.4342 kN"
    "currents[port-quarter].mz"      = "1348.68 kNm"
    "currents[port-beam].fx"         = "0.000000 kN"
    "currents[port-beam].fy"         = "-64.4840 kN"
    "currents[port-beam].mz"         = "0.000000 kNm"
    "currents[port-bow].fx"          = "-10.7895 kN"
    "currents[port-bow].fy"          = "-67.4342 kN"
    "currents[port-bow].mz"          = "-1348.68 kNm"
  }
}

test "wind between two rows of the table, from either side" {
  fixture = "uneven"
  expect = {
    "winds[135].fx" = "120.353 kN"
    "winds[135].fy" = "422.611 kN"
    "winds[135].mz" = "-8602.84 kNm"
    "winds[225].fx" = "120.353 kN"
    "winds[225].fy" = "-422.611 kN"
    "winds[225].mz" = "8602.84 kNm"
  }
}
