package render

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/internal/units"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// origin is one thing that went wrong in a submission: a likely cause, or a
// rule whose claims differ.
type origin struct {
	// cause is nil unless one input explains the claims.
	cause *report.Cause
	// claims differ; followers are inherited from them.
	claims, followers []*report.Claim
	// flatters holds the checks that any of them makes look better.
	flatters []string
	unsafe   bool
	// overturns is set if one of those checks passes only on the claimed numbers.
	overturns bool
}

// findings is an audit's claims in the order that a reader wants them.
type findings struct {
	// origins has those that overturn a check first, then the other unsafe ones.
	origins []*origin
	// rounded are inherited only from the rounding of claims that agree.
	rounded, unverifiable, agreeing []*report.Claim
}

func findingsOf(r *report.Report) findings {
	var f findings
	claims, placed := make(map[string]*report.Claim), make(map[string]*origin)
	for i := range r.Claims {
		claims[r.Claims[i].ID] = &r.Claims[i]
	}
	for i := range r.Causes {
		o := &origin{cause: &r.Causes[i]}
		for _, id := range o.cause.Explains {
			if placed[id] == nil && claims[id] != nil {
				placed[id] = o.add(claims[id], r.Audit)
			}
		}
		f.origins = append(f.origins, o)
	}
	byRule := make(map[[2]string]*origin)
	for i := range r.Claims {
		if c := &r.Claims[i]; c.Finding == report.Differs && placed[c.ID] == nil {
			key := [2]string{cmp.Or(c.Rule, c.ID), c.Slip}
			if byRule[key] == nil {
				byRule[key] = &origin{}
				f.origins = append(f.origins, byRule[key])
			}
			placed[c.ID] = byRule[key].add(c, r.Audit)
		}
	}
	for i := range r.Claims {
		switch c := &r.Claims[i]; {
		case placed[c.ID] != nil:
		case c.Finding == report.Agrees:
			f.agreeing = append(f.agreeing, c)
		case c.Finding == report.Unverifiable:
			f.unverifiable = append(f.unverifiable, c)
		default:
			if root := mainOrigin(c, claims); root != nil {
				placed[root.ID].add(c, r.Audit)
			} else {
				f.rounded = append(f.rounded, c)
			}
		}
	}
	for _, o := range f.origins {
		if o.cause == nil {
			slices.SortStableFunc(o.claims, func(a, b *report.Claim) int { return cmp.Compare(gap(b), gap(a)) })
		}
	}
	slices.SortStableFunc(f.origins, func(a, b *origin) int { return cmp.Or(b.weight()-a.weight(), cmp.Compare(b.gap(), a.gap())) })
	return f
}

// mainOrigin returns the first claim that differs among those that c follows from.
func mainOrigin(c *report.Claim, claims map[string]*report.Claim) *report.Claim {
	for _, id := range c.Origins {
		if earlier := claims[id]; earlier != nil && earlier.Finding == report.Differs {
			return earlier
		}
	}
	return nil
}

func (o *origin) add(c *report.Claim, audit *report.Audit) *origin {
	if c.Finding == report.Differs {
		o.claims = append(o.claims, c)
	} else {
		o.followers = append(o.followers, c)
	}
	// A follower may be unsafe through another of its origins.
	if c.Finding != report.Differs && !o.unsafe {
		return o
	}
	o.unsafe = o.unsafe || c.Unsafe
	for _, id := range c.Flatters {
		if !slices.Contains(o.flatters, id) {
			o.flatters = append(o.flatters, id)
			o.overturns = o.overturns || slices.Contains(audit.Overturned, id)
		}
	}
	return o
}

func (o *origin) weight() (weight int) {
	for _, holds := range []bool{o.unsafe, o.overturns, o.cause != nil} {
		if weight *= 2; holds {
			weight++
		}
	}
	return weight
}

func (o *origin) gap() (largest float64) {
	for _, c := range o.claims {
		largest = max(largest, gap(c))
	}
	return largest
}

