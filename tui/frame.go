package tui

// This file draws what surrounds the panes: their borders, and the top and bottom lines.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/progress"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"bass/tui/internal/notice"
	"bass/tui/internal/panes"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/glyph"
)

// status is what the bottom line may show.
type status struct {
	notice   string
	progress work.Progress
	keys     func() (keys, last []panes.Binding)
}

func (s *screen) draw(bottom status) string {
	if s.tooSmall() {
		const complaint = "The window is too small: %d×%d, and bass needs %d×%d. Press q to quit."
		c := s.canvas(s.width, s.height)
		c.Paragraph(0, fmt.Sprintf(complaint, s.width, s.height, minWidth, minHeight), canvas.Plain)
		return c.String()
	}
	c := s.canvas(s.width, s.height-1)
	s.drawHeader(c.Sub(0, 0, c.W, 1))
	for _, box := range s.placed.boxes() {
		s.drawFramed(c.Sub(box.x, box.y, box.w, box.h), box, bottom.progress.Phase)
	}
	return c.String() + "\n" + s.footer(bottom)
}

func (s *screen) canvas(w, h int) canvas.Canvas { return canvas.New(w, h, s.scene.Theme) }

func (s *screen) style(ink canvas.Ink) lipgloss.Style {
	return lipgloss.NewStyle().Foreground(lipgloss.Color(s.scene.Theme.Name(ink)))
}

// drawFramed draws a pane in its border, which is heavy if the pane has the focus.
func (s *screen) drawFramed(c canvas.Canvas, n node, phase string) {
	border, line, name := lipgloss.RoundedBorder(), canvas.Faint, canvas.Strong
	if n.pane == s.focused() {
		border, line, name = lipgloss.ThickBorder(), canvas.Style{Fg: canvas.Accent}, canvas.Lit
	}
	for y := range n.h {
		left, right := border.Left, border.Right
		if y == 0 {
			left, right = border.TopLeft, border.TopRight
		} else if y == n.h-1 {
			left, right = border.BottomLeft, border.BottomRight
		}
		if y == 0 || y == n.h-1 {
			c.Run(0, n.w, y, border.Top, line)
		}
		c.Set(0, y, left, line)
		c.Set(n.w-1, y, right, line)
	}
	title, detail, note := "Inspector", "", ""
	inside := c.Sub(1, 1, n.w-2, n.h-2)
	switch {
	case s.loaded() || n.pane == panes.Pane(s.panes.console):
		title = n.pane.Title()
		detail, note = n.pane.Labels()
		n.pane.Draw(inside)
		if n.pane == panes.Pane(s.panes.grid) {
			s.panes.grid.DrawLegend(c.Sub(1, n.h-1, n.w-2, 1))
		}
	case n.pane == s.main():
		inside.Sub(2, 0, inside.W-4, inside.H).Paragraph(inside.H/3, "Building BASS for "+s.loading+": "+phase+"…", canvas.Plain)
		fallthrough
	case n.pane != panes.Pane(s.panes.inspector):
		title = n.pane.Title()
	}
	top := c.Sub(1, 0, n.w-2, 1)
	if x := top.Line(0, 0, " "+title+" ", name); detail != "" && x+4 < top.W {
		top.Line(x, 0, detail+" ", canvas.Plain)
	}
	if note != "" && canvas.Width(note)+4 <= n.w {
		c.Right(n.w-1, n.h-1, " "+note+" ", canvas.Faint)
	}
}

var tabLabels = []string{"Grid", "Trees", "Steps", "Profile", "LCS"}

// tabLabel has the view's key where there is room.
func tabLabel(i, width int) string {
	if width < 110 {
		return tabLabels[i]
	}
	return fmt.Sprint(i+1, " ", tabLabels[i])
}

// tabStart returns where the label of a view begins on the top line.
func tabStart(i, width int) int {
	x := width
	for ; i < len(tabLabels); i++ {
		x -= len(tabLabel(i, width)) + 2
	}
	return x
}

