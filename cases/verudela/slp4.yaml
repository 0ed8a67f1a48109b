ruleset: hrb-pontoon-mooring@2023
title: Verudela harbour, boat mooring SLP4 (pier B, south side)
source: Projekt sidrenog sustava gatova i plovila, luka otvorena za javni promet Verudela, Pula (July 2023)
data:
  moors: boats
  rows:
    - {id: south, count: 20, length: 10 m, breadth: 4.0 m, lateral_area: 13.65 m2, frontal_area: 6.3 m2, in_waves: false}
  current: 0 m/s
  load_cases:
    - id: along # from E
      direction: along
      gust: 36.2 m/s
      wave_height: 0 m
      held_by: [{count: 20, angle: 50 deg}]
    - id: across # from S
      direction: across
      gust: 43.5 m/s
      wave_height: 0 m
      held_by: [{count: 20, angle: 0 deg}]
  lines: # the design works out 20 kN for an anchor, and then specifies its minimum of 50 kN
    - {id: bow, holding: 50 kN, depth: 4.5 m, distance: 10 m}
  chain: {weight: 59 N/m, breaking_load: 160 kN}
  rope_breaking_load: 50 kN
  shackle_load: 4.75 tf
  anchor: {capacity: 440 kN, coefficient: 0.4, count: 15}
assumed:
  lines[bow].depth: Not stated. It is fitted to the printed Fh and Fv, so their agreement proves little.
  lines[bow].distance: Not stated. It is fitted with the depth.
  chain.weight: Not stated. It is fitted to the printed Fv, and is about that of 20 mm chain in water.
claims:
  # Section 11.3.
  load_cases[along].wind_speed: 30.0 m/s
  load_cases[along].rows[south].boats[1].factor: 0.9
  load_cases[along].rows[south].boats[1].wind: 6.93 kN
  load_cases[along].rows[south].boats[2].factor: 0.45
  load_cases[along].rows[south].boats[2].wind: 3.1 kN # scanned as 31
  load_cases[along].rows[south].boats[3].factor: 0.27
  load_cases[along].rows[south].boats[3].wind: 1.9 kN
  load_cases[along].rows[south].boats[20].factor: 0.27
  load_cases[along].rows[south].boats[20].wind: 1.9 kN # scanned as 19
  load_cases[along].total: 24 kN
  load_cases[along].H: 1.9 kN # scanned as 19
  load_cases[along].lines[bow].Fh: 1.8 kN
  load_cases[along].lines[bow].W: 4.1 kN
  load_cases[along].row_W: 82 kN
  # Section 11.4.
  load_cases[across].wind_speed: 36.0 m/s
  load_cases[across].rows[south].wind: 4.4 kN
  load_cases[across].rows[south].boats[2].wind: 4.4 kN
  load_cases[across].rows[south].boats[3].wind: 4.4 kN # scanned as 44
  load_cases[across].rows[south].boats[20].wind: 4.4 kN
  load_cases[across].total: 87 kN
  load_cases[across].H: 4.4 kN
  load_cases[across].lines[bow].Fv: 1.1 kN
  load_cases[across].lines[bow].Fh: 4.0 kN
  load_cases[across].lines[bow].W: 10.0 kN
  load_cases[across].row_W: 200 kN
