// This file shows the string that a search has found. It becomes the text only if the user asks.

package dialogs

import (
	"context"
	"strings"

	"bass/tui/console"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

// ShowExperiment opens the plot of an experiment, or else the string that it found, if any.
func ShowExperiment(r console.Result) ui.Action {
	switch shown := r.Display(); {
	case shown.Text != "":
		return ui.Action{Open: &found{text: shown.Text, lines: r.Lines(), remark: r.Remark()}}
	case shown.Chart != nil && len(shown.Chart.Curves) > 0:
		return ui.Action{Open: newPlot(*shown.Chart, shown.Firsts)}
	}
	return ui.Action{}
}

// found shows the answer of extremes or check.
type found struct {
	ui.Base
	text   string
	lines  []string
	remark string
}

func (*found) Title() string { return "Found" }

func (p *found) Labels() (detail, note string) { return p.remark, "" }

func (p *found) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.BindAction("enter", "enter", "open the string in the grid", openString(p.text)).Hint("open it in the grid"),
		ui.BindAction("esc q", "esc", "close", ui.Action{Leave: true}).Hint("keep my text"),
	}
}

func (p *found) Draw(c canvas.Canvas) {
	top := max((c.H-len(p.lines))/2-2, 0)
	c.Centre(top, " "+strings.Join(strings.Split(p.text, ""), " ")+" ", canvas.Chosen)
	for i, line := range p.lines {
		c.Centre(top+2+i, line, canvas.Plain)
	}
	c.Centre(top+3+len(p.lines), "Enter opens it in the grid. Esc keeps your text.", canvas.Faint)
}

// openString returns the action that makes a string from a search the text, and shows its grid.
func openString(text string) ui.Action {
	return ui.Action{
		Task: foundText{&work.Command{Line: "settext " + console.Quote(text) + " plain"}}, Lines: []string{"view grid"},
		Leave: true, Home: true, Notice: "This is " + text + ". Press u to get your text back.",
	}
}

// A foundText is the task that opens such a string. The search can find it again, so it needs no
// saving, and does not crowd the user's own edits out of the unsaved work.
type foundText struct{ *work.Command }

func (t foundText) Run(ctx context.Context, ws *workspace.Workspace, env console.Env) error {
	err := t.Command.Run(ctx, ws, env)
	ws.Edited = false
	return err
}
