# Each formula is written so that expr and CEL read the same text: numbers have a decimal point.
ruleset "hull" {
  title   = "A hull's particulars (invented for the benchmark, not a real rule)"
  edition = "1"
  schema  = "./schema.cue"
}

value "volume" { formula = "L * B * T * Cb" }
value "displacement" { formula = "1.025 * volume" }
value "freeboard" { formula = "D - T" }
value "least_freeboard" { formula = "max(0.15, 0.004 * L + 0.02 * B)" }
value "waterplane" { formula = "(1.0 + 2.0 * Cb) / 3.0" }
value "KB" { formula = "T * waterplane / (waterplane + Cb)" }
value "BM" { formula = "waterplane * waterplane * B * B / (11.7 * Cb * T)" }
value "GM" { formula = "KB + BM - KG" }
value "wind_moment" { formula = "0.25 * L * freeboard * (freeboard + T) / 2.0" }
value "heel" { formula = "57.3 * wind_moment / (9.81 * displacement * max(GM, 0.01))" }
value "material" { formula = "235.0 / ReH" }
value "wave_height" { formula = "L < 90.0 ? 0.0412 * L + 4.0 : 0.02 * L + 5.9" }
value "wave_moment" { formula = "0.045 * L * L * B * Cb" }
value "still_moment" { formula = "0.273 * L * L * B * (1.265 - Cb)" }
value "moment" { formula = "still_moment + wave_moment" }
value "bottom_area" { formula = "B * tb / 1000.0" }
value "deck_area" { formula = "0.8 * B * td / 1000.0" }
value "axis" { formula = "D * deck_area / (bottom_area + deck_area)" }
value "inertia" { formula = "bottom_area * axis * axis + deck_area * (D - axis) * (D - axis)" }
value "modulus" { formula = "inertia / max(axis, D - axis)" }
value "stress" { formula = "moment / modulus / 1000.0" }
value "allowable" { formula = "96.0 / material" }
value "pressure" { formula = "9.81 * (T + 0.1 * wave_height)" }
value "least_bottom" { formula = "max(1.1 + 0.03 * L * material + 3.6 * s, 0.2 * s * pressure)" }
value "least_deck" { formula = "min(0.57 + 0.031 * L * material + 3.6 * s, 12.0)" }
value "euler" { formula = "0.76 * td * td / (s * s)" }
value "critical" { formula = "euler <= ReH / 2.0 ? euler : ReH * (1.0 - ReH / (4.0 * euler))" }
value "coefficient" { formula = "displacement <= 400.0 ? 45.0 : (displacement <= 650.0 ? 55.0 : 65.0)" }
value "least_anchor" { formula = "coefficient * B * T" }
value "least_chain" { formula = "anchor <= 500.0 ? 0.35 * anchor : (0.35 - (anchor - 500.0) / 15000.0) * anchor" }

check "proportions" { require = "L / D <= 35.0 && B / D <= 5.0" }
check "reserve" { require = "freeboard >= least_freeboard" }
check "stability" { require = "GM >= 0.35" }
check "heeling" { require = "heel <= 0.2" }
check "bending" { require = "stress <= allowable" }
check "bottom_plate" { require = "tb >= least_bottom" }
check "deck_plate" { require = "td >= least_deck" }
check "buckling" { require = "1.1 * stress <= critical" }
check "anchor_mass" { require = "anchor >= least_anchor" }
check "chain_strength" { require = "chain >= least_chain" }
