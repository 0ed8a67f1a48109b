package cli

import (
	"crypto/ed25519"
	"io"
	"iter"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
	"github.com/plimsoll-rules/plimsoll/engine/report"
)

// recordFlags holds --record and --sign. A flag that is given but empty, as
// from an unset variable, is refused and not passed over.
type recordFlags struct {
	file, keyFile string
	given         func(flag string) bool
}

func addRecordFlags(command *cobra.Command) *recordFlags {
	r := &recordFlags{given: command.Flags().Changed}
	command.Flags().StringVar(&r.file, "record", "", "also write the case, its rules and its results to `FILE`, for verify")
	command.Flags().StringVar(&r.keyFile, "sign", "", "sign the record with the Ed25519 SSH key in the file `KEY`")
	return r
}

func (r *recordFlags) vet(out *output, args []string) error {
	record, _ := filepath.Abs(r.file) // both are empty if there is no working folder
	output, _ := filepath.Abs(out.file)
	switch {
	case r.file == "" || r.file == "-":
		return fault("a record needs a file", "name one, as in --record barge.record.json")
	case r.given("sign") && r.keyFile == "":
		return fault("--sign names no file", "give your private key, such as ~/.ssh/id_ed25519")
	case len(args) > 1:
		return fault("a record holds one case", "run the command once for each")
	case record == output:
		return fileFault(r.file, "the record and the report cannot share a file", "give --record and -o a file each")
	}
	return sparing(out.file, r.keyFile, r.file)
}

// recording returns the cases to run and their reporter, which also writes the
// record if one is asked for.
func (b *batch) recording(args []string, makeReport reporter) (iter.Seq[*engine.Case], reporter, error) {
	r := b.record
	if !r.given("record") && !r.given("sign") {
		return b.cases(args), makeReport, nil
	}
	if err := r.vet(b.out, args); err != nil {
		return nil, nil, err
	}
	c, err := b.oneCase(args[0])
	var key ed25519.PrivateKey
	if err == nil && r.keyFile != "" {
		key, err = readPrivateKey(r.keyFile, b.askPassphrase)
	}
	return slices.Values([]*engine.Case{c}), func(result *engine.Result, format render.Format) (*report.Report, error) {
		if err := sparing(r.file, append(result.Files(), args[0], r.keyFile)...); err != nil {
			return nil, err
		}
		results, err := makeReport(result, render.JSON)
		if err == nil {
			err = b.writeFile(r.file, func(w io.Writer) error {
				return result.Record(w, results, engine.RecordOptions{Key: key, Release: "plimsoll " + version()})
			})
		}
		if err != nil {
			return nil, err
		}
		return makeReport(result, format)
	}, err
}
