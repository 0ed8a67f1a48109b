// Package schemas holds the schemas of the shipped rulesets.
package schemas

import "embed"

// FS holds one <name>.cue for each schema.
//
//go:embed *.cue
var FS embed.FS
