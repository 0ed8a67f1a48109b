# A constructed example. No such ship or berth exists, and none of these figures is fit for design.
ruleset: ocimf-mooring@meg4
title: "Constructed example: a 30,000 m³ gas carrier at a jetty"
source: Constructed to show the ruleset; not a submission
data:
  lbp: 180 m
  breadth: 28 m
  draught: 7.4 m
  front_area: 850 m2
  side_area: 3400 m2
  design_mbl: 800 kN
  side: port
  wind_speed: 60 kn
  wind_coefficients:
    - {angle: 0 deg, cx: -0.974, cy: 0.003, cm: 0.001}
    - {angle: 30 deg, cx: -0.825, cy: 0.507, cm: -0.044}
    - {angle: 60 deg, cx: -0.330, cy: 0.994, cm: -0.032}
    - {angle: 90 deg, cx: -0.104, cy: 1.100, cm: 0.054}
    - {angle: 120 deg, cx: 0.455, cy: 0.952, cm: 0.153}
    - {angle: 150 deg, cx: 0.930, cy: 0.507, cm: 0.144}
    - {angle: 180 deg, cx: 0.915, cy: 0.003, cm: 0}
  current_coefficients:
    - {angle: 0 deg, cx: -0.04, cy: 0, cm: 0}
    - {angle: 10 deg, cx: -0.04, cy: 0.25, cm: -0.05}
    - {angle: 30 deg, cx: -0.03, cy: 0.80, cm: -0.12}
    - {angle: 60 deg, cx: -0.02, cy: 1.45, cm: -0.10}
    - {angle: 90 deg, cx: 0, cy: 1.70, cm: 0}
    - {angle: 120 deg, cx: 0.02, cy: 1.45, cm: 0.10}
    - {angle: 150 deg, cx: 0.03, cy: 0.80, cm: 0.12}
    - {angle: 170 deg, cx: 0.04, cy: 0.25, cm: 0.05}
    - {angle: 180 deg, cx: 0.04, cy: 0, cm: 0}
  surge_limit: 2 m
  sway_limit: 2 m
  lines: {from: lines.csv}
  fenders:
    - {id: fore, x: 35 m, stiffness: 2100 kN/m, rated_reaction: 5747 kN}
    - {id: aft, x: -35 m, stiffness: 2100 kN/m, rated_reaction: 5747 kN}
assumed:
  wind_coefficients: Borrowed from the Krk study's reference ships.
  current_coefficients: Constructed; they are not from model tests.
  lines: A constructed layout.
  fenders: A constructed layout.
