package peers

// plainGo is the rules as a Go function, with no test for missing inputs or for NaN.
func plainGo(in *inputs, out *results) error {
	L, B, D, T, Cb, s := in[0], in[1], in[2], in[3], in[4], in[5]
	tb, td, ReH, KG, anchor, chain := in[6], in[7], in[8], in[9], in[10], in[11]
	volume := L * B * T * Cb
	displacement := 1.025 * volume
	freeboard := D - T
	least_freeboard := max(0.15, 0.004*L+0.02*B)
	waterplane := (1 + 2*Cb) / 3
	KB := T * waterplane / (waterplane + Cb)
	BM := waterplane * waterplane * B * B / (11.7 * Cb * T)
	GM := KB + BM - KG
	wind_moment := 0.25 * L * freeboard * (freeboard + T) / 2
	heel := 57.3 * wind_moment / (9.81 * displacement * max(GM, 0.01))
	material := 235 / ReH
	wave_height := pick(L < 90, 0.0412*L+4, 0.02*L+5.9)
	wave_moment := 0.045 * L * L * B * Cb
	still_moment := 0.273 * L * L * B * (1.265 - Cb)
	moment := still_moment + wave_moment
	bottom_area := B * tb / 1000
	deck_area := 0.8 * B * td / 1000
	axis := D * deck_area / (bottom_area + deck_area)
	inertia := bottom_area*axis*axis + deck_area*(D-axis)*(D-axis)
	modulus := inertia / max(axis, D-axis)
	stress := moment / modulus / 1000
	allowable := 96 / material
	pressure := 9.81 * (T + 0.1*wave_height)
	least_bottom := max(1.1+0.03*L*material+3.6*s, 0.2*s*pressure)
	least_deck := min(0.57+0.031*L*material+3.6*s, 12)
	euler := 0.76 * td * td / (s * s)
	critical := pick(euler <= ReH/2, euler, ReH*(1-ReH/(4*euler)))
	coefficient := pick(displacement <= 400, 45, pick(displacement <= 650, 55, 65))
	least_anchor := coefficient * B * T
	least_chain := pick(anchor <= 500, 0.35*anchor, (0.35-(anchor-500)/15000)*anchor)
	out.values = [...]float64{
		volume, displacement, freeboard, least_freeboard, waterplane, KB,
		BM, GM, wind_moment, heel, material, wave_height,
		wave_moment, still_moment, moment, bottom_area, deck_area, axis,
		inertia, modulus, stress, allowable, pressure, least_bottom,
		least_deck, euler, critical, coefficient, least_anchor, least_chain,
	}
	out.checks = [...]bool{
		L/D <= 35 && B/D <= 5,
		freeboard >= least_freeboard,
		GM >= 0.35,
		heel <= 0.2,
		stress <= allowable,
		tb >= least_bottom,
		td >= least_deck,
		1.1*stress <= critical,
		anchor >= least_anchor,
		chain >= least_chain,
	}
	return nil
}

func pick(condition bool, then, otherwise float64) float64 {
	if condition {
		return then
	}
	return otherwise
}
