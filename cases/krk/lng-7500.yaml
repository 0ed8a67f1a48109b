ruleset: krk-lng-berth@2021
title: Reference ship 2, 7,500 m³, berthing at the limiting weather
source: "Dopuna maritimne studije za LNG FSRU Krk: Privez small-scale LNG brodova na LNG FSRU Krk"
data:
  operation: berthing
  capacity: 7500 m3
  length: 123.0 m
  lbp: 118.0 m
  waterline_length: 118 m
  breadth: 18.60 m
  draught: 5.60 m
  displacement: 8100 t
  side_area: 1550 m2
  front_area: 390 m2
  underwater_side_area: 700 m2
  underwater_front_area: 100 m2
  bow_thruster: true
  side: port
  wind_speed: 25 kn
  wind_direction: 315 deg
  current_speed: 0.5 kn
  wave_height: 1.0 m
  visibility: 2 NM
  water_depth: 15 m
  berthing_speed: 0.3 m/s
  berthing_angle: 5 deg
  contact_point: 25 %
  tugs:
    - {id: tug-1, pull: 350 kN, asd_or_equivalent: true}
    - {id: tug-2, pull: 350 kN, asd_or_equivalent: true}
  standby_tug_time: 10 min
  fenders:
    - {id: fore, size: 4.5x9.0, from_manifold: 20 m, on_parallel_body: true}
    - {id: aft, size: 4.5x9.0, from_manifold: -20 m, on_parallel_body: true}
  lines:
    - {id: head, role: head, count: 4}
    - {id: fore-springs, role: fore_spring, count: 2}
    - {id: aft-springs, role: aft_spring, count: 2}
    - {id: stern, role: stern, count: 4}
  fire_wire_fore: true
  fire_wire_aft: true
assumed:
  waterline_length: Not stated; the printed wave forces imply it.
  visibility: The study asks only for more than 1 NM.
  tugs: The least that the study asks; it names no tugs.
  standby_tug_time: The most that the study allows.
  fenders[*].from_manifold: The FSRU's fenders are moved in to suit the ship; the study does not say how far.
  fenders[*].on_parallel_body: The study asks for it, and does not give the parallel body.
  lines: The study's standard layout; it gives no ship's own.
  fire_wire_fore: The study asks for it.
  fire_wire_aft: The study asks for it.
claims:
  # Table 5
  angles[0].fx: -3.9 tf
  angles[0].fy: 0.0 tf
  angles[0].fv: 3.9 tf
  angles[0].mz: 1.9 tm
  angles[30].fx: -3.3 tf
  angles[30].fy: 8.2 tf
  angles[30].fv: 8.8 tf
  angles[30].mz: -84.0 tm
  angles[60].fx: -1.3 tf
  angles[60].fy: 16.0 tf
  angles[60].fv: 16.1 tf
  angles[60].mz: -61.1 tm
  angles[90].fx: -0.4 tf
  angles[90].fy: 17.7 tf
  angles[90].fv: 17.7 tf
  angles[90].mz: 103.1 tm
  angles[120].fx: 1.8 tf
  angles[120].fy: 15.3 tf
  angles[120].fv: 15.5 tf
  angles[120].mz: 292.1 tm
  angles[150].fx: 3.7 tf
  angles[150].fy: 8.2 tf
  angles[150].fv: 9.0 tf
  angles[150].mz: 274.9 tm
  angles[180].fx: 3.6 tf
  angles[180].fy: 0.0 tf
  angles[180].fv: 3.6 tf
  angles[180].mz: 0.0 tm
  # Table 6
  winds[NNE].force: 7.2 tf
  winds[WNW].force: 16.6 tf
  winds[SW].force: 3.9 tf
  # Table 8
  winds[NNE].gales[30].force: 10.4 tf
  winds[NNE].gales[40].force: 18.5 tf
  winds[NNE].gales[50].force: 28.8 tf
  winds[NNE].gales[58].force: 38.8 tf
  winds[SW].gales[30].force: 5.6 tf
  winds[SW].gales[40].force: 10 tf
  winds[SW].gales[50].force: 15.5 tf
  winds[SW].gales[58].force: 20.8 tf
  winds[WNW].gales[30].force: 23.9 tf
  winds[WNW].gales[40].force: 42.6 tf
  winds[WNW].gales[50].force: 66.5 tf
  winds[WNW].gales[58].force: 89.5 tf
  # Table 12
  current_coefficient: 1.0
  currents[weak].across: 0.3 tf
  currents[weak].along: 0.05 tf
  currents[limit].across: 3 tf
  currents[limit].along: 0.5 tf
  currents[storm].across: 21.7 tf
  currents[storm].along: 3.4 tf
  # Table 15
  seas[50].force: 2.6 tf
  seas[100].force: 10.4 tf
  seas[150].force: 23.4 tf
  seas[200].force: 41.7 tf
  # Table 16
  limit_wind_force: 17.7 tf
  limit_current_force: 3 tf
  limit_wave_force: 10.4 tf
  limit_force: 31.1 tf
  # Table 17
  block_coefficient: 0.63
  gyration_radius: 27.40 m
  contact_radius: 30.93 m
  keel_clearance: 9.00 m
  added_mass: 1.50
  eccentricity: 0.52
  configuration: 1.0
  softness: 1.0
  normal_energy: 284 kNm
  safety_factor: 1.5
  abnormal_energy: 426 kNm
  # Section 4.1
  fenders[fore].rated_energy: 4750 kNm
