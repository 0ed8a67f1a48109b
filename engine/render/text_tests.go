package render

import (
	"fmt"
	"io"
	"math"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Tests writes the outcome of an edition's tests as text.
func Tests(w io.Writer, tests *report.Tests, options Options) error {
	p := &page{Options: options}
	for _, test := range tests.Tests {
		if len(test.Failures) > 0 {
			p.lead(cell{"FAIL  ", red}, bold, test.Name)
			p.faults(test.Failures)
		}
	}
	if tests.Coverage != nil {
		for _, gap := range tests.Coverage.Gaps {
			p.faults(report.Faults{gap.Fault})
		}
	}
	if tests.Mutation != nil {
		for _, survivor := range tests.Mutation.Survivors {
			p.faults(report.Faults{survivor.Fault})
		}
	}
	switch failed := tests.Failed(); {
	case failed > 0:
		p.lead(cell{"FAIL  ", red}, plain, fmt.Sprintf("%s: %d of %s failed", tests.Ruleset, failed, wording.Plural(len(tests.Tests), "test")))
	case len(tests.Tests) == 0:
		p.lead(cell{"none  ", yellow}, plain, tests.Ruleset+" has no tests; they go in its tests folder")
	default:
		p.lead(cell{"ok    ", green}, plain, fmt.Sprintf("%s: %s passed", tests.Ruleset, wording.Plural(len(tests.Tests), "test")))
	}
	const hang = len("FAIL  ")
	if c := tests.Coverage; c != nil {
		p.say(hang, plain, fmt.Sprintf("coverage %s: outcomes %s, formulas %s, branches %s, rows %s",
			sharePercent(c.Overall()), shareOf(c.Outcomes), shareOf(c.Formulas), shareOf(c.Branches), shareOf(c.Rows)))
	}
	if m := tests.Mutation; m != nil {
		line := fmt.Sprintf("mutants caught %s: %s", sharePercent(m.Caught), shareOf(m.Caught))
		if m.Unloadable > 0 {
			line += fmt.Sprintf(", not counting %d that cannot load", m.Unloadable)
		}
		p.say(hang, plain, line)
	}
	return p.writeTo(w)
}

func shareOf(s report.Share) string { return fmt.Sprintf("%d of %d", s.Met, s.Total) }

// sharePercent rounds down, so that only the whole is 100 %.
func sharePercent(s report.Share) string { return fmt.Sprintf("%g %%", math.Floor(10*s.Percent())/10) }

// Lint writes the findings on an edition as text.
func Lint(w io.Writer, lint *report.Lint, options Options) error {
	p := &page{Options: options}
	for _, finding := range lint.Findings {
		finding.Message += " (" + finding.Kind + ")"
		p.faults(report.Faults{finding.Fault})
	}
	if len(lint.Findings) > 0 {
		p.lead(cell{"FAIL  ", red}, plain, lint.Ruleset+": "+wording.Plural(len(lint.Findings), "finding"))
	} else {
		p.lead(cell{"ok    ", green}, plain, lint.Ruleset+": no findings")
	}
	return p.writeTo(w)
}
