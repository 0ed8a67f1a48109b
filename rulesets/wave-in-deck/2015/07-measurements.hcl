# Table 2 and figure 12: each method against the measured pressures, by wave direction.
# An error is predicted less measured, so a negative one is on the unsafe side.

check "has_measurements" {
  title   = "The table of measurements is not empty"
  cite    = "paper table 2"
  level   = "scope"
  when    = "given(measurements)"
  require = "len(measurements) > 0"
}

value "greatest_measured" {
  title   = "Greatest measured pressure"
  cite    = "paper table 2"
  when    = "given(measurements)"
  unit    = "kPa"
  formula = "max(map(measurements, .pressure))"
}

value "directions" {
  title   = "The measurements, by wave direction"
  cite    = "paper fig. 12"
  when    = "given(measurements)"
  formula = "groupBy(measurements, .direction)"
}

value "methods" {
  title   = "The methods that are compared"
  cite    = "paper fig. 12"
  when    = "given(measurements)"
  formula = "map(concat(['kaplan', 'meng', 'cuomo'], given(points) ? ['model_kaplan', 'model_meng'] : []), {{id: #}})"
}

each "directions" "direction" {
  value "mean_measured" {
    title   = "Mean of the measured pressures"
    cite    = "paper table 2"
    unit    = "kPa"
    formula = "mean(map(direction.items, .pressure))"
  }

  each "methods" "method" {
    value "errors" {
      title   = "Predicted less measured pressure at each gauge"
      cite    = "paper fig. 9"
      note    = "A model's pressure is that of the point with the gauge's id."
      unit    = "kPa"
      formula = <<-EOT
        map(direction.items,
          let gauge = #;
          let predicted =
            method.id == 'kaplan' ? kaplan :
            method.id == 'meng' ? meng :
            method.id == 'cuomo' ? (gauge.zone == 'outer' ? cuomo_outer : cuomo_inner) :
            method.id == 'model_kaplan' ? find(points, .id == gauge.id).kaplan :
            find(points, .id == gauge.id).meng;
          predicted - gauge.pressure)
      EOT
    }

    value "mean_error" {
      title   = "Mean error AE"
      cite    = "paper fig. 12a"
      unit    = "kPa"
      formula = "mean(method.errors)"
    }

    value "relative_error" {
      title   = "Relative mean error rAE, as a share of the mean measured pressure"
      cite    = "paper fig. 12b"
      unit    = "%"
      formula = "method.mean_error / direction.mean_measured"
    }

    value "rms_error" {
      title   = "Root mean square error RMSE"
      cite    = "paper fig. 12c"
      unit    = "kPa"
      formula = "sqrt(mean(map(method.errors, #^2)))"
    }
  }
}

value "kaplan_relative_error" {
  title   = "Size of rAE for Kaplan by linear theory, averaged over the directions"
  cite    = "paper 6"
  note    = "The paper gives one figure without its formula. This one gives it from the printed pressure."
  basis   = "reconstructed"
  when    = "given(measurements)"
  unit    = "%"
  formula = "mean(map(directions, abs(find(.methods, .id == 'kaplan').relative_error)))"
}
