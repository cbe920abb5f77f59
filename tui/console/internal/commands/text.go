// The commands that move the window, and show the text in it.

package commands

import (
	"iter"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/explanation"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
	"bass/views/glyph"
)

var textCommands = []language.Command{
	{Usage: "window [L R]", Example: "window 2 4",
		Summary: "Shows or moves the window.",
		Run:     moveWindow, Traits: language.Instant | language.NeedsNoIndex},
	{Usage: "text [L R]", Example: "text 2 4",
		Summary: "The substring in the window.",
		Run:     showText, Traits: language.NeedsNoIndex},
	{Usage: `find "STRING"...`, Example: `find ab`,
		Summary: "Moves the window to the next occurrence of any of them; after the last, to the first.",
		Run:     find},
}

func moveWindow(c *language.Call) (answer.Value, error) {
	earlier := c.Workspace.Window
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	c.Workspace.WindowSet = true
	explanation.KeepStep(&c.Workspace, earlier)
	c.Remark(notice.Count(w.Len(), c.Workspace.Spelling().Noun()))
	return answer.CellOf(w), nil
}

// A substring has the text's own bytes in its plain form, and is UTF-8 in JSON.
type substring struct {
	symbols []rune
	rules   input.Rules
}

func (s substring) Lines() iter.Seq[string] { return answer.Lines(s.rules.String(s.symbols)) }

func (s substring) MarshalText() ([]byte, error) { return []byte(answer.UTF8(s.symbols, s.rules)), nil }

func showText(c *language.Call) (answer.Value, error) {
	const symbolBytes = 24 // spelled, escaped and printed
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	if err := budget.Ask(c.Ctx, "the substring", symbolBytes*int64(w.Len())); err != nil {
		return nil, err
	}
	return substring{symbols: c.Workspace.Substring(w), rules: c.Workspace.Text.Rules}, nil
}

func find(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	c.TellIfPhrase()
	sought := []patterns.Pattern{c.Pattern()}
	for c.Args.More() {
		sought = append(sought, c.Pattern())
	}
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	number, total, err := ws.Find(c.Ctx, sought, &c.Reporter)
	if err != nil {
		return nil, err
	}
	c.Result.Cells, c.Result.Total = []engine.Range{ws.Window}, 1
	c.Remark("occurrence " + glyph.Number(number) + " of " + glyph.Number(total))
	return answer.CellOf(ws.Window), nil
}
