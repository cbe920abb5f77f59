// Package dialogs has the panes that open over the whole screen and close again: the lists to
// choose from, and the help.
package dialogs

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/ui"
	"bass/views/canvas"
)

// A Choice is a line of a Chooser.
type Choice struct {
	Name, About string
	Note        string // stands under the list while the line is selected
	Take        func() ui.Action
}

// closingChoice returns a choice that closes the list and acts.
func closingChoice(name, about string, action ui.Action) Choice {
	return Choice{Name: name, About: about, Take: action.AndLeave}
}

// A Chooser is a list to pick from, which typing narrows.
type Chooser struct {
	ui.Base
	ui.List
	Detail string // follows the title

	title   string
	choices []Choice
	shown   []Choice // those that match the filter
	filter  ui.Field
	folders *folderBrowser // nil unless the choices are files
}

// NewChooser returns a chooser of fixed choices.
func NewChooser(title string, choices []Choice) *Chooser {
	p := &Chooser{title: title, filter: ui.NewField()}
	p.setChoices(choices)
	return p
}

func (p *Chooser) setChoices(choices []Choice) {
	p.choices = choices
	p.filter.Reset()
	p.applyFilter()
}

func (p *Chooser) applyFilter() {
	typed := p.filter.Value()
	p.List = ui.List{}
	p.shown = nil
	if p.folders != nil {
		p.shown = p.folders.completions(typed)
	}
	for _, choice := range p.choices {
		if strings.Contains(strings.ToLower(choice.Name), strings.ToLower(typed)) {
			p.shown = append(p.shown, choice)
		}
	}
}

func (p *Chooser) Title() string                 { return p.title }
func (p *Chooser) Labels() (detail, note string) { return p.Detail, "type to narrow the list" }

// rows returns the height of the list, which stands between the filter and the note.
func (p *Chooser) rows() int { return max(p.H-2, 1) }

func (p *Chooser) Sync(w, h int, focused bool) tea.Cmd {
	resized := h != p.H
	p.Base.Sync(w, h, focused)
	if resized {
		p.Reveal(len(p.shown), p.rows())
	}
	return nil
}

func (p *Chooser) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.Bind("up down pgup pgdown", "↑↓", "choose", func(key string) ui.Action {
			p.Move(key, len(p.shown), p.rows())
			return ui.Action{}
		}).Hint("choose"),
		ui.BindFunc("enter", "enter", "open", func() ui.Action { return p.take(p.Selected) }).Hint("open"),
		ui.BindFunc("tab", "tab", "complete", p.complete).Hint("complete"),
		ui.BindAction("esc", "esc", "cancel", ui.Action{Leave: true}).Hint("cancel"),
	}
}

func (p *Chooser) take(line int) ui.Action {
	if line < 0 || line >= len(p.shown) {
		return ui.Action{}
	}
	return p.shown[line].Take()
}

func (p *Chooser) complete() ui.Action {
	if len(p.shown) > 0 {
		p.filter.Set(p.shown[p.Selected].Name)
		p.applyFilter()
	}
	return ui.Action{}
}

func (*Chooser) Typing() bool { return true }

func (p *Chooser) Type(k tea.KeyMsg) ui.Action {
	if action, bound := ui.Press(k, p.Bindings()); bound {
		return action
	}
	if k.Type == tea.KeyBackspace && p.filter.Value() == "" && p.folders != nil {
		return p.folders.goUp()
	}
	p.filter.Press(k)
	p.applyFilter()
	return ui.Action{}
}

func (p *Chooser) Mouse(m tea.MouseMsg) ui.Action {
	p.ScrollByWheel(m, len(p.shown), p.rows())
	if ui.Clicked(m) && m.Y >= 1 && m.Y <= p.rows() {
		return p.take(p.Top + m.Y - 1)
	}
	return ui.Action{}
}

func (p *Chooser) Draw(c canvas.Canvas) {
	p.filter.Draw(c.From(1, 0), "find: ", true)
	if len(p.shown) == 0 {
		c.Put(3, 1, "Nothing matches.", canvas.Faint)
		return
	}
	c.Line(3, min(len(p.shown)+2, c.H-1), p.shown[p.Selected].Note, canvas.Lit)
	visible := ui.Visible(p.shown, p.Top, p.rows())
	nameWidth := 0
	for _, choice := range visible {
		nameWidth = max(nameWidth, min(canvas.Width(choice.Name), c.W*2/3))
	}
	for i, choice := range visible {
		style := canvas.Plain
		if p.Top+i == p.Selected {
			style = canvas.Chosen
			c.Put(1, i+1, "›", canvas.Lit)
		}
		c.Sub(3, i+1, nameWidth, 1).Line(0, 0, choice.Name, style)
		c.Line(nameWidth+5, i+1, choice.About, canvas.Faint)
	}
}
