package report

// Impact is what a change of edition does to a fleet.
type Impact struct {
	Format int `json:"format"`
	// From and To hold each edition met on that side, as "id@edition".
	From []string `json:"from"`
	To   []string `json:"to"`
	// Cases counts all, and is the sum of Invalid and the counts of the groups.
	Cases   int `json:"cases"`
	Invalid int `json:"invalid"`
	// The groups are by what became of the verdict.
	NewlyFail       ImpactGroup `json:"newly_fail"`
	NewlyIncomplete ImpactGroup `json:"newly_incomplete"`
	NewlyPass       ImpactGroup `json:"newly_pass"`
	// SameVerdict holds the cases in which only the status of a check changed.
	SameVerdict ImpactGroup `json:"same_verdict"`
	Unchanged   int         `json:"unchanged"`
	// Clauses holds the checks that changed status, those that most newly fail first.
	Clauses []ImpactClause `json:"clauses"`
}

// ImpactGroup counts cases, and lists the first of them.
type ImpactGroup struct {
	Count int          `json:"count"`
	Cases []ImpactCase `json:"cases,omitempty"`
}

// ImpactCase is a case with the checks that changed status.
type ImpactCase struct {
	Case   Case          `json:"case"`
	Old    Verdict       `json:"old"`
	New    Verdict       `json:"new"`
	Checks []CheckChange `json:"checks"`
}

// ImpactClause counts the cases in which one check of the ruleset changed status.
type ImpactClause struct {
	Rule string `json:"rule"`
	Clause
	NewlyFail int `json:"newly_fail"`
	// NewlyPass counts the cases in which it failed, and now passes or does not apply.
	NewlyPass int      `json:"newly_pass"`
	Other     int      `json:"other"`
	Because   []string `json:"because"`
}
