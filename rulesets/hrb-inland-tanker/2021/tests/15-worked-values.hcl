# Results that the thesis prints, from its inputs and the draught of 3.2 m that it worked with.
# Its ballast pressures are 0.2 % low, hence the tolerance.

fixture "thesis" {
  fixture = "sample"
  set = {
    length              = "106.254 m"
    breadth             = "11.4 m"
    depth               = "4.73 m"
    draught             = "3.2 m"
    block_coefficient   = 0.8
    wave_height         = "0.6 m"
    wave_pressure       = "3.09 kN/m2"
    still_water_hogging = "25570 kNm"
    still_water_sagging = "46343 kNm"
    cargo_tank          = { density = "1 t/m3", top = "4.73 m", overflow = "1 m" }
    overpressure        = "50 kN/m2"
    bottom_tank         = { density = "1 t/m3", top = "0.8 m", overflow = "4.93 m" }
    wing_tank           = { density = "1 t/m3", top = "4.58 m", overflow = "1 m" }
    plates = [
      {
        id     = "bottom", kind = "bottom", framing = "longitudinal", thickness = "7.5 mm", spacing = "0.52 m", z = "0 m", panel_length = "1.725 m"
        stress = "61.47 N/mm2", sagging_compression = "0 N/mm2", hogging_compression = "36.76 N/mm2"
      },
      {
        id           = "inner-bottom", kind = "inner_bottom", framing = "longitudinal", thickness = "8.5 mm", spacing = "0.52 m", z = "0.8 m"
        panel_length = "1.725 m", stress = "35.07 N/mm2", sagging_compression = "0 N/mm2", hogging_compression = "20.1 N/mm2"
      },
      {
        id            = "side", kind = "side", framing = "transverse", thickness = "9 mm", spacing = "0.55 m", z = "0.8 m", panel_length = "2.13 m"
        panel_breadth = "0.575 m", stress = "29.69 N/mm2", sagging_compression = "62.4 N/mm2", hogging_compression = "18.04 N/mm2"
        sagging_ratio = 0.35, hogging_ratio = -0.18
      },
      {
        id           = "sheer-strake", kind = "sheer_strake", framing = "transverse", thickness = "18 mm", spacing = "0.55 m", z = "4 m"
        panel_length = "2.13 m", stress = "0 N/mm2", sagging_compression = "0 N/mm2", hogging_compression = "0 N/mm2"
      },
      {
        id            = "inner-side", kind = "inner_side", framing = "longitudinal", thickness = "9 mm", spacing = "0.55 m", z = "0.8 m"
        panel_length  = "1.725 m", stress = "28.58 N/mm2", sagging_compression = "68.3 N/mm2", hogging_compression = "17.09 N/mm2"
        sagging_ratio = 0.86, hogging_ratio = 0.63
      },
      {
        id     = "deck", kind = "deck", framing = "longitudinal", thickness = "8 mm", spacing = "0.52 m", z = "4.73 m", panel_length = "1.725 m"
        stress = "93.13 N/mm2", sagging_compression = "93.13 N/mm2", hogging_compression = "0 N/mm2"
      },
    ]
    longitudinals = [
      { id = "inner-side", plate = "inner-side", spacing = "0.55 m", span = "1.725 m", end_fixity = 12 },
      { id = "deck", plate = "deck", spacing = "0.52 m", span = "1.725 m", end_fixity = 12 },
    ]
    girders = [
      { id = "centre", plate = "bottom", spacing = "4.68 m", span = "10.33 m", end_fixity = 8, kind = "centre", z = "0.4 m" },
      { id = "stringer", plate = "side", spacing = "2.13 m", span = "1.725 m", end_fixity = 12, kind = "stringer", z = "2.45 m", stress = "-22.11 N/mm2" },
    ]
    floors = [{ id = "floor", plate = "bottom", spacing = "1.725 m", span = "5.7 m", end_fixity = 8, z = "0.4 m", double_side = "1.02 m" }]
    frames = [
      { id = "frame", plate = "side", spacing = "0.575 m", span = "1.68 m", end_fixity = 8, z = "0.8 m", height = "3.78 m" },
      { id = "web-frame", plate = "side", spacing = "1.725 m", span = "3.78 m", end_fixity = 8, z = "0.8 m", modulus = "10378.76 cm3" },
    ]
    beams = [
      {
        id       = "beam", plate = "deck", spacing = "1.725 m", span = "4.68 m", end_fixity = 8
        built_up = { web_height = "400 mm", web_thickness = "8 mm", bar_diameter = "50 mm" }
      },
    ]
    pillars = [
      {
        id              = "pillar", plate = "deck", length = "3.58 m", length_factor = 0.5, area = "28.27 cm2", inertia = "63.62 cm4", carried_length = "1.725 m"
        carried_breadth = "2.34 m", load_above = "0 kN"
      },
    ]
  }
}

test "printed moments" {
  fixture   = "thesis"
  tolerance = "0.01 %"
  expect    = { wave_moment = "4633.38 kNm", sagging_moment = "50976.8 kNm", hogging_moment = "30203.4 kNm" }
}

