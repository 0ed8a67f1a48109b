package wording

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// InvalidCase stands in place of the verdict of a case that has none.
const InvalidCase = "invalid"

// VerdictReason says in a sentence why the verdict is what it is.
func VerdictReason(r *report.Report) string {
	var failed, open, waived, outside int
	for _, tally := range r.Tallies {
		switch tally.Level {
		case report.Shall:
			failed += tally.Fail
		case report.Scope:
			outside += tally.Fail
		default:
			continue
		}
		open, waived = open+tally.Missing+tally.Error, waived+tally.Waived
	}
	switch {
	case r.Verdict == report.Compliant && waived > 0:
		return "Every requirement that applies is met or waived."
	case r.Verdict == report.Compliant:
		return "Every requirement that applies is met."
	case r.Verdict == report.NonCompliant:
		return fmt.Sprintf("The design fails %s.", Plural(failed, "requirement"))
	case outside > 0:
		return "The case lies outside the scope of the rules, so compliance is not shown."
	case open > 0:
		return fmt.Sprintf("%s could not be decided, so compliance is not shown.", Plural(open, "requirement"))
	}
	return "Compliance is not shown."
}

// Caveats returns all that a reader should know before trusting the verdict.
func Caveats(r *report.Report) []string {
	var all []string
	if notice := RestsOnNotice(r, 4); notice != "" {
		all = append(all, notice)
	}
	var assumed []string
	for _, check := range r.Checks {
		if check.Level == report.Scope || check.Level == report.Shall && (r.Verdict != report.NonCompliant || check.Status == report.Fail) {
			assumed = append(assumed, check.Assumed...)
		}
	}
	slices.Sort(assumed)
	if assumed = slices.Compact(assumed); len(assumed) > 0 {
		all = append(all, fmt.Sprintf("The verdict rests on %s (%s).", Plural(len(assumed), "assumed input"), Some(assumed, 4)))
	}
	all = append(all, r.Notices...)
	for _, list := range r.Abridged {
		all = append(all, AbridgedNote(list))
	}
	return all
}

func AbridgedNote(list report.Abridged) string {
	if list.Unranked {
		return fmt.Sprintf("%s has %d items, and all are used. %d are shown: any that a value picks out, then the first.", list.List, list.Items, list.Shown)
	}
	return fmt.Sprintf("%s has %d items. All are checked and counted; the worst %d are shown.", list.List, list.Items, list.Shown)
}

// CheckOutcome says in a sentence how a check came out.
func CheckOutcome(r *report.Report, check *report.Check) string {
	parts := []string{StatusWord(check.Status)}
	if provided, required := Sides(check); provided != "" && required != "" {
		parts = append(parts, "provided "+provided+", required "+required+Labelled(", utilisation ", Utilisation(check.Utilisation)))
	}
	return strings.Join(append(parts, CheckRemarks(r, check)...), "; ")
}

// CheckRemarks returns what a check's status and sides leave unsaid.
func CheckRemarks(r *report.Report, check *report.Check) []string {
	remarks := slices.Clone(check.Errors)
	if len(check.Missing) > 0 {
		remarks = append(remarks, "needs "+Some(check.Missing, 4))
	}
	if check.Status == report.Waived {
		for _, waiver := range WaiversOf(r, check) {
			remarks = append(remarks, fmt.Sprintf("waived by %s: %s", waiver.By, waiver.Reason))
		}
	}
	return remarks
}

// ExplainedClaim is a claim with the number of its origin, or 0, and the words that go with it.
type ExplainedClaim struct {
	*report.Claim
	Origin int
	Words  string
}

// ExplainedClaims returns every claim in the order of the findings.
func ExplainedClaims(r *report.Report) (all []ExplainedClaim) {
	if r.Audit == nil {
		return nil
	}
	found := FindingsOf(r)
	for i, o := range found.Origins {
		for _, c := range slices.Concat(o.Claims, o.Followers) {
			words := []string{ClaimRemark(c), Labelled("Follows from ", Some(c.Origins, 3)), Labelled("Likely slip: ", c.Slip), Labelled("Looks better than it is: ", Some(c.Flatters, 3))}
			if o.Cause != nil {
				words = append(words, o.Title())
			}
			all = append(all, ExplainedClaim{c, i + 1, AsSentences(words)})
		}
	}
	for _, c := range slices.Concat(found.Rounded, found.Unverifiable, found.Agreeing) {
		words := []string{ClaimRemark(c)}
		if c.Finding == report.Inherited {
			words = append(words, "Off only by the rounding of earlier claims")
		}
		all = append(all, ExplainedClaim{c, 0, AsSentences(words)})
	}
	return all
}

func AsSentences(parts []string) string {
	var text string
	for _, part := range parts {
		if part != "" {
			text += " " + strings.TrimSuffix(part, ".") + "."
		}
	}
	return strings.TrimSpace(text)
}

// Labelled puts a label before text, if there is any.
func Labelled(label, text string) string {
	if text == "" {
		return ""
	}
	return label + text
}

// WaiversOf returns the waivers that name a check, or all the items of its rule.
func WaiversOf(r *report.Report, check *report.Check) []report.Waiver {
	named := slices.DeleteFunc(slices.Clone(r.Waivers), func(w report.Waiver) bool { return !w.Used || w.Check != check.ID && w.Check != check.Rule })
	if len(named) > 0 {
		return named
	}
	name := check.Rule[strings.LastIndexByte(check.Rule, '.')+1:]
	return slices.DeleteFunc(slices.Clone(r.Waivers), func(w report.Waiver) bool { return !w.Used || !strings.HasSuffix(w.Check, "."+name) })
}

// Assumption is a reason, with the inputs that it is given for.
type Assumption struct {
	Why    string
	Inputs []string
}

func AssumptionsOf(r *report.Report) []Assumption {
	var all []Assumption
	for _, in := range r.Inputs {
		i := slices.IndexFunc(all, func(a Assumption) bool { return a.Why == in.Assumed })
		if in.Assumed != "" && i < 0 {
			all = append(all, Assumption{in.Assumed, []string{in.ID}})
		} else if in.Assumed != "" {
			all[i].Inputs = append(all[i].Inputs, in.ID)
		}
	}
	return all
}
