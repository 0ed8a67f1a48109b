package render

import (
	"encoding/json"
	"io"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Data writes any result as JSON: on one line for JSONL, else indented.
func Data[T any](w io.Writer, name Format, result T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	if name != JSONL {
		encoder.SetIndent("", "  ")
	}
	return encoder.Encode(result)
}

type jsonWriter struct {
	w      io.Writer
	format Format
}

func (j jsonWriter) Report(r *report.Report) error { return Data(j.w, j.format, r) }

func (j jsonWriter) Invalid(file string, faults report.Faults) error {
	return Data(j.w, j.format, report.Invalid{Format: report.Format, Case: report.Case{File: file}, Faults: faults})
}

func (jsonWriter) Close() error { return nil }
