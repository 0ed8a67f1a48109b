ruleset: berth
title: Přístav
revision: A
date: 2024-06-01
data:
  pull: 40 kN
  lines: {from: lines.csv}
assumed:
  pull: Not stated.
claims:
  share: 20 kN
waivers:
  - {check: "lines[aft].holds", reason: Proof-loaded., by: The office}
