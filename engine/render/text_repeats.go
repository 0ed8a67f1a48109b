package render

import (
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// repeats is a value, with the other items of its list that repeat its working.
type repeats struct {
	first *report.Value
	items []string
}

// foldRepeats keeps a row of like items from burying the rest of a derivation.
// Values fold only if they are of one rule and one list, and would print the
// same steps, numbers, result and marks.
func foldRepeats(values []report.Value) []repeats {
	type likeness struct{ list, rule, working string }
	var groups []repeats
	places := make(map[likeness]int)
	for i := range values {
		value := &values[i]
		open, shut := strings.LastIndex(value.ID, "["), strings.LastIndex(value.ID, "]")
		if open >= 0 && shut > open && len(value.Missing)+len(value.Errors) == 0 {
			key := likeness{value.ID[:open], value.Rule, printedWorking(value)}
			if place, seen := places[key]; seen {
				groups[place].items = append(groups[place].items, value.ID[open:shut+1])
				continue
			}
			places[key] = len(groups)
		}
		groups = append(groups, repeats{first: value})
	}
	return groups
}

func printedWorking(value *report.Value) string {
	parts := slices.Concat([]string{value.Substituted, wording.ValueResult(value, wording.ExplainDigits)}, value.RestsOn, value.Assumed)
	for _, step := range value.Steps {
		parts = append(parts, stepText(step))
	}
	return strings.Join(parts, "\n")
}
