# A symmetric berth, whose equilibrium under a beam wind needs no solver. Two breast lines of
# k = 30000/30 = 1000 kN/m, and two fenders of 4000 kN/m. The wind force is
# F = 1.223/7600 × 50² × 1520 = 611.5 kN.

fixture "symmetric" {
  data = {
    lbp            = "100 m"
    breadth        = "20 m"
    draught        = "5 m"
    front_area     = "300 m2"
    side_area      = "1520 m2"
    design_mbl     = "1000 kN"
    side           = "port"
    wind_speed     = "50 kn"
    wind_direction = "270 deg"
    berth_currents = [{ id = "still", speed = "0 kn", direction = "0 deg" }]
    wind_coefficients = [
      { angle = "0 deg", cx = -0.8, cy = 0, cm = 0 },
      { angle = "30 deg", cx = -0.6, cy = 0.5, cm = 0 },
      { angle = "60 deg", cx = -0.3, cy = 0.8, cm = 0 },
      { angle = "90 deg", cx = 0, cy = 1, cm = 0 },
      { angle = "120 deg", cx = 0.3, cy = 0.8, cm = 0 },
      { angle = "150 deg", cx = 0.6, cy = 0.5, cm = 0 },
      { angle = "180 deg", cx = 0.8, cy = 0, cm = 0 },
    ]
    current_coefficients = [
      { angle = "0 deg", cx = -0.8, cy = 0, cm = 0 },
      { angle = "30 deg", cx = -0.6, cy = 0.5, cm = 0 },
      { angle = "60 deg", cx = -0.3, cy = 0.8, cm = 0 },
      { angle = "90 deg", cx = 0, cy = 1, cm = 0 },
      { angle = "120 deg", cx = 0.3, cy = 0.8, cm = 0 },
      { angle = "150 deg", cx = 0.6, cy = 0.5, cm = 0 },
      { angle = "180 deg", cx = 0.8, cy = 0, cm = 0 },
    ]
    surge_limit = "1 m"
    sway_limit  = "1 m"
    lines = [
      {
        id            = "fore"
        material      = "wire"
        fairlead_x    = "40 m"
        fairlead_y    = "10 m"
        bollard_x     = "40 m"
        bollard_y     = "40 m"
        height        = "0 m"
        deck_length   = "0 m"
        EA            = "30000 kN"
        pretension    = "0 kN"
        break_force   = "1000 kN"
        brake_setting = "600 kN"
        tail_length   = "0 m"
      },
      {
        id            = "aft"
        material      = "wire"
        fairlead_x    = "-40 m"
        fairlead_y    = "10 m"
        bollard_x     = "-40 m"
        bollard_y     = "40 m"
        height        = "0 m"
        deck_length   = "0 m"
        EA            = "30000 kN"
        pretension    = "0 kN"
        break_force   = "1000 kN"
        brake_setting = "600 kN"
        tail_length   = "0 m"
      },
    ]
    fenders = [
      { id = "fore", x = "20 m", stiffness = "4000 kN/m", rated_reaction = "1000 kN" },
      { id = "aft", x = "-20 m", stiffness = "4000 kN/m", rated_reaction = "1000 kN" },
    ]
  }
}

test "off the berth, each line takes F/2 and the ship moves F/2k" {
  fixture = "symmetric"
  expect = {
    "winds[270].fy"   = "-611.500 kN"
    "lines[*].load"   = "305.750 kN"
    "fenders[*].load" = "0.000 kN"
    "sway.provided"   = "0.305750 m"
    "surge.provided"  = "0.000000 m"
    holds             = "pass"
    adrift_in         = "not_applicable"
    worst_direction   = "270.000 deg"
    worst_current     = "still"
    verdict           = "compliant"
  }
}

test "on to the berth, each fender takes F/2" {
  fixture = "symmetric"
  set     = { wind_direction = "90 deg" }
  expect  = { "lines[*].load" = "0.000 kN", "fenders[*].load" = "305.750 kN", "sway.provided" = "0.0764375 m" }
}

