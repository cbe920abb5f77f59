// Package ui is what every pane of the explorer is made of: the Pane interface, the Action with
// which a pane answers a key or the mouse, key bindings, a scrolling list and a line of input.
//
// A pane keeps only what is its own, such as how far it has scrolled. It reads the scene and
// never writes it. To change something it returns an Action, which the root model carries out.
package ui

import (
	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/scene"
	"bass/views/canvas"
)

// A Pane is one box of the screen.
type Pane interface {
	Title() string
	// Labels returns what follows the title, and a note for the bottom border.
	Labels() (detail, note string)
	Bindings() []Binding
	// Mouse takes an event whose position is relative to the inside of the border.
	Mouse(tea.MouseMsg) Action
	// Sync is called after every event while the pane is on the screen, with the size inside
	// its border. The pane catches up with the scene, and may start work off the UI thread.
	Sync(w, h int, focused bool) tea.Cmd
	// Hide is called when the pane leaves the screen, so that it can stop that work.
	Hide()
	Draw(canvas.Canvas)
}

// A Typist is a pane that at times takes every key as text.
type Typist interface {
	Typing() bool
	Type(tea.KeyMsg) Action
}

// Base is embedded in every pane. It holds the scene and the pane's size, and has the methods
// of a Pane that does nothing.
type Base struct {
	*scene.Scene
	W, H    int
	Focused bool
}

// Sync notes the size and the focus.
func (b *Base) Sync(w, h int, focused bool) tea.Cmd {
	b.W, b.H = w, h
	b.Focused = focused
	return nil
}

func (*Base) Labels() (detail, note string) { return "", "" }
func (*Base) Bindings() []Binding           { return nil }
func (*Base) Mouse(tea.MouseMsg) Action     { return Action{} }
func (*Base) Hide()                         {}

// DrawMessage fills a pane that has nothing else to show.
func DrawMessage(c canvas.Canvas, message string) {
	c.Sub(2, 0, c.W-4, c.H).Paragraph(min(c.H/3, 2), message, canvas.Faint)
}

// DrawOption writes one of a row of options on the first line of c, and returns the x after it.
// The chosen one is lit, or in brackets where there is no colour. The others have the given style.
func DrawOption(c canvas.Canvas, x int, label string, chosen bool, style canvas.Style) int {
	switch {
	case !chosen:
		return c.Put(x, 0, " "+label+" ", style)
	case c.Theme.Plain():
		return c.Put(x, 0, "["+label+"]", canvas.Chosen)
	}
	return c.Put(x, 0, " "+label+" ", canvas.Chosen)
}
