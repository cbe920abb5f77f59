// This file chooses which panes are on the screen, and how large each is.

package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/panes"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/grid"
)

// The smallest screen that is drawn. The layout is made for 80×24 and up.
const (
	minWidth  = 60
	minHeight = 18
)

// minViewHeight is the least room in which the panes above the console are drawn.
const minViewHeight = 8

func (s *screen) tooSmall() bool { return s.width < minWidth || s.height < minHeight }

// arrange lays the screen out, and tells each pane where it stands or that it has left.
func (s *screen) arrange() tea.Cmd {
	s.publish()
	if !slices.Contains(s.focusable(), s.focus) {
		s.focus = nil
	}
	s.connectPanes()
	before := s.placed
	s.placed = s.boxes()
	for _, box := range before {
		if !holds(s.placed, box.pane) {
			box.pane.Hide()
		}
	}
	var cmds []tea.Cmd
	for _, box := range s.placed {
		inside := box.inside()
		cmds = append(cmds, box.pane.Sync(inside.w, inside.h, s.hasFocus(box.pane)))
	}
	return tea.Batch(cmds...)
}

// connectPanes passes on what one pane shows because of another.
func (s *screen) connectPanes() {
	p := &s.panes
	s.scene.Hidden = p.lesson.Asking()
	s.scene.StepsHidden = p.lesson.Asking() && p.lesson.OtherSteps()
	s.publish()
	p.steps.Caption = p.lesson.StepCaption()
	p.steps.Heading = p.lesson.StepTitle()
	p.steps.Uncounted = p.lesson.Playing()
	switch list, listing := s.sideList(); {
	case listing:
		p.grid.Mode = list.GridMode()
	case s.hasFocus(p.dictionary):
		p.grid.Mode = p.dictionary.GridMode()
	case s.hasFocus(p.pre):
		p.grid.Mode = panes.GridMode{Focus: grid.OnColumn}
	case s.hasFocus(p.suf):
		p.grid.Mode = panes.GridMode{Focus: grid.OnRow}
	default:
		p.grid.Mode = panes.GridMode{}
	}
	p.text.Picked = p.grid.Mode.Picked
	if s.hasFocus(p.lcs) {
		p.text.Picked = p.lcs.Picked()
	}
}

// boxes returns the places of the panes, between the top line and the bottom line.
func (s *screen) boxes() []box {
	if s.tooSmall() {
		return nil
	}
	return s.layout().place(s.paneArea())
}

func (s *screen) paneArea() rect { return rect{y: 1, w: s.width, h: s.height - 2} }

func holds(boxes []box, pane ui.Pane) bool {
	return slices.ContainsFunc(boxes, func(b box) bool { return b.pane == pane })
}

// showsConsole reports whether the console will be on the next screen.
func (s *screen) showsConsole() bool { return holds(s.boxes(), s.panes.console) }

// stepsFillScreen reports whether the steps are alone on the screen. They draw their own text and
// caption, so they need no other pane, and no border. Hidden steps show neither, so a lesson's
// question then needs its own pane.
func (s *screen) stepsFillScreen() bool {
	return s.hasFocus(s.panes.steps) && !s.scene.StepsHidden || s.hasFocus(s.panes.lesson) && s.panes.steps.Caption != ""
}

func (s *screen) layout() layout {
	p := &s.panes
	height := s.height - 2
	switch {
	case p.lesson.Exhibiting() && (s.hasFocus(s.main()) || s.hasFocus(p.lesson)):
		return borderless(p.lesson, rest)
	case s.stepsFillScreen():
		return borderless(p.steps, rest)
	case s.dialog != nil || s.enlarged:
		return pane(s.focused(), rest)
	case p.lesson.Playing() && !s.hasFocus(p.console):
		// Short captions get three rows too, so that the picture stays in place from page to page.
		rows := ui.Clamp(p.lesson.Rows(s.width), 3, s.height/3)
		underCaption := func(text textSize) layout {
			return stack(rest, borderless(p.lesson, rows), s.viewPanes(height-rows, text))
		}
		return s.bestForGrid(underCaption(withRuler), underCaption(noRuler))
	}
	rows := s.consoleHeight()
	if height-rows < minViewHeight {
		return pane(p.console, rest)
	}
	if s.hasFocus(p.lcs) && p.lcs.ShowsMap() && s.height < 30 {
		rows = border + 1 // The map needs the height.
	}
	usual := s.overConsole(rows, withRuler)
	if s.hasFocus(p.console) || p.text.Typing() {
		return usual
	}
	return s.bestForGrid(usual, s.overConsole(border+2, withRuler), s.overConsole(border+2, noRuler), s.overConsole(border+1, noRuler))
}

// overConsole lays out the current view over a console of so many rows.
func (s *screen) overConsole(rows int, text textSize) layout {
	return stack(rest, s.viewPanes(s.height-2-rows, text), pane(s.panes.console, rows))
}

// A textSize says whether the Text pane has its usual height, or one line only.
type textSize bool

const (
	withRuler textSize = true
	noRuler   textSize = false
)

