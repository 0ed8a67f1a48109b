package cli

import (
	"io"
	"os"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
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

// editionIn adds the edition in a folder, and returns it as "id@edition". A
// name that is a ruleset's, or no folder's, is returned as it is.
func editionIn(rules *engine.Engine, name string) (string, error) {
	known, err := editionsOf(rules, rulesetID(name))
	if info, statErr := os.Stat(name); err != nil || len(known) > 0 || statErr != nil || !info.IsDir() {
		return name, err
	}
	return addOne(rules, name)
}

func addOne(rules *engine.Engine, folder string) (string, error) {
	refs, err := rules.Add(folder)
	if err != nil {
		return "", err
	}
	if len(refs) > 1 {
		return "", fileFault(folder, "this folder holds several editions: "+strings.Join(refs, ", "), "name the folder of one")
	}
	return refs[0], nil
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

// forEditions writes what ask gives for each edition that args name. One that
// is malformed is reported, and the rest go on.
func forEditions[T any](a *app, out *output, args []string, ask func(*engine.Engine, string) (T, error), text func(io.Writer, T, render.Options) error) error {
	rules, refs, err := a.editions(args)
	if err != nil {
		return err
	}
	return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
		for _, ref := range refs {
			result, err := ask(rules, ref)
			if err != nil {
				a.refuse(err)
				continue
			}
			if format == render.Text {
				err = text(w, result, options)
			} else {
				err = render.Data(w, format, result)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}
