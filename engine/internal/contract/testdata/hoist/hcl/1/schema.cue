#Case: {
	// Mass of the lift.
	mass:     number & >0 @unit(t)
	duty:     "light" | "heavy"
	factor:   number
	offshore: *false | bool
	pin:      number @unit(mm)
	tested?:  bool
	slings: [...{
		id: string
		legs: [...{capacity: number @unit(kN)}]
	}]
}
