package panes

import (
	tea "github.com/charmbracelet/bubbletea"

	"bass/views/canvas"
)

// A Section is the keys of one pane, or of one purpose.
type Section struct {
	Title    string
	Bindings []Binding
}

// Help lists the real bindings, in as many columns as fit.
type Help struct {
	box
	list
	sections []Section
	size     int // the lines of the longest column
}

const (
	helpColumn = 56
	helpKeys   = 11
	helpIntro  = "Each cell (l,r) of the grid is the substring T[l,r]. Cells of one colour that touch are a block of equivalent substrings. " +
		"The cursor is the window that every query asks about. For the console's commands, type :help."
)

// NewHelp returns the pane.
func NewHelp(sections []Section) *Help { return &Help{sections: sections} }

func (*Help) Title() string { return "Help" }

func (p *Help) Labels() (detail, note string) {
	if p.top+p.h < p.size {
		return "", "↓ more"
	}
	return "", ""
}

func (p *Help) Sync(w, h int, focused bool) tea.Cmd {
	p.box.Sync(w, h, focused)
	p.size = p.write(func(int, int, string, canvas.Style) {})
	p.scroll(0, p.size, h)
	return nil
}

func (p *Help) Bindings() []Binding {
	return []Binding{
		Bind(listKeys+" space", "↑↓", "scroll", func(key string) Action {
			by := map[string]int{"pgup": -p.h, "pgdown": p.h, " ": p.h, "home": -p.size, "end": p.size}[key]
			if by == 0 {
				by = direction(key, "up", "k")
			}
			p.scroll(by, p.size, p.h)
			return Action{}
		}).Hint("scroll"),
		Bind("esc ? q enter", "esc", "close", func(string) Action { return Action{Leave: true} }).Hint("close"),
	}
}

func (p *Help) Mouse(m tea.MouseMsg) Action {
	p.scroll(3*wheel(m), p.size, p.h)
	return Action{}
}

// write places each section in the column that is shortest so far, and returns the height.
func (p *Help) write(put func(x, y int, s string, style canvas.Style)) (height int) {
	intro := canvas.Wrap(helpIntro, max(p.w-2, 1))
	for y, line := range intro {
		put(1, y, line, canvas.Plain)
	}
	ends := make([]int, max(p.w/helpColumn, 1))
	for _, s := range p.sections {
		column := 0
		for i, end := range ends {
			if end < ends[column] {
				column = i
			}
		}
		x, y := 1+column*helpColumn, len(intro)+ends[column]+1
		put(x, y, s.Title, canvas.Strong)
		for i, b := range s.Bindings {
			put(x, y+1+i, b.Help().Key, canvas.Lit)
			put(x+helpKeys, y+1+i, b.Help().Desc, canvas.Plain)
		}
		ends[column] += len(s.Bindings) + 2
		height = max(height, len(intro)+ends[column])
	}
	return height
}

func (p *Help) Draw(c canvas.Canvas) {
	p.write(func(x, y int, s string, style canvas.Style) { c.Put(x, y-p.top, s, style) })
}
