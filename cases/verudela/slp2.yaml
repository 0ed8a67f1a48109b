ruleset: hrb-pontoon-mooring@2023
title: Verudela harbour, boat mooring SLP2 (pier A, south side)
source: Projekt sidrenog sustava gatova i plovila, luka otvorena za javni promet Verudela, Pula (July 2023)
data:
  moors: boats
  rows:
    - {id: south, count: 14, length: 8 m, breadth: 3.0 m, lateral_area: 11.44 m2, frontal_area: 4.95 m2, in_waves: false}
  current: 0 m/s
  load_cases:
    - id: along # from E
      direction: along
      gust: 36.2 m/s
      wave_height: 0 m
      held_by: [{count: 14, angle: 50 deg}]
    - id: across # from S
      direction: across
      gust: 43.5 m/s
      wave_height: 0 m
      held_by: [{count: 14, angle: 0 deg}]
  lines: # the design works out 20 kN for an anchor, and then specifies its minimum of 50 kN
    - {id: bow, holding: 50 kN, depth: 4.5 m, distance: 10 m}
  chain: {weight: 59 N/m, breaking_load: 160 kN}
  rope_breaking_load: 50 kN
  shackle_load: 4.75 tf
  anchor: {capacity: 440 kN, coefficient: 0.4, count: 9}
assumed:
  lines[bow].depth: Not stated. It is fitted to the printed Fh and Fv, so their agreement proves little.
  lines[bow].distance: Not stated. It is fitted with the depth.
  chain.weight: Not stated. It is fitted to the printed Fv, and is about that of 20 mm chain in water.
claims:
  # Section 10.3. Table 15 has the frontal area and the factors of a wind across the pier.
  load_cases[along].wind_speed: 30.0 m/s
  load_cases[along].rows[south].boats[1].factor: 1
  load_cases[along].rows[south].boats[1].wind: 4.99 kN
  load_cases[along].rows[south].boats[2].factor: 1
  load_cases[along].rows[south].boats[2].wind: 4.99 kN
  load_cases[along].rows[south].boats[3].factor: 1
  load_cases[along].rows[south].boats[3].wind: 4.99 kN
  load_cases[along].rows[south].boats[14].factor: 1
  load_cases[along].rows[south].boats[14].wind: 4.99 kN
  load_cases[along].total: 37.2 kN
  load_cases[along].H: 6.4 kN
  load_cases[along].lines[bow].Fh: 1.3 kN
  load_cases[along].lines[bow].W: 2.8 kN
  load_cases[along].row_W: 40 kN
  # Section 10.4. Table 16 has the factors of a wind along the pier.
  load_cases[across].wind_speed: 36.0 m/s
  load_cases[across].rows[south].boats[1].factor: 0.9
  load_cases[across].rows[south].boats[1].wind: 2.34 kN
  load_cases[across].rows[south].boats[2].factor: 0.45
  load_cases[across].rows[south].boats[2].wind: 1.1 kN # scanned as 11
  load_cases[across].rows[south].boats[3].factor: 0.27
  load_cases[across].rows[south].boats[3].wind: 0.63 kN
  load_cases[across].rows[south].boats[14].factor: 0.27
  load_cases[across].rows[south].boats[14].wind: 0.63 kN
  load_cases[across].total: 37 kN
  load_cases[across].H: 2.6 kN # scanned as 26
  load_cases[across].lines[bow].Fv: 0.4 kN
  load_cases[across].lines[bow].Fh: 2.4 kN
  load_cases[across].lines[bow].W: 5.7 kN
  load_cases[across].row_W: 80 kN