test "starboard side to is the mirror image" {
  fixture = "symmetric"
  set = {
    side                  = "starboard"
    wind_direction        = "90 deg"
    "lines[*].fairlead_y" = "-10 m"
    "lines[*].bollard_y"  = "-40 m"
    "lines[*].pretension" = "300 kN"
  }
  expect = {
    calm_compression  = "0.0750000 m"
    "lines[*].load"   = "361.638 kN"
    "fenders[*].load" = "55.8882 kN"
  }
}

test "with pretension P, a line of k = (EA + P)/30 m shares the load with its fender" {
  fixture = "symmetric"
  set     = { "lines[*].pretension" = "300 kN" }
  expect = {
    calm_compression  = "0.0750000 m"
    "lines[*].load"   = "361.638 kN"
    "fenders[*].load" = "55.8882 kN"
  }
}

test "in a calm the lines keep their pretension" {
  fixture = "symmetric"
  set     = { wind_speed = "0 kn", "lines[*].pretension" = "0.1 kN" }
  expect  = { "lines[*].load" = "0.100000 kN", "fenders[*].load" = "0.100000 kN" }
}

test "deck length and tail are springs in series: 1/(30/30000 + 10/5000)" {
  fixture = "symmetric"
  set = {
    "lines[*].deck_length"      = "10 m"
    "lines[*].tail_length"      = "10 m"
    "lines[*].tail_EA"          = "5000 kN"
    "lines[*].tail_break_force" = "1250 kN"
  }
  expect = {
    "lines[*].stiffness" = "333.333 kN/m"
    "lines[*].load"      = "305.750 kN"
    "sway.provided"      = "0.917250 m"
  }
}

test "a line that is all tail" {
  fixture = "symmetric"
  set     = { "lines[*].tail_length" = "30 m", "lines[*].tail_EA" = "6000 kN" }
  expect  = { "lines[*].stiffness" = "200.000 kN/m" }
}

test "a short tail" {
  fixture = "symmetric"
  set     = { "lines[*].tail_length" = "0.5 m", "lines[*].tail_EA" = "500 kN" }
  expect = {
    "lines[*].stiffness"           = "504.202 kN/m"
    "lines[*].tail_strong_enough"  = "missing"
    "lines[*].tail_not_too_strong" = "missing"
  }
}

test "a tail longer than the lead" {
  fixture = "symmetric"
  set = {
    "lines[fore].tail_length"      = "30.1 m"
    "lines[fore].tail_EA"          = "5000 kN"
    "lines[fore].tail_break_force" = "1250 kN"
  }
  expect = { "lines[fore].stiffness" = "error", verdict = "incomplete" }
}

test "lines that pull the ship off its fenders do not compress them" {
  fixture = "symmetric"
  set     = { "lines[*].bollard_y" = "-40 m", "lines[*].pretension" = "100 kN" }
  expect  = { calm_compression = "0.000000 m" }
}

test "a fibre line at its limit" {
  fixture = "symmetric"
  set     = { design_mbl = "611.5 kN", "lines[fore].material" = "fibre" }
  expect = {
    "lines[fore].load_limit" = "305.750 kN"
    "lines[aft].load_limit"  = "336.325 kN"
    "lines[*].working_load"  = "pass"
    worst_line               = "fore"
  }
}

test "a fibre line just over its limit" {
  fixture = "symmetric"
  set     = { design_mbl = "611.4 kN", "lines[aft].material" = "fibre" }
  expect  = { "lines[aft].working_load" = "fail", "lines[fore].working_load" = "pass", worst_line = "aft" }
}

test "fenders at and over their rating" {
  fixture = "symmetric"
  set = {
    wind_direction                 = "90 deg"
    "fenders[fore].rated_reaction" = "305.75 kN"
    "fenders[aft].rated_reaction"  = "305.7 kN"
  }
  expect = { "fenders[fore].reaction" = "pass", "fenders[aft].reaction" = "fail" }
}

test "sway at its limit" {
  fixture = "symmetric"
  set     = { sway_limit = "0.30575 m" }
  expect  = { sway = "pass" }
}