test "printed pressures" {
  fixture   = "thesis"
  tolerance = "0.25 %"
  expect = {
    "plates[bottom].pEC"      = "34.47 kN/m2"
    "plates[bottom].pET"      = "1.62 kN/m2"
    "plates[bottom].pB"       = "56.1 kN/m2"
    "plates[bottom].p"        = "54.48 kN/m2"
    "plates[inner-bottom].pC" = "98.36 kN/m2"
    "plates[side].pEC"        = "26.63 kN/m2"
    "plates[side].pB"         = "46.8 kN/m2"
    "plates[inner-side].pB"   = "96.80 kN/m2"
    "plates[deck].pC"         = "59.81 kN/m2"
    "plates[deck].pB"         = "59.79 kN/m2"
    exposed_deck_pressure     = "5.04 kN/m2"
  }
}

test "printed plating of the double bottom" {
  fixture   = "thesis"
  tolerance = "0.25 %"
  expect = {
    "plates[bottom].t1"          = "6.06 mm"
    "plates[bottom].t2"          = "4.91 mm"
    "plates[bottom].t3"          = "5.10 mm"
    "plates[bottom].t4"          = "3.79 mm"
    "plates[bottom].gross"       = "7.50 mm"
    "plates[inner-bottom].t1"    = "5.20 mm"
    "plates[inner-bottom].t2"    = "6.11 mm"
    "plates[inner-bottom].t3"    = "6.85 mm"
    "plates[inner-bottom].t4"    = "2.80 mm"
    "plates[inner-bottom].gross" = "8.50 mm"
    "strakes[keel].net"          = "8.06 mm"
    "strakes[keel].gross"        = "9.50 mm"
    "strakes[bilge].net"         = "6.97 mm"
    "strakes[bilge].gross"       = "8.50 mm"
  }
}

test "printed plating of the sides and deck" {
  fixture   = "thesis"
  tolerance = "0.25 %"
  expect = {
    "plates[side].t1"               = "6.18 mm"
    "plates[side].t2"               = "5.29 mm"
    "plates[side].t3"               = "6.02 mm"
    "plates[side].t4"               = "7.72 mm"
    "plates[side].gross"            = "9.00 mm"
    "plates[sheer-strake].t1"       = "16.25 mm"
    "plates[sheer-strake].gross"    = "18.00 mm"
    "plates[inner-side].t1"         = "5.04 mm"
    "plates[inner-side].t2"         = "6.35 mm"
    "plates[inner-side].t3"         = "7.24 mm"
    "plates[inner-side].t4_sagging" = "5.28 mm"
    "plates[inner-side].t4_hogging" = "2.48 mm"
    "plates[deck].t1"               = "5.83 mm"
    "plates[deck].t2"               = "5.75 mm"
    "plates[deck].t3"               = "5.34 mm"
    "plates[deck].t4"               = "6.03 mm"
    "plates[deck].gross"            = "7.50 mm"
  }
}

test "printed buckling factors and limits" {
  fixture   = "thesis"
  tolerance = "0.25 %"
  set       = { "plates[deck].thickness" = "7.5 mm" }
  expect = {
    "plates[side].fB_sagging"             = "1.83"
    "plates[inner-side].fB_sagging"       = "4.28"
    "plates[inner-side].fB_hogging"       = "4.86"
    "plates[bottom].buckling_limit"       = "98.73 N/mm2"
    "plates[inner-bottom].buckling_limit" = "132.26 N/mm2"
    "plates[side].buckling_limit"         = "63.09 N/mm2"
    "plates[inner-side].buckling_limit"   = "141.3 N/mm2"
    "plates[deck].buckling_limit"         = "107.13 N/mm2"
  }
}

test "printed longitudinal members" {
  fixture   = "thesis"
  tolerance = "0.25 %"
  expect = {
    "longitudinals[inner-side].w"  = "72.49 cm3"
    "longitudinals[inner-side].As" = "3.93 cm2"
    "longitudinals[deck].As"       = "2.26 cm2"
    "girders[centre].As"           = "75.38 cm2"
    "girders[stringer].w"          = "84.51 cm3"
    "girders[stringer].As"         = "4.74 cm2"
  }
}

test "printed floors and frames" {
  fixture   = "thesis"
  tolerance = "0.25 %"
  expect = {
    "floors[floor].w_sea"   = "1001.73 cm3"
    "floors[floor].w_cargo" = "2273.52 cm3"
    "floors[floor].As_sea"  = "17.57 cm2"
    "frames[frame].pES"     = "10.73 kN/m2"
    "frames[frame].w"       = "46.66 cm3"
    "frames[frame].As"      = "2.96 cm2"
    "frames[web-frame].w"   = "708.64 cm3"
    "frames[web-frame].As"  = "20.0 cm2"
  }
}

test "printed deck beam, pillar and bracket" {
  fixture   = "thesis"
  tolerance = "0.25 %"
  expect = {
    "beams[beam].w"                    = "1057.74 cm3"
    "beams[beam].modulus_provided"     = "1102.08 cm3"
    "beams[beam].As"                   = "22.60 cm2"
    "beams[beam].bp"                   = "1328.25 mm"
    "beams[beam].neutral_axis"         = "98.69 mm"
    "beams[beam].area"                 = "15789.5 mm2"
    "beams[beam].inertia"              = "395987181 mm4"
    "pillars[pillar].slenderness"      = "119.33"
    "pillars[pillar].section.required" = "56.36 cm2"
    "brackets[knee].t"                 = "9.81 mm"
    "brackets[knee].lC"                = "519.38 mm"
    "brackets[knee].bF"                = "76.74 mm"
  }
}
