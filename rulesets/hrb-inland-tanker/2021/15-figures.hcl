figure "midship" {
  title    = "Midship section, by utilisation"
  note     = "Required over provided: thickness of plating, modulus of members. Both rest on reconstructed rules."
  x        = "Half-breadth [m]"
  y        = "Height [m]"
  to_scale = true

  layer "Plating" {
    draw = "segments"
    data = <<-EOT
      map(plates, {{x: .line.y1, y: .line.z1, x2: .line.y2, y2: .line.z2,
        label: .id, utilisation: .gross / .thickness}})
    EOT
  }

  # A rolled strake is drawn as eight chords, each end offset from the whole chord to the arc.
  layer "Keel and bilge" {
    draw = "segments"
    data = <<-EOT
      flatten(map(strakes,
        let s = #; let dy = s.line.y2 - s.line.y1; let dz = s.line.z2 - s.line.z1; let c = hypot(dy, dz);
        let ends = map(steps(0, 1, 0.125),
          let bulge = given(s.line.radius)
            ? sign(dy) * (sqrt(s.line.radius^2 - (c * (# - 0.5))^2) - sqrt(s.line.radius^2 - c^2 / 4)) / c : 0;
          {y: s.line.y1 + # * dy + bulge * dz, z: s.line.z1 + # * dz - bulge * dy});
        map(steps(0, 7, 1), {{x: ends[#].y, y: ends[#].z, x2: ends[# + 1].y, y2: ends[# + 1].z,
          label: # == 4 ? s.kind : '', utilisation: s.gross / s.thickness}})))
    EOT
  }

  layer "Longitudinals" {
    draw = "points"
    data = <<-EOT
      flatten(map(filter(longitudinals, given(.row)), let used = .w / .modulus_provided;
        map(places(.row), {{x: .y, y: .z, utilisation: used}})))
    EOT
  }

  layer "Girders and stringers" {
    draw = "points"
    data = "map(girders, {{x: .y, y: .z, label: .id, utilisation: .w / .modulus_provided}})"
  }
}

figure "hull_stress" {
  title = "Hull girder stress by beam theory"
  note  = "Tension is positive. The section is assumed to be the net plating and the longitudinals."
  x     = "Stress [N/mm2]"
  y     = "Height [m]"

  layer "Sagging" {
    draw = "line"
    data = "map([0 [m], depth], {{x: bending_stress(sagging_moment, hull_neutral_axis - #, hull_inertia), y: #}})"
  }

  layer "Hogging" {
    draw = "line"
    data = "map([0 [m], depth], {{x: bending_stress(hogging_moment, # - hull_neutral_axis, hull_inertia), y: #}})"
  }
}

figure "worst_elements" {
  title = "The worst element of each member and load case"
  note  = "The ten highest. A plate's buckling strength rests on reconstructed and assumed rules."
  when  = "given(elements)"
  x     = "Utilisation"
  y     = "Rank, from the least used"

  layer "Elements" {
    draw = "segments"
    data = <<-EOT
      map(reverse(take(sortBy(flatten(map(direct, map(.cases, .worst_row))), -.usage), 10)),
        let used = direct_safety_factor * .usage;
        {x: 0, y: #index + 1, x2: used, y2: #index + 1, utilisation: used,
         label: .member + ', ' + .load_case + ': element ' + .element})
    EOT
  }
}
