# A constructed tanker that complies. Its expected values were worked out by a separate program.

fixture "sample" {
  data = {
    double_hull         = true
    flush_deck          = true
    length              = "86 m"
    breadth             = "9.6 m"
    depth               = "4.4 m"
    draught             = "2.9 m"
    block_coefficient   = 0.88
    wave_height         = "0.5 m"
    wave_pressure       = "2.6 kN/m2"
    still_water_hogging = "14000 kNm"
    still_water_sagging = "21000 kNm"
    yield_stress        = "235 N/mm2"
    material_factor     = 1
    cargo_tank          = { density = "0.9 t/m3", top = "4.4 m", overflow = "0.75 m" }
    overpressure        = "35 kN/m2"
    bottom_tank         = { density = "1 t/m3", top = "0.7 m", overflow = "4.2 m" }
    wing_tank           = { density = "1 t/m3", top = "4.4 m", overflow = "0.5 m" }
    plates = [
      {
        id   = "bottom", kind = "bottom", framing = "longitudinal", thickness = "9 mm", spacing = "0.5 m", z = "0 m", panel_length = "1.8 m"
        line = { y1 = "0.5 m", z1 = "0 m", y2 = "4.1 m", z2 = "0 m" }
      },
      {
        id           = "inner-bottom", kind = "inner_bottom", framing = "longitudinal", thickness = "9 mm", spacing = "0.48 m", z = "0.7 m"
        panel_length = "1.8 m"
        line         = { y1 = "0 m", z1 = "0.7 m", y2 = "4.8 m", z2 = "0.7 m" }
      },
      {
        id   = "side", kind = "side", framing = "transverse", thickness = "11 mm", spacing = "0.6 m", z = "0.7 m", panel_length = "1.85 m"
        line = { y1 = "4.8 m", z1 = "0.7 m", y2 = "4.8 m", z2 = "3.9 m" }
      },
      {
        id           = "sheer-strake", kind = "sheer_strake", framing = "transverse", thickness = "17 mm", spacing = "0.6 m", z = "3.9 m"
        panel_length = "1.85 m"
        line         = { y1 = "4.8 m", z1 = "3.9 m", y2 = "4.8 m", z2 = "4.4 m" }
      },
      {
        id           = "inner-side", kind = "inner_side", framing = "longitudinal", thickness = "9.5 mm", spacing = "0.53 m", z = "0.7 m"
        panel_length = "1.8 m"
        line         = { y1 = "4 m", z1 = "0.7 m", y2 = "4 m", z2 = "4.4 m" }
      },
      {
        id   = "deck", kind = "deck", framing = "longitudinal", thickness = "8 mm", spacing = "0.5 m", z = "4.4 m", panel_length = "1.8 m"
        line = { y1 = "0 m", z1 = "4.4 m", y2 = "4.8 m", z2 = "4.4 m" }
      },
    ]
    strakes = [
      { id = "keel", kind = "keel", thickness = "10 mm", line = { y1 = "0 m", z1 = "0 m", y2 = "0.5 m", z2 = "0 m" } },
      { id = "bilge", kind = "bilge", thickness = "11 mm", line = { y1 = "4.1 m", z1 = "0 m", y2 = "4.8 m", z2 = "0.7 m", radius = "0.7 m" } },
    ]
    longitudinals = [
      {
        id  = "bottom", plate = "bottom", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "120x7"
        row = { count = 8, y1 = "0.5 m", z1 = "0.07 m", y2 = "4 m", z2 = "0.07 m" }
      },
      { id = "inner-bottom", plate = "inner-bottom", spacing = "0.48 m", span = "1.8 m", end_fixity = 12, profile = "140x7" },
      {
        id   = "inner-side", plate = "inner-side", spacing = "0.53 m", span = "1.8 m", end_fixity = 12, modulus = "90 cm3", shear_area = "9 cm2"
        area = "13 cm2"
        row  = { count = 6, y1 = "4.08 m", z1 = "1.23 m", y2 = "4.08 m", z2 = "3.88 m" }
      },
      {
        id  = "deck", plate = "deck", spacing = "0.5 m", span = "1.8 m", end_fixity = 12, profile = "120x6"
        row = { count = 10, y1 = "0 m", z1 = "4.33 m", y2 = "4.5 m", z2 = "4.33 m" }
      },
    ]
    girders = [
      {
        id         = "centre", plate = "bottom", spacing = "4 m", span = "9 m", end_fixity = 8, kind = "centre", z = "0.35 m", modulus = "12000 cm3"
        shear_area = "70 cm2"
      },
      {
        id      = "wing", plate = "bottom", spacing = "2.4 m", span = "9 m", end_fixity = 8, kind = "bottom", z = "0.35 m", stress = "-30 N/mm2"
        modulus = "9000 cm3", shear_area = "50 cm2"
      },
      {
        id       = "stringer", plate = "side", spacing = "1.85 m", span = "1.8 m", end_fixity = 12, kind = "stringer", z = "2.55 m"
        built_up = { web_height = "150 mm", web_thickness = "8 mm", flange_breadth = "80 mm", flange_thickness = "8 mm" }
      },
    ]
    floors = [
      {
        id         = "floor", plate = "bottom", spacing = "1.8 m", span = "4.8 m", end_fixity = 8, z = "0.35 m", double_side = "0.8 m", modulus = "5000 cm3"
        shear_area = "45 cm2"
      },
    ]
    frames = [
      { id = "frame", plate = "side", spacing = "0.6 m", span = "1.85 m", end_fixity = 8, z = "0.7 m", height = "3.7 m", profile = "120x7" },
      {
        id       = "web-frame", plate = "side", spacing = "1.8 m", span = "3.7 m", end_fixity = 8, z = "0.7 m"
        built_up = { web_height = "350 mm", web_thickness = "8 mm", flange_breadth = "120 mm", flange_thickness = "12 mm" }
      },
    ]
    beams = [
      {
        id       = "beam", plate = "deck", spacing = "1.8 m", span = "4 m", end_fixity = 8
        built_up = { web_height = "300 mm", web_thickness = "8 mm", flange_breadth = "100 mm", flange_thickness = "12 mm" }
      },
    ]
    pillars = [
      {
        id              = "pillar", plate = "deck", length = "3.4 m", length_factor = 0.75, area = "45 cm2", inertia = "700 cm4", carried_length = "1.8 m"
        carried_breadth = "4 m", load_above = "12 kN"
      },
    ]
    brackets           = [{ id = "knee", joins = ["beam", "web-frame"], thickness = "10 mm", arm = "520 mm", flange = "70 mm" }]
    direct_calculation = false
  }
}