// bestForGrid returns the first layout in which a short text's grid has its largest cells. If the cells
// would be sampled in all of them, the other panes may move aside.
func (s *screen) bestForGrid(layouts ...layout) layout {
	const wholeCell = 0.5 // lines
	cellHeight := func(l layout) float64 {
		for _, b := range l.place(s.paneArea()) {
			if b.pane == s.panes.grid {
				return s.panes.grid.CellHeight(b.inside().w, b.inside().h)
			}
		}
		return 0
	}
	best := layouts[0]
	for _, l := range layouts[1:] {
		if cellHeight(l) > cellHeight(best) {
			best = l
		}
	}
	_, listing := s.sideList()
	canMoveAside := s.main() == s.panes.grid && !listing && !s.panes.lesson.Playing()
	if aside := s.besideGrid(); canMoveAside && cellHeight(best) < wholeCell && cellHeight(aside) >= wholeCell {
		return aside
	}
	return best
}

// besideGrid gives the grid the whole height, and stacks the other panes beside it.
func (s *screen) besideGrid() layout {
	p := &s.panes
	side := stack(s.sideWidth(), pane(p.text, border+1), pane(p.dictionary, border+3), pane(p.inspector, rest), pane(p.console, border+4))
	return beside(rest, pane(p.grid, rest), side)
}

// consoleHeight is greater while the console has the focus, and again while it shows a page of help.
func (s *screen) consoleHeight() int {
	if !s.hasFocus(s.panes.console) {
		return max(s.height/8, 4)
	}
	return max(s.height/3, border+s.panes.console.PageRows(s.width-border))
}

// viewPanes lays out the current view, in so many rows.
func (s *screen) viewPanes(height int, text textSize) layout {
	p := &s.panes
	tab := s.scene.View.Tab
	list, listing := s.sideList()
	switch {
	case !s.scene.Loaded():
		return pane(p.loading, rest)
	case listing && list == panes.SideList(s.concordance) && p.text.Setting() != views.UnderRulers:
		return overList(height/3, beside(rest, pane(p.text, s.width*11/20), pane(p.grid, rest)), list)
	case tab == workspace.LCSTab && p.lcs.ShowsMap() && !s.hasFocus(p.dictionary):
		rows := max(height/8, 1) * 2 // A passage takes two.
		return overList(rows, beside(rest, pane(p.lcs, s.width*3/5), pane(p.text, rest)), p.lcs.List)
	case listing:
		side := stack(s.sideWidth(), pane(p.dictionary, border+3), pane(list, rest))
		if height >= 36 {
			side.parts = append(side.parts, pane(p.inspector, border+10))
		}
		return s.withSide(height, text, p.grid, side)
	case tab == workspace.TreesTab:
		return s.treePanes(height, text)
	case tab == workspace.StepsTab && !s.hasFocus(p.text) && !s.hasFocus(p.dictionary):
		return borderless(p.steps, rest)
	}
	side := stack(s.sideWidth(), pane(p.dictionary, rest), pane(p.inspector, s.inspectorHeight(height)))
	return s.withSide(height, text, s.main(), side)
}

// overList puts some panes over a list of so many rows, which need the whole width.
func overList(rows int, above layout, list ui.Pane) layout {
	return stack(rest, above, pane(list, border+rows))
}

// textRows returns the most rows that the text gets over a main pane, out of a height. Prose gets more
// than other texts, and more again while it is being read.
func (s *screen) textRows(height int, main ui.Pane) int {
	const leastGrid = 7
	usual := 2 * max(height/14, 1) // about a seventh, and even, since a line may have a ruler
	p := &s.panes
	switch {
	case p.text.Setting() != views.AsProse || p.text.Typing() || p.lesson.Playing():
		return usual
	case s.hasFocus(p.text):
		return max(min(height*2/3, height-leastGrid-border-1), usual)
	case main == p.grid:
		return max(height/4, usual)
	}
	return usual
}

func (s *screen) sideWidth() int { return ui.Clamp(s.width*3/10, 31, 52) }

// withSide puts the text over a main pane, and other panes to the right of both.
func (s *screen) withSide(height int, text textSize, main ui.Pane, side layout) layout {
	rows := 1
	if text == withRuler {
		rows = s.panes.text.Rows(s.width-side.size-border, s.textRows(height, main))
	}
	return beside(rest, stack(rest, pane(s.panes.text, border+rows), pane(main, rest)), side)
}

func (s *screen) treePanes(height int, text textSize) layout {
	p := &s.panes
	gridWidth := max(s.width*9/20, min(42, s.width-36))
	trees := beside(rest, pane(p.pre, rest), pane(p.suf, rest))
	neighbours := pane(p.neighbours, border+4*max(height/16, 1))
	return s.withSide(height, text, p.grid, stack(s.width-gridWidth, trees, neighbours))
}

// inspectorHeight leaves more to the dictionary on a low screen, when the user is looking at that.
func (s *screen) inspectorHeight(height int) int {
	const least, usual, most = 5, 12, 19
	switch {
	case height >= 25:
		return min(most, height-8)
	case s.hasFocus(s.panes.dictionary) || s.scene.Hidden:
		return least
	case s.panes.lesson.Playing():
		// A lesson's few patterns come before the inspector's last rows.
		patterns := int(min(s.scene.Dict.Len(), 8))
		return ui.Clamp(height-border-1-patterns, least, usual)
	}
	return ui.Clamp(height-6, least, usual)
}
