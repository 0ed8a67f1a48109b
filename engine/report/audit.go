package report

// Audit sums up the comparison of a submission's printed numbers with the
// recomputed ones.
type Audit struct {
	// Tolerance is the relative difference allowed beyond the printed digits.
	Tolerance    float64 `json:"tolerance"`
	Agrees       int     `json:"agrees"`
	Differs      int     `json:"differs"`
	Inherited    int     `json:"inherited"`
	Unverifiable int     `json:"unverifiable"`
	// Overturned holds the checks that pass on the claimed numbers and fail
	// on the true ones.
	Overturned []string `json:"overturned"`
}

// Finding is the outcome for one claim.
type Finding string

// The findings.
const (
	Agrees       Finding = "agrees"
	Differs      Finding = "differs"
	Inherited    Finding = "inherited"    // wrong only because an earlier claim is
	Unverifiable Finding = "unverifiable" // the value cannot be computed
)

// Claim is a number that the submission printed.
type Claim struct {
	ID       string  `json:"id"`
	Claimed  Datum   `json:"claimed"`
	Computed Datum   `json:"computed,omitzero"`
	Unit     string  `json:"unit,omitempty"`
	Finding  Finding `json:"finding"`
	// Unsafe is true if the claimed number makes a check look better than it is.
	Unsafe bool `json:"unsafe"`
	// Printed is the claim as the case writes it; At is where.
	Printed string `json:"printed"`
	At      string `json:"at,omitempty"`
	// Rule is the id of the rule that gives the true number.
	Rule  string `json:"rule,omitempty"`
	Title string `json:"title,omitempty"`
	Cite  string `json:"cite,omitempty"`
	Basis Basis  `json:"basis,omitempty"`
	// RestsOn holds the reconstructed and assumed rules behind Computed.
	RestsOn []string `json:"rests_on,omitempty"`
	// FromClaims is what the value comes to with the claims upstream put in,
	// where that is not Computed.
	FromClaims Datum `json:"from_claims,omitzero"`
	// Origins holds the earlier claims that an inherited one follows from, the
	// main one first. If they agree, it follows from their rounding.
	Origins []string `json:"origins,omitempty"`
	// StandIns holds the unverifiable claims that its result was worked from.
	StandIns []string `json:"stand_ins,omitempty"`
	// Flatters holds the checks that an unsafe claim makes look better.
	Flatters []string `json:"flatters,omitempty"`
	// Slip is a common mistake that would give the claimed number.
	Slip string `json:"slip,omitempty"`
	// Status says why an unverifiable claim has no result to compare with, and
	// Missing holds the absent inputs behind it.
	Status  Status   `json:"status,omitempty"`
	Missing []string `json:"missing,omitempty"`
}

// Cause is one input whose value would bring several claims into agreement.
// It is a likely cause, not a proven one.
type Cause struct {
	Input    string   `json:"input"`
	Declared Datum    `json:"declared"`
	Implied  Datum    `json:"implied"`
	Unit     string   `json:"unit,omitempty"`
	Explains []string `json:"explains"`
	// Independent counts those of Explains that do not merely follow from the others.
	Independent int `json:"independent"`
	// Assumed is true if the declared value is the checker's, not the submission's.
	Assumed bool `json:"assumed,omitempty"`
	// Alternatives are other inputs that would explain the same claims.
	Alternatives []Cause `json:"alternatives,omitempty"`
}

// Claim returns the claim with the given id, or nil.
func (r *Report) Claim(id string) *Claim {
	return find(r.Claims, func(c *Claim) bool { return c.ID == id })
}
