package cli

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// sides returns the rules that --from and --to name.
func (d *differ) sides(rules *engine.Engine) (from, to engine.Rules, err error) {
	known, err := rules.Rulesets()
	if err != nil {
		return from, to, err
	}
	var folders []string
	for _, name := range []string{d.from, d.to} {
		if isFolder(name, known) {
			folders = append(folders, name)
		}
	}
	sides := [2]engine.Rules{{Engine: rules}, {Engine: rules}}
	for i, name := range []string{d.from, d.to} {
		switch {
		case slices.Contains(folders, name):
			if sides[i], err = draft(name, slices.Concat(folders, d.ruleDirs)); err != nil {
				return from, to, err
			}
		case name == "":
		case strings.Contains(name, "@") || slices.ContainsFunc(known, func(r report.Ruleset) bool { return r.ID == name }):
			sides[i].Ref = name
		case slices.ContainsFunc(known, func(r report.Ruleset) bool { return r.Edition == name }):
			sides[i].Ref = "@" + name
		default:
			return from, to, fault(fmt.Sprintf("%q is neither an edition nor a folder", name), "plimsoll rules lists the editions, and --rules DIR adds your own")
		}
		if ref := sides[i].Ref; ref != "" && ref[0] != '@' {
			// Broken rules are reported once, and not for every case.
			if _, err := sides[i].Engine.Edition(ref); err != nil {
				return from, to, err
			}
		}
	}
	return sides[0], sides[1], nil
}

// isFolder tells a folder from an edition. A name that is both is the edition;
// "./2019" is the folder.
func isFolder(name string, known []report.Ruleset) bool {
	_, err := os.Stat(name)
	return strings.ContainsAny(name, `/\`) || err == nil && !slices.ContainsFunc(known, func(r report.Ruleset) bool { return r.Edition == name })
}

// draft loads the edition in a folder into an engine of its own, in which it
// takes the place of any other with its id and edition.
func draft(folder string, others []string) (engine.Rules, error) {
	rules, err := engine.Load()
	if err != nil {
		return engine.Rules{}, err
	}
	ref, err := addOne(rules, folder)
	if err != nil {
		return engine.Rules{}, err
	}
	for _, dir := range others {
		_, _ = rules.Add(dir) // its faults are met where it is loaded for itself, and its namesake of the draft yields
	}
	return engine.Rules{Engine: rules, Ref: ref}, nil
}

// clauses compares two editions without any case.
func (d *differ) clauses(rules *engine.Engine) error {
	from, to, err := d.sides(rules)
	if err != nil {
		return err
	}
	id := cmp.Or(rulesetID(d.options.Ruleset), rulesetID(to.Ref), rulesetID(from.Ref))
	if id == "" {
		return fault("there is no case to name the ruleset", "add --ruleset ID, or name the cases to compare")
	}
	describe := func(side engine.Rules) (report.Edition, error) {
		if strings.HasPrefix(side.Ref, "@") {
			side.Ref = id + side.Ref
		}
		return side.Engine.Edition(cmp.Or(side.Ref, d.options.Ruleset, id))
	}
	newer, err := describe(to)
	if err != nil {
		return err
	}
	if from.Ref == "" {
		if from.Ref, err = predecessor(rules, newer, to.Engine != rules); err != nil {
			return err
		}
	}
	older, err := describe(from)
	if err != nil {
		return err
	}
	return d.show(engine.DiffEditions(older, newer))
}

func rulesetID(ref string) string {
	id, _, _ := strings.Cut(ref, "@")
	return id
}

// predecessor returns the edition to compare one with if --from is left out:
// the one that a draft replaces, else the one it extends, else the one before it.
func predecessor(rules *engine.Engine, edition report.Edition, isDraft bool) (string, error) {
	refs, err := editionsOf(rules, edition.ID)
	at := slices.Index(refs, edition.ID+"@"+edition.Edition)
	switch {
	case err != nil:
		return "", err
	case isDraft && at >= 0:
		if namesake, err := rules.Edition(refs[at]); err != nil || namesake.Digest != edition.Digest {
			return refs[at], err
		}
	case at < 0:
		at = len(refs)
	}
	if edition.Extends == "" && at > 0 {
		return refs[at-1], nil
	} else if edition.Extends == "" {
		return "", fault(fmt.Sprintf("%s@%s has no earlier edition", edition.ID, edition.Edition), "name both sides, with --from and --to")
	}
	return edition.Extends, nil
}
