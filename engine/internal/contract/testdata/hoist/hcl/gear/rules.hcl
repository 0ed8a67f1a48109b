ruleset "gear" {
  edition = "1"
  schema  = "./schema.cue"
}

table "dynamics" {
  basis   = "reconstructed"
  columns = { mass = "t", duty = "text", factor = "number" }
  by      = { duty = "key", mass = "linear" }
  rows    = [[0, "heavy", 1.5], [4, "heavy", 1.0], [0, "light", null]]
}

function "weight" {
  params  = { m = "kg", factor = "number" }
  unit    = "kN"
  formula = "m * factor * 10 [m/s2]"
}
