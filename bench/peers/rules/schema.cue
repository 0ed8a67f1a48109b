// Bare numbers, since the other engines know no units. Plimsoll's cost nothing once compiled.
#Case: {
	// Length, in m.
	L: number & >0
	// Breadth, in m.
	B: number & >0
	// Depth, in m.
	D: number & >0
	// Draught, in m.
	T: number & >0
	// Block coefficient.
	Cb: number & >0
	// Spacing of the stiffeners, in m.
	s: number & >0
	// Thickness of the bottom, in mm.
	tb: number & >0
	// Thickness of the deck, in mm.
	td: number & >0
	// Yield stress, in N/mm2.
	ReH: number & >0
	// Height of the centre of gravity, in m.
	KG: number & >0
	// Mass of the anchor, in kg.
	anchor: number & >0
	// Breaking load of its chain, in kN.
	chain: number & >0
}
