// This file is the plot of a sweep.

package dialogs

import (
	"fmt"

	"bass/tui/console"
	"bass/tui/internal/ui"
	"bass/views/canvas"
	"bass/views/growth"
)

// Sweep shows how measures grow along a family of texts, with the numbers at one length.
type Sweep struct {
	ui.Base
	family   string
	plot     growth.Plot
	selected int // an index into the plot's lengths
}

// NewSweep returns the pane, at the greatest length.
func NewSweep(family string, plot growth.Plot) *Sweep {
	return &Sweep{family: family, plot: plot, selected: len(plot.Lengths) - 1}
}

func (*Sweep) Title() string { return "Sweep" }

func (p *Sweep) Labels() (detail, note string) { return p.family, "the table is in the console" }

func (p *Sweep) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind("left right h l", "←→", "pick a length", func(key string) ui.Action {
			p.selected = ui.Clamp(p.selected+ui.Direction(key, "left", "h"), 0, len(p.plot.Lengths)-1)
			return ui.Action{}
		}).Hint("length"),
		ui.BindFunc("enter", "enter", "open the text of that length", p.open).Hint("open that text"),
		ui.BindAction("esc q", "esc", "close", ui.Action{Leave: true}).Hint("close"),
	}
}

func (p *Sweep) open() ui.Action {
	sample := fmt.Sprintf("%s:%d", p.family, p.plot.Lengths[p.selected])
	return ui.Show("sample " + console.Quote(sample)).AndLeave()
}

func (p *Sweep) Draw(c canvas.Canvas) { p.plot.Draw(c, p.selected) }
