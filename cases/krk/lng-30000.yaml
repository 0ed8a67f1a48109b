ruleset: krk-lng-berth@2021
title: Reference ship 4, 30,000 m³, berthing at the limiting weather
source: "Dopuna maritimne studije za LNG FSRU Krk: Privez small-scale LNG brodova na LNG FSRU Krk"
data:
  operation: berthing
  capacity: 30000 m3
  length: 185.0 m
  lbp: 180.0 m
  waterline_length: 180 m
  breadth: 28.1 m
  draught: 7.4 m
  displacement: 36000 t
  side_area: 3400 m2
  front_area: 850 m2
  underwater_side_area: 1300 m2
  underwater_front_area: 280 m2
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
    - {id: tug-1, pull: 500 kN, asd_or_equivalent: true}
    - {id: tug-2, pull: 500 kN, asd_or_equivalent: true}
    - {id: tug-3, pull: 500 kN, asd_or_equivalent: true}
  standby_tug_time: 10 min
  fenders:
    - {id: fore, size: 4.5x9.0, from_manifold: 33 m, on_parallel_body: true}
    - {id: aft, size: 4.5x9.0, from_manifold: -33 m, on_parallel_body: true}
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
  fenders[*].on_parallel_body: The study asks for it, and does not give the parallel body.
  lines: The study's standard layout; it gives no ship's own.
  fire_wire_fore: The study asks for it.
  fire_wire_aft: The study asks for it.
claims:
  # Table 5
  angles[0].fx: -8.5 tf
  angles[0].fy: 0.1 tf
  angles[0].fv: 8.5 tf
  angles[0].mz: 6.3 tm
  angles[30].fx: -7.2 tf
  angles[30].fy: 17.7 tf
  angles[30].fv: 19.1 tf
  angles[30].mz: -276.4 tm
  angles[60].fx: -2.9 tf
  angles[60].fy: 34.7 tf
  angles[60].fv: 34.8 tf
  angles[60].mz: -201.0 tm
  angles[90].fx: -0.9 tf
  angles[90].fy: 38.4 tf
  angles[90].fv: 38.4 tf
  angles[90].mz: 339.2 tm
  angles[120].fx: 4.0 tf
  angles[120].fy: 33.2 tf
  angles[120].fv: 33.5 tf
  angles[120].mz: 961.0 tm
  angles[150].fx: 8.1 tf
  angles[150].fy: 17.7 tf
  angles[150].fv: 19.5 tf
  angles[150].mz: 904.5 tm
  angles[180].fx: 8.0 tf
  angles[180].fy: 0.1 tf
  angles[180].fv: 8.0 tf
  angles[180].mz: 0.0 tm
  # Table 6
  winds[NNE].force: 15.7 tf
  winds[WNW].force: 36.0 tf
  winds[SW].force: 8.5 tf
  # Table 10
  winds[NNE].gales[30].force: 22.5 tf
  winds[NNE].gales[40].force: 39 tf
  winds[NNE].gales[50].force: 62.6 tf
  winds[NNE].gales[58].force: 84.3 tf
  winds[SW].gales[30].force: 12.2 tf
  winds[SW].gales[40].force: 21.7 tf
  winds[SW].gales[50].force: 34 tf
  winds[SW].gales[58].force: 45.7 tf
  winds[WNW].gales[30].force: 51.8 tf
  winds[WNW].gales[40].force: 92.1 tf
  winds[WNW].gales[50].force: 144 tf
  winds[WNW].gales[58].force: 193.7 tf
  # Table 14
  current_coefficient: 1.7
  currents[weak].across: 1.1 tf
  currents[weak].along: 0.2 tf
  currents[limit].across: 10.2 tf
  currents[limit].along: 1.6 tf
  currents[storm].across: 72.5 tf
  currents[storm].along: 11.7 tf
  # Table 15
  seas[50].force: 4.0 tf
  seas[100].force: 15.8 tf
  seas[150].force: 35.6 tf
  seas[200].force: 63.3 tf
  # Table 16
  limit_wind_force: 38.4 tf
  limit_current_force: 10.2 tf
  limit_wave_force: 15.8 tf
  limit_force: 64.4 tf
  # Table 17
  block_coefficient: 0.93
  gyration_radius: 51.88 m
  contact_radius: 47.14 m
  keel_clearance: 6.00 m
  added_mass: 1.50
  eccentricity: 0.61
  configuration: 1.0
  softness: 1.0
  normal_energy: 1482 kNm
  safety_factor: 1.5
  abnormal_energy: 2223 kNm
  # Section 4.1
  least_energy: 2500 kNm
  fenders[fore].rated_energy: 4750 kNm
