// This file is a line of input.

package ui

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bass/views/canvas"
)

// A Field is a line of input. The bubbles library edits it. It is drawn here, so that its caret
// shows without colour too.
type Field struct{ textinput.Model }

// NewField returns an empty field.
func NewField() Field {
	f := Field{textinput.New()}
	f.KeyMap.Paste.SetEnabled(false) // That key would run a clipboard program, and terminals paste by themselves.
	f.Cursor.SetMode(cursor.CursorStatic)
	f.Focus()
	return f
}

// Press edits the line by a key. A letter with Alt moves or deletes by words, or else does nothing.
func (f *Field) Press(k tea.KeyMsg) {
	byWords := key.Matches(k, f.KeyMap.WordBackward, f.KeyMap.WordForward, f.KeyMap.DeleteWordBackward, f.KeyMap.DeleteWordForward)
	if byWords || !k.Alt {
		f.Model, _ = f.Update(k)
	}
}

// Set replaces the line, and puts the caret at its end.
func (f *Field) Set(line string) {
	f.SetValue(line)
	f.CursorEnd()
}

// Draw writes the prompt and the line on the first row of c, scrolled so that the caret shows.
func (f *Field) Draw(c canvas.Canvas, prompt string, showCaret bool) {
	c = c.From(c.Put(0, 0, prompt, canvas.Lit), 0)
	line := append([]rune(f.Value()), ' ')
	caret := f.Position()
	before := string(line[max(caret-c.W, 0):caret])
	after := line[caret:min(caret+c.W, len(line))]

	x := min(c.W-2-canvas.Width(before), 0)
	x = c.Put(x, 0, before, canvas.Plain)
	switch {
	case !showCaret || len(after) == 0:
	case c.Theme.Plain():
		x = c.Put(x, 0, "▏", canvas.Plain)
	default:
		x = c.Put(x, 0, string(after[0]), canvas.Chosen)
		after = after[1:]
	}
	c.Put(x, 0, string(after), canvas.Plain)
}
