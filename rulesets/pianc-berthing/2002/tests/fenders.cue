// The factor for an abnormal impact, and the fenders.

test: "the factors of a tanker": {
	fixture: "Krk, 7,500 m³"
	set: {ship_type: "tanker", abnormal_factor: null}
	expect: {impact_factor: "1.75000", "least_factor.required": "1.25000", factor_for_any_size: "pass"}
}

test: "the factors of a bulk_carrier": {
	fixture: "Krk, 7,500 m³"
	set: {ship_type: "bulk_carrier", abnormal_factor: null}
	expect: {impact_factor: "1.75000", "least_factor.required": "1.25000", factor_for_any_size: "pass"}
}

test: "the factors of a container": {
	fixture: "Krk, 7,500 m³"
	set: {ship_type: "container", abnormal_factor: null}
	expect: {impact_factor: "2.00000", "least_factor.required": "1.50000", factor_for_any_size: "pass"}
}

test: "the factors of a general_cargo": {
	fixture: "Krk, 7,500 m³"
	set: {ship_type: "general_cargo", abnormal_factor: null}
	expect: {impact_factor: "1.75000", "least_factor.required": "1.75000", factor_for_any_size: "pass"}
}

test: "the factors of a ro_ro": {
	fixture: "Krk, 7,500 m³"
	set: {ship_type: "ro_ro", abnormal_factor: null}
	expect: {impact_factor: "2.00000", "least_factor.required": "2.00000", factor_for_any_size: "pass"}
}

test: "the factors of a ferry": {
	fixture: "Krk, 7,500 m³"
	set: {ship_type: "ferry", abnormal_factor: null}
	expect: {impact_factor: "2.00000", "least_factor.required": "2.00000", factor_for_any_size: "pass"}
}

test: "the factors of a tug": {
	fixture: "Krk, 7,500 m³"
	set: {ship_type: "tug", abnormal_factor: null}
	expect: {impact_factor: "2.00000", "least_factor.required": "2.00000", factor_for_any_size: "pass"}
}

test: "a factor at the least": {
	fixture: "Krk, 7,500 m³"
	set: {abnormal_factor: 1.25}
	expect: {least_factor: "pass", factor_for_any_size: "fail", verdict: "compliant"}
}

test: "a factor under the least": {
	fixture: "Krk, 7,500 m³"
	set: {abnormal_factor: 1.249}
	expect: {least_factor: "fail", verdict: "non_compliant"}
}

test: "the catalogue": {
	fixture: "Krk, 7,500 m³"
	set: {
		fenders: [
			{size: "1.0x2.0"},
			{size: "1.5x3.0"},
			{size: "2.0x3.5"},
			{size: "2.5x4.0"},
			{size: "2.5x5.5"},
			{size: "3.3x4.5"},
			{size: "3.3x6.5"},
			{size: "4.5x9.0"},
		]
	}
	expect: {
		"fenders[#1].rated_energy":   "45.0 kNm"
		"fenders[#1].rated_reaction": "257.0 kN"
		"fenders[#2].rated_energy":   "153.0 kNm"
		"fenders[#2].rated_reaction": "579.0 kN"
		"fenders[#3].rated_energy":   "308.0 kNm"
		"fenders[#3].rated_reaction": "875.0 kN"
		"fenders[#4].rated_energy":   "663.0 kNm"
		"fenders[#4].rated_reaction": "1381.0 kN"
		"fenders[#5].rated_energy":   "943.0 kNm"
		"fenders[#5].rated_reaction": "2019.0 kN"
		"fenders[#6].rated_energy":   "1175.0 kNm"
		"fenders[#6].rated_reaction": "1884.0 kN"
		"fenders[#7].rated_energy":   "1814.0 kNm"
		"fenders[#7].rated_reaction": "3015.0 kN"
		"fenders[#8].rated_energy":   "4752.0 kNm"
		"fenders[#8].rated_reaction": "5747.0 kN"
	}
}

test: "stated fenders at and under an energy of ½ × 8100 × 0.3² × 1.5 × 1.5": {
	fixture: "Krk, 7,500 m³"
	set: {
		contact_point:    "50 %"
		berthing_angle:   "0 deg"
		allowed_reaction: "900 kN"
		fenders: [
			{id: "at", energy: "820.125 kNm", reaction: "900 kN"},
			{id: "past", energy: "820.12 kNm", reaction: "900.1 kN"},
		]
	}
	expect: {
		"fenders[at].absorbs":    "pass"
		"fenders[at].bearable":   "pass"
		"fenders[past].absorbs":  "fail"
		"fenders[past].bearable": "fail"
	}
}

test: "no limit on the reaction": {
	fixture: "Krk, 7,500 m³"
	expect: {has_fenders: "pass", "fenders[a].bearable": "not_applicable"}
}

test: "no fenders": {
	fixture: "Krk, 7,500 m³"
	set: {fenders: []}
	expect: {has_fenders: "fail", verdict: "non_compliant"}
}

test: "a size that is not in the catalogue": {
	fixture: "Krk, 7,500 m³"
	set: {"fenders[a].size": "3.3x5.0"}
	expect: {"fenders[a].absorbs": "error", verdict: "incomplete"}
}

test: "a fender with neither size nor energy": {
	fixture: "Krk, 7,500 m³"
	set: {"fenders[a].size": null}
	expect: {"fenders[a].absorbs": "missing", verdict: "incomplete"}
}

test: "a fender with both size and figures": {
	fixture: "Krk, 7,500 m³"
	set: {"fenders[a].energy": "5000 kNm", "fenders[a].reaction": "100 kN"}
	expect: {"fenders[a].rated_energy": "error", "fenders[a].rated_reaction": "error", verdict: "incomplete"}
}
