// The commands that replace the text: by a file, another record, a sample or a string.

package commands

import (
	"cmp"
	"fmt"
	"iter"

	"bass/engine/input"
	"bass/samples"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/load"
	"bass/tui/console/internal/saved"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/prose"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var openCommands = []language.Command{
	{Usage: "open FILE [record R] [format F] [encoding E] [bytes] [ignore-case] [words]",
		Summary: "Opens a text and keeps your patterns, or opens a saved workspace.",
		Run:     openFile, Traits: language.NeedsNoText, Complete: load.CompleteRequest},
	{Usage: "record [NAME|NUMBER|all]",
		Summary: "Opens another record of the text's file; alone, lists the records.",
		Run:     openRecord, Complete: language.OneOf("all")},
	{Usage: "sample NAME[:N]", Example: "sample fibonacci:100",
		Summary: "Opens a sample, of length N where that can be chosen, with its own dictionary.",
		Run:     openSample, Traits: language.NeedsNoText, Complete: completeSample},
	{Usage: `settext "STRING" [plain] [bytes] [ignore-case] [sequence] [words] [format F] [name NAME]`, Example: `settext banana`,
		Summary: "Replaces the text and keeps the patterns. The old text's rules apply, unless plain drops them.",
		Run:     setText, Traits: language.NeedsNoText,
		Complete: language.AfterFirst(language.Keywords("plain", "bytes", "ignore-case", "sequence", "words", "format", "name"))},
}

// newText is the answer of a command that has replaced the text, unless that failed with err.
func newText(c *language.Call, err error) (answer.Value, error) {
	if err != nil {
		return nil, err
	}
	c.Workspace.SavedVersion = 0
	if n, applies := prose.VerbatimNotice(&c.Workspace.Text); applies {
		c.Reporter.Add(n)
	}
	return summaryOfText(c), nil
}

func summaryOfText(c *language.Call) answer.Summary {
	c.Remark(c.Workspace.Size())
	return answer.Summary{Name: c.Workspace.Name, Length: c.Workspace.Len()}
}

func openFile(c *language.Call) (answer.Value, error) {
	r, err := load.ParseRequest(c, input.Options{Verbatim: saved.ImpliesVerbatim(c.Workspace.SavedVersion)})
	if err != nil {
		return nil, err
	}
	text, wasWorkspace, err := load.TextOrWorkspace(c, r)
	if err != nil {
		return nil, err
	}
	if wasWorkspace {
		return summaryOfText(c), nil
	}
	c.Opener().Compare(r.File, text.Symbols, text.Rules, r.Checksum)
	c.Workspace.Encoding = r.Options.Encoding
	return newText(c, c.Workspace.Open(c.Ctx, text, &c.Reporter))
}

func openRecord(c *language.Call) (answer.Value, error) {
	if len(c.Workspace.Text.Records) == 0 {
		return nil, workspace.ErrNoRecords
	}
	if c.Args.Done() {
		return listRecords(c), nil
	}
	key := c.Args.Name("the record")
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	return newText(c, c.Workspace.OpenRecord(c.Ctx, key, c.Opener()))
}

type recordRow answer.Summary

func (r recordRow) Lines() iter.Seq[string] { return answer.Lines(fmt.Sprint(r.Name, " ", r.Length)) }

func listRecords(c *language.Call) answer.List {
	records := c.Workspace.Text.Records
	c.Remark(notice.Count(len(records), "record"))
	return answer.List{Len: c.Keep(len(records)), Item: func(i int) answer.Value {
		return recordRow{Name: records[i].Name, Length: records[i].Length}
	}}
}

func completeSample(before []string) (words []string, file bool) {
	var names []string
	for _, sample := range samples.List() {
		names = append(names, sample.Name)
	}
	return language.OneOf(names...)(before)
}

func openSample(c *language.Call) (answer.Value, error) {
	spec := c.Args.Name("the sample's name")
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	return newText(c, c.Workspace.OpenSample(c.Ctx, spec, &c.Reporter))
}

func setText(c *language.Call) (answer.Value, error) {
	s := c.Literal()
	rules := c.Workspace.Text.Rules
	verbatim := saved.ImpliesVerbatim(c.Workspace.SavedVersion)
	var format, name string
	for c.Args.More() {
		switch {
		case c.Args.Keyword("plain"):
			rules = input.Rules{}
		case c.Args.Keyword("bytes"):
			rules.Bytes = true
		case c.Args.Keyword("ignore-case"):
			rules.IgnoreCase = true
		case c.Args.Keyword("sequence"):
			rules.Sequence = true
		case c.Args.Keyword("words"):
			rules.Words = cmp.Or(rules.Words, new(input.Vocabulary))
		case c.Args.Keyword("verbatim"):
			verbatim = true
		case c.Args.Keyword("format"):
			format = language.Choice(&c.Args, load.Formats...)
		case c.Args.Keyword("name"):
			name = c.Args.Name("the name")
		default:
			return nil, fmt.Errorf("%w; quote a text that has spaces", c.Args.End())
		}
	}
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	if verbatim && rules.Words != nil && !rules.Words.Verbatim {
		rules.Words = &input.Vocabulary{Verbatim: true}
	}
	if format != "" {
		return newText(c, setTextAsFile(c, s, input.Options{Format: format, IgnoreCase: rules.IgnoreCase}, name))
	}
	return newText(c, c.Workspace.SetText(c.Ctx, s, rules, name, &c.Reporter))
}

// setTextAsFile reads s as if it were the content of a file, such as pasted FASTA. Without a
// name, the text is called by its record, or else by its start.
func setTextAsFile(c *language.Call, s string, options input.Options, name string) error {
	text, err := files.Typed(c.Ctx, s, options, &c.Reporter)
	if err != nil {
		return err
	}
	if records := text.Loaded(); len(records) > 0 {
		name = cmp.Or(name, records[0].Name)
	}
	text.Name = cmp.Or(glyph.Clean(name), files.StartOf(text.Symbols, text.Rules))
	return c.Workspace.Replace(c.Ctx, text, &c.Reporter)
}
