package panes

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/store"
	"bass/views/canvas"
)

// Console is the pane in which commands are typed, under their scrollback.
type Console struct {
	box
	Log
	store store.Dir // of the history

	input    field
	history  []string
	recalled int    // an index into history, or its length for the line being typed
	draft    string // that line, while another is recalled
	back     int    // lines scrolled back
	errand   bool   // a key began this line, and the focus goes back when it ends
}

// NewConsole returns the pane, with the lines of earlier runs to recall.
func NewConsole(s *Scene, state store.Dir) *Console {
	history := state.History()
	return &Console{box: box{Scene: s}, store: state, input: newField(), history: history, recalled: len(history)}
}

func (*Console) Title() string { return "Console" }

func (p *Console) Labels() (detail, note string) {
	switch {
	case p.latest > p.rows() && !p.focused:
		return "", "press : to see more"
	case p.back > 0 && p.focused:
		return "", "pgdn for more"
	}
	return "", ""
}

// rows returns the height of the scrollback. Out of focus it needs no prompt.
func (p *Console) rows() int {
	if p.focused {
		return max(p.h-1, 0)
	}
	return p.h
}

func (p *Console) Sync(w, h int, focused bool) tea.Cmd {
	p.box.Sync(w, h, focused)
	p.errand = p.errand && focused
	if p.layOut(w-2) || !focused {
		p.back = p.latest - p.rows() // a long answer is shown from its start
	}
	p.back = clamp(p.back, 0, len(p.lines)-p.rows())
	return nil
}

// Prefill starts a line for the user to finish.
func (p *Console) Prefill(line Prompt) {
	p.errand = true
	p.input.set(line.Start + line.End)
	p.input.SetCursor(len([]rune(line.Start)))
}

func (p *Console) Bindings() []Binding {
	scroll := func(key string) Action {
		p.back -= direction(key, "pgup") * max(p.rows()-1, 1)
		return Action{}
	}
	return []Binding{
		Bind("enter", "enter", "run the line", func(string) Action { return p.enter(p.input.Value()) }).Hint("run"),
		Bind("tab", "tab", "complete; on an empty line, next pane", p.complete).Hint("complete"),
		Bind("up down", "↑↓", "history", p.recall).Hint("history"),
		Bind("pgup pgdown", "pgup pgdn", "scroll", scroll).Hint("scroll"),
		Bind("esc", "esc", "leave the console", func(string) Action {
			if p.errand {
				p.input.Reset()
			}
			return Action{Leave: true}
		}).Hint("leave"),
	}
}

func (*Console) Typing() bool { return true }

// Empty reports whether nothing has been typed.
func (p *Console) Empty() bool { return p.input.Value() == "" }

func (p *Console) Type(k tea.KeyMsg) Action {
	if k.Paste {
		return p.paste(lineFeeds(string(k.Runes)))
	}
	if b, ok := Match(k, p.Bindings()); ok {
		return b.Do(k.String())
	}
	p.input.press(k)
	return Action{}
}

func (p *Console) enter(line string) Action {
	p.input.Reset()
	line = strings.TrimPrefix(strings.TrimSpace(line), ":") // as typed by one who forgot being here
	if line != "" && (len(p.history) == 0 || p.history[len(p.history)-1] != line) {
		p.history = append(p.history, line)
		_ = p.store.Remember(line) // the history is a convenience
	}
	if p.recalled = len(p.history); line == "" {
		return Action{}
	}
	a := Show(line)
	a.Leave = p.errand
	return a
}

func (p *Console) recall(key string) Action {
	if p.recalled == len(p.history) {
		p.draft = p.input.Value()
	}
	p.recalled = clamp(p.recalled+direction(key, "up"), 0, len(p.history))
	p.input.set(append(slices.Clip(p.history), p.draft)[p.recalled])
	return Action{}
}

// complete types what all candidates share, and lists them if that is nothing new.
func (p *Console) complete(string) Action {
	line := p.input.Value()
	candidates := console.Complete(line)
	if len(candidates) == 0 {
		return Action{}
	}
	shared := []rune(candidates[0])
	for _, c := range candidates {
		for !strings.HasPrefix(c, string(shared)) {
			shared = shared[:len(shared)-1]
		}
	}
	if len(candidates) == 1 && !strings.ContainsAny(string(shared[len(shared)-1:]), `/\: `) {
		shared = append(shared, ' ')
	}
	if len(string(shared)) > len(line) {
		p.input.set(string(shared))
		return Action{}
	}
	for i, c := range candidates {
		candidates[i] = c[min(strings.LastIndexAny(line, " /")+1, len(c)):]
	}
	p.Say(strings.Join(candidates[:min(len(candidates), 100)], "  "))
	return Action{}
}

func (p *Console) top() int { return max(len(p.lines)-p.rows()-p.back, 0) }

func (p *Console) Mouse(m tea.MouseMsg) Action {
	p.back -= 2 * wheel(m)
	if y := p.top() + m.Y; pressed(m) && m.Y < p.rows() && y < len(p.lines) {
		if w, ok := p.lines[y].cellAt(m.X-1, p.Index); ok {
			return Select(w)
		}
	}
	return Action{}
}

func (p *Console) Draw(c canvas.Canvas) {
	c = c.From(1, 0)
	for y, line := range p.lines[p.top():min(p.top()+p.rows(), len(p.lines))] {
		line.draw(c.Sub(0, y, c.W, 1), p.Index, p.Window)
	}
	if p.focused {
		p.input.draw(c.From(0, p.rows()), "› ", true)
	}
}
