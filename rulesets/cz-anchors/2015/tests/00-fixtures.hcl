# With L = 8·B the root in k is 1, so P = c·B·T = 45 · 8 · 2 = 720 kg, and a quarter of it is 180 kg.
# All the gear of the cargo vessel is exactly at its limit.

fixture "cargo" {
  data = {
    kind             = "cargo"
    length           = "64 m"
    breadth          = "8 m"
    draught          = "2 m"
    deadweight       = "400 t"
    stops_downstream = false
    bow_anchors = [
      {
        id                  = "port"
        type                = "ordinary"
        mass                = "360 kg"
        cast_iron           = false
        mass_marked         = true
        windlass            = true
        chain_length        = "60 m"
        chain_breaking_load = "126 kN"
        swivel_strength     = "151.2 kN"
      },
      {
        id                  = "starboard"
        type                = "ordinary"
        mass                = "360 kg"
        cast_iron           = false
        mass_marked         = true
        windlass            = true
        chain_length        = "60 m"
        chain_breaking_load = "126 kN"
        swivel_strength     = "151.2 kN"
      },
    ]
    stern_anchors = [
      {
        id                  = "stern"
        type                = "ordinary"
        mass                = "180 kg"
        cast_iron           = false
        mass_marked         = true
        windlass            = true
        chain_length        = "40 m"
        chain_breaking_load = "63 kN"
        swivel_strength     = "75.6 kN"
      },
    ]
  }
}

fixture "pusher" {
  data = {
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
    bow_anchors   = []
    stern_anchors = [{ type = "ordinary", mass = "180 kg" }]
  }
}

fixture "barge in formation" {
  data = {
    kind                = "barge"
    length              = "32 m"
    breadth             = "5 m"
    draught             = "1 m"
    deadweight          = "100 t"
    sized_for_formation = true
    formations = [
      {
        id         = "wide"
        length     = "40 m"
        breadth    = "10 m"
        draught    = "1 m"
        deadweight = "500 t"
        downstream = true
      },
      {
        id         = "long"
        length     = "48 m"
        breadth    = "5 m"
        draught    = "1 m"
        deadweight = "200 t"
        downstream = true
      },
    ]
    bow_anchors   = [{ type = "ordinary", mass = "550 kg", on_centreline = false }]
    stern_anchors = []
  }
}

test "gear exactly at every limit complies" {
  fixture = "cargo"
  expect  = { verdict = "compliant" }
}

test "an empty case is incomplete" {
  expect = { verdict = "incomplete", bow_mass = "missing", stern_mass = "missing" }
}

test "anchors that are not listed are asked for" {
  fixture = "cargo"
  set     = { bow_anchors = null }
  expect  = { verdict = "incomplete", bow_mass = "missing" }
}

test "a vessel without anchors fails" {
  fixture = "cargo"
  set     = { bow_anchors = [], stern_anchors = [] }
  expect = {
    verdict             = "non_compliant"
    bow_mass            = "fail"
    "bow_mass.required" = "720.000 kg"
    stern_mass          = "fail"
    bow_chain_length    = "not_applicable"
    stern_chain_length  = "not_applicable"
  }
}
