// The commands that edit the dictionary. Each answers with the number of patterns afterwards.

package console

import (
	"cmp"
	"iter"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var dictionaryCommands = []command{
	{name: "add", arguments: `[L R | "STRING"]...`, run: editing(add), example: `add "ba" 1 3`,
		summary: "Adds patterns; alone, the window's string."},
	{name: "remove", arguments: `[L R | "STRING"]...`, run: editing(remove), example: `remove "ab"`,
		summary: "Removes patterns; alone, the window's string."},
	{name: "generate", arguments: "KIND", run: editing(generate), offer: first(Kinds()...), example: "generate kmers:3",
		summary: "Adds the text's palindromes, squares, powers, repeats, kmers:K or words; " +
			"all is every substring, and cannot be edited."},
	{name: "dict", arguments: "FILE [encoding E]", run: editing(addList), offer: fileThen("encoding"),
		summary: "Adds the patterns of a file: one a line, or FASTA."},
	{name: "ranges", arguments: "FILE [encoding E]", run: editing(addRanges), offer: fileThen("encoding"),
		summary: "Adds the ranges of a file: L R a line, or BED."},
	{name: "clear", run: editing(clearAll),
		summary: "Empties the dictionary."},
	{name: "patterns", arguments: "[limit K]", run: listPatterns, offer: first("limit"), example: "patterns limit 20",
		summary: "The patterns, each at its first occurrence."},
	{name: "threshold", arguments: "[M]", run: threshold, example: "threshold 64",
		summary: "Shows or sets the number of pending edits at which the dictionary is rebuilt; 0 is the default."},
}

// Kinds returns what generate takes. "kmers:" wants its K appended.
func Kinds() []string { return workspace.KindNames() }

// editing gives an edit its answer.
func editing(edit func(*call) error) func(*call) error {
	return func(c *call) error {
		before := c.ws.Dict.Len()
		if err := edit(c); err != nil {
			return err
		}
		return c.answer(answer.Number(c.ws.Dict.Len()), func(r Result) string {
			switch change := r.dict.Len() - before; {
			case change > 0:
				return "in all; " + notice.Count(change, "pattern") + " added"
			case change < 0:
				return "left; " + notice.Count(-change, "pattern") + " removed"
			}
			return "in all, as before"
		})
	}
}

// operands takes the rest of a line of ranges and literals. None means the window.
func operands(c *call) (p workspace.Patterns, err error) {
	if c.args.Done() {
		p.Ranges = append(p.Ranges, c.ws.Window)
	}
	for c.args.more() {
		if w, given := c.args.span(&c.ws); given {
			p.Ranges = append(p.Ranges, w)
		} else {
			p.Strings = append(p.Strings, c.args.pattern(&c.ws))
		}
	}
	return p, c.args.end()
}

func add(c *call) error {
	patterns, err := operands(c)
	if err != nil {
		return err
	}
	return c.ws.Add(c.ctx, patterns, &c.reporter)
}

func remove(c *call) error {
	patterns, err := operands(c)
	if err != nil {
		return err
	}
	return c.ws.Remove(c.ctx, patterns)
}

func generate(c *call) error {
	if c.args.Done() {
		c.args.expected("the kind")
	}
	kinds, err := workspace.ParseKinds(c.args.Word())
	if err = cmp.Or(c.args.err, err, c.args.end()); err != nil {
		return err
	}
	return c.ws.Generate(c.ctx, kinds[0], &c.reporter)
}

func clearAll(c *call) error {
	if err := c.args.end(); err != nil {
		return err
	}
	return c.ws.Clear(c.ctx, &c.reporter)
}

// listFile takes the rest of a line that is FILE [encoding E].
func listFile(c *call) (file, encoding string, err error) {
	if file, encoding = c.args.file(), c.ws.Encoding; c.args.Keyword("encoding") {
		encoding = c.args.name("the encoding")
	}
	return file, encoding, c.args.end()
}

func addList(c *call) error {
	file, encoding, err := listFile(c)
	if err != nil {
		return err
	}
	list, err := c.opener().Patterns(c.ctx, file, c.ws.Text.Rules, encoding)
	if err != nil {
		return err
	}
	return c.ws.Add(c.ctx, workspace.Patterns{Strings: list}, &c.reporter)
}

func addRanges(c *call) error {
	file, encoding, err := listFile(c)
	if err != nil {
		return err
	}
	ranges, err := c.opener().Ranges(c.ctx, file, c.ws.Text, encoding)
	if err != nil {
		return err
	}
	return c.ws.Add(c.ctx, workspace.Patterns{Ranges: ranges}, &c.reporter)
}

func threshold(c *call) error {
	if c.args.more() {
		c.ws.SetThreshold(c.args.number("M", 0))
	}
	return cmp.Or(c.args.end(), c.answer(answer.Number(c.ws.Dict.Threshold()), func(r Result) string {
		return notice.Count(r.dict.Pending(), "edit") + " pending"
	}))
}

// A patternList is cells whose plain form shows the strings too.
type patternList struct {
	answer.Cells
	ws workspace.Workspace
}

func (p patternList) Lines() iter.Seq[string] {
	const shown = 60
	return answer.LineEach(p.Cells, func(w engine.Range) string {
		head, more := w, ""
		if w.Len() > shown {
			head.R, more = w.L+shown-1, "…"
		}
		return answer.CellOf(w).String() + " " + Quote(p.ws.Spell(head)) + more
	})
}

func listPatterns(c *call) error {
	limits, err := c.limits()
	if err != nil {
		return err
	}
	list, err := c.ws.Patterns(c.ctx, limits)
	if err != nil {
		return err
	}
	workspace.TellAbsent(c.ws.Absent, &c.reporter)
	c.result.Cells, c.result.Total = list.Cells, list.Total
	return c.answer(patternList{Cells: list.Cells, ws: c.ws}, func(r Result) string {
		return glyph.Number(r.Total) + " of " + notice.Count(r.dict.Len(), "pattern")
	})
}
