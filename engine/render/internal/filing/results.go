package filing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/rulebook"
	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// A report with no more results than this is worked in full.
const maxWorkedResults = 120

// result is a value or a check.
type result struct {
	*report.Working
	value *report.Value
	check *report.Check
	// id is item, a dot and name; the item of the case as a whole is "".
	id, item, name string
	status         report.Status
	// printed is true if paper has room for its working.
	printed bool
}

func (r *result) key() string {
	if r.check != nil {
		return checkAnchor + r.id
	}
	return r.id
}

// severity ranks results by status, and within that by utilisation.
func (r *result) severity() float64 {
	rank := map[report.Status]float64{report.Fail: 5, report.Error: 4, report.Waived: 3, report.Pass: 2, "": 2, report.Missing: 1}[r.status]
	if r.check != nil && r.check.Utilisation != nil {
		rank += max(*r.check.Utilisation, 0) / (1 + max(*r.check.Utilisation, 0))
	}
	return rank
}

// resultsOf returns the values and checks in the order of their rules.
func resultsOf(r *report.Report) []*result {
	var all []*result
	for i := range r.Values {
		v := &r.Values[i]
		all = append(all, &result{Working: &v.Working, value: v, id: v.ID, status: v.Status})
	}
	for i := range r.Checks {
		c := &r.Checks[i]
		all = append(all, &result{Working: &c.Working, check: c, id: c.ID, status: c.Status})
	}
	order := make(map[string]int)
	for i, rule := range r.Rules {
		order[rule.ID] = i
	}
	for _, res := range all {
		res.item, res.name = splitItem(res.id)
	}
	slices.SortStableFunc(all, func(a, b *result) int { return order[a.Rule] - order[b.Rule] })
	return all
}

// choosePrinted picks the workings that go on paper: those of the case as a
// whole, the worst item of each rule, what those use, and the origins of an audit.
func (f *filing) choosePrinted() {
	var keep func(res *result)
	keep = func(res *result) {
		if res == nil || res.printed || res.status == report.NotApplicable && !f.showAll {
			return
		}
		res.printed = true
		for _, id := range res.Uses {
			// A sum over a list would bring in every item.
			if used := f.byID[id]; used != nil && strings.HasPrefix(res.id, used.item) {
				keep(used)
			}
		}
	}
	rules := rulebook.Gather(f.results, func(r *result) string { return r.Rule })
	// An item that is worked for one rule is preferred for the next, so that few are.
	worked := make(map[string]bool)
	for _, alike := range slices.Backward(rules) {
		if f.showAll || len(f.results) <= maxWorkedResults || len(alike) == 1 {
			for _, res := range alike {
				keep(res)
			}
		} else if worst := slices.MaxFunc(alike, bySeverity); worst.check != nil {
			keep(worst)
			worked[worst.item] = true
		}
	}
	if f.Audit != nil {
		for _, o := range wording.FindingsOf(f.Report).Origins {
			if len(o.Claims) == 0 {
				continue
			}
			if res := f.claimed(o.Claims[0].ID); res != nil {
				res.printed = true
			}
		}
	}
	for _, alike := range slices.Backward(rules) {
		if slices.ContainsFunc(alike, func(r *result) bool { return r.printed }) {
			continue
		}
		chosen := slices.MaxFunc(alike, bySeverity)
		if i := slices.IndexFunc(alike, func(r *result) bool { return worked[r.item] && r.status == chosen.status }); i >= 0 {
			chosen = alike[i]
		}
		keep(chosen)
		worked[chosen.item] = true
	}
}

func bySeverity(a, b *result) int { return cmp.Compare(a.severity(), b.severity()) }

// splitItem cuts "legs[port].load" into "legs[port]" and "load".
func splitItem(id string) (item, name string) {
	end := strings.LastIndexByte(id, ']') + 1
	return id[:end], strings.TrimPrefix(id[end:], ".")
}

// eachItem visits the lists of an id and the item of each.
func eachItem(id string, visit func(list, item string)) (rest string) {
	for {
		list, after, _ := strings.Cut(id, "[")
		item, after, closed := strings.Cut(after, "]")
		if !closed {
			return id
		}
		visit(list, item)
		id = after
	}
}

// patternOf turns "legs[port].load" into "legs[*].load".
func patternOf(id string) (pattern string) {
	rest := eachItem(id, func(list, _ string) { pattern += list + "[*]" })
	return pattern + rest
}

// itemLabel turns "cases[storm].lines[3]" into "storm / 3".
func itemLabel(id string) string {
	var items []string
	eachItem(id, func(_, item string) { items = append(items, item) })
	return strings.Join(items, " / ")
}
