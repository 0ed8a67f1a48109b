# The winds and currents that the mooring must hold.

table "standard_currents" {
  title   = "Standard currents, each from either side"
  cite    = "meg criteria"
  columns = { id = "text", speed = "kn", direction = "deg" }
  by      = { id = "key" }
  rows = [
    ["ahead", 3, 0],
    ["starboard-bow", 2, 10],
    ["starboard-beam", 0.75, 90],
    ["starboard-quarter", 2, 170],
    ["astern", 3, 180],
    ["port-quarter", 2, 190],
    ["port-beam", 0.75, 270],
    ["port-bow", 2, 350],
  ]
}

check "standard_criteria" {
  title   = "The analysis covers 60 kn from every direction, with the standard currents; if not, the verdict holds only for the weather given"
  cite    = "meg criteria"
  note    = "A case may give its berth's own limits, or one wind direction, as a sweep does. Other winds may then overload the mooring."
  level   = "should"
  require = "wind_speed >= 60 [kn] && !given(wind_direction) && !given(berth_currents)"
}

value "currents" {
  title   = "The currents analysed"
  cite    = "meg criteria"
  formula = <<-EOT
    given(berth_currents) ? map(berth_currents, {{id: .id, speed: .speed, direction: .direction}})
    : map(standard_currents, {{id: .id, speed: .speed, direction: .direction}})
  EOT
}

check "has_currents" {
  title   = "At least one current is analysed"
  cite    = "meg criteria"
  require = "len(currents) >= 1"
}

value "winds" {
  title   = "The wind directions analysed"
  cite    = "meg criteria"
  note    = "Every 15°, and from either side at each angle of the coefficients, where the force has its peaks."
  formula = "map(given(wind_direction) ? [wind_direction] : uniq(sort(all_round)), {{id: string(# / 1 [deg]), direction: #}})"
  where = {
    all_round = <<-EOT
      filter(concat(steps(0, 360 [deg], 15 [deg]), map(wind_coefficients, .angle), map(wind_coefficients, 360 [deg] - .angle)),
        # < 360 [deg])
    EOT
  }
}
