package wording

import (
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// FlatInputs lists fields and all their parts, each named by its path and
// with its whole expectation.
func FlatInputs(prefix string, fields []report.Field) []report.Field {
	var flat []report.Field
	for _, field := range fields {
		id, parts := prefix+field.Name, field.Fields
		flat = append(flat, report.Field{Name: id, Help: field.Help, Expects: Expectation(field)})
		if field.Item != nil {
			id, parts = id+"[*]", field.Item.Fields
		}
		flat = append(flat, FlatInputs(id+".", parts)...)
	}
	return flat
}

// Expectation says what to give for a field, leaving its parts to say their own.
func Expectation(field report.Field) string {
	expects := field.Expects
	switch {
	case field.Item != nil && len(field.Item.Fields) > 0:
		expects = "a list"
	case len(field.Fields) > 0:
		expects = "a group of inputs"
	}
	switch {
	case field.Default != "":
		return expects + "; default " + strings.Join(strings.Fields(field.Default), " ")
	case field.Optional:
		return expects + "; optional"
	}
	return expects
}
