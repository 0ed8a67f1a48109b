# The formulas and checks of rules/rules.hcl. One rule with local variables spares OPA a lookup for each.
package hull

pick(true, a, _) := a

pick(false, _, b) := b

results := {"values": values, "checks": checks} if {
	volume := input.L * input.B * input.T * input.Cb
	displacement := 1.025 * volume
	freeboard := input.D - input.T
	least_freeboard := max([0.15, 0.004 * input.L + 0.02 * input.B])
	waterplane := (1 + 2 * input.Cb) / 3
	KB := input.T * waterplane / (waterplane + input.Cb)
	BM := waterplane * waterplane * input.B * input.B / (11.7 * input.Cb * input.T)
	GM := KB + BM - input.KG
	wind_moment := 0.25 * input.L * freeboard * (freeboard + input.T) / 2
	heel := 57.3 * wind_moment / (9.81 * displacement * max([GM, 0.01]))
	material := 235 / input.ReH
	wave_height := pick(input.L < 90, 0.0412 * input.L + 4, 0.02 * input.L + 5.9)
	wave_moment := 0.045 * input.L * input.L * input.B * input.Cb
	still_moment := 0.273 * input.L * input.L * input.B * (1.265 - input.Cb)
	moment := still_moment + wave_moment
	bottom_area := input.B * input.tb / 1000
	deck_area := 0.8 * input.B * input.td / 1000
	axis := input.D * deck_area / (bottom_area + deck_area)
	inertia := bottom_area * axis * axis + deck_area * (input.D - axis) * (input.D - axis)
	modulus := inertia / max([axis, input.D - axis])
	stress := moment / modulus / 1000
	allowable := 96 / material
	pressure := 9.81 * (input.T + 0.1 * wave_height)
	least_bottom := max([1.1 + 0.03 * input.L * material + 3.6 * input.s, 0.2 * input.s * pressure])
	least_deck := min([0.57 + 0.031 * input.L * material + 3.6 * input.s, 12])
	euler := 0.76 * input.td * input.td / (input.s * input.s)
	critical := pick(euler <= input.ReH / 2, euler, input.ReH * (1 - input.ReH / (4 * euler)))
	coefficient := pick(displacement <= 400, 45, pick(displacement <= 650, 55, 65))
	least_anchor := coefficient * input.B * input.T
	least_chain := pick(input.anchor <= 500, 0.35 * input.anchor, (0.35 - (input.anchor - 500) / 15000) * input.anchor)
	values := [
		volume, displacement, freeboard, least_freeboard, waterplane, KB,
		BM, GM, wind_moment, heel, material, wave_height,
		wave_moment, still_moment, moment, bottom_area, deck_area, axis,
		inertia, modulus, stress, allowable, pressure, least_bottom,
		least_deck, euler, critical, coefficient, least_anchor, least_chain,
	]
	checks := [
		pick(input.L / input.D <= 35, input.B / input.D <= 5, false),
		freeboard >= least_freeboard,
		GM >= 0.35,
		heel <= 0.2,
		stress <= allowable,
		input.tb >= least_bottom,
		input.td >= least_deck,
		1.1 * stress <= critical,
		input.anchor >= least_anchor,
		input.chain >= least_chain,
	]
}
