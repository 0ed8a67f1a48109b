#Case: {
	// Pull on the berth.
	pull:     number & >0 @unit(kN)
	exposure: *"sheltered" | "open"
	lines: [...{id: string, strength: number & >0 @unit(kN)}]
}
