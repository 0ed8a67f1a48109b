package rulebook

import (
	"cmp"
	"path"
	"strings"
	"unicode"
)

// Gather groups items by key, in the order of each key's first.
func Gather[T any](items []T, key func(T) string) (all [][]T) {
	places := make(map[string]int)
	for _, item := range items {
		k := key(item)
		place, seen := places[k]
		if !seen {
			place, places[k], all = len(all), len(all), append(all, nil)
		}
		all[place] = append(all[place], item)
	}
	return all
}

// ChapterOf names a chapter by its file: "rules/01-bow-mass.hcl:9" is in "Bow mass".
func ChapterOf(at string) string {
	file := path.Base(strings.ReplaceAll(at, `\`, "/"))
	name := strings.TrimSuffix(file, path.Ext(file))
	words := strings.NewReplacer("-", " ", "_", " ").Replace(strings.TrimLeft(name, "0123456789-_. "))
	title := []rune(cmp.Or(words, name, "rules"))
	return string(unicode.ToUpper(title[0])) + string(title[1:])
}
