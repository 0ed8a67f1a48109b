ruleset: hrb-pontoon-mooring@2023
title: Verudela harbour, boat mooring SLP1 (pier A, north side)
source: Projekt sidrenog sustava gatova i plovila, luka otvorena za javni promet Verudela, Pula (July 2023)
data:
  moors: boats
  rows:
    - {id: north, count: 9, length: 15 m, breadth: 4.8 m, lateral_area: 33.15 m2, frontal_area: 12.24 m2}
  current: 0 m/s
  load_cases:
    - id: along # from E
      direction: along
      gust: 36.2 m/s
      wave_height: 0.5 m
      held_by: [{count: 9, angle: 50 deg}]
    - id: across # from N
      direction: across
      gust: 43.5 m/s
      wave_height: 0 m
      held_by: [{count: 9, angle: 0 deg}]
  lines: # the design works out 20 kN for an anchor, and then specifies its minimum of 50 kN
    - {id: bow, holding: 50 kN, depth: 4.5 m, distance: 10 m}
  chain: {weight: 59 N/m, breaking_load: 160 kN}
  rope_breaking_load: 60 kN
  shackle_load: 4.75 tf
  anchor: {capacity: 440 kN, coefficient: 0.4, count: 10}
assumed:
  lines[bow].depth: Not stated. It is fitted to the printed Fh and Fv, so their agreement proves little.
  lines[bow].distance: Not stated. It is fitted with the depth.
  chain.weight: Not stated. It is fitted to the printed Fv, and is about that of 20 mm chain in water.
claims:
  # Section 10.1.
  load_cases[along].wind_speed: 30.0 m/s
  load_cases[along].rows[north].boats[1].factor: 0.9
  load_cases[along].rows[north].boats[1].wind: 16.83 kN
  load_cases[along].rows[north].boats[1].waves: 3.82 kN
  load_cases[along].rows[north].boats[2].factor: 0.45
  load_cases[along].rows[north].boats[2].wind: 7.6 kN
  load_cases[along].rows[north].boats[2].waves: 1.7 kN
  load_cases[along].rows[north].boats[3].factor: 0.27
  load_cases[along].rows[north].boats[3].wind: 4.5 kN
  load_cases[along].rows[north].boats[3].waves: 1.0 kN
  load_cases[along].rows[north].boats[9].factor: 0.27
  load_cases[along].rows[north].boats[9].wind: 4.5 kN # scanned as 45
  load_cases[along].rows[north].boats[9].waves: 1.0 kN
  load_cases[along].total: 37.2 kN
  load_cases[along].H: 6.4 kN
  load_cases[along].lines[bow].Fv: 2.0 kN
  load_cases[along].lines[bow].Fh: 5.9 kN
  load_cases[along].lines[bow].W: 15 kN
  load_cases[along].row_W: 135 kN
  # Section 10.2.
  load_cases[across].wind_speed: 36.0 m/s
  load_cases[across].rows[north].wind: 8.46 kN
  load_cases[across].rows[north].boats[2].wind: 8.46 kN
  load_cases[across].rows[north].boats[3].wind: 8.46 kN
  load_cases[across].rows[north].boats[9].wind: 8.46 kN
  load_cases[across].total: 76.0 kN
  load_cases[across].H: 8.5 kN # scanned as 285
  load_cases[across].lines[bow].Fv: 2.8 kN
  load_cases[across].lines[bow].Fh: 7.7 kN
  load_cases[across].lines[bow].W: 20.0 kN
  load_cases[across].row_W: 190 kN
