ruleset: wave-in-deck@2015
title: Zagreb Pier, Rijeka, by linear wave theory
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
  peak_enhancement: 3.3
  storm_duration: 1 h # one run of the physical model, at full scale
assumed:
  measurements[*].zone: The text does not place the gauges; P24 is taken as the outer one.
  measurements[SW-P27].pressure: Table 2 has one figure under "P27 / P29" for SW; figure 3 shows P27 and not P29.
claims:
  amplitude: 1.8 m
  clearance: 1.19 m
  celerity: 9.2 m/s
  velocity: 1.44 m/s
  acceleration: -1.34 m/s2 # printed with the unit m/s
  kaplan: 22.1 kPa
  meng: 21.3 kPa
  highest_crest: 3.24 m
  cuomo_outer: 23.1 kPa
  cuomo_inner: 17.3 kPa
  kaplan_relative_error: 5 %
