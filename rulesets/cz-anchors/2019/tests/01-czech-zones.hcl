# With L = 8·B the root in k is 1, so P = c·B·T = 45 · 8 · 2.5 = 900 kg, and a quarter of it is 225 kg.

fixture "cargo" {
  data = {
    kind                = "cargo"
    length              = "64 m"
    breadth             = "8 m"
    draught             = "2.5 m"
    deadweight          = "400 t"
    czech_zone_3_4_only = true
    stops_downstream    = false
    bow_anchors = [
      {
        id                  = "port"
        type                = "ordinary"
        mass                = "300 kg"
        cast_iron           = false
        mass_marked         = true
        windlass            = true
        chain_length        = "60 m"
        chain_breaking_load = "105 kN"
        swivel_strength     = "126 kN"
      },
      {
        id                  = "starboard"
        type                = "ordinary"
        mass                = "300 kg"
        cast_iron           = false
        mass_marked         = true
        windlass            = true
        chain_length        = "60 m"
        chain_breaking_load = "105 kN"
        swivel_strength     = "126 kN"
      },
    ]
    stern_anchors = [
      {
        id                  = "stern"
        type                = "ordinary"
        mass                = "150 kg"
        cast_iron           = false
        mass_marked         = true
        windlass            = true
        chain_length        = "40 m"
        chain_breaking_load = "52.5 kN"
        swivel_strength     = "63 kN"
      },
    ]
  }
}

test "in Czech zones 3 and 4, two thirds will do" {
  fixture = "cargo"
  expect  = { bow_required = "600.000 kg", stern_required = "150.000 kg", verdict = "compliant" }
}

test "just under two thirds fails" {
  fixture = "cargo"
  set     = { "bow_anchors[port].mass" = "299.9 kg", "stern_anchors[stern].mass" = "149.9 kg" }
  expect  = { bow_mass = "fail", stern_mass = "fail" }
}

test "elsewhere the whole mass is required" {
  fixture = "cargo"
  set     = { czech_zone_3_4_only = false }
  expect  = { bow_required = "900.000 kg", stern_required = "225.000 kg", verdict = "non_compliant" }
}

test "the trading area must be stated" {
  fixture = "cargo"
  set     = { czech_zone_3_4_only = null }
  expect  = { bow_mass = "missing", verdict = "incomplete" }
}

test "short stretches still count elsewhere" {
  fixture = "cargo"
  set     = { czech_zone_3_4_only = false, short_stretches_only = true }
  expect  = { bow_required = "600.000 kg", stern_required = "225.000 kg" }
}

test "the two allowances do not multiply" {
  fixture = "cargo"
  set     = { short_stretches_only = true }
  expect  = { bow_required = "600.000 kg", stern_required = "150.000 kg" }
}

test "the 150 kg limit is reckoned from the reduced mass" {
  fixture = "cargo"
  set     = { draught = "2.499 m" }
  expect  = { stern_mass = "not_applicable" }
}

test "a convoy follows likewise" {
  set = {
    kind = "pusher"
    formations = [
      {
        id         = "short"
        length     = "64 m"
        breadth    = "8 m"
        draught    = "2 m"
        deadweight = "400 t"
        downstream = true
      },
    ]
    bow_anchors         = []
    stern_anchors       = [{ type = "ordinary", mass = "180 kg" }]
    czech_zone_3_4_only = true
  }
  expect = { stern_required = "120.000 kg" }
}
