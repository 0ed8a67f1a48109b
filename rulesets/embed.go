// Package rulesets holds the shipped rulesets.
package rulesets

import "embed"

// FS is laid out as <id>/<edition>/.
//
//go:embed */*
var FS embed.FS
