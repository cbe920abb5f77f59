// The commands that edit the dictionary. Each answers with the number of patterns afterwards.

package commands

import (
	"fmt"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/load"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

var rangeFormats = []string{"auto", "table", "bed"}

var dictionaryCommands = []language.Command{
	{Usage: `add [L R | "STRING" [exact]] [name N] [weight W]...`, Example: `add ba name site 1 3 weight -1`,
		Summary: "Adds patterns; alone, the window's string. A name or weight belongs to the pattern just before it.",
		Run:     editing(add), Complete: language.Keywords("name", "weight")},
	{Usage: `remove [L R | "STRING" [exact]]...`, Example: `remove ab`,
		Summary: "Removes patterns; alone, the window's string.",
		Run:     editing(remove)},
	{Usage: "generate KIND", Example: "generate kmers:3",
		Summary: "Adds the text's palindromes, squares, powers, repeats, kmers:K, kmers:K:acgt or words; " +
			"all is every substring, and cannot be edited.",
		Run: editing(generate), Complete: language.OneOf(patterns.KindNames()...)},
	{Usage: "dict FILE [encoding E]",
		Summary: "Adds the patterns of a file: one a line, FASTA, or a table with names and weights.",
		Run:     editing(addList), Complete: language.FileThen(language.Keywords("encoding"))},
	{Usage: "ranges FILE [format auto|table|bed] [encoding E]",
		Summary:  "Adds the ranges of a file: L R a line, or BED.",
		Run:      editing(addRanges),
		Complete: language.FileThen(language.ValuesOf("format", rangeFormats, language.Keywords("format", "encoding")))},
	{Usage: "clear",
		Summary: "Empties the dictionary.",
		Run:     editing(clearDictionary)},
	{Usage: "threshold [M]", Example: "threshold 64",
		Summary: "An edit of the patterns is pending until the dictionary is rebuilt; every answer includes it already. " +
			"Shows or sets how many may be pending; 0 is the default.",
		Run: threshold},
}

// editing makes a command of an edit, by giving it its answer and its remark.
func editing(edit func(*language.Call) error) func(*language.Call) (answer.Value, error) {
	return func(c *language.Call) (answer.Value, error) {
		before := c.Workspace.Dict.Len()
		if err := edit(c); err != nil {
			return nil, err
		}
		after := c.Workspace.Dict.Len()
		switch {
		case after > before:
			c.Remark("in all; " + notice.Count(after-before, "pattern") + " added")
		case after < before:
			c.Remark("left; " + notice.Count(before-after, "pattern") + " removed")
		default:
			c.Remark("in all, as before")
		}
		return answer.Number(after), nil
	}
}

func add(c *language.Call) error {
	list, err := parsePatterns(c, true)
	if err != nil {
		return err
	}
	return c.Workspace.Add(c.Ctx, list, &c.Reporter)
}

func remove(c *language.Call) error {
	list, err := parsePatterns(c, false)
	if err != nil {
		return err
	}
	return c.Workspace.Remove(c.Ctx, list)
}

// parsePatterns reads the rest of a line of ranges and strings, each with a name and a weight if
// it takesLabels. A line without any means the window.
func parsePatterns(c *language.Call, takesLabels bool) (list patterns.List, err error) {
	ws := &c.Workspace
	if c.Args.Done() || takesLabels && atLabel(c.Args) {
		c.Args.Fail(list.Add(c.Ctx, patterns.Pattern{Range: ws.Window, Label: parseLabel(&c.Args)}))
	}
	c.TellIfPhrase()
	labelled := list.Len()
	for c.Args.More() {
		w, isRange := c.Args.Span(ws)
		pattern := patterns.Pattern{Range: w}
		if !isRange {
			pattern = parseString(c, list.Len() == 0)
		}
		if takesLabels {
			pattern.Label = parseLabel(&c.Args)
		}
		if pattern.Label != (input.Label{}) {
			labelled++
		}
		c.Args.Fail(list.Add(c.Ctx, pattern))
	}
	if 0 < labelled && labelled < list.Len() && !c.Replaying {
		c.Reporter.Tell("a name or weight belongs only to the pattern just before it")
	}
	return list, c.Args.End()
}

// parseString reads "STRING" [exact]. A bare word that may be a slip is not taken as a string:
// one that looks like a position, or a name or weight that is out of place.
func parseString(c *language.Call, isFirst bool) patterns.Pattern {
	if !c.Args.AtString(&c.Workspace) || !isFirst && c.Args.AtKeyword("name", "weight") {
		c.Args.Missing("L R, or a string in quotes")
	}
	pattern := c.Pattern()
	pattern.Exact = c.Args.Keyword("exact")
	return pattern
}

// atLabel reports whether name or weight comes next, with a value after it.
func atLabel(ahead language.Arguments) bool {
	isKeyword := ahead.Keyword("name") || ahead.Keyword("weight")
	return isKeyword && !ahead.Done()
}

// parseLabel reads an optional name N and an optional weight W, in either order.
func parseLabel(args *language.Arguments) (label input.Label) {
	for args.More() {
		switch {
		case label.Name == "" && args.Keyword("name"):
			label.Name = args.Name("the name")
		case !label.Weighted && args.Keyword("weight"):
			label.Weight, label.Weighted = args.Number()
			if !label.Weighted {
				args.Missing("a whole number as the weight")
			} else if label.Weight < -engine.MaxWeight || label.Weight > engine.MaxWeight {
				args.Fail(fmt.Errorf("a weight is a whole number from -%d to %[1]d", engine.MaxWeight))
			}
		default:
			return label
		}
	}
	return label
}

func generate(c *language.Call) error {
	if c.Args.Done() {
		c.Args.Missing("the kind")
	}
	kinds, err := patterns.ParseKinds(c.Args.Word())
	c.Args.Fail(err)
	if err := c.Args.End(); err != nil {
		return err
	}
	return c.Workspace.Generate(c.Ctx, kinds[0], &c.Reporter)
}

func clearDictionary(c *language.Call) error {
	if err := c.Args.End(); err != nil {
		return err
	}
	return c.Workspace.Clear(c.Ctx, &c.Reporter)
}

func addList(c *language.Call) error {
	file := c.Args.File()
	encoding := c.Workspace.Encoding
	if c.Args.Keyword("encoding") {
		encoding = c.Args.Name("the encoding")
	}
	if err := c.Args.End(); err != nil {
		return err
	}
	var list patterns.List
	if err := load.Patterns(c, &list, file, encoding); err != nil {
		return err
	}
	return c.Workspace.Add(c.Ctx, list, &c.Reporter)
}

func addRanges(c *language.Call) error {
	options := input.RangeOptions{FileName: c.Args.File(), Encoding: c.Workspace.Encoding}
	for c.Args.More() {
		switch {
		case c.Args.Keyword("format"), c.Args.Keyword("ranges-format"):
			options.Format = language.Choice(&c.Args, rangeFormats...)
		case c.Args.Keyword("encoding"):
			options.Encoding = c.Args.Name("the encoding")
		default:
			return c.Args.End()
		}
	}
	if err := c.Args.End(); err != nil {
		return err
	}
	var list patterns.List
	if err := load.Ranges(c, &list, options); err != nil {
		return err
	}
	return c.Workspace.Add(c.Ctx, list, &c.Reporter)
}

func threshold(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	if c.Args.More() {
		m := c.Args.AtLeast("M", 0)
		if err := c.Args.End(); err != nil {
			return nil, err
		}
		if err := ws.SetThreshold(c.Ctx, m); err != nil {
			return nil, err
		}
	}
	c.Remark(notice.Count(ws.Dict.Pending(), "edit") + " pending")
	return answer.Number(ws.Dict.Threshold()), nil
}
