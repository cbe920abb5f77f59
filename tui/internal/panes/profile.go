// This file is the Profile pane.

package panes

import (
	"context"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/patterns"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Profile is the chart of Count or CountDistinct along the text.
type Profile struct {
	ui.Base
	chart   views.Profile // empty while it cannot be shown
	chartOf chartKey
	lanes   work.Latest[lanesKey, []lane]
}

// A lanesKey holds all that the lanes depend on. The revision changes with a pattern's name.
type lanesKey struct {
	dict     *engine.Dictionary
	revision *patterns.Revision
}

type chartKey struct {
	lanesKey
	hasLanes bool
	profile  workspace.Profile
	columns  int
}

// NewProfile returns the pane.
func NewProfile(s *scene.Scene) *Profile { return &Profile{Base: ui.Base{Scene: s}} }

func (*Profile) Title() string { return "Profile" }

func (p *Profile) ready() bool { return len(p.chart.Windows) > 0 }

// bar returns the bar in which the window starts.
func (p *Profile) bar() int { return p.chart.Bar(p.Window.L) }

func (p *Profile) Labels() (detail, note string) {
	detail = p.View.Profile.Query()
	if !p.ready() {
		return detail, ""
	}
	detail += " in windows of " + glyph.Number(p.chart.Windows[p.bar()].Len())
	if p.Spelling().Words != nil {
		detail += " words"
	}
	return detail, p.reading()
}

// reading gives the value of the selected bar.
func (p *Profile) reading() string {
	values := p.chart.Values
	flat := len(values) > 1 && slices.Min(values) == slices.Max(values)
	if flat && !p.View.Profile.Distinct {
		return "always " + glyph.Number(values[0]) + "; C counts different ones"
	}
	w := p.chart.Windows[p.bar()]
	where := fmt.Sprintf("%d..%d", w.L, w.R)
	if records := p.chart.Records; records != nil {
		record, at := records.Locus(w.L)
		where = fmt.Sprintf("the window from %s:%d", record, at)
	}
	return "▲ " + glyph.Number(values[p.bar()]) + " in " + where
}

func (p *Profile) Sync(w, h int, focused bool) tea.Cmd {
	p.Base.Sync(w, h, focused)
	profile := p.View.Profile
	key := chartKey{lanesKey: lanesKey{dict: p.Dict, revision: p.Revision()}, profile: profile, columns: w - 1}
	cmd := p.askForLanes(key.lanesKey)
	key.hasLanes = p.lanes.Has(key.lanesKey)
	switch {
	case p.Hidden || profile.Distinct && !p.Dict.Ready(engine.ForCountDistinct):
		p.chart = views.Profile{}
		p.chartOf = chartKey{}
	case key != p.chartOf:
		p.chart = views.NewProfile(p.Dict, profile.Distinct, profile.Width, key.columns)
		p.chart.Records = p.Subject().Records
		for _, lane := range p.lanes.Value {
			values := views.NewProfile(lane.dict, false, profile.Width, key.columns).Values
			p.chart.Lanes = append(p.chart.Lanes, views.Lane{Name: lane.name, Values: values})
		}
		p.chartOf = key
	}
	// A lane has its pattern's colour in the Dictionary pane. A long text gets its colours late.
	for i := range p.chart.Lanes {
		p.chart.Lanes[i].Ink = canvas.Block(p.Colours.Of(p.Index.Locate(p.lanes.Value[i].first).Class))
	}
	return cmd
}

// askForLanes sees to it that the most frequent patterns are found. CountDistinct has no lanes, nor has
// the dictionary of all substrings, where they would be single symbols.
func (p *Profile) askForLanes(key lanesKey) tea.Cmd {
	if p.View.Profile.Distinct || p.Dict.Implicit() || p.Hidden {
		p.lanes.Clear()
		return nil
	}
	if !p.lanes.Has(key) {
		p.lanes.Forget()
	}
	ws := p.State
	return p.lanes.Ask(key, func(ctx context.Context) ([]lane, error) { return mostFrequent(ctx, ws) })
}

func (p *Profile) Hide() { p.lanes.Clear() }

func (p *Profile) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind("left right h l", "←→", "pick a window", p.pick).Hint("pick"),
		ui.BindFunc("enter", "enter", "see it on the grid", p.showOnGrid).Hint("jump"),
		ui.Bind("+ = - _", "+/-", "longer, shorter windows", p.changeWidth).Hint("width"),
		ui.BindFunc("C", "C", "Count or CountDistinct", func() ui.Action {
			return viewProfile(workspace.Profile{Distinct: !p.View.Profile.Distinct, Width: p.View.Profile.Width})
		}).Hint("distinct"),
	}
}

func viewProfile(profile workspace.Profile) ui.Action {
	line := "view profile " + profile.Query()
	if profile.Width > 0 {
		line += fmt.Sprint(" ", profile.Width)
	}
	return ui.Run(line)
}

func (p *Profile) pick(key string) ui.Action {
	if !p.ready() {
		return ui.Action{}
	}
	bar := ui.Clamp(p.bar()+ui.Direction(key, "left", "h"), 0, len(p.chart.Windows)-1)
	return ui.Select(p.chart.Windows[bar])
}

func (p *Profile) showOnGrid() ui.Action {
	if !p.ready() {
		return ui.Action{}
	}
	action := ui.Select(p.chart.Windows[p.bar()])
	action.Lines = append(action.Lines, "view grid")
	return action
}

// changeWidth doubles or halves the length of the windows.
func (p *Profile) changeWidth(key string) ui.Action {
	if !p.ready() {
		return ui.Action{}
	}
	width := p.chart.Windows[0].Len()
	if ui.Direction(key, "-", "_") > 0 {
		width *= 2
	} else {
		width /= 2
	}
	return viewProfile(workspace.Profile{Distinct: p.View.Profile.Distinct, Width: ui.Clamp(width, 1, p.Index.Len())})
}

func (p *Profile) Mouse(m tea.MouseMsg) ui.Action {
	if ui.Held(m) && p.ready() {
		return ui.Select(p.chart.Windows[p.chart.BarAt(m.X, p.chartOf.columns)])
	}
	return ui.Action{}
}

func (p *Profile) Draw(c canvas.Canvas) {
	switch {
	case p.Hidden:
		ui.DrawMessage(c, "Guess first.")
	case p.Dict.Len() == 0:
		ui.DrawMessage(c, "A profile counts patterns along the text, and there are none yet. "+
			"To see where the text is repetitive, type :generate all, then press C.")
	case !p.ready():
		ui.DrawMessage(c, p.Waiting)
	default:
		p.chart.Draw(c.Sub(0, 0, p.chartOf.columns, c.H), p.Window)
	}
}
