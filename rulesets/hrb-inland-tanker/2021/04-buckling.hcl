# Chapter II, section 10: buckling of a plate panel.

function "factor_along" {
  title   = "Buckling factor of a panel compressed along its longer side"
  cite    = "hrb II.10"
  basis   = "reconstructed"
  params  = { psi = "number" }
  formula = "8.4 / (psi + 1.1)"
}

function "factor_across" {
  title   = "Buckling factor of a panel compressed along its shorter side"
  cite    = "hrb II.10"
  basis   = "reconstructed"
  params  = { psi = "number", aspect = "number" }
  formula = "1.1 * (1 + 1 / aspect^2)^2 * 2.1 / (psi + 1.1)"
}

function "partly_in_tension" {
  title   = "A panel with one edge in tension is taken with that edge unloaded"
  cite    = "practice buckling"
  params  = { psi = "number" }
  formula = "max(psi, 0)"
}

function "buckling_factor" {
  title   = "Buckling factor fB"
  cite    = "hrb II.10"
  basis   = "reconstructed"
  params  = { framing = "text", ratio = "number", aspect = "number" }
  formula = <<-EOT
    let psi = ratio < 0 ? partly_in_tension(ratio) : ratio;
    framing == 'longitudinal' ? factor_along(psi) : factor_across(psi, aspect)
  EOT
}

function "inelastic_demand" {
  title   = "Elastic buckling stress that gives a critical stress, by Johnson-Ostenfeld"
  cite    = "practice buckling"
  params  = { critical = "N/mm2", ReH = "N/mm2" }
  unit    = "N/mm2"
  formula = <<-EOT
    critical < ReH ? ReH^2 / (4 * (ReH - critical)) : error('no thickness can carry this compression')
  EOT
}

function "buckling_thickness" {
  title   = "Thickness against buckling"
  cite    = "hrb II.10"
  basis   = "reconstructed"
  params  = { s = "m", sigma = "N/mm2", fB = "number", ReH = "N/mm2" }
  unit    = "mm"
  formula = <<-EOT
    let demand = sigma <= ReH / 2 ? fS * sigma : inelastic_demand(fS * sigma, ReH);
    1050 [mm/m] * s * sqrt(demand / (E * fB))
  EOT
  where   = { fS = "1.1", E = "210000 [N/mm2]" }
}

function "critical_stress" {
  title   = "Critical buckling stress of a panel in the direct calculation"
  cite    = "hrb II.10"
  basis   = "reconstructed"
  note    = "E is 206,000 N/mm² here: that gives all five of the thesis's buckling limits."
  params  = { t = "mm", s = "mm", fB = "number", ReH = "N/mm2" }
  unit    = "N/mm2"
  formula = <<-EOT
    let elastic = 0.9 * fB * 206000 [N/mm2] * (t / s)^2;
    elastic <= ReH / 2 ? elastic : ReH * (1 - ReH / (4 * elastic))
  EOT
}

each "plates" "plate" {
  value "aspect" {
    title   = "Longer side of a panel over its shorter, αP"
    cite    = "hrb II.10"
    formula = "max(a, b) / min(a, b)"
    where   = { a = "plate.panel_length", b = "plate.panel_breadth ?? plate.spacing" }
  }

  value "fB_sagging" {
    title   = "Buckling factor fB in sagging"
    cite    = "hrb II.10"
    basis   = "reconstructed"
    formula = "buckling_factor(plate.framing, plate.sagging_ratio, plate.aspect)"
  }

  value "fB_hogging" {
    title   = "Buckling factor fB in hogging"
    cite    = "hrb II.10"
    basis   = "reconstructed"
    formula = "buckling_factor(plate.framing, plate.hogging_ratio, plate.aspect)"
  }

  value "buckling_limit" {
    title   = "Critical stress of the plate as built, less its corrosion addition"
    cite    = "hrb II.10"
    basis   = "reconstructed"
    unit    = "N/mm2"
    formula = "critical_stress(t, plate.spacing, min(plate.fB_sagging, plate.fB_hogging), yield_stress)"
    where   = { t = "plate.thickness - plating_constants(plate.kind).corrosion" }
  }
}
