package terminal

import (
	"context"
	"fmt"
	"reflect"
	"runtime/debug"
	"sync/atomic"

	tea "github.com/charmbracelet/bubbletea"
)

// A guard is the model that bubbletea runs. It tidies the input of the real
// model, remembers its latest state, and turns its panics into an orderly end.
type guard struct {
	model atomic.Pointer[tea.Model]
	ended context.Context
	end   context.CancelCauseFunc
	// held is the input that waits until the model is sized.
	held    []tea.Msg
	sized   bool
	resumed func()
	// mouseReleased says that the model has left the mouse to the terminal.
	mouseReleased bool
}

func newGuard(model tea.Model, typed []tea.Msg, ended context.Context, end context.CancelCauseFunc) *guard {
	g := &guard{ended: ended, end: end, held: typed}
	g.model.Store(&model)
	return g
}

func (g *guard) latest() tea.Model { return *g.model.Load() }

func (g *guard) Init() tea.Cmd {
	defer g.catch()
	return g.protect(g.latest().Init())
}

func (g *guard) View() string {
	defer g.catch()
	if g.ended.Err() != nil {
		return ""
	}
	return g.latest().View()
}

// filter sees a message before bubbletea acts on it.
func (g *guard) filter(_ tea.Model, msg tea.Msg) tea.Msg {
	if _, ok := msg.(tea.SuspendMsg); ok {
		g.resumed = watchSuspension()
	}
	switch msg { // bubbletea does not export their types
	case tea.DisableMouse():
		g.mouseReleased = true
	case tea.EnableMouseCellMotion():
		g.mouseReleased = false
	}
	return msg
}

func (g *guard) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	msgs := []tea.Msg{msg}
	var cmds []tea.Cmd
	switch msg.(type) {
	case tea.KeyMsg, tea.MouseMsg:
		if !g.sized {
			g.held = append(g.held, msg)
			return g, nil
		}
	case tea.WindowSizeMsg:
		msgs = append(msgs, g.held...)
		g.held, g.sized = nil, true
	case tea.SuspendMsg:
		// This comes when the suspension is over. bubbletea has set up the
		// terminal again, but for the mouse.
		g.resumed()
		if !g.mouseReleased {
			cmds = append(cmds, tea.EnableMouseCellMotion)
		}
	}
	for _, msg := range msgs {
		for _, single := range split(msg) {
			cmds = append(cmds, g.deliver(single))
		}
	}
	return g, tea.Batch(cmds...)
}

// split takes apart keys that came in one message because they were typed quickly.
func split(msg tea.Msg) []tea.Msg {
	key, ok := msg.(tea.KeyMsg)
	if !ok || key.Type != tea.KeyRunes || key.Paste {
		return []tea.Msg{msg}
	}
	keys := make([]tea.Msg, len(key.Runes))
	for i, r := range key.Runes {
		keys[i] = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: key.Alt}
	}
	return keys
}

func (g *guard) deliver(msg tea.Msg) tea.Cmd {
	defer g.catch()
	if g.ended.Err() != nil {
		return nil
	}
	model, cmd := g.latest().Update(msg)
	g.model.Store(&model)
	return g.protect(cmd)
}

// protect catches a panic in cmd, and in the commands of a batch or a sequence.
// bubbletea would print it on the alternate screen, and then clear that.
func (g *guard) protect(cmd tea.Cmd) tea.Cmd {
	if cmd == nil {
		return nil
	}
	return func() tea.Msg {
		defer g.catch()
		msg := cmd()
		// The type of a sequence is not exported; like a batch, it is a list of commands.
		list, listType := reflect.ValueOf(msg), reflect.TypeFor[[]tea.Cmd]()
		if !list.IsValid() || !list.CanConvert(listType) {
			return msg
		}
		var cmds []tea.Cmd
		for _, inner := range list.Convert(listType).Interface().([]tea.Cmd) {
			cmds = append(cmds, g.protect(inner))
		}
		return reflect.ValueOf(cmds).Convert(list.Type()).Interface()
	}
}

// catch must be deferred.
func (g *guard) catch() {
	if r := recover(); r != nil {
		g.end(PanicError{Message: fmt.Sprint(r), Stack: string(debug.Stack())})
	}
}
