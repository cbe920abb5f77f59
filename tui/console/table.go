// The commands. Parsing, completion, help and docs/commands.md all come from this table.

package console

import (
	"strings"

	"bass/engine"
	"bass/views/steps"
)

type command struct {
	name      string
	arguments string
	summary   string
	example   string
	run       func(*call) error
	offer     offer // nil if nothing can be completed
	traits    traits
	tables    engine.Tables // that a scalar query needs
}

type traits uint8

const (
	textless traits = 1 << iota // it works before any text is loaded
	instant                     // on any text, and it changes at most the window and the view
	scalar                      // it reads L R, and answers a number or a truth value
	writes                      // a file
)

func (cmd *command) usage() string { return strings.TrimSpace(cmd.name + " " + cmd.arguments) }

type group struct {
	title    string
	commands []command
}

var (
	groups []group
	byName = map[string]*command{}
)

// The table is filled here because help and open refer to it.
func init() {
	groups = []group{
		{"Queries", queryCommands()}, {"Dictionary", dictionaryCommands()}, {"Text", textCommands()},
		{"LCS", lcsCommands()}, {"View", viewCommands()}, {"Files", fileCommands()}, {"Lessons", lessonCommands()},
	}
	for _, g := range groups {
		for i := range g.commands {
			byName[g.commands[i].name] = &g.commands[i]
		}
	}
}

// lookup returns the command of that name in any case, or nil.
func lookup(name string) *command {
	if cmd := byName[name]; cmd != nil {
		return cmd
	}
	return byName[strings.ToLower(name)]
}

func queryCommands() []command {
	return []command{
		{name: "exists", arguments: "[L R]", run: (*call).exists, traits: scalar, example: "exists 2 5",
			summary: "Whether any pattern occurs in the window."},
		{name: "count", arguments: "[L R]", run: (*call).count, traits: scalar, example: "count 2 n",
			summary: "The number of occurrences of all patterns in the window."},
		{name: "report", arguments: "[L R] [limit K]", run: (*call).report, offer: after(0, "limit"), example: "report 1 n limit 10",
			summary: "Every occurrence in the window, sorted. With a limit, any K of them."},
		{name: "countdistinct", arguments: "[L R]", run: (*call).countDistinct, traits: scalar, tables: engine.ForCountDistinct, example: "countdistinct 2 5",
			summary: "The number of different patterns that occur in the window."},
		{name: "reportdistinct", arguments: "[L R] [limit K]", run: (*call).reportDistinct, offer: after(0, "limit"), example: "reportdistinct 2 5",
			summary: "One occurrence in the window of each pattern that has any, sorted."},
		{name: "keypos", arguments: "[L R]", run: (*call).keyPosition, traits: scalar, tables: engine.ForKeyPosition, example: "keypos 1 5",
			summary: "The key position: where the shortest suffix of the window that occurs only once in it starts."},
		{name: "locate", arguments: "[L R]", run: (*call).locate, example: "locate 2 3",
			summary: "The block of the cell: its top-left cell ext, its occurrences, its width and its height."},
		{name: "explain", arguments: "[TOPIC [L R]]", run: (*call).explain, offer: first(steps.Topics...), example: "explain countdistinct 2 5",
			summary: "The steps to an answer. TOPIC is " + alternatives(steps.Topics) + "."},
		{name: "profile", arguments: "[count|countdistinct [WIDTH [STEP]]]", run: (*call).profile, offer: first(measures...), example: "profile countdistinct 3 1",
			summary: "A query over a window that slides along the text, as rows of l, r and the value."},
		{name: "verify", arguments: "[L R]", run: (*call).verify, example: "verify 1 5",
			summary: "Compares the five queries with brute force, and fails if they differ."},
	}
}

func dictionaryCommands() []command {
	return []command{
		{name: "add", arguments: `[L R | "STRING"]...`, run: (*call).add, example: `add "ba" 1 3`,
			summary: "Adds patterns; alone, the window's string."},
		{name: "remove", arguments: `[L R | "STRING"]...`, run: (*call).remove, example: `remove "ab"`,
			summary: "Removes patterns; alone, the window's string."},
		{name: "generate", arguments: "KIND", run: (*call).generate, offer: first(Kinds()...), example: "generate kmers:3",
			summary: "Adds the text's palindromes, squares, powers, repeats, kmers:K or words; all is every substring, and cannot be edited."},
		{name: "dict", arguments: "FILE [encoding E]", run: (*call).dict, offer: fileThen("encoding"),
			summary: "Adds the patterns of a file: one a line, or FASTA."},
		{name: "ranges", arguments: "FILE [encoding E]", run: (*call).ranges, offer: fileThen("encoding"),
			summary: "Adds the ranges of a file: L R a line, or BED."},
		{name: "clear", run: (*call).clear,
			summary: "Empties the dictionary."},
		{name: "patterns", arguments: "[limit K]", run: (*call).patterns, offer: first("limit"), example: "patterns limit 20",
			summary: "The patterns, each at its first occurrence."},
		{name: "threshold", arguments: "[M]", run: (*call).threshold, example: "threshold 64",
			summary: "Shows or sets the number of pending edits at which the dictionary is rebuilt; 0 is the default."},
	}
}

var offerOpen = fileThen("record", "format", "encoding", "bytes", "ignore-case")

