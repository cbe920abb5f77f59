// Bass explores the Basic Substring Structure of a text, and answers internal dictionary
// matching queries on it.
package main

import (
	"os"

	"bass/tui"
)

func main() { os.Exit(tui.Main()) }
