// Package markdown writes users' text into GitHub-flavoured Markdown so that it
// stays text.
package markdown

import (
	"strings"
	"unicode"
)

// Escape returns text that reads as itself in a paragraph, a heading, a list
// item or a table cell. Line ends become spaces.
func Escape(text string) string {
	runes := []rune(oneLine(text))
	isWordAt := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	var out strings.Builder
	onlyDigits := true
	for i, r := range runes {
		switch {
		case r == '<':
			out.WriteString("&lt;")
		case r == '&':
			out.WriteString("&amp;")
		case strings.ContainsRune("\\`*[]|~$#", r),
			r == '_' && (!isWordAt(i-1) || !isWordAt(i+1)),
			i == 0 && strings.ContainsRune(">-+=", r),
			i > 0 && onlyDigits && (r == '.' || r == ')') && !isWordAt(i+1):
			out.WriteString(`\` + string(r))
		default:
			out.WriteRune(r)
		}
		onlyDigits = onlyDigits && unicode.IsDigit(r)
	}
	return out.String()
}

func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }), " ")
}

// Code returns text as a code span, or "" for no text.
func Code(text string) string {
	if text = oneLine(text); text == "" {
		return ""
	}
	fence := "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

// Table returns a table of cells that are already Markdown, such as the results
// of Escape and Code. A heading that starts with ">" aligns its column right.
func Table(headings []string, rows [][]string) string {
	var out strings.Builder
	line := func(cells []string) {
		for _, cell := range cells {
			// A table ends a cell at any bar without a backslash, even in a code span.
			out.WriteString("| " + strings.ReplaceAll(strings.ReplaceAll(cell, `\|`, "|"), "|", `\|`) + " ")
		}
		out.WriteString("|\n")
	}
	titles, rules := make([]string, len(headings)), make([]string, len(headings))
	for i, heading := range headings {
		if titles[i], rules[i] = strings.TrimPrefix(heading, ">"), "---"; titles[i] != heading {
			rules[i] = "--:"
		}
	}
	line(titles)
	line(rules)
	for _, row := range rows {
		line(row)
	}
	return out.String()
}
