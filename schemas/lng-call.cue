#Case: {
	// What the ship is doing. "alongside" is moored with the hoses disconnected; "emergency_leaving" is leaving because of the weather or on an order.
	operation: "berthing" | "cargo_transfer" | "alongside" | "leaving" | "emergency_leaving"

	// Cargo capacity.
	capacity: number & >0 @unit(m3)
	// Length overall.
	length: number & >0 @unit(m)
	// Length between perpendiculars.
	lbp: number & >0 @unit(m)
	// Length on the waterline.
	waterline_length: number & >0 @unit(m)
	// Breadth.
	breadth: number & >0 @unit(m)
	// Draught.
	draught: number & >0 @unit(m)
	// Displacement.
	displacement: number & >0 @unit(t)
	// Area above water, seen from abeam.
	side_area: number & >0 @unit(m2)
	// Area above water, seen from ahead.
	front_area: number & >0 @unit(m2)
	// Area under water, seen from abeam.
	underwater_side_area: number & >0 @unit(m2)
	// Area under water, seen from ahead.
	underwater_front_area: number & >0 @unit(m2)
	// Whether the ship has a bow thruster.
	bow_thruster: bool
	// The side of the ship that lies to the FSRU.
	side: "port" | "starboard"

	// Wind speed, as a 20-second mean at 10 m above the sea.
	wind_speed: number & >=0 @unit(kn)
	// The compass bearing that the wind comes from.
	wind_direction: number & >=0 & <=360 @unit(deg)
	// Speed of the current.
	current_speed: number & >=0 @unit(kn)
	// Significant wave height, Hs.
	wave_height: number & >=0 @unit(m)
	// Horizontal visibility.
	visibility: number & >=0 @unit(NM)
	// Depth of water at the berth and on the approach, which are dredged to 15 m.
	water_depth: *15 | (number & >0) @unit(m)

	// Speed of approach, square to the FSRU.
	berthing_speed: number & >0 @unit(m/s)
	// Angle between the ship and the FSRU at contact.
	berthing_angle: number & >=0 & <90 @unit(deg)
	// Distance of the contact from the nearer end of the ship, as a share of the length between perpendiculars.
	contact_point: number & >=0 & <=50 @unit("%")

	// The tugs that assist the manoeuvre or, in an emergency alongside, are made fast.
	tugs: [...{
		// A name for the tug.
		id?: string
		// Bollard pull.
		pull: number & >0 @unit(kN)
		// Whether it has azimuthing stern drive, or is as fit for the purpose.
		asd_or_equivalent: bool
	}]
	// Whether the ship is highly manoeuvrable, as with azimuthing main propulsion and side thrusters.
	highly_manoeuvrable: *false | bool
	// Whether the weather is fair for leaving with one tug.
	fair_weather: *false | bool
	// Whether master, pilot and harbour master have agreed that the ship leaves with one tug.
	one_tug_agreed: *false | bool
	// The time in which the stand-by tug can be with the ship, fully ready.
	standby_tug_time: number & >=0 @unit(min)

	// The fenders between the ship and the FSRU. Give each a size, or its energy.
	fenders: [...{
		// A name for the fender.
		id?: string
		// Diameter and length in metres of a pneumatic fender of the table pneumatic_fenders, such as "4.5x9.0".
		size?: string
		// The energy that it absorbs at its rated deflection, if it has no size.
		energy?: number & >0 @unit(kNm)
		// Its place forward of the centre of the manifold; negative aft.
		from_manifold: number @unit(m)
		// Whether it bears on the ship's parallel body.
		on_parallel_body: bool
	}]

	// The mooring lines. Like lines that run together may be one item, with their count.
	lines: [...{
		// A name for the line, or the lines.
		id?: string
		// Where it leads.
		role: "head" | "fore_breast" | "fore_spring" | "aft_spring" | "aft_breast" | "stern"
		// How many such lines there are.
		count: *1 | (int & >=1)
		// What the line is made of.
		material: "wire" | "fibre"
		// The load at which the line breaks.
		break_force: number & >0 @unit(kN)
		// Length from fairlead to hook.
		length: number & >0 @unit(m)
		// Angle in plan between the line and the ship's centreline.
		angle: number & >=0 & <=90 @unit(deg)
		// The greatest load in one such line, from the mooring analysis.
		analysed_load?: number & >0 @unit(kN)
	}]
	// Whether a mooring analysis has been made of this ship with these lines.
	mooring_analysis: *false | bool
	// Ship design minimum breaking load, against which the analysed loads are checked.
	design_mbl?: number & >0 @unit(kN)
	// Whether an emergency towing wire is rigged forward.
	fire_wire_fore: bool
	// Whether an emergency towing wire is rigged aft.
	fire_wire_aft: bool

	// Whether stand-by has been declared, and the pilot and tugs told.
	standby_declared?: bool
	// Whether the pilot is aboard, in an emergency.
	pilot_aboard?: bool
	// Whether the port, the terminal or either master has ordered the ship off for safety.
	ordered_to_leave: *false | bool
}
