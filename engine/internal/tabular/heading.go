package tabular

import (
	"strings"
	"unicode"

	"github.com/plimsoll-rules/plimsoll/engine/internal/units"
)

// maxHeadingLength spares prose the search for a field.
const maxHeadingLength = 256

// spellings make a name comparable, the strictest first, so that H and h, or
// chain_length and chain.length, can both be fields.
var spellings = [...]func(string) string{
	func(name string) string { return name },
	func(name string) string { return joinWords(name, "_-", "_") },
	func(name string) string { return joinWords(strings.ToLower(name), "_-", "_") },
	func(name string) string { return joinWords(strings.ToLower(name), "_-.", "") },
}

func joinWords(name, breaks, joint string) string {
	words := strings.FieldsFunc(name, func(r rune) bool { return isBlank(r) || strings.ContainsRune(breaks, r) })
	return strings.Join(words, joint)
}

// fieldIndex finds fields by each spelling of their names.
type fieldIndex [len(spellings)]map[string][]int

func indexFields(fields []Field) *fieldIndex {
	var index fieldIndex
	for level, spell := range spellings {
		index[level] = make(map[string][]int, len(fields))
		for i, field := range fields {
			key := spell(field.Name)
			index[level][key] = append(index[level][key], i)
		}
	}
	return &index
}

// match returns the fields that a heading names equally well, and its unit.
func (index *fieldIndex) match(heading string) (fields []int, unit string) {
	name, unit := splitHeading(heading)
	if name == "" || len(heading) > maxHeadingLength {
		return nil, ""
	}
	for level, spell := range spellings {
		if fields := index[level][spell(name)]; fields != nil {
			return fields, unit
		}
	}
	return nil, ""
}

// splitHeading takes apart "depth [m]", "Depth (m)" and "depth, m".
func splitHeading(heading string) (name, unit string) {
	heading = trim(strings.TrimSuffix(strings.TrimPrefix(heading, "#"), ":"))
	at := strings.IndexAny(heading, "[(,")
	if at <= 0 {
		return heading, ""
	}
	if heading[at] == ',' {
		unit, _ = unbracket(trim(heading[at+1:]))
		if strings.ContainsAny(unit, separators+"[") {
			return heading, ""
		}
		return trim(heading[:at]), unit
	}
	unit, ok := unbracket(heading[at:])
	if !ok || strings.ContainsAny(unit, separators+"[") {
		return heading, ""
	}
	return trim(heading[:at]), unit
}

func unbracket(text string) (inner string, ok bool) {
	if last := len(text) - 1; last > 0 && (text[0] == '[' && text[last] == ']' || text[0] == '(' && text[last] == ')') {
		return trim(text[1:last]), true
	}
	return text, false
}

// isUnitsRow reports whether r has a unit under a numeric column and nothing
// that an item would have.
func (t *Table) isUnitsRow(r *record) bool {
	for _, index := range t.textual {
		_, bracketed := unbracket(r.cells[index])
		switch strings.ToLower(strings.TrimSuffix(r.cells[index], ":")) {
		case "", "-", "–", "text", "unit", "units", "jednotka", "jednotky", "jedinica", "jedinice":
		default:
			if !bracketed && r.kind(index) != mergedDown {
				return false
			}
		}
	}
	found := false
	for _, index := range t.numeric {
		unit, bracketed := unbracket(r.cells[index])
		if unit == "" || r.kind(index) == mergedDown {
			continue
		}
		if strings.ContainsFunc(unit, unicode.IsDigit) && !strings.HasPrefix(unit, "1/") && r.cells[index] != "[1]" {
			if _, _, err := units.ReadNumber(unit, units.Point); err == nil || unicode.IsDigit(rune(unit[0])) {
				return false
			}
		}
		found = found || bracketed || isUnit(unit) || isUnit(strings.ToLower(unit))
	}
	return found
}

func isUnit(text string) bool {
	unit, err := units.Parse(text)
	return err == nil && unit.Name != "" && text != "N/A"
}

func sameUnit(a, b string) bool {
	first, errFirst := units.Parse(a)
	second, errSecond := units.Parse(b)
	return a == b || errFirst == nil && errSecond == nil && first.Dim == second.Dim && units.Equal(first.Factor, second.Factor)
}
