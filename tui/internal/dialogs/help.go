// This file is the help: the keys, the glossary and the costs of the queries.

package dialogs

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/glossary"
	"bass/tui/internal/ui"
	"bass/views/canvas"
)

// A Section is the keys of one pane, or of one purpose.
type Section struct {
	Title    string
	Bindings []ui.Binding
}

// A Sheet is one page of the help.
type Sheet string

// The sheets.
const (
	KeysSheet     Sheet = "Keys"
	GlossarySheet Sheet = "Glossary"
	CostsSheet    Sheet = "Costs"
)

// Help is the pane that shows one sheet at a time.
type Help struct {
	ui.Base
	ui.List
	sections []Section
	sheet    Sheet
	texts    []placedText // the sheet, laid out
	height   int          // of the whole sheet
}

// A placedText is a run of text at its place on a sheet.
type placedText struct {
	x, y  int
	text  string
	style canvas.Style
}

// NewHelp returns the pane, open at a sheet. Without sections it has no sheet of keys.
func NewHelp(sheet Sheet, sections []Section) *Help { return &Help{sheet: sheet, sections: sections} }

func (*Help) Title() string { return "Help" }

func (p *Help) sheets() []Sheet {
	if p.sections == nil {
		return []Sheet{GlossarySheet, CostsSheet}
	}
	return []Sheet{KeysSheet, GlossarySheet, CostsSheet}
}

func (p *Help) Labels() (detail, note string) {
	for _, sheet := range p.sheets() {
		if sheet == p.sheet {
			detail += "[" + string(sheet) + "]"
		} else {
			detail += " " + string(sheet) + " "
		}
	}
	if p.Top+p.H < p.height {
		note = "↓ more"
	}
	return detail, note
}

func (p *Help) Sync(w, h int, focused bool) tea.Cmd {
	p.Base.Sync(w, h, focused)
	p.texts = nil
	p.height = 0
	switch p.sheet {
	case KeysSheet:
		p.layOutKeys()
	case GlossarySheet:
		p.layOutGlossary()
	case CostsSheet:
		p.layOutCosts()
	}
	p.Scroll(0, p.height, h)
	return nil
}

func (p *Help) Bindings() []ui.Binding {
	var names []string
	for _, sheet := range p.sheets() {
		names = append(names, strings.ToLower(string(sheet)))
	}
	return []ui.Binding{
		ui.Bind(ui.ListKeys+" space", "↑↓", "scroll", func(key string) ui.Action {
			if key == " " {
				key = "pgdown"
			}
			p.Scroll(ui.Distance(key, p.height, p.H), p.height, p.H)
			return ui.Action{}
		}).Hint("scroll"),
		ui.Bind("left right h l tab", "←→", "keys, glossary, costs", func(key string) ui.Action {
			p.sheet = ui.Cycle(p.sheets(), p.sheet, ui.Direction(key, "left", "h"))
			p.Top = 0
			return ui.Action{}
		}).Hint(strings.Join(names, ", ")),
		ui.BindAction("esc ? q enter", "esc", "close", ui.Action{Leave: true}).Hint("close"),
	}
}

func (p *Help) Mouse(m tea.MouseMsg) ui.Action {
	p.ScrollByWheel(m, p.height, p.H)
	return ui.Action{}
}

func (p *Help) Draw(c canvas.Canvas) {
	for _, t := range p.texts {
		c.Put(t.x, t.y-p.Top, t.text, t.style)
	}
}

func (p *Help) put(x, y int, text string, style canvas.Style) {
	p.texts = append(p.texts, placedText{x: x, y: y, text: text, style: style})
	p.height = max(p.height, y+1)
}

// paragraph wraps text from x to the pane's edge, or to a width that is still easy to read. It
// returns the row after the text.
func (p *Help) paragraph(x, y int, text string, style canvas.Style) int {
	const readableWidth = 140
	for _, line := range canvas.Wrap(text, max(min(p.W-1, readableWidth)-x, 1)) {
		p.put(x, y, line, style)
		y++
	}
	return y
}

// layOutKeys fills as many columns as fit, and wraps the help of a key within its column. Each
// section goes into the column that is shortest so far.
func (p *Help) layOutKeys() {
	const (
		narrowestColumn = 56
		keysWidth       = 11
		gap             = 2
		intro           = "Each cell (l,r) of the grid is the substring T[l,r]. " +
			"Cells of one colour that touch are a block of equivalent substrings. " +
			"The cursor is the window that every query asks about. For the console's commands, type :help."
	)
	top := p.paragraph(1, 0, intro, canvas.Plain) + 1
	heights := make([]int, max(p.W/narrowestColumn, 1))
	columnWidth := p.W / len(heights)
	for _, section := range p.sections {
		column := slices.Index(heights, slices.Min(heights))
		x, y := 1+column*columnWidth, top+heights[column]
		p.put(x, y, section.Title, canvas.Strong)
		for _, binding := range section.Bindings {
			p.put(x, y+1, binding.Help().Key, canvas.Lit)
			for _, line := range canvas.Wrap(binding.Help().Desc, columnWidth-keysWidth-gap) {
				y++
				p.put(x+keysWidth, y, line, canvas.Plain)
			}
		}
		heights[column] = y + 2 - top
	}
}

// layOutGlossary lists the terms under the lessons that teach them.
func (p *Help) layOutGlossary() {
	const indent = 15
	y := 0
	for i, term := range glossary.Terms {
		if i == 0 {
			y = p.paragraph(1, y, "Lesson "+term.Lesson, canvas.Faint)
		} else if term.Lesson != glossary.Terms[i-1].Lesson {
			y = p.paragraph(1, y+1, "Lesson "+term.Lesson, canvas.Faint)
		}
		p.put(1, y, term.Name, canvas.Lit)
		y = p.paragraph(indent, y, term.Text(), canvas.Plain)
	}
}

func (p *Help) layOutCosts() {
	y := p.paragraph(1, 0, glossary.Letters, canvas.Plain)
	y = p.paragraph(1, y+1, glossary.CostHeadings.Row(), canvas.Strong)
	for _, cost := range glossary.Costs {
		below := p.paragraph(1, y, cost.Row(), canvas.Plain)
		p.put(1, y, cost.Operation, canvas.Lit) // The row begins with this name, which is now lit.
		below = p.paragraph(1, below, cost.PreparationRow(), canvas.Plain)
		y = p.paragraph(3, below, cost.Method, canvas.Faint)
	}
}
