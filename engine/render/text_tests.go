package render

import (
	"fmt"
	"io"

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
	switch failed := tests.Failed(); {
	case failed > 0:
		p.lead(cell{"FAIL  ", red}, plain, fmt.Sprintf("%s: %d of %s failed", tests.Ruleset, failed, plural(len(tests.Tests), "test")))
	case len(tests.Tests) == 0:
		p.lead(cell{"none  ", yellow}, plain, tests.Ruleset+" has no tests; they go in its tests folder")
	default:
		p.lead(cell{"ok    ", green}, plain, fmt.Sprintf("%s: %s passed", tests.Ruleset, plural(len(tests.Tests), "test")))
	}
	return p.writeTo(w)
}
