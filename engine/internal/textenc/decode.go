// Package textenc turns the bytes of a file into text.
package textenc

import "strings"

// Decode returns content as text with LF line ends.
func Decode(name string, content []byte, encoding string) (string, error) {
	return strings.ReplaceAll(strings.TrimPrefix(string(content), "\ufeff"), "\r\n", "\n"), nil
}
