figure "gauges" {
  title = "Measured and predicted peak pressures"
  when  = "given(measurements)"
  x     = "Gauge, in the order of the table"
  y     = "Pressure [kPa]"
  layer "Measured" {
    draw = "points"
    data = "map(measurements, {{x: #index + 1, y: .pressure, label: .id}})"
  }
  layer "Kaplan, linear theory" {
    draw = "line"
    data = "map(measurements, {{x: #index + 1, y: kaplan}})"
  }
  layer "Meng, linear theory" {
    draw = "line"
    data = "map(measurements, {{x: #index + 1, y: meng}})"
  }
  layer "Cuomo" {
    draw = "line"
    data = "map(measurements, {{x: #index + 1, y: .zone == 'outer' ? cuomo_outer : cuomo_inner}})"
  }
  layer "Kaplan, wave model" {
    draw = "points"
    data = "map(measurements, let gauge = #; {x: #index + 1, y: find(points, .id == gauge.id).kaplan})"
  }
  layer "Meng, wave model" {
    draw = "points"
    data = "map(measurements, let gauge = #; {x: #index + 1, y: find(points, .id == gauge.id).meng})"
  }
}

figure "raising_the_deck" {
  title = "Pressure against the height of the soffit"
  note  = "Kaplan and Meng are by linear theory. Each curve ends where its crest no longer reaches the soffit."
  x     = "Soffit above still water [m]"
  y     = "Pressure [kPa]"
  layer "Kaplan" {
    draw = "line"
    data = <<-EOT
      map(steps(0, 40, 1), let eta = amplitude * (# / 40);
        {x: eta, y: kaplan_pressure(plate, celerity, rise_velocity(frequency, amplitude, eta), rise_acceleration(frequency, eta))})
    EOT
  }
  layer "Meng" {
    draw = "line"
    data = <<-EOT
      map(steps(0, 40, 1), let eta = amplitude * (# / 40);
        {x: eta, y: meng_pressure(dnv_pressure(water_density, rise_velocity(frequency, amplitude, eta)))})
    EOT
  }
  layer "Cuomo, outer deck" {
    draw = "line"
    data = <<-EOT
      map([0 [m], highest_crest],
        {{x: #, y: cuomo_impulsive(cuomo_static('outer', water_density, gravity, significant_height, highest_crest - #, depth))}})
    EOT
  }
  layer "Cuomo, inner deck" {
    draw = "line"
    data = <<-EOT
      map([0 [m], highest_crest],
        {{x: #, y: cuomo_impulsive(cuomo_static('inner', water_density, gravity, significant_height, highest_crest - #, depth))}})
    EOT
  }
  layer "Design pressure" {
    draw = "points"
    data = "[{x: clearance, y: design_pressure}]"
  }
}

figure "spectrum" {
  title = "Spectrum of the random sea"
  when  = "given(storm_duration)"
  x     = "Frequency [1/s]"
  y     = "Variance density [m2*s]"
  layer "JONSWAP" {
    draw = "line"
    data = "map(steps(0.5, 3, 0.025), let f = # / peak_period; {x: f, y: jonswap(significant_height, peak_period, peak_enhancement, f).density})"
  }
}

figure "worst_wave" {
  title = "The random sea around its worst impact"
  when  = "sea_reaches_soffit && storm_duration <= 6 [h]"
  x     = "Time [s]"
  y     = "Height above still water [m]"
  layer "Surface" {
    draw = "line"
    data = <<-EOT
      let sea = sea_record(significant_height, peak_period, peak_enhancement, storm_duration, sea_step, seed);
      map(filter(sea, abs(.time - worst_impact.time) <= 5 * peak_period), {{x: .time, y: .elevation}})
    EOT
  }
  layer "Soffit" {
    draw = "line"
    data = "map([-5, 5], {{x: worst_impact.time + # * peak_period, y: clearance}})"
  }
  layer "Worst impact" {
    draw = "points"
    data = "[{x: worst_impact.time, y: clearance}]"
  }
}
