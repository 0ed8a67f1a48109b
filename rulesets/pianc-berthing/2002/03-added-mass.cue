// 4.2.5: the water that moves with the ship.

function: pianc_Cm: {
	title: "Added mass factor Cm, by keel clearance"
	cite:  "pianc 4.2.5"
	note:  "1.8 up to Kc/D = 0.1, falling in a straight line to 1.5 at Kc/D = 0.5, and 1.5 beyond."
	params: {Kc: "m", D: "m"}
	formula: "min(max(1.875 - 0.75 * Kc / D, 1.5), 1.8)"
}

function: vasco_costa_Cm: {
	title: "Added mass factor Cm, after Vasco Costa"
	cite:  "pianc 4.2.5"
	params: {D: "m", B: "m"}
	formula: "1 + 2 * D / B"
}

function: ueda_Cm: {
	title: "Added mass factor Cm, after Ueda"
	cite:  "pianc 4.2.5"
	params: {D: "m", B: "m", Cb: "number"}
	formula: "1 + pi * D / (2 * Cb * B)"
}

value: added_mass: {
	title: "Added mass factor, Cm"
	cite:  "pianc 4.2.5"
	formula: """
		added_mass_method == 'vasco_costa' ? vasco_costa_Cm(draught, breadth)
		: added_mass_method == 'ueda' ? ueda_Cm(draught, breadth, block_coefficient)
		: pianc_Cm(keel_clearance, draught)
		"""
}
