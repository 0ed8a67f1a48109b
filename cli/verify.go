package cli

import (
	"crypto/ed25519"
	"io"

	"github.com/spf13/cobra"

	"github.com/plimsoll-rules/plimsoll/engine"
	"github.com/plimsoll-rules/plimsoll/engine/render"
)

// maxRecordSize leaves room for several tables of the largest size.
const maxRecordSize = 2 << 30

func (a *app) verifyCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "verify RECORD",
		Short: "Replay a record, and say whether anything in it was altered",
		Long: `Evaluate the case in a record under the rules in that record, and hold the results against
those recorded. Nothing else is read: neither the original files nor the shipped rules.

A signature is checked only against a key that you give with --key. The record must then be
signed with that key.

Exit status: 0 if the record verifies, whatever its verdict; 1 if not; 2 if it cannot be read.`,
		Example: `  plimsoll verify barge.record.json
  plimsoll verify barge.record.json --key surveyor.pub`,
		Args: takes(cobra.ExactArgs(1)),
	}
	out := addOutput(command, render.Text, render.JSON, render.JSONL)
	keyFile := command.Flags().String("key", "", "require a signature by the Ed25519 SSH key in the file `PUBLIC_KEY`")
	command.RunE = func(_ *cobra.Command, args []string) error {
		if err := sparing(out.file, args[0], *keyFile); err != nil {
			return err
		}
		var key ed25519.PublicKey
		content, err := readLimited(args[0], maxRecordSize)
		// An empty --key, as from an unset variable, must not skip the check.
		if err == nil && command.Flags().Changed("key") {
			key, err = readPublicKey(*keyFile)
		}
		if err != nil {
			return err
		}
		verification, err := engine.Verify(args[0], content, key)
		if err != nil {
			return err
		}
		if !verification.Verified {
			a.status.raise(exitFailed)
		}
		return a.emit(out, func(w io.Writer, format render.Format, options render.Options) error {
			return render.Verification(w, format, verification, options)
		})
	}
	return command
}
