ruleset: wave-in-deck@2015
title: Zagreb Pier, Rijeka, with the wave model's kinematics
source: Analysis of vertical pressure load exerted on horizontal RC plates by wave impact, Građevinar 67 (2015)
# The paper gives no capacity of the slab, so design_pressure is absent.
data:
  water_density: 1028 kg/m3
  plate_length: 12.3 m
  plate_width: 12.3 m
  plate_thickness: 1.2 m
  soffit_level: 2.64 m
  still_water_level: 1.45 m
  depth: 20 m
  significant_height: 3.6 m
  peak_period: 5.9 s
  measurements: {from: pressures.csv} # table 2
  model_celerity: 6.3 m/s
  points: {from: kinematics.csv} # table 3
  model_shortest_wave: 20 m
  transmission: 0.8
  overtopping: 0.18
  reflection: 0.2
  model_reflections:
    - {id: tunnel, coefficient: 0.15}
    - {id: column, coefficient: 0.45}
  measured_reflections: {from: reflections.csv} # table 1
assumed:
  measurements[*].zone: The text does not place the gauges; P24 is taken as the outer one.
  measurements[SW-P27].pressure: Table 2 has one figure under "P27 / P29" for SW; figure 3 shows P27 and not P29.
# The pressures from these kinematics, and their errors, are printed only as charts.
claims:
  model_shortest_period: 3.58 s
  balancing_reflection: 0.2
  model_reflection: 0.3
  measured_reflection: 0.27
