// The commands that show the text, or replace it.

package console

import (
	"cmp"
	"fmt"
	"iter"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/tui/console/internal/answer"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var textCommands = []command{
	{name: "text", arguments: "[L R]", run: showText, example: "text 2 4",
		summary: "The substring."},
	{name: "stats", run: stats,
		summary: "The length, and the numbers of classes, tree nodes, distinct substrings, patterns and absent patterns."},
	{name: "find", arguments: `"STRING"...`, run: find, example: `find "ab"`,
		summary: "Moves the window to the next occurrence of any of them; after the last, to the first."},
	{name: "open", arguments: "FILE [record R] [format F] [encoding E] [bytes] [ignore-case] [words]", run: open,
		traits: textless, offer: offerOpen,
		summary: "Opens a text and keeps your patterns, or opens a saved workspace."},
	{name: "record", arguments: "[NAME|NUMBER|all]", run: record, offer: first("all"),
		summary: "Opens another record of the text's file; alone, lists the records."},
	{name: "sample", arguments: "NAME[:N]", run: sample, traits: textless, offer: offerSamples, example: "sample fibonacci:100",
		summary: "Opens a sample, of length N where that can be chosen, with its own dictionary."},
	{name: "settext", arguments: `"STRING" [plain] [bytes] [ignore-case] [sequence] [words] [format F] [name NAME]`, run: setText,
		traits: textless, offer: after(1, "plain", "bytes", "ignore-case", "sequence", "words", "format", "name"), example: `settext "banana"`,
		summary: "Replaces the text and keeps the patterns. The old text's rules apply, unless plain drops them."},
}

func offerSamples(before []string) ([]string, bool) {
	var names []string
	for _, sample := range samples.List() {
		names = append(names, sample.Name)
	}
	return first(names...)(before)
}

// A substring is raw in plain form.
type substring struct {
	symbols []rune
	rules   input.Rules
}

func (s substring) Lines() iter.Seq[string] { return answer.Lines(s.rules.String(s.symbols)) }

func (s substring) MarshalText() ([]byte, error) { return []byte(forJSON(s.symbols, s.rules)), nil }

func showText(c *call) error {
	const symbolBytes = 24 // spelled, escaped and printed
	w, err := c.query()
	if err != nil {
		return err
	}
	err = budget.Ask(c.ctx, "the substring", symbolBytes*int64(w.Len()))
	return cmp.Or(err, c.answer(substring{symbols: c.ws.Index.Substring(w), rules: c.ws.Text.Rules}, nil))
}

type sizes struct {
	Length     int   `json:"length"`
	Classes    int   `json:"classes"`
	PreTree    int   `json:"pretree"`
	SufTree    int   `json:"suftree"`
	Substrings int64 `json:"substrings"`
	Patterns   int64 `json:"patterns"`
	Absent     int   `json:"absent"`
}

func (s sizes) Lines() iter.Seq[string] {
	return answer.Lines(fmt.Sprint("length ", s.Length), fmt.Sprint("classes ", s.Classes),
		fmt.Sprint("pretree ", s.PreTree), fmt.Sprint("suftree ", s.SufTree),
		fmt.Sprint("substrings ", s.Substrings), fmt.Sprint("patterns ", s.Patterns), fmt.Sprint("absent ", s.Absent))
}

func stats(c *call) error {
	s := c.ws.Index.Stats()
	return cmp.Or(c.args.end(), c.answer(sizes{
		Length: s.Length, Classes: s.Classes, PreTree: s.PreTree, SufTree: s.SufTree, Substrings: s.Substrings,
		Patterns: c.ws.Dict.Len(), Absent: c.ws.AbsentLen(),
	}, nil))
}

func find(c *call) error {
	patterns := []workspace.Pattern{c.args.pattern(&c.ws, &c.reporter)}
	for c.args.more() && c.args.AtLiteral() {
		patterns = append(patterns, c.args.pattern(&c.ws, &c.reporter))
	}
	if err := c.args.end(); err != nil {
		return err
	}
	number, total, err := c.ws.Find(c.ctx, patterns, &c.reporter)
	if err != nil {
		return err
	}
	c.result.Cells, c.result.Total = []engine.Range{c.ws.Window}, 1
	return c.answer(answer.CellOf(c.ws.Window), saying("occurrence "+glyph.Number(number)+" of "+glyph.Number(total)))
}

// answerText ends a command that has replaced the text, unless that has failed.
func answerText(c *call, err error) error {
	if err != nil {
		return err
	}
	return c.answer(answer.Summary{Name: c.ws.Name, Length: c.ws.Index.Len()}, saying(c.ws.Size()))
}

func open(c *call) error {
	r, err := readRequest(&c.args, input.Options{})
	if err != nil {
		return err
	}
	return answerText(c, openFile(c, r))
}

func openFile(c *call, r request) error {
	text, saved, err := fetch(c, r)
	if err != nil || saved {
		return err
	}
	c.opener().Compare(r.file, text.Symbols, text.Rules, r.checksum)
	c.ws.Encoding = r.options.Encoding
	return c.ws.Open(c.ctx, text, &c.reporter)
}

type recordRow answer.Summary

func (r recordRow) Lines() iter.Seq[string] { return answer.Lines(fmt.Sprint(r.Name, " ", r.Length)) }

func record(c *call) error {
	records := c.ws.Text.Records
	if len(records) == 0 {
		return workspace.ErrNoRecords
	}
	if c.args.Done() {
		c.result.Total = int64(len(records))
		list := answer.List{Len: min(len(records), cmp.Or(c.env.Limit, len(records))), Item: func(i int) answer.Value {
			return recordRow{Name: records[i].Name, Length: records[i].Length}
		}}
		return cmp.Or(c.args.end(), c.answer(list, saying(notice.Count(len(records), "record"))))
	}
	key := c.args.name("the record")
	if err := c.args.end(); err != nil {
		return err
	}
	return answerText(c, c.ws.OpenRecord(c.ctx, key, c.opener()))
}

func sample(c *call) error {
	spec := c.args.name("the sample's name")
	if err := c.args.end(); err != nil {
		return err
	}
	return answerText(c, c.ws.OpenSample(c.ctx, spec, &c.reporter))
}

func setText(c *call) error {
	s, rules, name, format := c.args.literal(), c.ws.Text.Rules, "", ""
	for c.args.more() {
		switch {
		case c.args.Keyword("plain"):
			rules = input.Rules{}
		case c.args.Keyword("bytes"):
			rules.Bytes = true
		case c.args.Keyword("ignore-case"):
			rules.IgnoreCase = true
		case c.args.Keyword("sequence"):
			rules.Sequence = true
		case c.args.Keyword("words"):
			rules.Words = cmp.Or(rules.Words, new(input.Vocabulary))
		case c.args.Keyword("format"):
			format = choice(&c.args, Formats()...)
		case c.args.Keyword("name"):
			name = c.args.name("the name")
		default:
			return c.args.end()
		}
	}
	if err := c.args.end(); err != nil {
		return err
	}
	if format == "" {
		return answerText(c, c.ws.SetText(c.ctx, s, rules, name, &c.reporter))
	}
	text, err := files.Typed(c.ctx, s, input.Options{Format: format, IgnoreCase: rules.IgnoreCase}, &c.reporter)
	if err != nil {
		return err
	}
	if loaded := text.Loaded(); len(loaded) > 0 {
		name = cmp.Or(name, loaded[0].Name)
	}
	text.Name = cmp.Or(glyph.Clean(name), files.StartOf(text.Symbols, text.Rules))
	return answerText(c, c.ws.Replace(c.ctx, text, &c.reporter))
}
