# Chapter V, sections 2 to 4, and chapter II, section 9: thickness of plating.

table "plating_constants" {
  title   = "Constants of t1 = (a·T + b·L)·√k + 3.5·s + ct, and the corrosion addition"
  cite    = "hrb V.2-4, II.9"
  note    = "ct is known for the framing named. For the bottom and side, b is 0.095·a and 0.19·a."
  columns = { kind = "text", a = "number", b = "number", framing = "text", ct = "mm", corrosion = "mm" }
  by      = { kind = "key" }
  rows = [
    ["bottom", 0.225, 0.021375, "longitudinal", 1.25, 1.5],
    ["inner_bottom", 0, 0.02, "longitudinal", 1.25, 1.5],
    ["side", 0.105, 0.01995, "transverse", 1.8, 1.5],
    ["sheer_strake", 0, 0.1, "transverse", 3.7, 1.5],
    ["inner_side", 0, 0.019, "longitudinal", 1.1, 1.5],
    ["deck", 0, 0.033, "longitudinal", 0.5, 1.25],
  ]
}

function "bottom_spacing_term" {
  title   = "The term 3.5·s in the bottom's t1"
  cite    = "hrb V.2"
  basis   = "reconstructed"
  note    = "The thesis prints the formula without it, and its result with it."
  params  = { s = "number" }
  formula = "3.5 * s"
}

function "corrosion_addition" {
  title   = "Corrosion addition, at most a quarter of the net thickness"
  cite    = "hrb II.9"
  note    = "The rule sets that limit under 8 mm. From 8 mm up it cannot govern."
  params  = { kind = "text", t = "mm" }
  unit    = "mm"
  formula = "min(plating_constants(kind).corrosion, 0.25 * t)"
}

function "rounded_thickness" {
  title   = "Thickness to the nearest half millimetre"
  cite    = "hrb II.9"
  basis   = "reconstructed"
  params  = { t = "mm" }
  unit    = "mm"
  formula = "round(t, 0.5 [mm])"
}

each "plates" "plate" {
  value "ct" {
    title   = "Thickness constant ct"
    cite    = "hrb V.2-4"
    unit    = "mm"
    formula = "plate.framing == known.framing ? known.ct : plate.thickness_constant"
    where   = { known = "plating_constants(plate.kind)" }
  }

  value "t1" {
    title     = "Least thickness t1"
    cite      = "hrb V.2-4"
    unit      = "mm"
    formula   = "(a * T + b * L) * sqrt(k) + (plate.kind == 'bottom' ? bottom_spacing_term(s) : 3.5 * s) + ct"
    where     = { a = "plating_constants(plate.kind).a", b = "plating_constants(plate.kind).b", k = "material_factor" }
    empirical = { T = "draught [m]", L = "length [m]", s = "plate.spacing [m]", ct = "plate.ct [mm]" }
  }

  value "cFR" {
    title   = "Framing coefficient cFR"
    cite    = "hrb V.2-4"
    formula = "plate.framing == 'longitudinal' ? 0.83 : 1"
  }

  value "t2" {
    title     = "Thickness against yield with the hull girder stress, t2"
    cite      = "hrb V.2-4"
    basis     = "reconstructed"
    unit      = "mm"
    formula   = "18.3 * cFR * s * sqrt(p / (ReH / fS - 0.89 * sigma_x))"
    where     = { cFR = "plate.cFR", fS = "1.2" }
    empirical = { s = "plate.spacing [m]", p = "plate.p [kN/m2]", ReH = "yield_stress [N/mm2]", sigma_x = "plate.sigma_x [N/mm2]" }
  }

  value "t3" {
    title     = "Thickness against yield under pressure alone, t3"
    cite      = "hrb V.2-4"
    basis     = "reconstructed"
    unit      = "mm"
    formula   = "1.46 * cFR * s * sqrt(fS * p * k)"
    where     = { cFR = "plate.cFR", fS = "1.2", k = "material_factor" }
    empirical = { s = "plate.spacing [m]", p = "plate.p [kN/m2]" }
  }

  value "t4_sagging" {
    title   = "Thickness against buckling in sagging"
    cite    = "hrb II.10"
    basis   = "reconstructed"
    unit    = "mm"
    formula = "buckling_thickness(plate.spacing, plate.sigma_sagging, plate.fB_sagging, yield_stress)"
  }

  value "t4_hogging" {
    title   = "Thickness against buckling in hogging"
    cite    = "hrb II.10"
    basis   = "reconstructed"
    unit    = "mm"
    formula = "buckling_thickness(plate.spacing, plate.sigma_hogging, plate.fB_hogging, yield_stress)"
  }

  value "t4" {
    title   = "Thickness against buckling t4"
    cite    = "hrb II.10"
    unit    = "mm"
    formula = "max(plate.t4_sagging, plate.t4_hogging)"
  }

  value "net" {
    title   = "Net thickness: the greatest of t1 to t4"
    cite    = "hrb V.2-4"
    unit    = "mm"
    formula = "max(plate.t1, plate.t2, plate.t3, plate.t4)"
  }

  value "governing" {
    title   = "Which of t1 to t4 governs"
    cite    = "hrb V.2-4"
    formula = "plate.net == plate.t1 ? 't1' : plate.net == plate.t2 ? 't2' : plate.net == plate.t3 ? 't3' : 't4'"
  }

  value "tc" {
    title   = "Corrosion addition tC"
    cite    = "hrb II.9"
    unit    = "mm"
    formula = "corrosion_addition(plate.kind, plate.net)"
  }

  value "gross" {
    title   = "Thickness required, with corrosion and rounded"
    cite    = "hrb II.9"
    unit    = "mm"
    formula = "rounded_thickness(plate.net + plate.tc)"
  }

  check "plating" {
    title   = "Thickness of the plate"
    cite    = "hrb V.2-4"
    unit    = "mm"
    require = "plate.thickness >= plate.gross"
  }
}

value "bottom_net" {
  title   = "Net thickness of the bottom plating"
  cite    = "hrb V.2"
  unit    = "mm"
  formula = "max(map(filter(plates, .kind == 'bottom'), .net))"
}

value "keel_by_ratio" {
  title   = "Keel: a fifth more than the bottom"
  cite    = "hrb V.2"
  unit    = "mm"
  formula = "1.2 * bottom_net"
}

value "keel_by_addition" {
  title   = "Keel: 2 mm more than the bottom"
  cite    = "hrb V.2"
  unit    = "mm"
  formula = "bottom_net + 2 [mm]"
}

each "strakes" "strake" {
  value "net" {
    title   = "Net thickness of the keel or bilge"
    cite    = "hrb V.2"
    unit    = "mm"
    formula = "strake.kind == 'keel' ? max(keel_by_ratio, keel_by_addition) : 1.15 * bottom_net"
  }

  value "gross" {
    title   = "Thickness required, with corrosion and rounded"
    cite    = "hrb II.9"
    unit    = "mm"
    formula = "rounded_thickness(strake.net + corrosion_addition('bottom', strake.net))"
  }

  check "plating" {
    title   = "Thickness of the keel or bilge"
    cite    = "hrb V.2"
    unit    = "mm"
    require = "strake.thickness >= strake.gross"
  }
}
