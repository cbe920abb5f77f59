package panes

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/views/canvas"
)

// A Choice is a line of a Chooser.
type Choice struct {
	Name, About string
	Take        func() Action
}

// A Chooser is a list to pick from, which typing narrows. It lies over the other panes.
type Chooser struct {
	box
	list
	title, place string
	all, shown   []Choice
	filter       field
	// typed, if set, offers further choices for the text.
	typed func(text string) []Choice
	up    func() // if set, Backspace on an empty line calls it
}

// NewChooser returns a chooser of fixed choices.
func NewChooser(title string, choices []Choice) *Chooser {
	c := &Chooser{title: title, filter: newField()}
	c.offer(choices)
	return c
}

func (p *Chooser) offer(choices []Choice) {
	p.all = choices
	p.filter.Reset()
	p.narrow()
}

func (p *Chooser) narrow() {
	p.shown, p.list = nil, list{}
	if p.typed != nil {
		p.shown = p.typed(p.filter.Value())
	}
	for _, c := range p.all {
		if strings.Contains(strings.ToLower(c.Name), strings.ToLower(p.filter.Value())) {
			p.shown = append(p.shown, c)
		}
	}
}

func (p *Chooser) Title() string                 { return p.title }
func (p *Chooser) Labels() (detail, note string) { return p.place, "type to narrow the list" }
func (p *Chooser) rows() int                     { return max(p.h-1, 1) }

func (p *Chooser) Bindings() []Binding {
	return []Binding{
		Bind("up down pgup pgdown", "↑↓", "choose", func(key string) Action {
			p.move(key, len(p.shown), p.rows())
			return Action{}
		}).Hint("choose"),
		Bind("enter", "enter", "open", func(string) Action { return p.take(p.selected) }).Hint("open"),
		Bind("tab", "tab", "complete", func(string) Action {
			if len(p.shown) > 0 {
				p.filter.set(p.shown[p.selected].Name)
				p.narrow()
			}
			return Action{}
		}).Hint("complete"),
		Bind("esc", "esc", "cancel", func(string) Action { return Action{Leave: true} }).Hint("cancel"),
	}
}

func (p *Chooser) take(i int) Action {
	if i < 0 || i >= len(p.shown) {
		return Action{}
	}
	return p.shown[i].Take()
}

func (*Chooser) Typing() bool { return true }

func (p *Chooser) Type(k tea.KeyMsg) Action {
	if b, ok := Match(k, p.Bindings()); ok {
		return b.Do(k.String())
	}
	if k.Type == tea.KeyBackspace && p.filter.Value() == "" && p.up != nil {
		p.up()
		return Action{}
	}
	p.filter.press(k)
	p.narrow()
	return Action{}
}

func (p *Chooser) Mouse(m tea.MouseMsg) Action {
	p.scroll(3*wheel(m), len(p.shown), p.rows())
	if pressed(m) && m.Y >= 1 {
		return p.take(p.top + m.Y - 1)
	}
	return Action{}
}

func (p *Chooser) Draw(c canvas.Canvas) {
	p.filter.draw(c.From(1, 0), "find: ", true)
	visible, column := p.shown[p.top:min(p.top+p.rows(), len(p.shown))], 0
	for _, choice := range visible {
		column = max(column, min(canvas.Width(choice.Name), c.W*2/3))
	}
	for i, choice := range visible {
		style := canvas.Plain
		if p.top+i == p.selected {
			style = canvas.Chosen
			c.Put(1, i+1, "›", canvas.Lit)
		}
		c.Sub(3, i+1, column, 1).Line(0, 0, choice.Name, style)
		c.Line(column+5, i+1, choice.About, canvas.Faint)
	}
	if len(p.shown) == 0 {
		c.Put(3, 1, "Nothing matches.", canvas.Faint)
	}
}
