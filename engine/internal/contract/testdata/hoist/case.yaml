ruleset: hoist
title: Jeřáb
revision: 1.10
date: 2023-05-01
source: Drawing 7
data:
  mass: 2000 kg
  duty: heavy
  factor: 1.500
  offshore: false
  pin: 2 cm
  tested:
  slings:
    - {id: port, legs: [{capacity: 10 kN}, {capacity: 1 tf}]}
    - {id: starboard, legs: [{capacity: 18 kN}]}
assumed:
  pin: Scaled.
claims:
  load: 25.0 kN
waivers:
  - {check: pin, reason: Proof-loaded., by: The office}
