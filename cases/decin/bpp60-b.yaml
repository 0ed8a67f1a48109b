# The submission's own remedy: the anchor built up to 110 kg, and a longer chain.
ruleset: cz-anchors@2015
title: Push barge BPP 60
revision: B
source: Přepočet kotev a kotevních řetězů soulodí TR "Děčín" + TČ "BPP 60" a TČ "EVA"
data:
  kind: barge
  czech_zone_3_4_only: true
  length: 31.02 m
  breadth: 4.72 m
  draught: 0.65 m
  deadweight: 86.9 t
  stops_downstream: true
  sized_for_formation: true
  formations:
    - {id: with-decin, length: 47.02 m, breadth: 4.72 m, draught: 0.90 m, deadweight: 126.3 t, downstream: true}
  bow_anchors:
    - id: bow
      type: pool-1
      mass: 110 kg
      on_centreline: true
      chain_length: 47 m
      chain_breaking_load: 64 kN
  stern_anchors: []
assumed:
  czech_zone_3_4_only: The submission does not state the trading area.
  deadweight: Only the displacement is stated; it bounds the deadweight, and both are under 400 t.
claims:
  bow_required: 162 kg
  bow_mass.required: 106 kg
  bow_chain_length: 47 m
  bow_anchors[bow].counts_as: 169 kg
  bow_anchors[bow].chain_strength.required: 59 kN
  bow_anchors[bow].swivel.required: 77 kN
