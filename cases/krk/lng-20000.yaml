ruleset: krk-lng-berth@2021
title: Reference ship 3, 20,000 m³, berthing at the limiting weather
source: "Dopuna maritimne studije za LNG FSRU Krk: Privez small-scale LNG brodova na LNG FSRU Krk"
data:
  operation: berthing
  capacity: 20000 m3
  length: 160 m
  lbp: 155 m
  waterline_length: 155 m
  breadth: 24.0 m
  draught: 8.0 m
  displacement: 22670 t
  side_area: 2700 m2
  front_area: 650 m2
  underwater_side_area: 1250 m2
  underwater_front_area: 190 m2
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
  lbp: Not stated; the printed moments imply it.
  waterline_length: Not stated; the printed wave forces imply it.
  visibility: The study asks only for more than 1 NM.
  berthing_speed: As Table 17 has it for ships 2 and 4.
  berthing_angle: As Table 17 has it for ships 2 and 4.
  contact_point: As Table 17 has it for ships 2 and 4.
  tugs: The least that the study asks; it names no tugs.
  standby_tug_time: The most that the study allows.
  fenders[*].on_parallel_body: The study asks for it, and does not give the parallel body.
  lines: The study's standard layout; it gives no ship's own.
  fire_wire_fore: The study asks for it.
  fire_wire_aft: The study asks for it.
claims:
  # Table 5
  angles[0].fx: -6.5 tf
  angles[0].fy: 0.1 tf
  angles[0].fv: 6.5 tf
  angles[0].mz: 4.3 tm
  angles[30].fx: -5.5 tf
  angles[30].fy: 14.0 tf
  angles[30].fv: 15.1 tf
  angles[30].mz: -189.0 tm
  angles[60].fx: -2.2 tf
  angles[60].fy: 27.5 tf
  angles[60].fv: 27.6 tf
  angles[60].mz: -137.4 tm
  angles[90].fx: -0.7 tf
  angles[90].fy: 30.5 tf
  angles[90].fv: 30.5 tf
  angles[90].mz: 231.9 tm
  angles[120].fx: 3.0 tf
  angles[120].fy: 26.4 tf
  angles[120].fv: 26.6 tf
  angles[120].mz: 657.2 tm
  angles[150].fx: 6.2 tf
  angles[150].fy: 14.0 tf
  angles[150].fv: 15.4 tf
  angles[150].mz: 618.5 tm
  angles[180].fx: 6.1 tf
  angles[180].fy: 0.1 tf
  angles[180].fv: 6.1 tf
  angles[180].mz: 0.0 tm
  # Table 6
  winds[NNE].force: 12.3 tf
  winds[WNW].force: 28.5 tf
  winds[SW].force: 6.5 tf
  # Table 9
  winds[NNE].gales[30].force: 17.7 tf
  winds[NNE].gales[40].force: 31.5 tf
  winds[NNE].gales[50].force: 49.1 tf
  winds[NNE].gales[58].force: 66.2 tf
  winds[SW].gales[30].force: 9.3 tf
  winds[SW].gales[40].force: 16.6 tf
  winds[SW].gales[50].force: 26.0 tf
  winds[SW].gales[58].force: 34.9 tf
  winds[WNW].gales[30].force: 41.1 tf
  winds[WNW].gales[40].force: 73.2 tf
  winds[WNW].gales[50].force: 114.3 tf
  winds[WNW].gales[58].force: 153.8 tf
  # Table 13
  current_coefficient: 1.7
  currents[weak].across: 1.1 tf
  currents[weak].along: 0.1 tf
  currents[limit].across: 9.8 tf
  currents[limit].along: 1.5 tf
  currents[storm].across: 69.7 tf
  currents[storm].along: 10.6 tf
  # Table 15
  seas[50].force: 3.4 tf
  seas[100].force: 13.6 tf
  seas[150].force: 30.6 tf
  seas[200].force: 54.5 tf
  # Table 16
  limit_wind_force: 30.5 tf
  limit_current_force: 9.8 tf
  limit_wave_force: 13.6 tf
  limit_force: 53.9 tf
  # Section 4.1
  fenders[fore].rated_energy: 4750 kNm
