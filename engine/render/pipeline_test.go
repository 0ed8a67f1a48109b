package render_test

import (
	"encoding/json"
	"encoding/xml"
	"testing"

	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// junitProblems counts the tests that a pipeline would show in red.
func junitProblems(t *testing.T, text string) (failures, errors int) {
	t.Helper()
	var root struct {
		Failures int        `xml:"failures,attr"`
		Errors   int        `xml:"errors,attr"`
		Failed   []struct{} `xml:"testsuite>testcase>failure"`
		Erred    []struct{} `xml:"testsuite>testcase>error"`
	}
	if err := xml.Unmarshal([]byte(text), &root); err != nil {
		t.Fatal(err)
	}
	if root.Failures != len(root.Failed) || root.Errors != len(root.Erred) {
		t.Errorf("the totals are not those of the tests: %+v", root)
	}
	return root.Failures, root.Errors
}

// sarifLevels counts the results by level.
func sarifLevels(t *testing.T, text string) map[string]int {
	t.Helper()
	var log struct {
		Runs [1]struct{ Results []struct{ Level string } }
	}
	if err := json.Unmarshal([]byte(text), &log); err != nil {
		t.Fatal(err)
	}
	levels := make(map[string]int)
	for _, result := range log.Runs[0].Results {
		levels[result.Level]++
	}
	return levels
}

func TestPipelinesPassOnlyWhatComplies(t *testing.T) {
	for _, want := range []struct {
		name, more, setting string
		// The verdict counts as one of these.
		failures, errors, notes int
	}{
		{name: "compliant", setting: "access=crew"},
		{name: "failed", setting: "plate_thickness=5 mm", failures: 2},
		{name: "waived", setting: "plate_thickness=5 mm", more: "waivers: [{check: plate, reason: Tested., by: The office}]", notes: 1},
		{name: "missing input", setting: "plate_thickness=", errors: 2},
		{name: "missing list", setting: "legs=", errors: 2},
		// A span of 12.2 m needs 7.47 mm and 43.92 kN, so the plate and both legs fail too.
		{name: "out of scope", setting: "span=12.2 m", failures: 3, errors: 2},
		{name: "wrong claim", setting: "access=crew", more: "claims: {load: 24.0 kN}", failures: 1},
	} {
		t.Run(want.name, func(t *testing.T) {
			r := auditedCase(t, gangway(want.more), want.setting)
			if failures, errors := junitProblems(t, written(t, render.JUnit, r)); failures != want.failures || errors != want.errors {
				t.Errorf("JUnit has %d failures and %d errors, want %d and %d", failures, errors, want.failures, want.errors)
			}
			if levels := sarifLevels(t, written(t, render.SARIF, r)); levels["error"] != want.failures+want.errors || levels["note"] != want.notes {
				t.Errorf("SARIF has the levels %v", levels)
			}
		})
	}
}

func TestPipelinesDoNotPassACaseWithoutChecks(t *testing.T) {
	for _, verdict := range []report.Verdict{report.Incomplete, ""} {
		r := &report.Report{Verdict: verdict}
		if _, errors := junitProblems(t, written(t, render.JUnit, r)); errors != 1 {
			t.Errorf("JUnit has %d errors for the verdict %q", errors, verdict)
		}
		if levels := sarifLevels(t, written(t, render.SARIF, r)); levels["error"] != 1 {
			t.Errorf("SARIF has the levels %v for the verdict %q", levels, verdict)
		}
	}
}

func TestPipelinesDoNotPassAnInvalidCase(t *testing.T) {
	if _, errors := junitProblems(t, writtenWithInvalid(t, render.JUnit)); errors != 1 {
		t.Errorf("JUnit has %d errors", errors)
	}
	log := writtenWithInvalid(t, render.SARIF)
	if levels := sarifLevels(t, log); levels["error"] != 1 {
		t.Errorf("SARIF has the levels %v", levels)
	}
	expectIn(t, log, `"executionSuccessful": false`, `"uri": "bad.yaml"`, `"startLine": 3`)
}

func TestSARIFPointsAtTheInputAndKeepsTextAsText(t *testing.T) {
	c := gangway("title: '<script> =1+1 [a](b) {0}'\nclaims: {load: 24.0 kN}")
	expectIn(t, written(t, render.SARIF, auditedCase(t, c)), `<script> =1+1 [a] (b) {{0}}`, `"startLine": 9`)
}
