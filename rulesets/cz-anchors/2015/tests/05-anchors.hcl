# Paragraphs 7 to 9.

test "cast iron is refused" {
  fixture = "cargo"
  set     = { "bow_anchors[port].cast_iron" = true, "stern_anchors[stern].cast_iron" = true }
  expect = {
    "bow_anchors[port].material"    = "fail"
    "stern_anchors[stern].material" = "fail"
    verdict                         = "non_compliant"
  }
}

test "the mass must be marked" {
  fixture = "cargo"
  set     = { "bow_anchors[port].mass_marked" = false, "stern_anchors[stern].mass_marked" = false }
  expect = {
    "bow_anchors[port].marking"    = "fail"
    "stern_anchors[stern].marking" = "fail"
    verdict                        = "non_compliant"
  }
}

test "50 kg needs no windlass" {
  fixture = "cargo"
  set = {
    "bow_anchors[port].mass"        = "50 kg"
    "bow_anchors[port].windlass"    = false
    "stern_anchors[stern].mass"     = "50 kg"
    "stern_anchors[stern].windlass" = false
  }
  expect = {
    "bow_anchors[port].windlass"    = "not_applicable"
    "stern_anchors[stern].windlass" = "not_applicable"
  }
}

test "over 50 kg needs one" {
  fixture = "cargo"
  set = {
    "bow_anchors[port].mass"        = "50.1 kg"
    "bow_anchors[port].windlass"    = false
    "stern_anchors[stern].mass"     = "50.1 kg"
    "stern_anchors[stern].windlass" = false
  }
  expect = { "bow_anchors[port].windlass" = "fail", "stern_anchors[stern].windlass" = "fail" }
}
