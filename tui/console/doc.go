// Package console is the command language of bass. The console pane, keys and mouse, bass run,
// lessons and saved workspaces all go through it. A line names one command, which reads its
// arguments, calls the workspace and answers.
//
// This package is the way in: [Setup] opens a workspace, [Do] runs a line on it, and a [Runner]
// runs scripts. The work is done in the packages under internal, and each of them imports only
// those above it in this list:
//
//	syntax     reads a script into lines, and a line into words, numbers and literals
//	answer     the values that commands answer, and how they are printed
//	language   a command, the table of commands, arguments, completion and results
//	caption    fills in the commands in a caption's braces
//	saved      writes a workspace as a script, and replays one
//	load       reads the files that a command or a flag names
//	export     writes files: figures and tracks
//	commands   the commands, one file for each subject; a new command goes here
package console
