package tabular

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/plimsoll-rules/plimsoll/engine/internal/diag"
	"github.com/plimsoll-rules/plimsoll/engine/internal/units"
)

const (
	zipMagic = "PK\x03\x04"
	// compoundMagic starts both an .xls file and an encrypted .xlsx.
	compoundMagic = "\xd0\xcf\x11\xe0"
	saveAsXLSX    = "save it from Excel as an .xlsx workbook, without a password"
)

// Workbook is an XLSX file. It is not safe for concurrent use.
//
// Its sheets are streamed from the XML: excelize gives a cell's type, format
// and formula only from a full grid, whose size the file dictates.
type Workbook struct {
	name    string
	archive *zip.Reader
	entries []sheetEntry
	strings []string
	// formats has the kind of number format of each cell style.
	formats  []numberFormat
	date1904 bool
}

type sheetEntry struct {
	name, part string
	hidden     bool
	loaded     *sheet
}

// OpenWorkbook opens an XLSX file. Sheets are read when they are asked for.
func OpenWorkbook(name string, content []byte) (*Workbook, error) {
	if err := checkSize(name, len(content)); err != nil {
		return nil, err
	}
	if bytes.HasPrefix(content, []byte(compoundMagic)) {
		return nil, diag.Error(diag.Named(name), "this is an old .xls workbook, or one with a password", saveAsXLSX)
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, unreadable(name, err)
	}
	// The zip reader stops a part that outgrows the size it declares.
	var unpacked uint64
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, MaxUnpackedSize+1); unpacked > MaxUnpackedSize {
			return nil, diag.Error(diag.Named(name), fmt.Sprintf("the workbook unpacks to more than the limit of %d MB", MaxUnpackedSize>>20), "save the sheet as CSV")
		}
	}
	w := &Workbook{name: name, archive: archive}
	if err := w.readParts(); err != nil {
		return nil, unreadable(name, err)
	}
	return w, nil
}

func unreadable(name string, err error) error {
	return diag.Error(diag.Named(name), fmt.Sprintf("this is not a readable XLSX workbook (%v)", err), saveAsXLSX)
}

// Sheets returns the names of the worksheets in order, hidden ones too.
func (w *Workbook) Sheets() []string {
	names := make([]string, len(w.entries))
	for i, entry := range w.entries {
		names[i] = entry.name
	}
	return names
}

// Table reads a sheet as a table; "" is the only visible sheet with data.
func (w *Workbook) Table(sheet string, opts Options) (*Table, error) {
	found, err := w.find(sheet)
	if err != nil {
		return nil, err
	}
	return build(found.name, opts, found)
}

// Grid returns a sheet's trimmed cells as a rectangle that starts at A1. Of a
// merged range, only the first cell has text. A stored number reads the same
// under either decimal sign: 1.555, which would not, is spelled 1.555e0.
func (w *Workbook) Grid(sheet string) ([][]string, error) {
	found, err := w.find(sheet)
	if err != nil || len(found.rows) == 0 {
		return nil, err
	}
	height := found.rows[len(found.rows)-1].line
	if height*found.width > MaxSheetCells {
		return nil, found.tooLarge()
	}
	grid := slices.Collect(slices.Chunk(make([]string, height*found.width), found.width))
	var faults diag.List
	for r := range found.records {
		for index, cell := range r.cells {
			kind := r.kinds[index]
			if kind == mergedDown || kind == mergedAcross {
				continue
			}
			if problem := cellProblem(cell, kind, false); problem != nil && !faults.Full() {
				faults.Append(cellFault(found, r.line, index, problem.Message, problem.Remedy))
			}
			if kind == storedNumber && readAmount(cell, typedText).doubtful {
				number := strings.TrimSuffix(cell, " %")
				cell = number + "e0" + cell[len(number):]
			}
			grid[r.line-1][index] = cell
		}
	}
	if err := faults.Err(); err != nil {
		return nil, err
	}
	return grid, nil
}

func (w *Workbook) find(name string) (*sheet, error) {
	if name == "" {
		return w.onlySheet()
	}
	wanted := norm.NFC.String(name)
	at := slices.Index(w.Sheets(), wanted)
	if at < 0 {
		at = slices.IndexFunc(w.entries, func(e sheetEntry) bool { return strings.EqualFold(trim(e.name), trim(wanted)) })
	}
	if at < 0 {
		return nil, diag.Error(diag.Named(w.name), "there is no sheet "+units.Quote(name), diag.Suggest(name, w.Sheets()))
	}
	return w.load(&w.entries[at])
}

func (w *Workbook) onlySheet() (*sheet, error) {
	var only *sheet
	var names []string
	for i, entry := range w.entries {
		if entry.hidden {
			continue
		}
		loaded, err := w.load(&w.entries[i])
		if err != nil {
			return nil, err
		}
		if len(loaded.rows) > 0 {
			only, names = loaded, append(names, units.Quote(entry.name))
		}
	}
	switch len(names) {
	case 0:
		return nil, diag.Error(diag.Named(w.name), "no visible sheet has data", "write a header row, then one row for each item")
	case 1:
		return only, nil
	}
	return nil, diag.Error(diag.Named(w.name), "several sheets have data: "+strings.Join(names, ", "), `name one with "sheet" beside "from"`)
}

func (w *Workbook) load(entry *sheetEntry) (*sheet, error) {
	if entry.loaded == nil {
		loaded, err := w.readSheet(entry)
		if err != nil {
			return nil, err
		}
		entry.loaded = loaded
	}
	return entry.loaded, nil
}
