#Case: {
	// What the vessel is. A barge is a pushed barge; "other" carries no cargo and no passengers.
	kind: "cargo" | "barge" | "shipborne_lighter" | "passenger" | "pusher" | "other"
	// Whether it trades only on Czech waterways of zones 3 and 4.
	czech_zone_3_4_only: bool
	// Greatest length of the hull, L.
	length: number & >0 @unit(m)
	// Greatest breadth of the hull, B.
	breadth: number & >0 @unit(m)
	// Greatest draught, T.
	draught: number & >0 @unit(m)
	// Deadweight of a vessel that carries cargo.
	deadweight?: number & >0 @unit(t)
	// Displacement in the certificate of a vessel that carries no cargo.
	displacement?: number & >0 @unit(m3)
	// Whether it is built for, and used only on, set short stretches.
	short_stretches_only: *false | bool
	// Whether it must be able to stop facing downstream.
	stops_downstream: bool
	// Whether a barge's bow gear is sized on its most demanding formation, and not on itself.
	sized_for_formation: *false | bool
	// The rigid convoys that it propels or, for a barge, is part of, each taken as one vessel.
	formations?: [...{
		// A name for the formation.
		id?: string
		// Length of the formation.
		length: number & >0 @unit(m)
		// Breadth of the formation.
		breadth: number & >0 @unit(m)
		// Greatest draught in the formation.
		draught: number & >0 @unit(m)
		// Deadweight of the formation.
		deadweight: number & >0 @unit(t)
		// Whether the formation is propelled downstream.
		downstream: bool
	}]
	// The bow anchors; [] if there are none.
	bow_anchors: [...#Anchor]
	// The stern anchors; [] if there are none.
	stern_anchors: [...#Anchor]
}

#Anchor: {
	// A name for the anchor.
	id?: string
	// "ordinary", a key of the table special_anchors, or another name with its own reduction.
	type: string
	// The reduction of mass claimed for a type that is not listed.
	reduction?: number & >=0 & <100 @unit("%")
	// Whether the authority has approved the reduction of a type that is not listed.
	reduction_approved?: bool
	// Mass of the anchor.
	mass: number & >0 @unit(kg)
	// Whether its hawse pipe is on the centreline.
	on_centreline: bool
	// Whether the anchor is of cast iron.
	cast_iron: bool
	// Whether its mass is marked on it durably, in raised characters.
	mass_marked: bool
	// Whether it has a windlass.
	windlass: bool
	// Whether a cable takes the place of the chain.
	cable: *false | bool
	// Length of the chain or cable.
	chain_length: number & >0 @unit(m)
	// Breaking load of the chain or cable.
	chain_breaking_load: number & >0 @unit(kN)
	// Tensile load that the swivel between anchor and chain holds.
	swivel_strength: number & >0 @unit(kN)
}
