// This file is the concordance: the answer of report or reportdistinct as a list to read.

package panes

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/display"
	"bass/tui/internal/notice"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Concordance lists occurrences in their contexts. The Text pane and the grid show the selected
// one, and the window stays until Enter picks it.
//
// A command's result holds only the start of a long list. A line of a long Report is therefore found
// when it comes into view, by Count. A long ReportDistinct is listed whole, off the UI thread.
type Concordance struct {
	ui.Base
	ui.List
	dict     *engine.Dictionary
	asked    engine.Range // the window of the query
	distinct bool
	total    int64

	cells []engine.Range                        // the lines, or nil if they are found by Count
	found map[int]engine.Range                  // some that were, by number
	whole work.Latest[struct{}, []engine.Range] // all lines of a long ReportDistinct
	lines []views.Occurrence                    // those in view

	entered bool // Enter has closed the list
}

// NewConcordance returns the list for a result of the kind display.Occurrences or display.Distinct.
func NewConcordance(s *scene.Scene, r console.Result) *Concordance {
	p := &Concordance{Base: ui.Base{Scene: s}, found: map[int]engine.Range{}}
	p.dict, p.asked = r.About()
	p.distinct = r.Display().Kind == display.Distinct
	p.total = r.Total
	if p.distinct || int64(len(r.Cells)) == r.Total {
		p.cells = r.Cells
	}
	return p
}

// Applies reports whether the list is still the answer for the window. Moving the window closes it.
func (p *Concordance) Applies() bool {
	return p.dict == p.Dict && p.asked == p.Window && p.View.Tab == workspace.GridTab && !p.Hidden
}

// CanReopen reports whether Enter has closed the list, and it still holds.
func (p *Concordance) CanReopen() bool {
	return p.entered && p.dict == p.Dict && p.View.Tab == workspace.GridTab
}

// Reopen returns the action that brings the list back, with its window.
func (p *Concordance) Reopen() ui.Action {
	p.entered = false
	action := ui.Select(p.asked)
	action.Focus = p
	return action
}

func (p *Concordance) GridMode() GridMode { return GridMode{Picked: p.line(p.Selected)} }

func (p *Concordance) Title() string {
	if p.distinct {
		return "ReportDistinct"
	}
	return "Report"
}

func (p *Concordance) Labels() (detail, note string) {
	where, noun := "the whole text", "occurrence"
	if p.asked != p.Whole() {
		where = p.Subject().Name()
	}
	if p.distinct {
		noun = "pattern"
	}
	note = fmt.Sprintf("line %s of %s", glyph.Number(p.Selected+1), glyph.Number(p.size()))
	if int64(p.size()) < p.total {
		note += " listed"
	}
	return "in " + where + " · " + notice.Count(p.total, noun), note
}

func (p *Concordance) size() int {
	if p.cells != nil {
		return len(p.cells)
	}
	return int(min(p.total, math.MaxInt/2))
}

// line returns the place of line number k, counted from 0.
func (p *Concordance) line(k int) engine.Range {
	const remembered = 1000
	if p.cells != nil {
		return p.cells[k]
	}
	if _, known := p.found[k]; !known {
		if len(p.found) == remembered {
			clear(p.found)
		}
		p.found[k] = nthOccurrence(p.dict, p.asked, int64(k))
	}
	return p.found[k]
}

// nthOccurrence returns occurrence number k in a window, counted from 0 in order of L, then R. It
// finds each end by binary search on Count.
func nthOccurrence(dict *engine.Dictionary, w engine.Range, k int64) engine.Range {
	count := func(l, r int) int64 {
		if l > r {
			return 0
		}
		return dict.Count(engine.Range{L: l, R: r})
	}
	total := count(w.L, w.R)
	startBefore := func(l int) int64 { return total - count(l, w.R) }
	l := w.L + sort.Search(w.Len(), func(i int) bool { return startBefore(w.L+i+1) > k })
	k -= startBefore(l)
	// The occurrences that start at l and end by r are those that are lost without the position l.
	r := l + sort.Search(w.R-l, func(i int) bool { return count(l, l+i)-count(l+1, l+i) > k })
	return engine.Range{L: l, R: r}
}

func (p *Concordance) Sync(w, h int, focused bool) tea.Cmd {
	resized := h != p.H
	p.Base.Sync(w, h, focused)
	cmd := p.listWhole()
	if resized {
		p.Reveal(p.size(), h)
	}
	p.lines = nil
	for k := p.Top; k < min(p.Top+h, p.size()); k++ {
		p.lines = append(p.lines, p.describe(p.line(k)))
	}
	return cmd
}

// listWhole sees to it that all lines of a ReportDistinct are listed, unless they are too many.
func (p *Concordance) listWhole() tea.Cmd {
	if len(p.whole.Value) > len(p.cells) {
		picked := p.cells[p.Selected]
		p.cells = p.whole.Value
		p.Selected, _ = slices.BinarySearchFunc(p.cells, picked, engine.Range.Compare)
		p.Reveal(p.size(), p.H)
	}
	if int64(p.size()) == p.total || !p.distinct || p.total > workspace.MaxList {
		return nil
	}
	ws, limits := p.State, workspace.Limits{Asked: int(p.total)}
	return p.whole.Ask(struct{}{}, func(ctx context.Context) ([]engine.Range, error) {
		list, err := ws.ReportDistinct(ctx, limits, nil)
		return list.Cells, err
	})
}

func (p *Concordance) Hide() { p.whole.Cancel() }

// describe gives a place the names and the strands of the patterns that it counts for.
func (p *Concordance) describe(place engine.Range) views.Occurrence {
	var names, strands []string
	for _, match := range p.Matches(place) {
		if name := cmp.Or(match.Name, match.Given); name != "" {
			names = append(names, name)
		}
		if match.Reverse {
			strands = append(strands, "−")
		} else if p.Matching.BothStrands && p.Expands() {
			strands = append(strands, "+")
		}
	}
	return views.Occurrence{Place: place, Name: strings.Join(names, ","), Strand: strings.Join(strands, ",")}
}

func (p *Concordance) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind(ui.ListKeys, "↑↓", "show an occurrence in the text and on the grid", func(key string) ui.Action {
			p.Move(key, p.size(), p.H)
			return ui.Action{}
		}).Hint("show"),
		ui.BindFunc("enter", "enter", "make it the window; esc then comes back", p.enter).Hint("go there"),
		ui.BindAction("esc", "esc", "close the list", ui.Action{Home: true}).Hint("close"),
	}
}

func (p *Concordance) enter() ui.Action {
	if p.size() == 0 {
		return ui.Action{Home: true}
	}
	p.entered = true
	action := ui.Select(p.line(p.Selected))
	action.Home = true
	action.Read = true
	action.Notice = "esc goes back to the list. In the Text pane, pgdn reads on and f enlarges."
	return action
}

func (p *Concordance) Mouse(m tea.MouseMsg) ui.Action {
	p.ScrollByWheel(m, p.size(), p.H)
	if ui.Clicked(m) && m.Y < len(p.lines) {
		p.Selected = p.Top + m.Y
	}
	return ui.Action{}
}

func (p *Concordance) Draw(c canvas.Canvas) {
	views.Concordance{Subject: p.Subject(), Prose: p.Text.Prose, Lines: p.lines, Selected: p.Selected - p.Top}.Draw(c)
}
