package panes

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bass/views/canvas"
)

// A field is a line of input. bubbles edits it; it is drawn here, so that its
// caret shows without colour too.
type field struct{ textinput.Model }

func newField() field {
	f := field{textinput.New()}
	f.KeyMap.Paste.SetEnabled(false) // it would run a clipboard program; terminals paste by themselves
	f.Cursor.SetMode(cursor.CursorStatic)
	f.Focus()
	return f
}

func (f *field) press(k tea.KeyMsg) { f.Model, _ = f.Update(k) }

func (f *field) set(s string) {
	f.SetValue(s)
	f.CursorEnd()
}

// draw paints the first row of c, scrolled to the caret.
func (f *field) draw(c canvas.Canvas, prompt string, active bool) {
	c = c.From(c.Put(0, 0, prompt, canvas.Lit), 0)
	value := append([]rune(f.Value()), ' ')
	at := f.Position()
	before := string(value[max(at-c.W, 0):at])
	x := c.Put(min(c.W-2-canvas.Width(before), 0), 0, before, canvas.Plain)
	if active && c.Theme.Plain() {
		x = c.Put(x, 0, "▏", canvas.Plain)
	} else if active {
		x, at = c.Put(x, 0, string(value[at]), canvas.Chosen), at+1
	}
	c.Put(x, 0, string(value[at:min(at+c.W, len(value))]), canvas.Plain)
}
