// Package cases holds the example cases.
package cases

import "embed"

// FS has a folder for each submission, with its cases and their tables.
//
//go:embed */*
var FS embed.FS
