ruleset: krk-lng-berth@2021
title: Reference ship 1, 3,500 m³, berthing at the limiting weather
source: "Dopuna maritimne studije za LNG FSRU Krk: Privez small-scale LNG brodova na LNG FSRU Krk"
data:
  operation: berthing
  capacity: 3500 m3
  length: 94.1 m
  lbp: 88 m
  waterline_length: 88 m
  breadth: 15.8 m
  draught: 4.6 m
  side_area: 970 m2
  front_area: 270 m2
  underwater_side_area: 430 m2
  underwater_front_area: 70 m2
  bow_thruster: true
  side: port
  wind_speed: 25 kn
  wind_direction: 315 deg
  current_speed: 0.5 kn
  wave_height: 0.5 m
  visibility: 2 NM
  water_depth: 15 m
  berthing_speed: 0.3 m/s
  berthing_angle: 5 deg
  contact_point: 25 %
  tugs:
    - {id: tug-1, pull: 350 kN, asd_or_equivalent: true}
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
  lbp: Not stated; taken as the waterline length. The printed moments need 96 m, which is longer than the ship.
  waterline_length: Not stated; the printed wave forces imply it.
  visibility: The study asks only for more than 1 NM.
  berthing_speed: As Table 17 has it for ships 2 and 4.
  berthing_angle: As Table 17 has it for ships 2 and 4.
  contact_point: As Table 17 has it for ships 2 and 4.
  tugs: The least that the study asks; it names no tugs.
  standby_tug_time: The most that the study allows.
  fenders[*].from_manifold: The FSRU's fenders are moved in to suit the ship; the study does not say how far.
  fenders[*].on_parallel_body: The study asks for it, and does not give the parallel body.
  lines: The study's standard layout; it gives no ship's own.
  fire_wire_fore: The study asks for it.
  fire_wire_aft: The study asks for it.
claims:
  # Table 5
  angles[0].fx: -2.7 tf
  angles[0].fy: 0.0 tf
  angles[0].fv: 2.7 tf
  angles[0].mz: 1.0 tm
  angles[30].fx: -2.3 tf
  angles[30].fy: 5.0 tf
  angles[30].fv: 5.5 tf
  angles[30].mz: -42.1 tm
  angles[60].fx: -0.9 tf
  angles[60].fy: 9.9 tf
  angles[60].fv: 9.9 tf
  angles[60].mz: -30.6 tm
  angles[90].fx: -0.3 tf
  angles[90].fy: 11.0 tf
  angles[90].fv: 11.0 tf
  angles[90].mz: 51.6 tm
  angles[120].fx: 1.3 tf
  angles[120].fy: 9.5 tf
  angles[120].fv: 9.6 tf
  angles[120].mz: 146.2 tm
  angles[150].fx: 2.6 tf
  angles[150].fy: 5.0 tf
  angles[150].fv: 5.7 tf
  angles[150].mz: 137.6 tm
  angles[180].fx: 2.5 tf
  angles[180].fy: 0.0 tf
  angles[180].fv: 2.5 tf
  angles[180].mz: 0.0 tm
  # Table 6
  winds[NNE].force: 4.7 tf
  winds[WNW].force: 10.2 tf
  winds[SW].force: 2.7 tf
  # Table 7
  winds[NNE].gales[30].force: 6.7 tf
  winds[NNE].gales[40].force: 11.9 tf
  winds[NNE].gales[50].force: 18.6 tf
  winds[NNE].gales[58].force: 24.9 tf
  winds[SW].gales[30].force: 3.9 tf
  winds[SW].gales[40].force: 6.9 tf
  winds[SW].gales[50].force: 10.8 tf
  winds[SW].gales[58].force: 14.5 tf
  winds[WNW].gales[30].force: 14.8 tf
  winds[WNW].gales[40].force: 26.2 tf
  winds[WNW].gales[50].force: 41.1 tf
  winds[WNW].gales[58].force: 55.3 tf
  # Table 11
  current_coefficient: 1.0
  currents[weak].across: 0.2 tf
  currents[weak].along: 0.04 tf
  currents[limit].across: 1.9 tf
  currents[limit].along: 0.3 tf
  currents[storm].across: 14.1 tf
  currents[storm].along: 2.3 tf
  # Table 15
  seas[50].force: 1.9 tf
  seas[100].force: 7.7 tf
  seas[150].force: 17.4 tf
  seas[200].force: 30.9 tf
  # Table 16
  limit_wind_force: 11.0 tf
  limit_current_force: 1.9 tf
  limit_wave_force: 1.9 tf
  limit_force: 14.8 tf
  # Section 4.1
  least_energy: 500 kNm
  fenders[fore].rated_energy: 4750 kNm
