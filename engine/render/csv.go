package render

import (
	"encoding/csv"
	"io"
	"iter"
	"slices"
	"strconv"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// csvWriter writes the rows of every case as one table.
type csvWriter struct{ csv *csv.Writer }

func newCSVWriter(w io.Writer, _ Options) Writer {
	c, header := csvWriter{csv.NewWriter(w)}, []string{"file", "verdict"}
	for _, column := range flatColumns {
		header = append(header, column.name)
	}
	_ = c.csv.Write(header) // an error stays in the writer until Close
	return c
}

func (c csvWriter) Report(r *report.Report) error {
	return c.write(r.Case.File, string(r.Verdict), flatten(r))
}

func (c csvWriter) Invalid(file string, faults report.Faults) error {
	return c.write(file, invalidCase, slices.Values(faultRows(faults)))
}

func (c csvWriter) write(file, verdict string, rows iter.Seq[flatRow]) error {
	for row := range rows {
		cells := []string{cellText(file), verdict}
		for _, column := range flatColumns {
			datum := column.of(&row)
			if x, isNumber := datum.Number(); isNumber {
				cells = append(cells, strconv.FormatFloat(x, 'g', 15, 64))
			} else {
				cells = append(cells, cellText(datum.String()))
			}
		}
		if err := c.csv.Write(cells); err != nil {
			return err
		}
	}
	return nil
}

func (c csvWriter) Close() error {
	c.csv.Flush()
	return c.csv.Error()
}