test "sway over its limit" {
  fixture = "symmetric"
  set     = { sway_limit = "0.3057 m" }
  expect  = { sway = "fail", verdict = "non_compliant" }
}

fixture "springs" {
  fixture = "symmetric"
  set = {
    wind_direction = "0 deg"
    front_area     = "380 m2"
    lines = [
      {
        id            = "fore"
        material      = "wire"
        fairlead_x    = "50 m"
        fairlead_y    = "0 m"
        bollard_x     = "80 m"
        bollard_y     = "0 m"
        height        = "0 m"
        deck_length   = "0 m"
        EA            = "30000 kN"
        pretension    = "0 kN"
        break_force   = "1000 kN"
        brake_setting = "600 kN"
        tail_length   = "0 m"
      },
    ]
  }
}

test "a head wind of 122.3 kN on one line ahead: surge at its limit" {
  fixture = "springs"
  set     = { surge_limit = "0.1223 m" }
  expect  = { "lines[fore].load" = "122.300 kN", has_lines = "pass", surge = "pass" }
}

test "surge over its limit" {
  fixture = "springs"
  set     = { surge_limit = "0.1222 m" }
  expect  = { surge = "fail" }
}

test "breast lines alone let the ship range along the berth" {
  fixture = "symmetric"
  set     = { wind_direction = null }
  expect  = { surge = "fail", verdict = "non_compliant" }
}

test "a ship without lines is not held" {
  fixture = "symmetric"
  set     = { lines = [] }
  expect = {
    has_lines             = "fail"
    holds                 = "fail"
    adrift_in             = "270.000 deg"
    "fenders[*].reaction" = "not_applicable"
    sway                  = "error"
    surge                 = "error"
    verdict               = "non_compliant"
  }
}

test "a ship on a stern line alone swings off its fenders" {
  fixture = "symmetric"
  set = {
    lines = [
      {
        id            = "aft"
        material      = "wire"
        fairlead_x    = "-50 m"
        fairlead_y    = "10 m"
        bollard_x     = "-50 m"
        bollard_y     = "40 m"
        height        = "0 m"
        deck_length   = "0 m"
        EA            = "30000 kN"
        pretension    = "0 kN"
        break_force   = "1000 kN"
        brake_setting = "600 kN"
        tail_length   = "0 m"
      },
    ]
    wind_direction = null
  }
  expect = {
    holds                     = "fail"
    "lines[aft].working_load" = "not_applicable"
    worst_line                = "not_applicable"
    verdict                   = "non_compliant"
  }
}

test "a line whose stiffness is not given" {
  fixture = "symmetric"
  set     = { "lines[aft].EA" = null }
  expect  = { holds = "missing", "lines[*].working_load" = "missing", verdict = "incomplete" }
}

test "no fenders" {
  fixture = "symmetric"
  set     = { fenders = [], "lines[*].pretension" = "10 kN" }
  expect  = { has_fenders = "fail", calm_compression = "0.000000 m", verdict = "non_compliant" }
}

test "one fender" {
  fixture = "symmetric"
  set     = { fenders = [{ id = "a", x = "0 m", stiffness = "4000 kN/m" }], "lines[*].pretension" = "10 kN" }
  expect  = { has_fenders = "fail", calm_compression = "0.00500000 m" }
}

test "no fender aft" {
  fixture = "symmetric"
  set     = { "fenders[aft].x" = "0 m" }
  expect  = { has_fenders = "fail" }
}

test "no fender forward" {
  fixture = "symmetric"
  set     = { "fenders[fore].x" = "0 m" }
  expect  = { has_fenders = "fail" }
}

test "fenders just either side of amidships" {
  fixture = "symmetric"
  set     = { "fenders[fore].x" = "0.01 m", "fenders[aft].x" = "-0.01 m" }
  expect  = { has_fenders = "pass" }
}

test "fenders at and beyond the perpendiculars" {
  fixture = "symmetric"
  set     = { "fenders[fore].x" = "50 m", "fenders[aft].x" = "-50.01 m" }
  expect  = { "fenders[fore].on_the_hull" = "pass", "fenders[aft].on_the_hull" = "fail" }
}
