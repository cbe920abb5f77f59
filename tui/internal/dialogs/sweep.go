// This file is the plot of a sweep, or of the extremes at several lengths.

package dialogs

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/experiment"
	"bass/tui/internal/ui"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/growth"
)

// A plot shows how formulas grow with the length, and their numbers at one length.
type plot struct {
	ui.Base
	chart    growth.Chart
	firsts   []string // of extremes, the string at each length; nil for a sweep
	families []string
	selected int // an index into the lengths
	picked   int // an index into the curves; −1 if there is only one
}

// newPlot returns the pane, at the greatest length.
func newPlot(chart growth.Chart, firsts []string) *plot {
	p := &plot{chart: chart, firsts: firsts, selected: len(chart.Lengths) - 1}
	for _, curve := range chart.Curves {
		p.families = append(p.families, curve.Family)
	}
	if len(chart.Curves) == 1 {
		p.picked = -1
	}
	return p
}

func (p *plot) Title() string {
	if p.firsts != nil {
		return "Extremes"
	}
	return "Sweep"
}

func (p *plot) Labels() (detail, note string) {
	detail = glyph.Clean(strings.Join(slices.Compact(slices.Clone(p.families)), " · "))
	if p.firsts != nil && p.firsts[p.selected] != "" {
		return detail, "first reached by " + p.firsts[p.selected]
	}
	return detail, "the table is in the console; :export plot FILE saves this"
}

func (p *plot) Bindings() []ui.Binding {
	bindings := []ui.Binding{
		ui.Bind("left right h l", "←→", "pick a length", func(key string) ui.Action {
			p.selected = ui.Clamp(p.selected+ui.Direction(key, "left", "h"), 0, len(p.chart.Lengths)-1)
			return ui.Action{}
		}).Hint("length"),
	}
	if p.picked >= 0 {
		bindings = append(bindings, ui.Bind("up down k j", "↑↓", "pick a curve", func(key string) ui.Action {
			p.picked = ui.Clamp(p.picked+ui.Direction(key, "up", "k"), 0, len(p.chart.Curves)-1)
			return ui.Action{}
		}).Hint("curve"))
	}
	return append(bindings,
		ui.BindFunc("enter", "enter", "open the text of that length", p.open).Hint("open that text"),
		ui.BindAction(":", ":", "close, and type a command", ui.Ask("", "").AndLeave()).Hint("console"),
		ui.BindAction("esc q", "esc", "close", ui.Action{Leave: true}).Hint("close"))
}

// open shows the word behind the selected point. For a prefix of the open text, it moves the window.
func (p *plot) open() ui.Action {
	family, n := p.families[max(p.picked, 0)], p.chart.Lengths[p.selected]
	switch {
	case p.firsts != nil && p.firsts[p.selected] == "":
		return ui.Notify("No string of this length has a value.")
	case p.firsts != nil:
		return openString(p.firsts[p.selected])
	case experiment.IsText(family):
		return ui.Select(engine.Range{L: 1, R: n}).AndLeave()
	}
	return ui.Show("sample " + console.Quote(fmt.Sprintf("%s:%d", family, n))).AndLeave()
}

func (p *plot) Draw(c canvas.Canvas) { p.chart.Draw(c, p.selected, p.picked) }
