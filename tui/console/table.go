package console

import "slices"

// commands is the one table that parsing, completion, help and docs/commands.md come from.
// Its rows stand beside the functions that they run.
var commands = newLanguage([]group{
	{title: "Queries", commands: slices.Concat(queryCommands, tallyCommands, eventCommands, explainCommands, pictureCommands, verifyCommands)},
	{title: "Dictionary", commands: slices.Concat(dictionaryCommands, matchingCommands, listingCommands)},
	{title: "Text", commands: slices.Concat(textCommands, readingCommands)},
	{title: "LCS", commands: lcsCommands},
	{title: "View", commands: slices.Concat(viewCommands, stepCommands)},
	{title: "Files", commands: fileCommands},
	{title: "Lessons", commands: slices.Concat(captionCommands, helpCommands)},
})

// Help describes a command.
type Help struct {
	Name    string
	Usage   string // with the name
	Summary string
}

// Commands returns the commands in the manual's order.
func Commands() (rows []Help) {
	for _, name := range commands.names() {
		cmd := commands.lookup(name)
		rows = append(rows, Help{Name: name, Usage: cmd.usage, Summary: cmd.summary})
	}
	return rows
}
