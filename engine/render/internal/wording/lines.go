package wording

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// PageWidth is the width of text output, in characters.
const PageWidth = 100

func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' || r == '\t' || r == '\r':
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, text)
}

func Width(text string) int { return utf8.RuneCountInString(text) }

// Wrap breaks a text at spaces, and within a word only if it is too long.
func Wrap(text string, limit int) []string {
	var lines []string
	for rest := []rune(strings.TrimSpace(text)); len(rest) > 0; {
		end := len(rest)
		if end > limit {
			for end = limit; end > 0 && rest[end] != ' '; {
				end--
			}
			if end == 0 {
				end = limit
			}
		}
		lines = append(lines, strings.TrimSpace(string(rest[:end])))
		for rest = rest[end:]; len(rest) > 0 && rest[0] == ' '; {
			rest = rest[1:]
		}
	}
	return lines
}
