ruleset: cz-anchors@2015
title: Clearance vessel EVA, pushed as a barge
revision: A
source: Přepočet kotev a kotevních řetězů soulodí TR "Děčín" + TČ "BPP 60" a TČ "EVA"
data:
  kind: barge
  czech_zone_3_4_only: true
  length: 29.50 m
  breadth: 6.40 m
  draught: 0.65 m
  deadweight: 89.0 t
  stops_downstream: false
  sized_for_formation: true
  formations:
    - {id: with-decin, length: 45.50 m, breadth: 6.40 m, draught: 0.90 m, deadweight: 121.0 t, downstream: true}
  bow_anchors:
    - id: bow
      type: high holding power
      reduction: 30 %
      mass: 300 kg
      on_centreline: false
      chain_length: 37.5 m
      chain_breaking_load: 175 kN
  stern_anchors:
    - id: stern
      type: Matrosov
      reduction: 30 %
      mass: 100 kg
      chain_breaking_load: 100 kN
assumed:
  czech_zone_3_4_only: The submission does not state the trading area.
  deadweight: Only the displacement is stated; it bounds the deadweight, and both are under 400 t.
  stops_downstream: Not stated for the barge; the submission asks 40 m of its stern chain.
  bow_anchors[bow].on_centreline: Not stated; the submission takes no reduction for it.
claims:
  bow_chain_length: 46 m
  bow_anchors[bow].counts_as: 429 kg
  bow_anchors[bow].chain_strength.required: 150 kN
  bow_anchors[bow].swivel.required: 210 kN
  # The submission sizes a stern anchor, although paragraph 3 asks none of a pushed barge.
  stern_required: 65 kg
  stern_chain_length: 40 m
  stern_anchors[stern].counts_as: 143 kg
  stern_anchors[stern].chain_strength.required: 50 kN
  stern_anchors[stern].swivel.required: 120 kN
