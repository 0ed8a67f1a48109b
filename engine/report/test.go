package report

// Tests is the outcome of an edition's own tests.
type Tests struct {
	Format int `json:"format"`
	// Ruleset is "id@edition".
	Ruleset string `json:"ruleset"`
	Tests   []Test `json:"tests"`
}

// Test is the outcome of one test, which passed if it has no failures.
type Test struct {
	Name     string `json:"name"`
	At       string `json:"at"`
	Failures Faults `json:"failures,omitempty"`
}

// Failed returns the number of tests that failed.
func (t *Tests) Failed() int {
	failed := 0
	for _, test := range t.Tests {
		if len(test.Failures) > 0 {
			failed++
		}
	}
	return failed
}
