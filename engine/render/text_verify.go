package render

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/render/internal/wording"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Verification writes the outcome of replaying a record, as text or JSON.
func Verification(w io.Writer, format Format, v *report.Verification, options Options) error {
	if format != Text {
		return Data(w, format, v)
	}
	p, label := &page{Options: options}, cell{"NOT VERIFIED  ", red}
	if v.Verified {
		label = cell{"VERIFIED  ", green}
	}
	p.lead(label, bold, wording.CaseName(v.Case))
	replay := fmt.Sprintf("all %d recorded inputs and results come out again", v.Compared)
	if len(v.Differences) > 0 {
		replay = wording.Plural(len(v.Differences), "difference") + " from the record"
	} else if v.Compared == 0 {
		replay = "not possible"
	}
	for _, fact := range [][2]string{
		{"Record", strings.TrimSuffix(v.File+", written by "+v.Release, ", written by ")},
		{"Verdict", strings.ToLower(cmp.Or(wording.VerdictWords[v.Verdict], string(v.Verdict))) + ", as recorded"},
		{"Case", v.Case.Digest}, {"Rules", wording.RulesetRef(v.Ruleset)}, {"", v.Ruleset.Digest}, {"Replay", replay}, {"Signature", signatureWords(v)},
	} {
		p.lead(cell{fmt.Sprintf("%-11s", fact[0]), faint}, plain, fact[1])
	}
	for _, problem := range v.Problems {
		p.lead(cell{"Problem    ", red}, plain, problem)
	}
	p.differences(v)
	return p.writeTo(w)
}

func signatureWords(v *report.Verification) string {
	switch v.Signature {
	case report.SignatureValid:
		return "valid, by the key given: " + v.Key
	case report.SignatureUnchecked:
		return "present, but not checked: give the signer's public key with --key. It names " + v.Key
	case report.SignatureOfOtherKey:
		return "not by the key given. It names " + v.Key
	case report.Unsigned:
		return "none, so nothing shows who wrote the record"
	}
	return "broken"
}

func (p *page) differences(v *report.Verification) {
	shown, title := v.Differences, "Differences"
	if len(shown) == 0 {
		return
	}
	if len(shown) > changesListed {
		shown, title = shown[:changesListed], fmt.Sprintf("Differences: %d of %d (--format json lists all)", changesListed, len(shown))
	}
	p.heading(title)
	rows := make([]row, len(shown))
	for i, d := range shown {
		rows[i].cells = []cell{{d.Kind, faint}, {text: strings.TrimSpace(d.ID + " " + d.Part)}, {text: d.Recorded}, {text: d.Replayed}}
		if max(wording.Width(d.Recorded), wording.Width(d.Replayed)) > 20 {
			rows[i].cells[2], rows[i].cells[3], rows[i].notes = cell{}, cell{}, []string{"recorded " + d.Recorded, "replayed " + d.Replayed}
		}
	}
	p.table([]column{{}, {title: "what", most: 44}, {title: "recorded"}, {title: "replayed"}}, rows)
	if v.Intact && len(v.Problems) == 0 {
		p.blank()
		p.say(0, plain, "The seal fits. Either the record was altered and sealed again, or this release computes differently from the one that wrote it.")
	}
}
