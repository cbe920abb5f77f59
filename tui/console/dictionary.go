// The commands that edit the dictionary. Each answers with the number of patterns afterwards.

package console

import (
	"cmp"
	"fmt"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

var dictionaryCommands = []command{
	{name: "add", arguments: `[L R | "STRING" [exact]] [name N] [weight W]...`, run: editing(add), offer: after(0, "name", "weight"),
		example: `add "ba" name "site" 1 3 weight -1`,
		summary: "Adds patterns; alone, the window's string. A name or weight belongs to the pattern just before it."},
	{name: "remove", arguments: `[L R | "STRING" [exact]]...`, run: editing(remove), example: `remove "ab"`,
		summary: "Removes patterns; alone, the window's string."},
	{name: "generate", arguments: "KIND", run: editing(generate), offer: first(Kinds()...), example: "generate kmers:3",
		summary: "Adds the text's palindromes, squares, powers, repeats, kmers:K, kmers:K:acgt or words; " +
			"all is every substring, and cannot be edited."},
	{name: "dict", arguments: "FILE [encoding E]", run: editing(addList), offer: fileThen("encoding"),
		summary: "Adds the patterns of a file: one a line, FASTA, or a table with names and weights."},
	{name: "ranges", arguments: "FILE [format auto|table|bed] [encoding E]", run: editing(addRanges), offer: offerRanges,
		summary: "Adds the ranges of a file: L R a line, or BED."},
	{name: "clear", run: editing(clearAll),
		summary: "Empties the dictionary."},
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

// operands takes the rest of a line of ranges and literals, each perhaps with a label. None means the window.
func operands(c *call, labelled bool) (p workspace.Patterns, err error) {
	count, labels := 0, 0
	for ; count == 0 && c.args.err == nil || c.args.more(); count++ {
		var pattern workspace.Pattern
		w, isRange := c.args.span(&c.ws)
		if ahead := c.args; !isRange && count == 0 && (ahead.Done() || labelled && label(&ahead) != input.Label{}) {
			w, isRange = c.ws.Window, true
		} else if !isRange {
			pattern = c.args.pattern(&c.ws, &c.reporter)
			pattern.Exact = c.args.Keyword("exact")
		}
		if labelled {
			pattern.Label = label(&c.args)
		}
		if pattern.Label != (input.Label{}) {
			labels++
		}
		if err := p.Reserve(c.ctx); err != nil {
			return p, err
		}
		if isRange {
			p.AddRange(w, pattern.Label)
		} else {
			p.Strings = append(p.Strings, pattern)
		}
	}
	if 0 < labels && labels < count && !c.replaying {
		c.reporter.Tell("a name or weight belongs only to the pattern just before it")
	}
	return p, c.args.end()
}

// label takes an optional name N and weight W.
func label(a *arguments) (l input.Label) {
	for a.more() {
		switch {
		case l.Name == "" && a.Keyword("name"):
			l.Name = a.name("the name")
		case !l.Weighted && a.Keyword("weight"):
			if l.Weight, l.Weighted = a.Number(); !l.Weighted {
				a.expected("a whole number as the weight")
			} else if max(l.Weight, -l.Weight) > engine.MaxWeight {
				a.fail(fmt.Errorf("a weight is a whole number from -%d to %[1]d", engine.MaxWeight))
			}
		default:
			return l
		}
	}
	return l
}

func add(c *call) error {
	patterns, err := operands(c, true)
	if err != nil {
		return err
	}
	return c.ws.Add(c.ctx, patterns, &c.reporter)
}

func remove(c *call) error {
	patterns, err := operands(c, false)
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

func addList(c *call) error {
	file, encoding := c.args.file(), c.ws.Encoding
	if c.args.Keyword("encoding") {
		encoding = c.args.name("the encoding")
	}
	var p workspace.Patterns
	if c.args.end() == nil {
		c.args.fail(readList(c, &p, file, encoding))
	}
	if c.args.err != nil {
		return c.args.err
	}
	return c.ws.Add(c.ctx, p, &c.reporter)
}

func readList(c *call, into *workspace.Patterns, file, encoding string) error {
	list, err := c.opener().Patterns(c.ctx, file, c.ws.Text, encoding)
	if err != nil {
		return err
	}
	return into.AddList(c.ctx, list, c.ws.Text.Rules)
}

var rangeFormats = []string{"auto", "table", "bed"}

func offerRanges(before []string) ([]string, bool) {
	if len(before) > 1 && before[len(before)-1] == "format" {
		return rangeFormats, false
	}
	return fileThen("format", "encoding")(before)
}

func addRanges(c *call) error {
	options := input.RangeOptions{FileName: c.args.file(), Encoding: c.ws.Encoding}
	for c.args.more() {
		switch {
		case c.args.Keyword("format"), c.args.Keyword("ranges-format"):
			options.Format = choice(&c.args, rangeFormats...)
		case c.args.Keyword("encoding"):
			options.Encoding = c.args.name("the encoding")
		default:
			return c.args.end()
		}
	}
	var p workspace.Patterns
	if c.args.end() == nil {
		c.args.fail(readRanges(c, &p, options))
	}
	if c.args.err != nil {
		return c.args.err
	}
	return c.ws.Add(c.ctx, p, &c.reporter)
}

func readRanges(c *call, into *workspace.Patterns, options input.RangeOptions) error {
	list, err := c.opener().Ranges(c.ctx, c.ws.Text, options)
	if err != nil {
		return err
	}
	return into.AddRanges(c.ctx, list)
}

func threshold(c *call) error {
	if c.args.more() {
		m := c.args.number("M", 0)
		if err := c.args.end(); err != nil {
			return err
		}
		c.args.fail(c.ws.SetThreshold(c.ctx, m))
	}
	return cmp.Or(c.args.end(), c.answer(answer.Number(c.ws.Dict.Threshold()), func(r Result) string {
		return notice.Count(r.dict.Pending(), "edit") + " pending"
	}))
}
