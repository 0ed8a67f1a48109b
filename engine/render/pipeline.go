package render

import (
	"cmp"
	"fmt"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// grade is what a pipeline should make of one result.
type grade uint8

const (
	gradeOpen grade = iota // not shown to comply
	gradeMet
	gradeFailed  // shown not to comply
	gradeAdvised // worth a look, but decides nothing
	gradeWaived
	gradeExcused // does not apply
)

// graded is a verdict, a check or a claim as JUnit and SARIF tell it.
type graded struct {
	id, rule, status string
	grade            grade
	clause           report.Clause
	message, working string
	// at is the "file:line" in the case that most bears on it, if any does.
	at string
}

var verdictGrades = map[report.Verdict]grade{report.Compliant: gradeMet, report.NonCompliant: gradeFailed, report.Incomplete: gradeOpen}

// gradedResults starts with the verdict, so that a case which is incomplete
// for want of any check cannot look like a success.
func gradedResults(r *report.Report) []graded {
	all := []graded{{
		id: "verdict", rule: "verdict", status: string(r.Verdict), grade: verdictGrades[r.Verdict], clause: report.Clause{Title: "The case complies with its rules"},
		message: fmt.Sprintf("%s: %s. %s Checks: %s.", caseName(r.Case), verdictWords[r.Verdict], verdictReason(r), checkCounts(r)),
	}}
	for _, notice := range caveats(r) {
		all[0].message += " " + notice
	}
	places := make(map[string]string)
	for _, in := range r.Inputs {
		if !in.Default {
			places[in.ID] = in.At
		}
	}
	for i := range r.Checks {
		check := &r.Checks[i]
		g := graded{
			id: check.ID, rule: check.Rule, status: string(check.Status), grade: checkGrade(check), clause: check.Clause,
			message: cmp.Or(check.Title, check.ID) + ": " + checkOutcome(r, check) + labelled("; ", citation(check.Clause)) +
				labelled("; rests on reconstructed or assumed rules: ", some(check.RestsOn, 3)) + labelled("; rests on assumed inputs: ", some(check.Assumed, 3)),
			working: check.Formula + labelled("\n", check.Substituted),
		}
		for _, symbol := range check.Symbols {
			g.at = cmp.Or(g.at, places[symbol.ID])
		}
		all = append(all, g)
	}
	return append(all, gradedClaims(r)...)
}

func checkGrade(check *report.Check) grade {
	switch {
	case check.Status == report.Pass:
		return gradeMet
	case check.Status == report.NotApplicable:
		return gradeExcused
	case check.Status == report.Waived:
		return gradeWaived
	case check.Level == report.Should:
		return gradeAdvised
	case check.Status == report.Fail && check.Level == report.Shall:
		return gradeFailed
	}
	return gradeOpen
}

var findingGrades = map[report.Finding]grade{
	report.Agrees: gradeMet, report.Differs: gradeFailed, report.Inherited: gradeFailed, report.Unverifiable: gradeAdvised,
}

func gradedClaims(r *report.Report) (all []graded) {
	for _, c := range explainedClaims(r) {
		claimed, computed, difference := claimNumbers(c.Claim)
		finding := string(c.Finding)
		if c.Unsafe {
			finding += ", unsafe"
		}
		all = append(all, graded{
			id: "claim " + c.ID, rule: "claim-" + string(c.Finding), status: string(c.Finding), grade: findingGrades[c.Finding], at: c.At,
			clause: report.Clause{Title: "A number that the submission printed: " + string(c.Finding)},
			message: asSentences([]string{
				c.ID + ": " + finding + "; printed " + claimed + labelled(", computed ", computed) + labelled(", off by ", difference) +
					labelled("; rests on reconstructed or assumed rules: ", some(c.RestsOn, 3)), c.words,
			}),
		})
	}
	return all
}
