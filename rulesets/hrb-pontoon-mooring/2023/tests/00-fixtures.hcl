# Constructed cases. Their expected values were worked out by a separate program.

fixture "pier" {
  data = {
    moors   = "pontoon"
    pontoon = { length = "30 m", breadth = "2.4 m", side_area = "15 m2", end_area = "1.2 m2", offset_limit = "4 m" }
    rows = [
      { id = "north", count = 4, length = "15 m", breadth = "4.8 m", lateral_area = "33.15 m2", frontal_area = "12.24 m2" },
      { id = "south", count = 3, length = "8 m", breadth = "3 m", lateral_area = "11.44 m2", frontal_area = "4.95 m2", in_waves = false },
    ]
    current = "0 m/s"
    load_cases = [
      { id = "along", direction = "along", gust = "36.2 m/s", wave_height = "0.5 m", held_by = [{ count = 2, angle = "45 deg" }] },
      { id = "across", direction = "across", gust = "43.5 m/s", wave_height = "0 m", windward = "north", held_by = [{ count = 2, angle = "45 deg" }] },
    ]
    lines        = { from = "lines.csv" }
    chain        = { diameter = "22 mm", weight = "86 N/m", breaking_load = "190 kN" }
    shackle_load = "6.5 tf"
    anchor       = { capacity = "440 kN", coefficient = 0.4 }
  }
}

fixture "pier in a current" {
  fixture = "pier"
  set = {
    current                        = "0.6 m/s"
    current_drag                   = 1.2
    "pontoon.wet_side_area"        = "12 m2"
    "pontoon.wet_end_area"         = "0.9 m2"
    "rows[north].wet_lateral_area" = "16.38 m2"
    "rows[north].wet_frontal_area" = "5.91 m2"
    "rows[south].wet_lateral_area" = "5.6 m2"
    "rows[south].wet_frontal_area" = "2.38 m2"
  }
}

fixture "boats" {
  data = {
    moors   = "boats"
    rows    = [{ id = "north", count = 9, length = "15 m", breadth = "4.8 m", lateral_area = "33.15 m2", frontal_area = "12.24 m2" }]
    current = "0 m/s"
    load_cases = [
      { id = "along", direction = "along", gust = "36.2 m/s", wave_height = "0.5 m", held_by = [{ count = 9, angle = "50 deg" }] },
      { id = "across", direction = "across", gust = "43.5 m/s", wave_height = "0 m", held_by = [{ count = 9, angle = "0 deg" }] },
    ]
    lines              = [{ id = "bow", holding = "50 kN", depth = "4.5 m", distance = "10 m" }]
    chain              = { weight = "59 N/m", breaking_load = "160 kN" }
    rope_breaking_load = "60 kN"
    shackle_load       = "4.75 tf"
    anchor             = { capacity = "440 kN", coefficient = 0.4, count = 10 }
  }
}
