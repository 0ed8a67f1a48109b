package render

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Fleet counts many cases by verdict and by clause. The zero Fleet is empty.
type Fleet struct {
	cases, invalid int
	verdicts       map[report.Verdict]int
	clauses        map[fleetClause]*fleetCount
}

type fleetClause struct{ id, edition, rule string }

type fleetCount struct {
	fleetClause
	cite       string
	fail, open int
}

// Add counts a case by its report, or by nil if it is invalid.
func (f *Fleet) Add(r *report.Report) {
	if f.cases++; r == nil {
		f.invalid++
		return
	}
	if f.verdicts == nil {
		f.verdicts, f.clauses = make(map[report.Verdict]int), make(map[fleetClause]*fleetCount)
	}
	f.verdicts[r.Verdict]++
	for i := range r.Tallies {
		tally := &r.Tallies[i]
		if tally.Level == report.Should || tally.Fail+tally.Missing+tally.Error == 0 {
			continue
		}
		key := fleetClause{r.Ruleset.ID, r.Ruleset.Edition, tally.Rule}
		count := f.clauses[key]
		if count == nil {
			count = &fleetCount{fleetClause: key, cite: tally.Cite}
			f.clauses[key] = count
		}
		count.fail += min(tally.Fail, 1)
		count.open += min(tally.Missing+tally.Error, 1)
	}
}

// Write writes the counts as text.
func (f *Fleet) Write(w io.Writer, options Options) error {
	p := &page{Options: options}
	p.heading(fmt.Sprintf("%s: %d compliant, %d non-compliant, %d incomplete, %d invalid",
		wording.Plural(f.cases, "case"), f.verdicts[report.Compliant], f.verdicts[report.NonCompliant], f.verdicts[report.Incomplete], f.invalid))
	var clauses []*fleetCount
	for _, count := range f.clauses {
		clauses = append(clauses, count)
	}
	slices.SortFunc(clauses, func(a, b *fleetCount) int {
		return cmp.Or(b.fail-a.fail, b.open-a.open, cmp.Compare(a.id, b.id), cmp.Compare(a.edition, b.edition), cmp.Compare(a.rule, b.rule))
	})
	rows := make([]row, len(clauses))
	for i, count := range clauses {
		rows[i].cells = []cell{{text: strconv.Itoa(count.fail)}, {text: strconv.Itoa(count.open)}, {text: count.rule}, {count.id + "@" + count.edition, faint}, {count.cite, faint}}
	}
	p.table([]column{{title: "fail", right: true}, {title: "open", right: true}, {title: "check", most: 36}, {title: "ruleset"}, {title: "clause"}}, rows)
	return p.writeTo(w)
}
