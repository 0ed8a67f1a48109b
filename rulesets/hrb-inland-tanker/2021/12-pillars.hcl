# Chapter V, section 4: pillars.

function "stocky_pillar_stress" {
  title   = "Allowable compressive stress up to a slenderness of 100"
  cite    = "practice pillars"
  params  = { lambda = "number" }
  unit    = "N/mm2"
  formula = "(117 - 0.0056 * lambda^2) * 1 [N/mm2]"
}

each "pillars" "pillar" {
  value "load" {
    title   = "Axial load PP"
    cite    = "hrb V.4.6.4.3"
    unit    = "kN"
    formula = "p * pillar.carried_length * pillar.carried_breadth + pillar.load_above"
    where   = { p = "plate_of(plates, pillar.plate, ['deck']).p" }
  }

  value "buckling_length" {
    title   = "Buckling length lP"
    cite    = "hrb V.4.6.4.3"
    unit    = "cm"
    formula = "pillar.length_factor * pillar.length"
  }

  value "gyration" {
    title   = "Radius of gyration iP"
    cite    = "hrb V.4.6.4.3"
    unit    = "cm"
    formula = "sqrt(pillar.inertia / pillar.area)"
  }

  value "slenderness" {
    title   = "Slenderness λP"
    cite    = "hrb V.4.6.4.3"
    formula = "pillar.buckling_length / pillar.gyration"
  }

  value "allowable" {
    title   = "Allowable compressive stress σP"
    cite    = "hrb V.4.6.4.3"
    basis   = "reconstructed"
    unit    = "N/mm2"
    formula = "lambda > 100 ? 6.1e5 [N/mm2] / lambda^2 : stocky_pillar_stress(lambda)"
    where   = { lambda = "pillar.slenderness" }
  }

  check "section" {
    title   = "Sectional area of the pillar"
    cite    = "hrb V.4.6.4.3"
    unit    = "cm2"
    require = "pillar.area >= pillar.load / pillar.allowable"
  }
}
