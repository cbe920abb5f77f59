// This file holds the inspector's sentences on the window's own string and its place in the grid:
//
//	“ss” occurs twice in the text, and always inside “issi”.
//	This column: ss, ssi. They start at the same places.
//	This row: ss, iss. They end at the same places.

package views

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// The levels of detail in which the cell is described.
const (
	brief = iota
	explained
	full
)

// sayCell describes the cell in as much detail as fits, after a swatch of its colour.
func (v Inspector) sayCell(s *sheet) {
	cell := v.ix().Locate(v.Window)
	var lines []string
	for detail := full; detail >= brief; detail-- {
		lines = nil
		for _, paragraph := range v.describe(cell, detail, s.W) {
			lines = append(lines, canvas.Wrap(paragraph, s.W)...)
		}
		if len(lines) <= s.linesLeft() {
			break
		}
	}
	for i, line := range lines {
		s.Put(0, s.y+i, line, canvas.Plain)
	}
	mark, swatch := s.Theme.Swatch(v.Colours.Of(cell.Class))
	s.Set(0, s.y, mark, swatch)
}

func (v Inspector) describe(cell engine.Cell, detail, width int) []string {
	l, r := v.Window.L, v.Window.R
	shortestInColumn := v.ix().PreTree().Node(cell.Column).Shortest
	shortestInRow := v.ix().SufTree().Node(cell.Row).Shortest
	column := node{
		line: "column", verb: "start", tree: "PreTree",
		shortest: span(l, l+shortestInColumn-1), longest: span(l, cell.Ext.R), parent: span(l, l+shortestInColumn-2),
	}
	row := node{
		line: "row", verb: "end", tree: "SufTree",
		shortest: span(r-shortestInRow+1, r), longest: span(cell.Ext.L, r), parent: span(r-shortestInRow+2, r),
	}
	const swatchRoom = "■ " // The swatch takes the square's place.
	paragraphs := []string{swatchRoom + v.occurrences(cell, width/2), v.describeNode(column, detail, width), v.describeNode(row, detail, width)}
	if detail == full {
		const shape = "Its block is %s wide and %s high."
		paragraphs = append(paragraphs, fmt.Sprintf(shape, glyph.Number(cell.Width), glyph.Number(cell.Height)))
	}
	return paragraphs
}

// occurrences says what the string has in common with the others of its colour.
func (v Inspector) occurrences(cell engine.Cell, width int) string {
	often := "“" + v.Spell(v.Window, width) + "” occurs " + times(cell.Occurrences) + " in the text"
	switch {
	case cell.Occurrences == 1:
		return often + "."
	case cell.Ext == v.Window:
		return often + ", and any longer string around it less often."
	}
	return often + ", and always inside “" + v.Spell(cell.Ext, width) + "”."
}

// A node is the window's column or row within its block.
type node struct {
	line, verb, tree  string
	shortest, longest engine.Range
	parent            engine.Range // the parent's longest string, which is empty for the root
}

func (v Inspector) describeNode(n node, detail, width int) string {
	opening := "This " + n.line + ": "
	if detail == brief {
		return opening + v.stringsOf(n, width-len(opening))
	}
	text := opening + v.stringsOf(n, width) + "."
	if n.shortest != n.longest {
		text += " They " + n.verb + " at the same places."
	}
	switch {
	case detail < full:
		return text
	case n.parent.Len() == 0:
		return text + " Its parent in " + n.tree + " is the root."
	}
	return text + " Its parent in " + n.tree + " is “" + v.Spell(n.parent, width/2) + "”."
}

// stringsOf names a node's strings in a width: all of them, or the shortest and the longest, or their
// number and the longest.
func (v Inspector) stringsOf(n node, width int) string {
	more := n.longest.Len() - n.shortest.Len()
	if more == 0 {
		return "only " + v.Spell(n.longest, width-len("only "))
	}
	shortest, longest := v.Spell(n.shortest, width), v.Spell(n.longest, width)
	all := []string{shortest, longest}
	if more == 2 {
		middle := span((n.shortest.L+n.longest.L)/2, (n.shortest.R+n.longest.R)/2)
		all = []string{shortest, v.Spell(middle, width), longest}
	}
	if list := strings.Join(all, ", "); more <= 2 && canvas.Width(list) <= width {
		return list
	}
	if ends := shortest + " to " + longest; canvas.Width(ends) <= width {
		return ends
	}
	const shortestShown = 7
	many := glyph.Number(more+1) + " strings"
	if room := width - len(many+", up to "); room >= shortestShown {
		return many + ", up to " + v.Spell(n.longest, room)
	}
	return many
}
