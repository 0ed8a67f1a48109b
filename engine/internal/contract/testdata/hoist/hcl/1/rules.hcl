ruleset "hoist" {
  title     = "Hoist, invented for tests"
  edition   = "1"
  effective = "2020-01-01"
  schema    = "./schema.cue"
}

use "gear@1" {}

source "book" {
  title = "A rule book"
  url   = "https://example.org/book"
  basis = "text"
}

check "small" {
  level   = "scope"
  require = "mass <= 4 [t]"
}

value "load" {
  title   = "Design load"
  note    = "With the dynamic factor."
  cite    = "book 1.1"
  unit    = "kN"
  formula = "weight(M, dynamics(duty, M).factor)"
  where   = { M = "mass" }
}

table "allowance" {
  columns = { force = "kN", extra = "number", wear = "bool" }
  by      = { force = "band" }
  rows    = [["<= 25", 1, false], ["> 25", 2, true]]
}

value "least_pin" {
  basis     = "assumed"
  unit      = "mm"
  formula   = "4 * sqrt(F) + allowance(load).extra"
  empirical = { F = "load [kN]" }
}

check "pin" { require = "pin >= 30 [mm]" }

check "old" { require = "false" }

each "slings" "sling" {
  each "legs" "leg" {
    value "share" {
      unit    = "kN"
      formula = "load / len(slings) / len(sling.legs)"
    }

    check "strength" {
      unit    = "N"
      require = "leg.capacity >= factor * leg.share"
    }
  }
}

check "sea" {
  when    = "offshore"
  require = "duty == 'heavy'"
}

check "proof" {
  level   = "should"
  require = "tested"
}

figure "legs" {
  title    = "Legs of each sling"
  x        = "Sling"
  y        = "Capacity [kN]"
  to_scale = true
  layer "Total" {
    draw = "points"
    data = "map(slings, {{x: #index, y: sum(.legs, .capacity)}})"
  }
}
