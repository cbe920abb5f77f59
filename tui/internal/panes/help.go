package panes

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/glossary"
	"bass/tui/internal/lesson"
	"bass/views/canvas"
)

// A Section is the keys of one pane, or of one purpose.
type Section struct {
	Title    string
	Bindings []Binding
}

// Help has three sheets: the real bindings in as many columns as fit, the glossary and the costs.
type Help struct {
	box
	list
	sections []Section // nil if it was opened for the other sheets
	sheet    sheet
	size     int // the lines of the longest column
}

type sheet string

const (
	keysSheet     sheet = "Keys"
	glossarySheet sheet = "Glossary"
	costsSheet    sheet = "Costs"
)

// A writer takes text for a place on a sheet.
type writer func(x, y int, s string, style canvas.Style)

const (
	helpColumn = 56
	helpKeys   = 11
	helpIntro  = "Each cell (l,r) of the grid is the substring T[l,r]. " +
		"Cells of one colour that touch are a block of equivalent substrings. " +
		"The cursor is the window that every query asks about. For the console's commands, type :help."
)

// NewHelp returns the pane.
func NewHelp(sections []Section) *Help { return &Help{sections: sections, sheet: keysSheet} }

func (*Help) Title() string { return "Help" }

func (p *Help) sheets() []sheet {
	if p.sections == nil {
		return []sheet{glossarySheet, costsSheet}
	}
	return []sheet{keysSheet, glossarySheet, costsSheet}
}

func (p *Help) Labels() (detail, note string) {
	for _, s := range p.sheets() {
		if s == p.sheet {
			detail += "[" + string(s) + "]"
		} else {
			detail += " " + string(s) + " "
		}
	}
	if p.top+p.h < p.size {
		note = "↓ more"
	}
	return detail, note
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
		Bind("left right h l tab", "←→", "keys, glossary, costs", func(key string) Action {
			p.sheet, p.top = cycled(p.sheets(), p.sheet, direction(key, "left", "h")), 0
			return Action{}
		}).Hint(strings.ToLower(strings.Join(lesson.Names(p.sheets()), ", "))),
		Bind("esc ? q enter", "esc", "close", func(string) Action { return Action{Leave: true} }).Hint("close"),
	}
}

func (p *Help) Mouse(m tea.MouseMsg) Action {
	p.scroll(3*wheel(m), p.size, p.h)
	return Action{}
}

func (p *Help) write(put writer) (height int) {
	switch p.sheet {
	case glossarySheet:
		return p.writeGlossary(put)
	case costsSheet:
		return p.writeCosts(put)
	}
	return p.writeKeys(put)
}

// paragraph wraps text from x to the pane's edge, or to a width that is still easy to read, and
// returns the row after it.
func (p *Help) paragraph(put writer, x, y int, text string, style canvas.Style) int {
	const readable = 140
	for _, line := range canvas.Wrap(text, max(min(p.w-1, readable)-x, 1)) {
		put(x, y, line, style)
		y++
	}
	return y
}

func (p *Help) writeGlossary(put writer) (y int) {
	const indent = 15
	lesson := ""
	for _, term := range glossary.Terms {
		if term.Lesson != lesson {
			lesson, y = term.Lesson, y+min(y, 1)
			y = p.paragraph(put, 1, y, "Lesson "+lesson, canvas.Faint)
		}
		put(1, y, term.Name, canvas.Lit)
		y = p.paragraph(put, indent, y, term.Meaning, canvas.Plain)
	}
	return y
}

func (p *Help) writeCosts(put writer) (y int) {
	y = p.paragraph(put, 1, 0, glossary.Letters, canvas.Plain)
	y = p.paragraph(put, 1, y+1, glossary.CostHeadings.Row(), canvas.Strong)
	for _, cost := range glossary.Costs {
		below := p.paragraph(put, 1, y, cost.Row(), canvas.Plain)
		put(1, y, cost.Operation, canvas.Lit)
		y = p.paragraph(put, 3, below, cost.Method, canvas.Faint)
	}
	return y
}

// writeKeys places each section in the column that is shortest so far.
func (p *Help) writeKeys(put writer) (height int) {
	intro := p.paragraph(put, 1, 0, helpIntro, canvas.Plain)
	ends := make([]int, max(p.w/helpColumn, 1))
	for _, s := range p.sections {
		column := 0
		for i, end := range ends {
			if end < ends[column] {
				column = i
			}
		}
		x, y := 1+column*helpColumn, intro+ends[column]+1
		put(x, y, s.Title, canvas.Strong)
		for i, b := range s.Bindings {
			put(x, y+1+i, b.Help().Key, canvas.Lit)
			put(x+helpKeys, y+1+i, b.Help().Desc, canvas.Plain)
		}
		ends[column] += len(s.Bindings) + 2
		height = max(height, intro+ends[column])
	}
	return height
}

func (p *Help) Draw(c canvas.Canvas) {
	p.write(func(x, y int, s string, style canvas.Style) { c.Put(x, y-p.top, s, style) })
}