func textCommands() []command {
	return []command{
		{name: "text", arguments: "[L R]", run: (*call).text, example: "text 2 4",
			summary: "The substring."},
		{name: "stats", run: (*call).stats,
			summary: "The length, and the numbers of classes, tree nodes, distinct substrings, patterns and absent patterns."},
		{name: "find", arguments: `"STRING"`, run: (*call).find, example: `find "ab"`,
			summary: "Moves the window to the next occurrence; after the last, to the first."},
		{name: "open", arguments: "FILE [record R] [format F] [encoding E] [bytes] [ignore-case]", run: (*call).open, traits: textless, offer: offerOpen,
			summary: "Opens a text and keeps your patterns, or opens a saved workspace."},
		{name: "record", arguments: "[NAME|NUMBER|all]", run: (*call).record, offer: first("all"),
			summary: "Opens another record of the text's file; alone, lists the records."},
		{name: "sample", arguments: "NAME[:N]", run: (*call).sample, traits: textless, offer: offerSamples, example: "sample fibonacci:100",
			summary: "Opens a sample, of length N where that can be chosen, with its own dictionary."},
		{name: "settext", arguments: `"STRING" [plain] [bytes] [ignore-case] [sequence] [name NAME]`, run: (*call).setText, traits: textless,
			offer: after(1, "plain", "bytes", "ignore-case", "sequence", "name"), example: `settext "banana"`,
			summary: "Replaces the text and keeps the patterns. The old text's rules apply, unless plain drops them."},
	}
}

func lcsCommands() []command {
	return []command{
		{name: "other", arguments: `["STRING" | file FILE [record R] | none]`, run: (*call).other,
			offer: branch([]string{"file", "none"}, map[string]offer{"file": offerOpen}), example: `other "babba"`,
			summary: "Sets, drops or names the second string S."},
		{name: "lcs", arguments: "[L R]", run: (*call).lcs, example: "lcs 2 5",
			summary: "A longest common substring of S and the window."},
		{name: "affixlcs", arguments: "prefix|suffix I prefix|suffix J", run: (*call).affixLCS, offer: offerSides, example: "affixlcs prefix 3 suffix 2",
			summary: "The same for a prefix or suffix of S, then one of the text. Prefix I is 1..I, suffix I starts at I, and m is the length of S."},
	}
}

func viewCommands() []command {
	return []command{
		{name: "window", arguments: "[L R]", run: (*call).moveWindow, traits: instant, example: "window 2 4",
			summary: "Shows or moves the window."},
		{name: "view", arguments: "grid|trees|lcs | steps [TOPIC] | profile [count|countdistinct [WIDTH]]", run: (*call).view, traits: instant,
			offer: branch(tabs, map[string]offer{"steps": first(steps.Topics...), "profile": first(measures...)}), example: "view trees",
			summary: "Chooses what the explorer's main pane shows."},
		{name: "zoom", arguments: strings.Join(zooms, "|") + "|1:N", run: (*call).zoom, traits: instant, offer: first(zooms...), example: "zoom 1:16",
			summary: "Sets the grid's zoom; 1:N is N symbols a pixel, for N a power of two."},
		{name: "projection", arguments: strings.Join(projections, "|"), run: (*call).projection, traits: instant, offer: first(projections...), example: "projection skyline",
			summary: "Draws the grid as l against r, or as position against length."},
		{name: "edges", arguments: "on|off", run: (*call).edges, traits: instant, offer: first(switches...), example: "edges on",
			summary: "Shows or hides the trees' parent edges on the grid."},
		{name: "step", arguments: "K", run: (*call).step, traits: instant, example: "step 3",
			summary: "Goes to step K of the explanation."},
	}
}

func fileCommands() []command {
	return []command{
		{name: "save", arguments: "FILE [overwrite]", run: (*call).save, traits: writes, offer: fileThen("overwrite"), example: "save work.bass",
			summary: "Writes the workspace as a script that opens from any folder."},
		{name: "export", arguments: "grid|pretree|suftree|classes|steps [TOPIC] FILE [L R] [overwrite]", run: (*call).export, traits: writes, offer: offerExport, example: "export grid grid.svg",
			summary: "Writes a figure: the grid or its region L R as .svg or .tex, a graph as .svg or .dot, steps as .md."},
		{name: "workspace", arguments: "VERSION", run: (*call).workspace, traits: textless,
			summary: "Begins a saved workspace: drops the current one, and refuses a version that is too new."},
	}
}

func lessonCommands() []command {
	return []command{
		{name: "say", arguments: `"CAPTION"`, run: (*call).say, traits: textless | instant, example: `say "There are {count 2 5} in a block {locate 2 5 .width} wide."`,
			summary: "Shows a caption. A command in braces stands for its result, or for one .key of it."},
		{name: "pause", run: (*call).pause, traits: textless | instant,
			summary: "Makes a lesson wait for the learner."},
		{name: "ask", arguments: `"QUESTION" COMMAND`, run: (*call).ask, traits: textless, example: `ask "How many occurrences?" count 2 5`,
			summary: "Makes a lesson hide the command's result until the learner has guessed."},
		{name: "help", arguments: "[COMMAND]", run: (*call).help, traits: textless | instant, offer: offerCommands, example: "help count",
			summary: "Lists the commands, or describes one."},
		{name: "quit", run: (*call).quit, traits: textless | instant,
			summary: "Leaves; in bass run, later commands are not run."},
	}
}
