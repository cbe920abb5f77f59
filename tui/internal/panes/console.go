// This file is the Console pane: its prompt, its history and Tab completion.

package panes

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/scene"
	"bass/tui/internal/store"
	"bass/tui/internal/ui"
	"bass/views/canvas"
)

// margins are the blank columns at the two sides of the scrollback.
const margins = 2

// Console is the pane in which commands are typed, under their scrollback.
type Console struct {
	ui.Base
	Scrollback
	scrolledBack int // by how many lines

	input     ui.Field
	prefilled bool // set for a line that a key began, after which the focus goes back

	store    store.Dir // keeps the history between runs
	history  []string
	recalled int    // an index into history, or its length for the line being typed
	draft    string // the line being typed, while another is recalled
}

// NewConsole returns the pane, with the lines of earlier runs to recall.
func NewConsole(s *scene.Scene, state store.Dir) *Console {
	history := state.History()
	return &Console{Base: ui.Base{Scene: s}, input: ui.NewField(), store: state, history: history, recalled: len(history)}
}

func (*Console) Title() string { return "Console" }

func (p *Console) Labels() (detail, note string) {
	switch {
	case p.prefilled && strings.HasPrefix(p.input.Value(), `add "`):
		return "", `one pattern, spaces and all; "ab" "ba" are two`
	case p.lastHeight > p.rows() && !p.Focused:
		return "", "press : to see more"
	case p.scrolledBack > 0 && p.Focused:
		return "", "pgdn for more"
	}
	return "", ""
}

// rows returns the height of the scrollback. The prompt takes a row only while it has the focus.
func (p *Console) rows() int {
	if p.Focused {
		return max(p.H-1, 0)
	}
	return p.H
}

// PageRows returns the height that the pane needs inside a width to show the page that it has just
// answered with, and the prompt. It returns 0 if the last answer was not a page.
func (p *Console) PageRows(width int) int {
	if !p.showsPage {
		return 0
	}
	rows := 1
	for _, paragraph := range p.entries[len(p.entries)-1] {
		rows += len(paragraph.wrap(width - margins))
	}
	return rows
}

// top returns the first line of the scrollback that is in view.
func (p *Console) top() int { return max(len(p.lines)-p.rows()-p.scrolledBack, 0) }

func (p *Console) Hide() { p.showsPage = false }

func (p *Console) Sync(w, h int, focused bool) tea.Cmd {
	staysFocused := p.Focused && focused
	p.Base.Sync(w, h, focused)
	p.prefilled = p.prefilled && focused
	p.showsPage = p.showsPage && focused
	grew := p.layOut(w - margins)
	if grew || !staysFocused {
		p.scrolledBack = p.lastHeight - p.rows() // A long answer is shown from its start.
	}
	p.scrolledBack = ui.Clamp(p.scrolledBack, 0, len(p.lines)-p.rows())
	return nil
}

// Prefill starts a line for the user to finish.
func (p *Console) Prefill(line ui.Prompt) {
	p.prefilled = true
	p.input.Set(line.Start + line.End)
	p.input.SetCursor(len([]rune(line.Start)))
}

// Empty reports whether nothing has been typed.
func (p *Console) Empty() bool { return p.input.Value() == "" }

func (p *Console) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.BindFunc("enter", "enter", "run the line", p.enter).Hint("run"),
		ui.BindFunc("tab", "tab", "complete; on an empty line, next pane", p.complete).Hint("complete"),
		ui.Bind("up down", "↑↓", "history", p.recall).Hint("history"),
		ui.Bind("pgup pgdown", "pgup pgdn", "scroll", p.scroll).Hint("scroll"),
		ui.BindFunc("esc", "esc", "leave the console", p.leave).Hint("leave"),
	}
}

func (*Console) Typing() bool { return true }

func (p *Console) Type(k tea.KeyMsg) ui.Action {
	if k.Paste {
		return p.paste(lineFeeds(string(k.Runes)))
	}
	action, bound := ui.Press(k, p.Bindings())
	if !bound {
		p.input.Press(k)
	}
	return action
}

// enter runs the line that has been typed, and adds it to the history.
func (p *Console) enter() ui.Action {
	// One who has forgotten that the console is open types the colon again.
	line := strings.TrimPrefix(strings.TrimSpace(p.input.Value()), ":")
	p.input.Reset()
	repeated := len(p.history) > 0 && p.history[len(p.history)-1] == line
	if line != "" && !repeated {
		p.history = append(p.history, line)
		_ = p.store.Remember(line) // The history is only a convenience.
	}
	p.recalled = len(p.history)
	if line == "" {
		return ui.Action{}
	}
	action := ui.Show(line)
	action.Leave = p.prefilled
	return action
}

func (p *Console) leave() ui.Action {
	if p.prefilled {
		p.input.Reset()
	}
	return ui.Action{Leave: true}
}

func (p *Console) scroll(key string) ui.Action {
	p.scrolledBack -= ui.Direction(key, "pgup") * max(p.rows()-1, 1)
	return ui.Action{}
}

func (p *Console) recall(key string) ui.Action {
	if p.recalled == len(p.history) {
		p.draft = p.input.Value()
	}
	p.recalled = ui.Clamp(p.recalled+ui.Direction(key, "up"), 0, len(p.history))
	if p.recalled == len(p.history) {
		p.input.Set(p.draft)
	} else {
		p.input.Set(p.history[p.recalled])
	}
	return ui.Action{}
}

// complete types what all completions of the line share. If that is nothing new, it lists them.
func (p *Console) complete() ui.Action {
	const listed = 100
	line := p.input.Value()
	completions := console.Complete(line)
	if len(completions) == 0 {
		return ui.Action{}
	}
	shared := commonPrefix(completions)
	// A word that ends in one of these marks goes on, as a folder's name does.
	if len(completions) == 1 && strings.TrimRight(shared, `/\: `) == shared {
		shared += " "
	}
	if len(shared) > len(line) {
		p.input.Set(shared)
		return ui.Action{}
	}
	wordStart := strings.LastIndexAny(line, " /") + 1
	var words []string
	for _, completion := range completions[:min(len(completions), listed)] {
		words = append(words, completion[min(wordStart, len(completion)):])
	}
	p.Say(strings.Join(words, "  "))
	return ui.Action{}
}

func commonPrefix(lines []string) string {
	prefix := []rune(lines[0])
	for _, line := range lines {
		for !strings.HasPrefix(line, string(prefix)) {
			prefix = prefix[:len(prefix)-1]
		}
	}
	return string(prefix)
}

func (p *Console) Mouse(m tea.MouseMsg) ui.Action {
	p.scrolledBack -= 2 * ui.Wheel(m)
	y := p.top() + m.Y
	if !ui.Clicked(m) || m.Y >= p.rows() || y >= len(p.lines) {
		return ui.Action{}
	}
	if cell, ok := p.lines[y].cellAt(m.X-1, p.Index); ok {
		return ui.Select(cell)
	}
	return ui.Action{}
}

func (p *Console) Draw(c canvas.Canvas) {
	c = c.From(1, 0)
	for y, line := range ui.Visible(p.lines, p.top(), p.rows()) {
		line.draw(c.Sub(0, y, c.W, 1), p.Index, p.Window)
	}
	if p.Focused {
		p.input.Draw(c.From(0, p.rows()), "› ", true)
	}
}
