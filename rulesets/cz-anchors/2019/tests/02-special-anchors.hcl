# An anchor of 100 kg with a reduction r counts as 100/(1 − r).

test "each listed type has its reduction" {
  set = {
    bow_anchors = [
      { id = "ordinary", type = "ordinary", mass = "100 kg" },
      { id = "ha-du", type = "ha-du", mass = "100 kg" },
      { id = "d-hone-spezial", type = "d-hone-spezial", mass = "100 kg" },
      { id = "pool-1", type = "pool-1", mass = "100 kg" },
      { id = "pool-2", type = "pool-2", mass = "100 kg" },
      { id = "de-biesbosch-danforth", type = "de-biesbosch-danforth", mass = "100 kg" },
      { id = "vicinay-danforth", type = "vicinay-danforth", mass = "100 kg" },
      { id = "vicinay-ac-14", type = "vicinay-ac-14", mass = "100 kg" },
      { id = "vicinay-1", type = "vicinay-1", mass = "100 kg" },
      { id = "vicinay-2", type = "vicinay-2", mass = "100 kg" },
      { id = "vicinay-3", type = "vicinay-3", mass = "100 kg" },
      { id = "stockes", type = "stockes", mass = "100 kg" },
      { id = "d-hone-danforth", type = "d-hone-danforth", mass = "100 kg" },
      { id = "schmitt", type = "schmitt", mass = "100 kg" },
      { id = "shi-st", type = "shi-st", mass = "100 kg" },
      { id = "shi-fb", type = "shi-fb", mass = "100 kg" },
      { id = "klinsmann", type = "klinsmann", mass = "100 kg" },
      { id = "ha-du-power", type = "ha-du-power", mass = "100 kg" },
      { id = "hyt-12", type = "hyt-12", mass = "100 kg" },
    ]
  }
  expect = {
    "bow_anchors[ordinary].counts_as"              = "100.000 kg"
    "bow_anchors[ha-du].counts_as"                 = "142.857 kg"
    "bow_anchors[d-hone-spezial].counts_as"        = "142.857 kg"
    "bow_anchors[pool-1].counts_as"                = "153.846 kg"
    "bow_anchors[pool-2].counts_as"                = "166.667 kg"
    "bow_anchors[de-biesbosch-danforth].counts_as" = "200.000 kg"
    "bow_anchors[vicinay-danforth].counts_as"      = "200.000 kg"
    "bow_anchors[vicinay-ac-14].counts_as"         = "133.333 kg"
    "bow_anchors[vicinay-1].counts_as"             = "181.818 kg"
    "bow_anchors[vicinay-2].counts_as"             = "181.818 kg"
    "bow_anchors[vicinay-3].counts_as"             = "166.667 kg"
    "bow_anchors[stockes].counts_as"               = "153.846 kg"
    "bow_anchors[d-hone-danforth].counts_as"       = "200.000 kg"
    "bow_anchors[schmitt].counts_as"               = "166.667 kg"
    "bow_anchors[shi-st].counts_as"                = "142.857 kg"
    "bow_anchors[shi-fb].counts_as"                = "142.857 kg"
    "bow_anchors[klinsmann].counts_as"             = "142.857 kg"
    "bow_anchors[ha-du-power].counts_as"           = "200.000 kg"
    "bow_anchors[hyt-12].counts_as"                = "166.667 kg"
  }
}
