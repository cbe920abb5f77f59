// Bass explores the Basic Substring Structure of a text, and answers internal dictionary
// matching queries on it.
package main

import (
	"errors"
	"os"

	"bass/tui/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr, func(cli.Launch) error {
		return errors.New("this build has no explorer; use `bass run`")
	}))
}
