package cli

import (
	"os"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine"
)

// editions returns, as "id@edition", the editions that an author's command
// is to work on. An argument is a folder, an id or an id@edition. With none,
// it is those under --rules or, without that flag, the shipped ones.
func (a *app) editions(args []string) (*engine.Engine, []string, error) {
	rules, err := a.engine()
	if err != nil {
		return nil, nil, err
	}
	if len(args) == 0 {
		args = a.ruleDirs
	}
	if len(args) == 0 {
		refs, err := editionsOf(rules, "")
		return rules, refs, err
	}
	var refs []string
	for _, arg := range args {
		var found []string
		if _, statErr := os.Stat(arg); statErr == nil || strings.ContainsAny(arg, `/\`) {
			found, err = rules.Add(arg)
		} else if found, err = editionsOf(rules, arg); len(found) == 0 {
			found = []string{arg} // an edition, or else refused with a suggestion when it is used
		}
		if err != nil {
			return nil, nil, err
		}
		refs = append(refs, found...)
	}
	return rules, slices.Compact(refs), nil
}

// editionsOf returns the editions of one ruleset or, for "", of all.
func editionsOf(rules *engine.Engine, id string) ([]string, error) {
	editions, err := rules.Rulesets()
	var refs []string
	for _, edition := range editions {
		if id == "" || id == edition.ID {
			refs = append(refs, edition.ID+"@"+edition.Edition)
		}
	}
	return refs, err
}
