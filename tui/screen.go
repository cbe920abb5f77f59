package tui

// This file draws what surrounds the panes: their borders, and the top and bottom lines.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"bass/tui/internal/panes"
	"bass/views/canvas"
	"bass/views/glyph"
)

func (m *model) View() string {
	if m.tooSmall() {
		c := m.canvas(m.width, m.height)
		c.Paragraph(0, fmt.Sprintf("The window is too small: %d×%d, and bass needs %d×%d. Press q to quit.", m.width, m.height, minWidth, minHeight), canvas.Plain)
		return c.String()
	}
	return m.header() + "\n" + m.render(m.screen) + "\n" + m.footer()
}

func (m *model) canvas(w, h int) canvas.Canvas { return canvas.New(w, h, m.scene.Theme) }

func (m *model) style(ink canvas.Ink) lipgloss.Style {
	return lipgloss.NewStyle().Foreground(lipgloss.Color(m.scene.Theme.Name(ink)))
}

func (m *model) render(n node) string {
	if n.pane != nil {
		return m.framed(n)
	}
	parts := make([]string, len(n.parts))
	for i, part := range n.parts {
		parts[i] = m.render(part)
	}
	if n.across {
		return lipgloss.JoinHorizontal(lipgloss.Top, parts...)
	}
	return strings.Join(parts, "\n")
}

// framed draws a pane in its border, which is heavy if the pane has the focus.
func (m *model) framed(n node) string {
	border, line, name := lipgloss.RoundedBorder(), canvas.Faint, canvas.Strong
	if n.pane == m.focused() {
		border, line, name = lipgloss.ThickBorder(), canvas.Style{Fg: canvas.Accent}, canvas.Lit
	}
	c := m.canvas(n.w, n.h)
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
	case m.loaded() || n.pane == panes.Pane(m.panes.console):
		title = n.pane.Title()
		detail, note = n.pane.Labels()
		n.pane.Draw(inside)
	case n.pane == m.main():
		inside.Sub(2, 0, inside.W-4, inside.H).Paragraph(inside.H/3, "Building BASS for "+m.launch.Setup.Name()+": "+m.work.task.phase+"…", canvas.Plain)
		fallthrough
	case n.pane != panes.Pane(m.panes.inspector):
		title = n.pane.Title()
	}
	top := c.Sub(1, 0, n.w-2, 1)
	if x := top.Line(0, 0, " "+title+" ", name); detail != "" && x+4 < top.W {
		top.Line(x, 0, detail+" ", canvas.Plain)
	}
	if note != "" && canvas.Width(note)+4 <= n.w {
		c.Right(n.w-1, n.h-1, " "+note+" ", canvas.Faint)
	}
	return c.String()
}

var tabs = []struct{ name, label string }{{"grid", "Grid"}, {"trees", "Trees"}, {"steps", "Steps"}, {"profile", "Profile"}, {"lcs", "LCS"}}

// tabLabel has the view's key where there is room.
func (m *model) tabLabel(i int) string {
	if m.width < 110 {
		return tabs[i].label
	}
	return fmt.Sprint(i+1, " ", tabs[i].label)
}

// tabStart returns where the label of a view begins on the top line.
func (m *model) tabStart(i int) int {
	x := m.width
	for ; i < len(tabs); i++ {
		x -= len(m.tabLabel(i)) + 2
	}
	return x
}

func (m *model) tabAt(x int) (name string) {
	for i, tab := range tabs {
		if x >= m.tabStart(i) {
			name = tab.name
		}
	}
	return name
}

func (m *model) header() string {
	c, s := m.canvas(m.width, 1), m.scene
	facts := []string{m.launch.Setup.Name()}
	if m.loaded() {
		stats := s.Index.Stats()
		facts = []string{s.Name, "n " + glyph.Number(stats.Length), glyph.Count(stats.Classes, "class", "classes"), glyph.Count(s.Dict.Len(), "pattern", "patterns")}
		if s.Edited {
			facts[0] += "*"
		}
		if pending := s.Dict.Pending(); pending > 0 {
			facts = append(facts, glyph.Number(pending)+" pending")
		}
	}
	left := c.Sub(0, 0, m.tabStart(0)-1, 1)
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
	for i, tab := range tabs {
		label, style := " "+m.tabLabel(i)+" ", canvas.Faint
		if tab.name == s.View.Tab {
			if style = canvas.Chosen; s.Theme.Plain() {
				label = "[" + m.tabLabel(i) + "]"
			}
		}
		c.Put(m.tabStart(i), 0, label, style)
	}
	return c.String()
}

// footer shows a notice, or else the progress of work and the keys that matter most.
func (m *model) footer() string {
	if m.notice != "" {
		c := m.canvas(m.width, 1)
		c.Line(1, 0, m.notice, canvas.Lit)
		return c.String()
	}
	progress := m.progress()
	bindings := m.focused().Bindings()
	var last []panes.Binding // these stay when the line is short
	if typist, ok := m.focused().(panes.Typist); m.overlay == nil && (!ok || !typist.Typing()) {
		if last = m.screenKeys(); m.loaded() {
			bindings = slices.Concat(m.courseKeys(), bindings, panes.Jumps(m.scene), m.editKeys(), m.viewKeys())
		}
	} else if m.focused() == panes.Pane(m.panes.text) || m.focused() == panes.Pane(m.panes.dictionary) {
		bindings = []panes.Binding{panes.Bind("enter", "enter", "", nil).Hint("done")}
	}
	hints := help.New()
	hints.ShortSeparator, hints.Styles = "  ", help.Styles{ShortKey: m.style(canvas.Accent), ShortDesc: lipgloss.NewStyle()}
	room := m.width - 1 - lipgloss.Width(progress)
	for shown := brief(bindings); ; shown = shown[:len(shown)-1] {
		if line := hints.ShortHelpView(slices.Concat(shown, brief(last))); lipgloss.Width(line) <= room || len(shown) == 0 {
			return ansi.Truncate(" "+progress+line, m.width, "")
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
