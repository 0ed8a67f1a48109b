package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// invalidCase stands in place of the verdict of a case that has none.
const invalidCase = "invalid"

// verdictReason says in a sentence why the verdict is what it is.
func verdictReason(r *report.Report) string {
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
		return fmt.Sprintf("The design fails %s.", plural(failed, "requirement"))
	case outside > 0:
		return "The case lies outside the scope of the rules, so compliance is not shown."
	case open > 0:
		return fmt.Sprintf("%s could not be decided, so compliance is not shown.", plural(open, "requirement"))
	}
	return "Compliance is not shown."
}

// caveats returns all that a reader should know before trusting the verdict.
func caveats(r *report.Report) []string {
	var all []string
	if notice := restsOnNotice(r, 4); notice != "" {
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
		all = append(all, fmt.Sprintf("The verdict rests on %s (%s).", plural(len(assumed), "assumed input"), some(assumed, 4)))
	}
	all = append(all, r.Notices...)
	for _, list := range r.Abridged {
		all = append(all, abridgedNote(list))
	}
	return all
}

func abridgedNote(list report.Abridged) string {
	if list.Unranked {
		return fmt.Sprintf("%s has %d items, and all are used. %d are shown: any that a value picks out, then the first.", list.List, list.Items, list.Shown)
	}
	return fmt.Sprintf("%s has %d items. All are checked and counted; the worst %d are shown.", list.List, list.Items, list.Shown)
}

// checkOutcome says in a sentence how a check came out.
func checkOutcome(r *report.Report, check *report.Check) string {
	parts := []string{statusWord(check.Status)}
	if provided, required := sides(check); provided != "" && required != "" {
		parts = append(parts, "provided "+provided+", required "+required+labelled(", utilisation ", utilisation(check.Utilisation)))
	}
	return strings.Join(append(parts, checkRemarks(r, check)...), "; ")
}

// checkRemarks returns what a check's status and sides leave unsaid.
func checkRemarks(r *report.Report, check *report.Check) []string {
	remarks := slices.Clone(check.Errors)
	if len(check.Missing) > 0 {
		remarks = append(remarks, "needs "+some(check.Missing, 4))
	}
	if check.Status == report.Waived {
		for _, waiver := range waiversOf(r, check) {
			remarks = append(remarks, fmt.Sprintf("waived by %s: %s", waiver.By, waiver.Reason))
		}
	}
	return remarks
}

// explainedClaim is a claim with the number of its origin, or 0, and the words that go with it.
type explainedClaim struct {
	*report.Claim
	origin int
	words  string
}

// explainedClaims returns every claim in the order of the findings.
func explainedClaims(r *report.Report) (all []explainedClaim) {
	if r.Audit == nil {
		return nil
	}
	found := findingsOf(r)
	for i, o := range found.origins {
		for _, c := range slices.Concat(o.claims, o.followers) {
			words := []string{claimRemark(c), labelled("Follows from ", some(c.Origins, 3)), labelled("Likely slip: ", c.Slip), labelled("Looks better than it is: ", some(c.Flatters, 3))}
			if o.cause != nil {
				words = append(words, o.title())
			}
			all = append(all, explainedClaim{c, i + 1, asSentences(words)})
		}
	}
	for _, c := range slices.Concat(found.rounded, found.unverifiable, found.agreeing) {
		words := []string{claimRemark(c)}
		if c.Finding == report.Inherited {
			words = append(words, "Off only by the rounding of earlier claims")
		}
		all = append(all, explainedClaim{c, 0, asSentences(words)})
	}
	return all
}

func asSentences(parts []string) string {
	var text string
	for _, part := range parts {
		if part != "" {
			text += " " + strings.TrimSuffix(part, ".") + "."
		}
	}
	return strings.TrimSpace(text)
}

// labelled puts a label before text, if there is any.
func labelled(label, text string) string {
	if text == "" {
		return ""
	}
	return label + text
}
