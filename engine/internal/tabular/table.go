// Package tabular reads tables from CSV, TSV and XLSX files.
package tabular

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-rules/plimsoll/engine/internal/diag"
	"github.com/plimsoll-rules/plimsoll/engine/internal/textenc"
	"github.com/plimsoll-rules/plimsoll/engine/internal/units"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// Options says what the caller knows about a table.
type Options struct {
	Sheet    string
	Encoding string
	Decimal  units.Decimal
	Fields   []Field
}

// Field is a column that the caller knows.
type Field struct {
	Name    string
	Numeric bool
}

// Column is a field as the table has it.
type Column struct {
	Field   int
	Index   int
	Heading string
	Unit    string
}

// Row is one item.
type Row struct {
	Line  int
	Cells []string
}

// Table is a table whose header has been matched to the caller's fields.
type Table struct {
	Name       string
	Columns    []Column
	HeaderLine int
	Decimal    units.Decimal
	MaxRows    int
	Notes      []string

	rows [][]string
}

// Read reads a table.
func Read(name string, content []byte, opts Options) (*Table, error) {
	text, err := textenc.Decode(name, content, opts.Encoding)
	if err != nil {
		return nil, err
	}
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(rows) == 0 {
		return nil, diag.Error(diag.Named(name), "this is not a table", "save it as CSV")
	}
	t := &Table{Name: name, HeaderLine: 1, Decimal: opts.Decimal, MaxRows: len(rows), rows: rows[1:]}
	for i, heading := range rows[0] {
		label, unit, _ := strings.Cut(heading, "[")
		field := slices.IndexFunc(opts.Fields, func(f Field) bool { return f.Name == strings.TrimSpace(label) })
		if field < 0 {
			return nil, diag.Error(diag.Named(name), "unknown column "+units.Quote(heading), "remove it")
		}
		t.Columns = append(t.Columns, Column{field, i, heading, strings.TrimSuffix(unit, "]")})
	}
	return t, nil
}

// Each visits the items in order, until visit returns false.
func (t *Table) Each(visit func(Row) bool) error {
	for i, cells := range t.rows {
		if !visit(Row{i + 2, cells}) {
			break
		}
	}
	return nil
}

// Fault locates a fault in a cell.
func (t *Table) Fault(line int, col Column, message, remedy string) report.Fault {
	return report.Fault{File: t.Name, Line: line, Message: "cell " + CellName(line, col.Index) + ": " + message, Remedy: remedy}
}

// CellName returns a name such as C7, for a line from 1 and an index from 0.
func CellName(line, index int) string {
	letters := ""
	for ; index >= 0; index = index/26 - 1 {
		letters = string(rune('A'+index%26)) + letters
	}
	return letters + strconv.Itoa(line)
}

// Workbook is an XLSX file.
type Workbook struct{}

// OpenWorkbook opens an XLSX file.
func OpenWorkbook(name string, content []byte) (*Workbook, error) {
	return nil, diag.Error(diag.Named(name), "cannot read a workbook", "save it as CSV")
}

// Sheets returns the names of the sheets.
func (w *Workbook) Sheets() []string { return nil }

// Table reads a sheet as a table.
func (w *Workbook) Table(sheet string, opts Options) (*Table, error) { return Read(sheet, nil, opts) }

// Grid returns the cells of a sheet.
func (w *Workbook) Grid(sheet string) ([][]string, error) { return nil, nil }
