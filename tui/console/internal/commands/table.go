// Package commands holds the commands, one file for each subject. A file begins with its rows
// of the table, and goes on with a function for each.
//
// To add a command, add a row and its function to the file of its subject; count in queries.go is
// the simplest example. What it does to the workspace belongs in package workspace. Parsing,
// completion, help and the manual follow from the row.
package commands

import (
	"slices"

	"bass/tui/console/internal/language"
)

// Table holds every command, in the order of help and the manual.
var Table = language.NewTable(
	group("Queries", queryCommands),
	group("Dictionary", dictionaryCommands, listingCommands, matchingCommands),
	group("Texts", textCommands, openCommands, readingCommands),
	group("Structure", structureCommands, classCommands, eventCommands),
	group("Experiments", experimentCommands),
	group("Steps", explainCommands, stepCommands),
	group("Overviews", overviewCommands, profileCommands),
	group("Comparing", lcsCommands),
	group("Views", viewCommands),
	group("Files", exportCommands, saveCommands),
	group("Lessons", lessonCommands, helpCommands),
)

func group(title string, rows ...[]language.Command) language.Group {
	return language.Group{Title: title, Commands: slices.Concat(rows...)}
}
