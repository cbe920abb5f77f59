// Package panes has one small model for each pane of the explorer. A pane keeps
// only what is its own, such as how far it has scrolled. It reads the Scene, and
// changes it only by answering an event with a console command.
package panes

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/workspace"
	"bass/views"
	"bass/views/canvas"
	"bass/views/colouring"
)

// A Scene is what all panes show: the workspace, and what is derived from it.
type Scene struct {
	workspace.Workspace
	Colours    colouring.Colours
	Theme      *canvas.Theme
	Results    []engine.Range      // the cells of the last result
	Compared   *console.Comparison // the last affixlcs
	Pair       *engine.Pair        // nil until it is built
	TreesReady bool                // both trees can list their children at once
	Hidden     bool                // a question is waiting for a guess
	Spoiler    bool                // the steps would give its answer away
	Waiting    string              // why a view that lacks its tables is blank
}

// Subject returns the scene as the views take it.
func (s *Scene) Subject() views.Subject {
	spelling := s.Spelling()
	subject := views.Subject{
		Dict: s.Dict, Colours: s.Colours, Bytes: spelling.Bytes, Words: spelling.Words, Window: s.Window, Hidden: s.Hidden,
	}
	if s.Joined() {
		subject.Records = s.Records
	}
	return subject
}

// A Pane is one box of the screen.
type Pane interface {
	Title() string
	// Labels returns what follows the title, and a note for the bottom border.
	Labels() (detail, note string)
	Bindings() []Binding
	// Sync comes after every event, with the size inside the border.
	Sync(w, h int, focused bool) tea.Cmd
	// Mouse takes an event whose position is relative to the inside.
	Mouse(tea.MouseMsg) Action
	Draw(canvas.Canvas)
}

// A Typist is a pane that, at times, takes every key as text.
type Typist interface {
	Typing() bool
	Type(tea.KeyMsg) Action
}

// A Binding is some keys, their line of help, and what they do.
type Binding struct {
	key.Binding
	Brief string // if set, the binding is on the bottom line, in these words
	Do    func(key string) Action
}

// Bind makes a binding of keys that are separated by spaces.
func Bind(keys, label, help string, do func(key string) Action) Binding {
	names := strings.Fields(keys)
	for i, name := range names {
		if name == "space" {
			names[i] = " "
		}
	}
	return Binding{Binding: key.NewBinding(key.WithKeys(names...), key.WithHelp(label, help)), Do: do}
}

// Hint puts a binding on the bottom line.
func (b Binding) Hint(brief string) Binding {
	b.Brief = brief
	return b
}

// Match returns the first binding that has a key.
func Match(k tea.KeyMsg, bindings []Binding) (Binding, bool) {
	for _, b := range bindings {
		if key.Matches(k, b.Binding) {
			return b, true
		}
	}
	return Binding{}, false
}

// Arrived is the message of work that a pane had done off the UI thread. Calling
// it hands over the result, which the pane drops if it has become stale.
type Arrived func()

const arrows = "left down up right h j k l"

// heading returns where an arrow or its letter points, with y upward.
func heading(key string) (x, y int) {
	switch strings.ToLower(strings.TrimPrefix(key, "shift+")) {
	case "left", "h":
		return -1, 0
	case "right", "l":
		return 1, 0
	case "up", "k":
		return 0, 1
	}
	return 0, -1
}

// direction returns −1 for the given keys, and +1 for others.
func direction(key string, backward ...string) int {
	for _, b := range backward {
		if key == b {
			return -1
		}
	}
	return 1
}

// wheel returns −1 for a turn up or left, +1 for down or right, and otherwise 0.
func wheel(m tea.MouseMsg) int {
	switch m.Button {
	case tea.MouseButtonWheelUp, tea.MouseButtonWheelLeft:
		return -1
	case tea.MouseButtonWheelDown, tea.MouseButtonWheelRight:
		return 1
	}
	return 0
}

func pressed(m tea.MouseMsg) bool {
	return m.Button == tea.MouseButtonLeft && m.Action == tea.MouseActionPress
}

// pointed reports a press or a drag.
func pointed(m tea.MouseMsg) bool {
	return m.Button == tea.MouseButtonLeft && m.Action != tea.MouseActionRelease
}

func clamp(v, low, high int) int { return max(min(v, high), low) }

// box gives a pane its size, and does nothing where the pane has no need.
type box struct {
	*Scene
	w, h    int
	focused bool
}

func (b *box) Sync(w, h int, focused bool) tea.Cmd {
	b.w, b.h, b.focused = w, h, focused
	return nil
}

func (*box) Labels() (detail, note string) { return "", "" }
func (*box) Bindings() []Binding           { return nil }
func (*box) Mouse(tea.MouseMsg) Action     { return Action{} }

// say fills a pane that has nothing to show yet.
func say(c canvas.Canvas, message string) {
	c.Sub(2, 0, c.W-4, c.H).Paragraph(min(c.H/3, 2), message, canvas.Faint)
}

// A list is a selected line, and the first line in view.
type list struct{ selected, top int }

const listKeys = "up down k j pgup pgdown home end"

func (l *list) move(key string, size, height int) {
	steps := map[string]int{"up": -1, "k": -1, "down": 1, "j": 1, "pgup": -height, "pgdown": height, "home": -size, "end": size}
	l.selected += steps[key]
	l.reveal(size, height)
}

func (l *list) reveal(size, height int) {
	l.selected = clamp(l.selected, 0, size-1)
	l.scroll(clamp(l.top, l.selected-height+1, l.selected)-l.top, size, height)
}

func (l *list) scroll(by, size, height int) { l.top = clamp(l.top+by, 0, size-height) }
