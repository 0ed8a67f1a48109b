package engine

import (
	"github.com/plimsoll-rules/plimsoll/engine/internal/diag"
	"github.com/plimsoll-rules/plimsoll/engine/internal/ruletest"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Test runs the tests in an edition's tests folder. A test that fails is in
// the result; the error is for a test or a ruleset that is malformed.
func (e *Engine) Test(ref string) (*report.Tests, error) {
	program, err := e.named(ref)
	if err != nil {
		return nil, err
	}
	tests, err := ruletest.Load(program.Ruleset)
	if err != nil {
		return nil, err
	}
	var faults diag.List
	out := &report.Tests{Format: report.Format, Ruleset: program.Ruleset.Ref(), Tests: []report.Test{}}
	for _, test := range tests {
		out.Tests = append(out.Tests, report.Test{Name: test.Name, At: test.At.String(), Failures: test.Run(program, &faults)})
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	return out, nil
}
