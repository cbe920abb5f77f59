// Package console is the command language of bass. The console pane, keys and mouse, bass
// run, lessons and saved workspaces all go through it. A line becomes a call of one
// command, which reads its arguments, calls the workspace and answers.
//
// Each file depends only on those above it:
//
//	arguments.go, offers.go, result.go   what a command reads, completes and answers
//	call.go                              a command, a call of it, and a language of them
//	export.go, replay.go                 what export is asked for, and opening a file or a saved workspace
//	queries.go, dictionary.go, …         the families of commands, each with its rows of the table
//	script.go, files.go                  the saved workspace, and the commands that write files
//	table.go                             the table, for parsing, completion, help and the manual
//	run.go, complete.go, load.go         a line, its last word, and the flags of the command line
//	released.go, parallel.go, batch.go   the released face of the workspace, and scripts without a screen
package console
