// This file draws the Dictionary pane.

package views

import (
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// An Entry is a line of the dictionary pane: a pattern, or a string that was
// asked for and does not occur in the text.
type Entry struct {
	Pattern engine.Range
	Absent  []rune
	Name    string
	Group   *Group // nil unless the pattern stands for several strings, of which Pattern is the first
}

// A Group is a pattern as it was given, with the counts of all its strings together.
type Group struct {
	Given            []rune
	InText, InWindow int // InWindow is negative while it is not known
}

// Dictionary is the dictionary pane: patterns with their counts in T and in the window.
type Dictionary struct {
	Subject
	Entries  []Entry // those in view
	Selected int     // an index into Entries, or −1
	Empty    string  // what to say if there are none
}

// A column of numbers stands at the right of the pane.
type column struct {
	heading string
	cells   []string
}

func (d Dictionary) columns() []column {
	weights := column{heading: "×"}
	inText := column{heading: "in T"}
	inWindow := column{heading: "window"}
	for _, e := range d.Entries {
		weights.cells = append(weights.cells, d.weight(e))
		inText.cells = append(inText.cells, d.inText(e))
		inWindow.cells = append(inWindow.cells, d.inWindow(e))
	}
	if d.Dict.HasWeights() {
		return []column{weights, inText, inWindow}
	}
	return []column{inText, inWindow}
}

func (d Dictionary) weight(e Entry) string {
	if e.Absent != nil {
		return ""
	}
	weight, _ := d.Dict.Weight(e.Pattern)
	return glyph.Number(weight)
}

func (d Dictionary) inText(e Entry) string {
	switch {
	case e.Group != nil:
		return glyph.Number(e.Group.InText)
	case e.Absent != nil:
		return "0"
	}
	return glyph.Number(d.ix().Locate(e.Pattern).Occurrences)
}

func (d Dictionary) inWindow(e Entry) string {
	switch {
	case e.Absent != nil:
		return "0"
	case d.Hidden:
		return "?"
	case e.Group != nil && e.Group.InWindow >= 0:
		return glyph.Number(e.Group.InWindow)
	case e.Group == nil && d.Dict.Ready(engine.ForOccurrences):
		return glyph.Number(d.ix().CountIn(e.Pattern, d.Window))
	}
	return "…"
}

// Draw paints a heading and the entries.
func (d Dictionary) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, c.W-2, c.H)
	if len(d.Entries) == 0 {
		c.Paragraph(0, d.Empty, canvas.Faint)
		return
	}
	styles := make([]canvas.Style, len(d.Entries))
	for i, e := range d.Entries {
		switch {
		case i == d.Selected:
			styles[i] = canvas.Chosen
			c.Run(0, c.W, i+1, "", canvas.Chosen)
		case e.Absent != nil:
			styles[i] = canvas.Faint
		case e.Pattern == d.ix().First(d.Window):
			styles[i] = canvas.Lit
		}
	}
	end := c.W
	for _, col := range slices.Backward(d.columns()) {
		widest := canvas.Width(col.heading)
		c.Right(end, 0, col.heading, canvas.Faint)
		for i, cell := range col.cells {
			c.Right(end, i+1, cell, styles[i])
			widest = max(widest, canvas.Width(cell))
		}
		end -= widest + 1
	}
	c.Sub(0, 0, end, 1).Line(0, 0, "pattern", canvas.Faint)
	d.drawLabels(c.Sub(0, 1, end, c.H-1), styles)
}

// drawLabels writes each name, with its pattern beside it if there is room.
func (d Dictionary) drawLabels(c canvas.Canvas, styles []canvas.Style) {
	const left = 2         // after the swatch and the pointer
	const leastSpelled = 4 // cells of a pattern that are worth showing beside its name
	widestName := 0
	for _, e := range d.Entries {
		widestName = max(widestName, canvas.Width(e.Name))
	}
	for y, e := range d.Entries {
		if e.Absent == nil {
			mark, swatch := c.Theme.Swatch(d.Colours.Of(d.ix().Locate(e.Pattern).Class))
			c.Set(0, y, mark, swatch)
		}
		if y == d.Selected && c.Theme.Plain() {
			c.Set(1, y, "›", styles[y])
		}
		x := left
		if e.Name != "" {
			aligned := min(left+widestName, c.W-2*leastSpelled)
			x = max(c.Line(left, y, e.Name, styles[y]), aligned) + 1
		}
		if e.Name == "" || c.W-x >= leastSpelled {
			c.Put(x, y, d.spelling().Short(d.symbolsOf(e), c.W-x), styles[y])
		}
	}
}

func (d Dictionary) symbolsOf(e Entry) []rune {
	switch {
	case e.Group != nil:
		return e.Group.Given
	case e.Absent != nil:
		return e.Absent
	}
	return d.ix().Substring(e.Pattern)
}
