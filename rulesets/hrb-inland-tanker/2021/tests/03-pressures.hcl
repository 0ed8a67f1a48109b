test "the bottom: ballast less the trough" {
  fixture = "sample"
  expect = {
    ballast_draught         = "0.435 m"
    "plates[bottom].pEC"    = "31.049 kN/m2"
    "plates[bottom].pET"    = "1.66735 kN/m2"
    "plates[bottom].pB"     = "48.069 kN/m2"
    "plates[bottom].pB_net" = "46.4017 kN/m2"
    "plates[bottom].p"      = "46.4017 kN/m2"
    "plates[bottom].pC"     = "not_applicable"
  }
}

test "the bottom: the sea, when the overflow is low" {
  fixture = "sample"
  set     = { "bottom_tank.overflow" = "0.5 m" }
  expect  = { "plates[bottom].pB_net" = "10.1046 kN/m2", "plates[bottom].p" = "31.049 kN/m2" }
}

test "the side: the trough does not suck" {
  fixture = "sample"
  expect = {
    "plates[side].pEC" = "24.182 kN/m2"
    "plates[side].pET" = "0.000 kN/m2"
    "plates[side].pB"  = "41.202 kN/m2"
    "plates[side].p"   = "41.202 kN/m2"
  }
}

test "above the waterline only the wave presses" {
  fixture = "sample"
  expect = {
    "plates[sheer-strake].pEC" = "2.600 kN/m2"
    "plates[sheer-strake].pB"  = "9.810 kN/m2"
    "plates[sheer-strake].p"   = "9.810 kN/m2"
  }
}

test "just under the waterline" {
  fixture = "sample"
  set     = { "plates[side].z" = "2.89 m" }
  expect  = { "plates[side].pEC" = "2.6981 kN/m2" }
}

test "just above the waterline" {
  fixture = "sample"
  set     = { "plates[side].z" = "2.91 m" }
  expect  = { "plates[side].pEC" = "2.600 kN/m2" }
}

test "the inner bottom: cargo" {
  fixture = "sample"
  expect = {
    "plates[inner-bottom].pB"  = "41.202 kN/m2"
    "plates[inner-bottom].pC"  = "74.2891 kN/m2"
    "plates[inner-bottom].p"   = "74.2891 kN/m2"
    "plates[inner-bottom].pEC" = "not_applicable"
  }
}

test "the inner bottom: ballast, under a light cargo" {
  fixture = "sample"
  set     = { overpressure = "0 kN/m2", "cargo_tank.density" = "0.7 t/m3" }
  expect  = { "plates[inner-bottom].pC" = "30.5582 kN/m2", "plates[inner-bottom].p" = "41.202 kN/m2" }
}

test "a high overpressure counts 1.15 times" {
  fixture = "sample"
  set     = { overpressure = "60 kN/m2" }
  expect  = { "plates[inner-bottom].pC" = "101.667 kN/m2", "plates[inner-bottom].p" = "101.667 kN/m2" }
}

test "the inner side: ballast with the overpressure" {
  fixture = "sample"
  expect = {
    "plates[inner-side].pB" = "76.202 kN/m2"
    "plates[inner-side].pC" = "74.2891 kN/m2"
    "plates[inner-side].p"  = "76.202 kN/m2"
  }
}

test "the deck: cargo" {
  fixture = "sample"
  expect = {
    exposed_deck_pressure = "4.725 kN/m2"
    "plates[deck].pB"     = "39.905 kN/m2"
    "plates[deck].pC"     = "41.6217 kN/m2"
    "plates[deck].p"      = "41.6217 kN/m2"
  }
}

test "the deck: ballast, from a tank that ends below it" {
  fixture = "sample"
  set     = { wing_tank = { density = "1.02 t/m3", top = "4 m", overflow = "1.5 m" } }
  expect  = { "plates[deck].pB" = "50.0093 kN/m2", "plates[deck].p" = "50.0093 kN/m2" }
}

test "the deck: the weather, over open tanks" {
  fixture = "sample"
  set     = { overpressure = "0 kN/m2", "cargo_tank.overflow" = "0 m", "wing_tank.overflow" = "0 m" }
  expect  = { "plates[deck].p" = "4.725 kN/m2" }
}

test "the weather does not reach the inner side" {
  fixture = "sample"
  set = {
    overpressure           = "0 kN/m2"
    "cargo_tank.overflow"  = "0 m"
    "wing_tank.overflow"   = "0 m"
    "plates[inner-side].z" = "4.3 m"
  }
  expect = { "plates[inner-side].p" = "0.981 kN/m2" }
}
