// Plimsoll checks marine designs against rules that are written as data.
package main

import (
	"os"

	"github.com/plimsoll-rules/plimsoll/cli"
)

func main() { os.Exit(cli.Main()) }
