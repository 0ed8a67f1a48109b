# Paragraphs 10 to 14.

test "a vessel of 29.9 m needs 40 m of bow chain" {
  fixture = "cargo"
  set     = { length = "29.9 m" }
  expect  = { "bow_anchors[*].chain_length.required" = "40.000 m" }
}

test "a vessel of 30 m needs 40 m of bow chain" {
  fixture = "cargo"
  set     = { length = "30 m" }
  expect  = { "bow_anchors[*].chain_length.required" = "40.000 m" }
}

test "a vessel of 30.1 m needs 40.1 m of bow chain" {
  fixture = "cargo"
  set     = { length = "30.1 m" }
  expect  = { "bow_anchors[*].chain_length.required" = "40.100 m" }
}

test "a vessel of 49.9 m needs 59.9 m of bow chain" {
  fixture = "cargo"
  set     = { length = "49.9 m" }
  expect  = { "bow_anchors[*].chain_length.required" = "59.900 m" }
}

test "a vessel of 50 m needs 60 m of bow chain" {
  fixture = "cargo"
  set     = { length = "50 m" }
  expect  = { "bow_anchors[*].chain_length.required" = "60.000 m" }
}

test "a vessel of 50.1 m needs 60 m of bow chain" {
  fixture = "cargo"
  set     = { length = "50.1 m" }
  expect  = { "bow_anchors[*].chain_length.required" = "60.000 m" }
}

test "chains just too short fail" {
  fixture = "cargo"
  set = {
    "bow_anchors[port].chain_length"    = "59.9 m"
    "stern_anchors[stern].chain_length" = "39.9 m"
  }
  expect = { "bow_anchors[port].chain_length" = "fail", "stern_anchors[stern].chain_length" = "fail" }
}

test "stopping downstream takes 60 m of stern chain" {
  fixture = "cargo"
  set     = { stops_downstream = true }
  expect  = { "stern_anchors[stern].chain_length.required" = "60.000 m" }
}

test "the breaking load follows an anchor that is heavier than required" {
  fixture = "cargo"
  set = {
    bow_anchors = [
      { id = "499", type = "ordinary", mass = "499 kg", chain_breaking_load = "500 kN" },
      { id = "500", type = "ordinary", mass = "500 kg", chain_breaking_load = "500 kN" },
      { id = "501", type = "ordinary", mass = "501 kg", chain_breaking_load = "500 kN" },
      { id = "1250", type = "ordinary", mass = "1250 kg", chain_breaking_load = "500 kN" },
      { id = "1999", type = "ordinary", mass = "1999 kg", chain_breaking_load = "500 kN" },
      { id = "2000", type = "ordinary", mass = "2000 kg", chain_breaking_load = "500 kN" },
      { id = "2001", type = "ordinary", mass = "2001 kg", chain_breaking_load = "500 kN" },
    ]
  }
  expect = {
    "bow_anchors[499].chain_strength.required"  = "174.650 kN"
    "bow_anchors[500].chain_strength.required"  = "175.000 kN"
    "bow_anchors[501].chain_strength.required"  = "175.317 kN"
    "bow_anchors[1250].chain_strength.required" = "375.000 kN"
    "bow_anchors[1999].chain_strength.required" = "499.883 kN"
    "bow_anchors[2000].chain_strength.required" = "500.000 kN"
    "bow_anchors[2001].chain_strength.required" = "500.250 kN"
  }
}

test "a light anchor does not weaken its chain" {
  fixture = "cargo"
  set     = { "bow_anchors[port].mass" = "100 kg", "stern_anchors[stern].mass" = "100 kg" }
  expect = {
    "bow_anchors[port].chain_strength.required"    = "126.000 kN"
    "stern_anchors[stern].chain_strength.required" = "63.000 kN"
  }
}

test "the chain of an anchor that is not required follows its mass" {
  fixture = "cargo"
  set     = { kind = "shipborne_lighter", length = "30 m" }
  expect = {
    "bow_anchors[port].chain_strength.required"    = "126.000 kN"
    "stern_anchors[stern].chain_strength.required" = "63.000 kN"
  }
}

test "chains just too weak fail" {
  fixture = "cargo"
  set = {
    "bow_anchors[port].chain_breaking_load"    = "125.9 kN"
    "stern_anchors[stern].chain_breaking_load" = "62.9 kN"
  }
  expect = {
    "bow_anchors[port].chain_strength"    = "fail"
    "stern_anchors[stern].chain_strength" = "fail"
  }
}

test "the certificate records the minima" {
  fixture = "cargo"
  set     = { "bow_anchors[port].mass" = "450 kg", "stern_anchors[stern].mass" = "450 kg" }
  expect = {
    "bow_anchors[port].certified_strength"    = "126.000 kN"
    "stern_anchors[stern].certified_strength" = "63.000 kN"
  }
}

test "two stern anchors share the minimum" {
  fixture = "pusher"
  set = {
    stern_anchors = [{ type = "ordinary", mass = "100 kg" }, { type = "ordinary", mass = "100 kg" }]
  }
  expect = { "stern_anchors[*].certified_strength" = "31.500 kN" }
}

test "swivels just too weak fail" {
  fixture = "cargo"
  set = {
    "bow_anchors[port].swivel_strength"    = "151.1 kN"
    "stern_anchors[stern].swivel_strength" = "75.5 kN"
  }
  expect = { "bow_anchors[port].swivel" = "fail", "stern_anchors[stern].swivel" = "fail" }
}

test "cables 20 % longer pass" {
  fixture = "cargo"
  set = {
    "bow_anchors[port].cable"           = true
    "stern_anchors[stern].cable"        = true
    "bow_anchors[port].chain_length"    = "72 m"
    "stern_anchors[stern].chain_length" = "48 m"
  }
  expect = { verdict = "compliant" }
}

test "shorter cables fail" {
  fixture = "cargo"
  set = {
    "bow_anchors[port].cable"           = true
    "stern_anchors[stern].cable"        = true
    "bow_anchors[port].chain_length"    = "71.9 m"
    "stern_anchors[stern].chain_length" = "47.9 m"
  }
  expect = { "bow_anchors[port].chain_length" = "fail", "stern_anchors[stern].chain_length" = "fail" }
}
