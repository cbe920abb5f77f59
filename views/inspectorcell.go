// This file holds the inspector's statements on the window's own string and its place in the grid:
//
//	It occurs twice in the text
//	Class: always inside issi
//	Its block is 3 wide, 3 high
//	Column: ss–ssi, above s

package views

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

func (v Inspector) sayCell(s *sheet) {
	cell := v.ix().Locate(v.Window)
	s.say(times(cell.Occurrences), "This string occurs {} in the whole text", "It occurs {} in the text", "It occurs {} in T", "It occurs {}")
	v.sayClass(s, cell)
	v.sayBlock(s, cell)

	l, r := v.Window.L, v.Window.R
	shortestInColumn := v.ix().PreTree().Node(cell.Column).Shortest
	shortestInRow := v.ix().SufTree().Node(cell.Row).Shortest
	twoLinesEach := s.linesLeft() >= 4
	v.sayNode(s, twoLinesEach, node{
		tree: "PreTree", line: "column", side: "above",
		shortest: span(l, l+shortestInColumn-1), longest: span(l, cell.Ext.R), parent: span(l, l+shortestInColumn-2),
	})
	v.sayNode(s, twoLinesEach, node{
		tree: "SufTree", line: "row", side: "left of",
		shortest: span(r-shortestInRow+1, r), longest: span(cell.Ext.L, r), parent: span(r-shortestInRow+2, r),
	})
}

// sayClass says what the strings of the class have in common, after a swatch of its colour.
func (v Inspector) sayClass(s *sheet, cell engine.Cell) {
	mark, swatch := s.Theme.Swatch(v.Colours.Of(cell.Class))
	switch {
	case cell.Occurrences == 1:
		s.say("", "  Its class is every string that occurs once", "  Class: all that occur once", "  Class: unique strings")
	case cell.Ext == v.Window:
		s.say("", "  It is the longest string of its class", "  The longest of its class")
		s.term("ext")
	default:
		ext := v.Spell(cell.Ext, max(s.W-len("  Always inside "), 3))
		s.say(ext, "  Its class always occurs inside {}", "  Class: always inside {}", "  Always inside {}")
		s.term("ext")
	}
	s.Set(0, s.y-1, mark, swatch)
}

func (v Inspector) sayBlock(s *sheet, cell engine.Cell) {
	shape := glyph.Number(cell.Width) + " wide, " + glyph.Number(cell.Height) + " high"
	if canvas.Width("Block: "+shape) > s.W {
		shape = fmt.Sprintf("%d×%d", cell.Width, cell.Height)
	}
	corner := fmt.Sprintf("T[%d,%d]", cell.Ext.L, cell.Ext.R)
	if v.Records != nil {
		corner = v.locus(cell.Ext, s.W)
	}
	s.say(shape, "Its block is {}, from "+corner, "Its block is {}", "Block: {}")
}

// A node is the window's column or row within its block.
type node struct {
	tree, line string
	side       string // where it lies, seen from its parent

	shortest, longest engine.Range
	parent            engine.Range // the parent's longest string, which is empty for the root
}

// sayNode names a node and its parent: by their strings if those fit, and otherwise by their lengths.
func (v Inspector) sayNode(s *sheet, twoLines bool, n node) {
	brief := strings.ToUpper(n.line[:1]) + n.line[1:] + ": {}"
	own := v.stringsOf(n, s.W-canvas.Width(brief)+len("{}"))
	if twoLines {
		s.say(own, "Its "+n.line+" holds {}", brief)
		s.term(n.tree + " node")
		if n.parent.Len() == 0 {
			s.say("", "  and reaches the diagonal")
			s.term("under the root")
			return
		}
		s.say(v.Spell(n.parent, s.roomBeside("its parent")-len("  and lies  "+n.side)), "  and lies "+n.side+" {}")
		s.term("its parent")
		return
	}
	parent := ""
	if n.parent.Len() > 0 {
		parent = ", " + n.side + " " + v.Spell(n.parent, s.W)
	}
	s.say(own, brief+parent, brief)
	s.term(n.tree)
}

// stringsOf names a node's strings in a width, as "ab–abba", or else as "lengths 2–4".
func (v Inspector) stringsOf(n node, width int) string {
	spelled := v.Spell(n.longest, 2*width)
	lengths := fmt.Sprint("length ", n.longest.Len())
	if n.shortest != n.longest {
		between := "–"
		if v.Words != nil || v.spelling().Spaces {
			between = " … "
		}
		spelled = v.Spell(n.shortest, 2*width) + between + spelled
		lengths = fmt.Sprintf("lengths %d–%d", n.shortest.Len(), n.longest.Len())
	}
	if canvas.Width(spelled) <= width {
		return spelled
	}
	return lengths
}
