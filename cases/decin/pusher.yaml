ruleset: cz-anchors@2015
title: Pusher Děčín
revision: A
source: Přepočet kotev a kotevních řetězů soulodí TR "Děčín" + TČ "BPP 60" a TČ "EVA"
data:
  kind: pusher
  czech_zone_3_4_only: true
  length: 16.00 m
  breadth: 4.10 m
  draught: 0.90 m
  displacement: 39.4 m3
  stops_downstream: true
  formations:
    - {id: with-bpp60, length: 47.02 m, breadth: 4.72 m, draught: 0.90 m, deadweight: 126.3 t, downstream: true}
    - {id: with-eva, length: 45.50 m, breadth: 6.40 m, draught: 0.90 m, deadweight: 121.0 t, downstream: true}
  bow_anchors: []
  stern_anchors: # two Hall anchors
    - {id: port, type: ordinary, mass: 75 kg, chain_length: 30 m, chain_breaking_load: 64 kN}
    - {id: starboard, type: ordinary, mass: 75 kg, chain_length: 30 m, chain_breaking_load: 64 kN}
assumed:
  czech_zone_3_4_only: The submission does not state the trading area.
  formations[*].deadweight: Only the displacement is stated; it bounds the deadweight, and both are under 400 t.
claims:
  formations[with-bpp60].stern_part: 48 kg
  formations[with-eva].stern_part: 65 kg
  stern_required: 65 kg
  stern_chain_length: 60 m
  stern_anchors[port].theoretical_mass: 32 kg
  stern_anchors[port].chain_strength.required: 26 kN
  stern_anchors[port].swivel.required: 77 kN
