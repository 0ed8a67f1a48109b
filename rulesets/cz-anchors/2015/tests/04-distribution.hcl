# Paragraph 6.

test "just too little mass fails" {
  fixture = "cargo"
  set     = { "bow_anchors[port].mass" = "359.9 kg", "stern_anchors[stern].mass" = "179.9 kg" }
  expect  = { bow_mass = "fail", stern_mass = "fail" }
}

test "one anchor on the centreline may be 15 % lighter" {
  fixture = "cargo"
  set     = { bow_anchors = [{ type = "ordinary", mass = "612 kg", on_centreline = true }] }
  expect = {
    bow_required = "612.000 kg"
    bow_mass     = "pass"
    bow_count    = "not_applicable"
    bow_lighter  = "not_applicable"
  }
}

test "one anchor to the side may not" {
  fixture = "cargo"
  set     = { bow_anchors = [{ type = "ordinary", mass = "612 kg", on_centreline = false }] }
  expect  = { bow_required = "720.000 kg", bow_mass = "fail" }
}

test "nor may two" {
  fixture = "cargo"
  set     = { "bow_anchors[*].on_centreline" = true }
  expect  = { bow_required = "720.000 kg", bow_count = "pass" }
}

test "three bow anchors are too many" {
  fixture = "cargo"
  set = {
    bow_anchors = [
      { type = "ordinary", mass = "240 kg" },
      { type = "ordinary", mass = "240 kg" },
      { type = "ordinary", mass = "240 kg" },
    ]
  }
  expect = { bow_mass = "pass", bow_count = "fail" }
}

test "the lighter bow anchor has exactly 45 %" {
  fixture = "cargo"
  set = {
    bow_anchors = [{ type = "ordinary", mass = "324 kg" }, { type = "ordinary", mass = "396 kg" }]
  }
  expect = { bow_lighter = "pass", "bow_lighter.required" = "324.000 kg" }
}

test "the lighter bow anchor has less" {
  fixture = "cargo"
  set = {
    bow_anchors = [
      { type = "ordinary", mass = "323.9 kg" },
      { type = "ordinary", mass = "400 kg" },
    ]
  }
  expect = { bow_mass = "pass", bow_lighter = "fail" }
}

test "a pusher may have one stern anchor" {
  fixture = "pusher"
  expect = {
    formations_listed = "pass"
    stern_mass        = "pass"
    stern_count       = "not_applicable"
    stern_lighter     = "not_applicable"
  }
}

test "the lighter stern anchor has exactly 45 %" {
  fixture = "pusher"
  set = {
    stern_anchors = [{ type = "ordinary", mass = "81 kg" }, { type = "ordinary", mass = "99 kg" }]
  }
  expect = { stern_count = "pass", stern_lighter = "pass", stern_in_one = "not_applicable" }
}

test "the lighter stern anchor has less" {
  fixture = "pusher"
  set = {
    stern_anchors = [
      { type = "ordinary", mass = "80.9 kg" },
      { type = "ordinary", mass = "100 kg" },
    ]
  }
  expect = { stern_mass = "pass", stern_lighter = "fail" }
}

test "three stern anchors are too many" {
  fixture = "pusher"
  set = {
    stern_anchors = [
      { type = "ordinary", mass = "60 kg" },
      { type = "ordinary", mass = "60 kg" },
      { type = "ordinary", mass = "60 kg" },
    ]
  }
  expect = { stern_mass = "pass", stern_count = "fail" }
}

test "a short cargo vessel may not split the stern mass" {
  fixture = "cargo"
  set = {
    stern_anchors = [
      { type = "ordinary", mass = "179.9 kg" },
      { type = "ordinary", mass = "90 kg" },
    ]
  }
  expect = { stern_mass = "pass", stern_in_one = "fail" }
}

test "but it may carry a spare" {
  fixture = "cargo"
  set = {
    stern_anchors = [{ type = "ordinary", mass = "180 kg" }, { type = "ordinary", mass = "90 kg" }]
  }
  expect = { stern_in_one = "pass", "stern_anchors[#1].certified_strength" = "63.000 kN" }
}

test "one stern anchor is not a split" {
  fixture = "cargo"
  expect  = { stern_in_one = "not_applicable" }
}
