# Paragraphs 1 and 2.

test "c is 45 at 400 t" {
  fixture = "cargo"
  set     = { deadweight = "400 t" }
  expect  = { bow_total = "720.000 kg" }
}

test "c is 55 at 400.1 t" {
  fixture = "cargo"
  set     = { deadweight = "400.1 t" }
  expect  = { bow_total = "880.000 kg" }
}

test "c is 55 at 650 t" {
  fixture = "cargo"
  set     = { deadweight = "650 t" }
  expect  = { bow_total = "880.000 kg" }
}

test "c is 65 at 650.1 t" {
  fixture = "cargo"
  set     = { deadweight = "650.1 t" }
  expect  = { bow_total = "1040.000 kg" }
}

test "c is 65 at 1000 t" {
  fixture = "cargo"
  set     = { deadweight = "1000 t" }
  expect  = { bow_total = "1040.000 kg" }
}

test "c is 70 at 1000.1 t" {
  fixture = "cargo"
  set     = { deadweight = "1000.1 t" }
  expect  = { bow_total = "1120.000 kg" }
}

test "k takes the root of L/(8·B)" {
  fixture = "cargo"
  set     = { length = "80 m", breadth = "9.5 m" }
  expect  = { bow_total = "877.211 kg" }
}

test "k is c for a pushed barge" {
  fixture = "cargo"
  set     = { kind = "barge", length = "80 m" }
  expect  = { bow_total = "720.000 kg" }
}

test "a ship-borne lighter of 40 m needs no anchors" {
  fixture = "cargo"
  set     = { kind = "shipborne_lighter", length = "40 m" }
  expect  = { bow_mass = "not_applicable", stern_mass = "not_applicable" }
}

test "a longer lighter is a cargo vessel" {
  fixture = "cargo"
  set     = { kind = "shipborne_lighter", length = "40.1 m" }
  expect  = { bow_total = "569.921 kg" }
}

test "up to 400 t on short stretches, two thirds will do" {
  fixture = "cargo"
  set     = { short_stretches_only = true }
  expect  = { bow_required = "480.000 kg" }
}

test "over 400 t, short stretches change nothing" {
  fixture = "cargo"
  set     = { short_stretches_only = true, deadweight = "400.1 t" }
  expect  = { bow_required = "880.000 kg" }
}

test "short stretches are for cargo vessels only" {
  fixture = "cargo"
  set     = { kind = "passenger", displacement = "400 m3", short_stretches_only = true }
  expect  = { bow_required = "720.000 kg" }
}

test "displacement picks c for a passenger vessel" {
  fixture = "cargo"
  set     = { kind = "passenger", displacement = "400 m3", deadweight = "900 t" }
  expect  = { bow_total = "720.000 kg" }
}

test "displacement picks c for another vessel without cargo" {
  fixture = "cargo"
  set     = { kind = "other", displacement = "400.1 m3" }
  expect  = { bow_total = "880.000 kg" }
}

test "a pusher needs no bow anchors" {
  fixture = "pusher"
  expect  = { bow_mass = "not_applicable" }
}

test "a barge may be sized on its most demanding formation" {
  fixture = "barge in formation"
  expect = {
    bow_total         = "550.000 kg"
    bow_chain_length  = "58.000 m"
    formations_listed = "pass"
    stern_mass        = "not_applicable"
  }
}

test "a formation never lowers the mass of a barge" {
  fixture = "barge in formation"
  set     = { draught = "3 m" }
  expect  = { bow_total = "675.000 kg" }
}

test "otherwise a barge is sized on itself" {
  fixture = "barge in formation"
  set     = { sized_for_formation = false }
  expect  = { bow_total = "225.000 kg", bow_chain_length = "42.000 m" }
}

test "sizing on formations needs one" {
  fixture = "barge in formation"
  set     = { formations = [] }
  expect  = { formations_listed = "fail", verdict = "incomplete" }
}