// gap is a claim's own difference, as a share of the greater number.
func gap(c *report.Claim) float64 {
	claimed, isNumber := c.Claimed.Number()
	truth, _ := cmp.Or(c.FromClaims, c.Computed).Number()
	if !isNumber || claimed == truth {
		return 1
	}
	return math.Abs(claimed-truth) / max(math.Abs(claimed), math.Abs(truth))
}

// title says in a line what went wrong.
func (o *origin) title() string {
	if o.cause != nil {
		stated := "declares"
		if o.cause.Assumed {
			stated = "this case assumes"
		}
		return fmt.Sprintf("Likely cause: the submission seems to use %s = %s, and %s %s",
			o.cause.Input, datum(o.cause.Implied, o.cause.Unit, explainDigits), stated, datum(o.cause.Declared, o.cause.Unit, explainDigits))
	}
	return cmp.Or(o.claims[0].Title, o.claims[0].Rule, o.claims[0].ID)
}

// remarks are the sentences to show beneath an origin's claims.
func (o *origin) remarks() (sentences []string) {
	if o.cause != nil {
		sentences = append(sentences, fmt.Sprintf("That value brings %s into agreement, and breaks none.", plural(len(o.cause.Explains), "claim")))
		if o.cause.Independent == 1 {
			sentences = append(sentences, "All of them follow from one number, so a slip in that number would look the same.")
		}
		var others []string
		for _, other := range o.cause.Alternatives {
			others = append(others, other.Input+" = "+datum(other.Implied, other.Unit, explainDigits))
		}
		if len(others) > 0 {
			sentences = append(sentences, "So would: "+some(others, 4)+".")
		}
	}
	if len(o.claims) > 0 && o.claims[0].Slip != "" {
		sentences = append(sentences, "Likely slip: "+o.claims[0].Slip+".")
	}
	if len(o.flatters) > 0 {
		sentences = append(sentences, "Looks better than it is: "+some(folded(o.flatters), 3)+".")
	}
	return sentences
}

func datum(d report.Datum, unit string, digits int) string {
	return quantity(report.Quantity{Value: d, Unit: unit}, digits)
}

// claimNumbers writes a claim and its true number in one unit, with how far
// the claim lies from it.
func claimNumbers(c *report.Claim) (claimed, computed, difference string) {
	printed, isNumber := c.Claimed.Number()
	truth, known := c.Computed.Number()
	shown := digits
	if isNumber && known {
		shown = units.DigitsToTell(printed, truth, digits)
	}
	if claimed = c.Printed; !strings.HasSuffix(claimed, " "+c.Unit) {
		claimed = datum(c.Claimed, c.Unit, explainDigits)
	}
	if isNumber && known && truth != 0 {
		percent := 100 * (printed - truth) / math.Abs(truth)
		if difference = fmt.Sprintf("%+.0f %%", percent); math.Abs(percent) < 10 {
			difference = fmt.Sprintf("%+.1f %%", percent)
		}
	}
	return claimed, datum(c.Computed, c.Unit, shown), difference
}

// claimRemark says what a row of numbers cannot.
func claimRemark(c *report.Claim) string {
	switch {
	case c.Status == report.NotApplicable:
		return "The rule does not apply to this case."
	case c.Status == report.Error:
		return "Its formula has no result."
	case len(c.Missing) > 0:
		return "Needs " + some(c.Missing, 3) + "."
	case c.Finding == report.Differs && !c.FromClaims.IsZero() && datum(c.FromClaims, "", 3) != datum(c.Computed, "", 3):
		return "The submission's own earlier numbers give " + datum(c.FromClaims, c.Unit, digits) + "."
	case len(c.StandIns) > 0:
		return "Worked from the unverified " + some(c.StandIns, 3) + "."
	}
	return ""
}

func claimCounts(a *report.Audit) string {
	return fmt.Sprintf("%d differ, %d inherited, %d unverifiable, %d agree (to the printed digits and %s %%)",
		a.Differs, a.Inherited, a.Unverifiable, a.Agrees, units.Format(100*a.Tolerance, digits))
}
