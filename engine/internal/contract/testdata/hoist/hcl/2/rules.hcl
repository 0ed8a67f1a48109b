ruleset "hoist" {
  edition   = "2"
  effective = "2022-01-01"
  extends   = "hoist@1"
  remove    = ["old"]
}

source "revised" {
  title     = "The rule book, revised"
  basis     = "secondary"
  renumbers = { "book 1" = "7" }
}

check "pin" { require = "pin >= least_pin" }
