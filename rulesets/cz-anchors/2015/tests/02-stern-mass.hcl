# Paragraphs 3 and 4.

test "a quarter of P at 86 m" {
  fixture = "cargo"
  set     = { length = "86 m" }
  expect  = { stern_required = "208.656 kg", may_split_stern = false }
}

test "half of P over 86 m" {
  fixture = "cargo"
  set     = { length = "86.1 m" }
  expect  = { stern_required = "417.555 kg", may_split_stern = true }
}

test "a passenger vessel of 86 m needs none" {
  fixture = "cargo"
  set     = { kind = "passenger", displacement = "400 m3", length = "86 m" }
  expect  = { stern_mass = "not_applicable" }
}

test "a longer passenger vessel needs half of P" {
  fixture = "cargo"
  set     = { kind = "passenger", displacement = "400 m3", length = "86.1 m" }
  expect  = { stern_required = "417.555 kg" }
}

test "a pushed barge needs none, whatever its size" {
  fixture = "cargo"
  set     = { kind = "barge", length = "90 m", draught = null }
  expect  = { stern_share = "0.000", stern_mass = "not_applicable" }
}

test "exactly 150 kg is required" {
  fixture = "cargo"
  set     = { draught = "2.5 m", short_stretches_only = true }
  expect  = { needs_own_stern_anchors = true, stern_required = "225.000 kg" }
}

test "under 150 kg of the reduced P is not" {
  fixture = "cargo"
  set     = { draught = "2.499 m", short_stretches_only = true }
  expect  = { stern_mass = "not_applicable" }
}

test "nor is under 150 kg of the full P" {
  fixture = "cargo"
  set     = { draught = "1.666 m" }
  expect  = { stern_mass = "not_applicable" }
}

test "a convoy of 86 m takes a quarter of its P" {
  fixture = "pusher"
  set     = { "formations[short].length" = "86 m", "formations[short].downstream" = true }
  expect = {
    stern_required                             = "208.656 kg"
    "formations[short].long_convoy_downstream" = "not_applicable"
  }
}

test "a longer convoy takes half" {
  fixture = "pusher"
  set     = { "formations[short].length" = "86.1 m" }
  expect  = { stern_required = "417.555 kg", "formations[short].long_convoy_downstream" = "pass" }
}

test "a longer convoy that only goes upstream is not covered" {
  fixture = "pusher"
  set     = { "formations[short].length" = "86.1 m", "formations[short].downstream" = false }
  expect  = { "formations[short].long_convoy_downstream" = "fail", verdict = "incomplete" }
}

test "the greatest P among the formations counts" {
  fixture = "pusher"
  set = {
    formations = [
      {
        id         = "long"
        length     = "90 m"
        breadth    = "8 m"
        draught    = "1 m"
        deadweight = "400 t"
        downstream = true
      },
      {
        id         = "deep"
        length     = "64 m"
        breadth    = "8 m"
        draught    = "3 m"
        deadweight = "1200 t"
        downstream = true
      },
    ]
  }
  expect = { stern_required = "840.000 kg" }
}

test "the 150 kg limit does not excuse a pusher" {
  fixture = "pusher"
  set     = { "formations[short].draught" = "0.01 m" }
  expect  = { stern_required = "0.900 kg" }
}

test "a pusher needs a formation" {
  fixture = "pusher"
  set     = { formations = [] }
  expect  = { formations_listed = "fail", verdict = "incomplete" }
}

test "a cargo vessel that pushes takes the greater mass" {
  fixture = "cargo"
  set = {
    formations = [
      {
        id         = "coupled"
        length     = "80 m"
        breadth    = "10 m"
        draught    = "2 m"
        deadweight = "800 t"
        downstream = true
      },
    ]
  }
  expect = { own_stern_mass = "180.000 kg", stern_required = "325.000 kg", stern_mass = "fail" }
}

test "a formation as large as the vessel" {
  fixture = "pusher"
  set = {
    "length"     = "64 m"
    "breadth"    = "8 m"
    "deadweight" = "400 t"
  }
  expect = {
    "formations[short].holds_vessel" = "pass"
  }
}

test "a formation of less length than the vessel" {
  fixture = "pusher"
  set = {
    "length" = "64.1 m"
  }
  expect = {
    "formations[short].holds_vessel" = "fail"
    "verdict"                        = "incomplete"
  }
}

test "a formation of less breadth than the vessel" {
  fixture = "pusher"
  set = {
    "breadth" = "8.1 m"
  }
  expect = {
    "formations[short].holds_vessel" = "fail"
    "verdict"                        = "incomplete"
  }
}

test "a formation of less deadweight than the vessel" {
  fixture = "pusher"
  set = {
    "deadweight" = "401 t"
  }
  expect = {
    "formations[short].holds_vessel" = "fail"
    "verdict"                        = "incomplete"
  }
}