func tabAt(x, width int) (found workspace.Tab) {
	for i, tab := range workspace.Tabs {
		if x >= tabStart(i, width) {
			found = tab
		}
	}
	return found
}

// facts returns what the top line says, the most needed first: a rule changes every answer.
func (s *screen) facts() []string {
	ws := &s.scene.Workspace
	facts := []string{ws.Name}
	if ws.Edited {
		facts[0] += "*"
	}
	var rules []string
	if ws.Expands() && ws.Matching.BothStrands {
		rules = append(rules, "2 strands")
	}
	if ws.Expands() && ws.Matching.IUPAC {
		rules = append(rules, "IUPAC")
	}
	if rules != nil {
		facts = append(facts, strings.Join(rules, ", "))
	}
	length := "n " + glyph.Number(ws.Index.Len())
	if ws.Spelling().Words != nil {
		length = notice.Count(ws.Index.Len(), "word")
	}
	facts = append(facts, length, glyph.Count(ws.Index.Stats().Classes, "class", "classes"), ws.Size())
	if pending := ws.Dict.Pending(); pending > 0 {
		facts = append(facts, glyph.Number(pending)+" pending")
	}
	return facts
}

func (s *screen) drawHeader(c canvas.Canvas) {
	facts := []string{s.loading}
	if s.loaded() {
		facts = s.facts()
	}
	left := c.Sub(0, 0, tabStart(0, s.width)-1, 1)
	x := left.Put(1, 0, "bass ", canvas.Lit)
	for i, fact := range facts {
		if i == 0 {
			x = left.Line(x, 0, fact, canvas.Strong)
		} else if x += 3; x+canvas.Width(fact) <= left.W {
			x = left.Put(x-3, 0, " · "+fact, canvas.Plain)
		} else {
			x -= 3
		}
	}
	for i, tab := range workspace.Tabs {
		label, style := " "+tabLabel(i, s.width)+" ", canvas.Faint
		if tab == s.scene.View.Tab {
			if style = canvas.Chosen; s.scene.Theme.Plain() {
				label = "[" + tabLabel(i, s.width) + "]"
			}
		}
		c.Put(tabStart(i, s.width), 0, label, style)
	}
}

// footer shows a notice, or else the progress of work and the keys that matter most.
func (s *screen) footer(bottom status) string {
	if bottom.notice != "" {
		c := s.canvas(s.width, 1)
		c.Line(1, 0, bottom.notice, canvas.Lit)
		return c.String()
	}
	busy := ""
	if p := bottom.progress; p.Phase != "" {
		bar := progress.New(progress.WithWidth(10), progress.WithoutPercentage(),
			progress.WithSolidFill(s.scene.Theme.Name(canvas.Accent)), progress.WithColorProfile(lipgloss.ColorProfile()))
		bar.EmptyColor = s.scene.Theme.Name(canvas.Dim)
		busy = fmt.Sprintf("%s %s (esc stops)  ", bar.ViewAs(p.Done), s.style(canvas.Dim).Render(p.Phase))
	}
	bindings, last := bottom.keys()
	hints := help.New()
	hints.ShortSeparator, hints.Styles = "  ", help.Styles{ShortKey: s.style(canvas.Accent), ShortDesc: lipgloss.NewStyle()}
	room := s.width - 1 - lipgloss.Width(busy)
	for shown := brief(bindings); ; shown = shown[:len(shown)-1] {
		if line := hints.ShortHelpView(slices.Concat(shown, brief(last))); lipgloss.Width(line) <= room || len(shown) == 0 {
			return ansi.Truncate(" "+busy+line, s.width, "")
		}
	}
}

// brief returns the bindings that have a hint, each key once.
func brief(bindings []panes.Binding) (hints []key.Binding) {
	var keys []string
	for _, b := range bindings {
		if b.Brief != "" && !slices.Contains(keys, b.Keys()[0]) {
			hints = append(hints, key.NewBinding(key.WithKeys(b.Keys()...), key.WithHelp(b.Help().Key, b.Brief)))
		}
		keys = append(keys, b.Keys()...)
	}
	return hints
}
