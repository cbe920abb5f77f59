// This file stands between bubbletea and the explorer's model. It hands the model the decoded keys, and
// deals with what bubbletea leaves to a program, such as signals.

package terminal

import (
	"context"
	"fmt"
	"reflect"
	"runtime"
	"runtime/debug"
	"sync/atomic"

	tea "github.com/charmbracelet/bubbletea"
)

// An inputMsg holds the messages of one read of the terminal. They share one frame.
type inputMsg []tea.Msg

// A supervisor is the model that bubbletea runs. It passes the input on to the real
// model, remembers that model's latest state, and turns its panics into an orderly end.
type supervisor struct {
	model atomic.Pointer[tea.Model]
	ended context.Context
	end   context.CancelCauseFunc

	windows *windowsKeys // nil on other systems
	sized   bool         // the model has been told the screen's size
	held    []tea.Msg    // the input that waits until then

	resumed       func() // to be called when a suspension is over
	mouseReleased bool   // the model has left the mouse to the terminal
}

func newSupervisor(model tea.Model, early []tea.Msg, ended context.Context, end context.CancelCauseFunc) *supervisor {
	s := &supervisor{ended: ended, end: end, held: early}
	s.model.Store(&model)
	if runtime.GOOS == "windows" {
		s.windows = &windowsKeys{}
	}
	return s
}

func (s *supervisor) latest() tea.Model { return *s.model.Load() }

func (s *supervisor) Init() tea.Cmd {
	defer s.catchPanic()
	return s.protect(s.latest().Init())
}

func (s *supervisor) View() string {
	defer s.catchPanic()
	if s.ended.Err() != nil {
		return ""
	}
	return s.latest().View()
}

// filter sees a message before bubbletea acts on it.
func (s *supervisor) filter(_ tea.Model, msg tea.Msg) tea.Msg {
	if _, ok := msg.(tea.SuspendMsg); ok {
		s.resumed = watchSuspension()
	}
	switch msg { // by value, since bubbletea does not export the types of these two
	case tea.DisableMouse():
		s.mouseReleased = true
	case tea.EnableMouseCellMotion():
		s.mouseReleased = false
	}
	return msg
}

func (s *supervisor) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	msgs := []tea.Msg{msg}
	var cmd tea.Cmd
	if input, ok := msg.(inputMsg); ok {
		msgs = input
	} else if s.windows != nil {
		msgs, cmd = s.windows.correct(msg)
	}
	return s, tea.Batch(cmd, s.routeAll(msgs))
}

func (s *supervisor) routeAll(msgs []tea.Msg) tea.Cmd {
	var cmds []tea.Cmd
	for _, msg := range msgs {
		cmds = append(cmds, s.route(msg))
	}
	return tea.Batch(cmds...)
}

// route gives a message to the model, but holds back input until the model has a size.
func (s *supervisor) route(msg tea.Msg) tea.Cmd {
	switch msg.(type) {
	case attributesMsg:
		return nil
	case tea.KeyMsg, tea.MouseMsg:
		if !s.sized {
			s.held = append(s.held, msg)
			return nil
		}
	case tea.WindowSizeMsg:
		held := s.held
		s.held = nil
		s.sized = true
		return tea.Batch(s.deliver(msg), s.routeAll(held))
	case tea.SuspendMsg:
		// This comes when the suspension is over. bubbletea has set up the terminal
		// again, except for the mouse.
		s.resumed()
		if !s.mouseReleased {
			return tea.Batch(tea.EnableMouseCellMotion, s.deliver(msg))
		}
	}
	return s.deliver(msg)
}

func (s *supervisor) deliver(msg tea.Msg) tea.Cmd {
	defer s.catchPanic()
	if s.ended.Err() != nil {
		return nil
	}
	model, cmd := s.latest().Update(msg)
	s.model.Store(&model)
	return s.protect(cmd)
}

// protect catches a panic in cmd, and in the commands of a batch or a sequence.
// bubbletea would print it on the alternate screen, and then clear that.
func (s *supervisor) protect(cmd tea.Cmd) tea.Cmd {
	if cmd == nil {
		return nil
	}
	return func() tea.Msg {
		defer s.catchPanic()
		msg := cmd()
		// A batch and a sequence are both lists of commands. The type of a sequence is
		// not exported, so only reflection can take it apart and rebuild it.
		list := reflect.ValueOf(msg)
		listType := reflect.TypeFor[[]tea.Cmd]()
		if !list.IsValid() || !list.CanConvert(listType) {
			return msg
		}
		var cmds []tea.Cmd
		for _, inner := range list.Convert(listType).Interface().([]tea.Cmd) {
			cmds = append(cmds, s.protect(inner))
		}
		return reflect.ValueOf(cmds).Convert(list.Type()).Interface()
	}
}

// catchPanic ends the program if there is a panic. It must be deferred.
func (s *supervisor) catchPanic() {
	if r := recover(); r != nil {
		s.end(PanicError{Message: fmt.Sprint(r), Stack: string(debug.Stack())})
	}
}
