ruleset "berth" {
  title     = "Berth lines"
  edition   = "2020"
  effective = "2020-01-01"
  schema    = "./schema.cue"
}

source "code" {
  title = "An invented code"
  basis = "assumed"
}

table "factors" {
  columns = { exposure = "text", factor = "number" }
  by      = { exposure = "key" }
  rows    = [["sheltered", 2], ["open", 3]]
}

value "share" {
  unit    = "kN"
  formula = "F / len(lines)"
  where   = { F = "pull" }
}

each "lines" "line" {
  check "holds" {
    cite    = "code 1"
    require = "line.strength >= factors(exposure).factor * share"
  }
}
