package cli

import (
	"slices"

	"github.com/plimsoll-rules/plimsoll/engine/report"
)

type exitStatus int

const (
	exitOK          exitStatus = 0
	exitFailed      exitStatus = 1
	exitInvalid     exitStatus = 2
	exitIncomplete  exitStatus = 3
	exitInterrupted exitStatus = 130
)

var (
	// precedence runs from the status that yields to the one that prevails.
	precedence      = []exitStatus{exitOK, exitIncomplete, exitFailed, exitInvalid}
	verdictStatuses = map[report.Verdict]exitStatus{report.Compliant: exitOK, report.NonCompliant: exitFailed, report.Incomplete: exitIncomplete}
)

func (s *exitStatus) raise(to exitStatus) {
	if slices.Index(precedence, to) > slices.Index(precedence, *s) {
		*s = to
	}
}
