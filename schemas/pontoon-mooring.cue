#Case: {
	// What the lines hold: a pontoon pier or breakwater, with any boats that lie stern-to on it,
	// or the bows of one row of those boats.
	moors: "pontoon" | "boats"
	// The pier or breakwater, taken as one body.
	pontoon?: {
		// Length at the waterline.
		length: number & >0 @unit(m)
		// Breadth at the waterline.
		breadth: number & >0 @unit(m)
		// Area of one side above the water.
		side_area: number & >0 @unit(m2)
		// Area of one end above the water.
		end_area: number & >0 @unit(m2)
		// Area of one side under the water; needed only in a current.
		wet_side_area?: number & >0 @unit(m2)
		// Area of one end under the water; needed only in a current.
		wet_end_area?: number & >0 @unit(m2)
		// How far it may move in plan, as its gangways and neighbours allow.
		offset_limit?: number & >0 @unit(m)
	}
	// The rows of boats, one for each side of the pier; [] if there are none.
	rows: [...#Row]
	// Share of the load across the pier that a boat on the leeward side takes.
	leeward_share: *80 | (number & >=0 & <=100) @unit("%")
	// The greatest 3 s gusts of a record of five or six years, for load cases that give no gust.
	gust_records?: [...{
		// The direction that the wind blew from.
		id?: string
		// The greatest 3 s gust recorded, at 10 m.
		gust: number & >0 @unit(m/s)
	}]
	// Speed of the current, taken to act with the wind; 0 if it is negligible.
	current: number & >=0 @unit(m/s)
	// Drag coefficient of the hulls in the current; needed only in a current.
	current_drag?: number & >0
	// The load cases: at least one along the pier and one across it.
	load_cases: [...#LoadCase]
	// The schedule of lines. For boats, one line that stands for each berth's.
	lines: [...#Line]
	// The chain of every line.
	chain: {
		// Nominal diameter of the bar.
		diameter?: number & >0 @unit(mm)
		// Weight of a metre of line in water, q.
		weight: number & >0 @unit(N/m)
		// Least breaking load.
		breaking_load: number & >0 @unit(kN)
	}
	// Least breaking load of the rope between the chain and a boat's bow.
	rope_breaking_load?: number & >0 @unit(kN)
	// Working load of the weakest shackle in a line.
	shackle_load: number & >0 @unit(kN)
	// Factor that a breaking load must have on the load in the line; 3 if none is given.
	breaking_factor?: number & >=1
	// The type of anchor.
	anchor: {
		// Design capacity, as its maker states it.
		capacity: number & >0 @unit(kN)
		// Holding coefficient for a horizontal pull, as its maker states it.
		coefficient: number & >0 & <=1
		// Number of anchors on the ground chain of a row of boats.
		count?: int & >=1
	}
}

#Row: {
	// A name for the row, such as the side of the pier.
	id: string
	// Number of boats.
	count: int & >=1 & <=500
	// Length overall of a boat.
	length: number & >0 @unit(m)
	// Breadth of a boat.
	breadth: number & >0 @unit(m)
	// Lateral area of a boat above the water.
	lateral_area: number & >0 @unit(m2)
	// Frontal area of a boat above the water.
	frontal_area: number & >0 @unit(m2)
	// Lateral area of a boat under the water; needed only in a current.
	wet_lateral_area?: number & >0 @unit(m2)
	// Frontal area of a boat under the water; needed only in a current.
	wet_frontal_area?: number & >0 @unit(m2)
	// Whether the waves reach this row.
	in_waves: *true | bool
}

#LoadCase: {
	// A name for the load case.
	id?: string
	// Whether wind, waves and current act along the pier or across it.
	direction: "along" | "across"
	// The 3 s gust at 10 m with a return period of 50 years.
	gust: number & >0 @unit(m/s)
	// Significant wave height Hs; 0 if there are no waves. Without it, the fetch gives one.
	wave_height: number & >=0 @unit(m)
	// Length of open water to windward, F.
	fetch?: number & >0 @unit(m)
	// The id of the row that a wind across the pier meets first.
	windward?: string
	// The lines that take this load, in groups by their angle to it.
	held_by: [...{
		// Number of lines.
		count: int & >=1
		// Angle in plan between these lines and the load.
		angle: number & >=0 & <90 @unit(deg)
	}]
	// On the plan a load along the pier acts towards +x, and one across it towards −y. This turns it round.
	reversed: *false | bool
}

#Line: {
	// The number of the line on the drawings.
	id: string
	// Holding force specified for its anchor.
	holding: number & >0 @unit(kN)
	// Depth of the anchor below the fairlead, z.
	depth: number & >0 @unit(m)
	// Horizontal distance from the fairlead to the anchor, y.
	distance: number & >0 @unit(m)
	// Length of chain specified for a pontoon's line.
	chain_length?: number & >0 @unit(m)
	// Place of the fairlead along the pontoon, from its middle.
	fairlead_x?: number @unit(m)
	// Place of the fairlead across the pontoon, from its centreline.
	fairlead_y?: number @unit(m)
	// Direction in plan from the fairlead to the anchor, anticlockwise from +x.
	bearing?: number & >=-360 & <=360 @unit(deg)
}
