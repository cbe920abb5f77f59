package views

import (
	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// An Entry is a line of the dictionary pane: a pattern, or a string that was
// asked for and does not occur in the text.
type Entry struct {
	Pattern engine.Range
	Absent  []rune
}

// Dictionary is the dictionary pane: patterns with their counts in T and in the window.
type Dictionary struct {
	Subject
	Entries  []Entry // those in view
	Selected int     // an index into Entries, or −1
	Empty    string  // what to say if there are none
}

// Draw paints a heading and the entries.
func (d Dictionary) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, c.W-2, c.H)
	if len(d.Entries) == 0 {
		c.Paragraph(0, d.Empty, canvas.Faint)
		return
	}
	ix := d.ix()
	totals, widest := make([]string, len(d.Entries)), len("in T")
	for i, e := range d.Entries {
		if totals[i] = "0"; e.Absent == nil {
			totals[i] = glyph.Number(ix.Locate(e.Pattern).Occurrences)
		}
		widest = max(widest, len(totals[i]))
	}
	inWindow, inText := c.W, c.W-max(widest, len("window"))-1
	room := inText - widest - 1
	c.Put(0, 0, "pattern", canvas.Faint)
	c.Right(inText, 0, "in T", canvas.Faint)
	c.Right(inWindow, 0, "window", canvas.Faint)
	first := ix.First(d.Window)
	for i, e := range d.Entries {
		y, style, label, count := i+1, canvas.Faint, glyph.Short(e.Absent, d.Bytes, room-2), "0"
		if e.Absent == nil {
			style, label, count = canvas.Plain, d.Spell(e.Pattern, room-2), "…"
			if d.Hidden {
				count = "?"
			} else if d.Dict.Ready(engine.ForOccurrences) {
				count = glyph.Number(ix.CountIn(e.Pattern, d.Window))
			}
			if e.Pattern == first {
				style = canvas.Lit
			}
		}
		if i == d.Selected {
			style = canvas.Chosen
			c.Run(0, c.W, y, "", style)
		}
		if e.Absent == nil {
			mark, swatch := c.Theme.Swatch(d.Colours.Of(ix.Locate(e.Pattern).Class))
			c.Set(0, y, mark, swatch)
		}
		if i == d.Selected && c.Theme.Plain() {
			c.Set(1, y, "›", style)
		}
		c.Put(2, y, label, style)
		c.Right(inText, y, totals[i], style)
		c.Right(inWindow, y, count, style)
	}
}
