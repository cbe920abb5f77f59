// This file draws the Neighbours pane.

package views

import (
	"bass/engine"
	"bass/views/canvas"
)

// Neighbours is the pane of the classes whose blocks touch the cursor's: its
// edges in the CDAWG.
type Neighbours struct{ Subject }

// reach bounds the columns or rows that are read on each side of the cursor.
const reach = 40

// Draw paints one or more lines for each side of the block.
func (v Neighbours) Draw(c canvas.Canvas) {
	cell := v.ix().Locate(v.Window)
	class := v.ix().Class(cell.Class)
	below, above := touching(v.ix().PreTree(), cell.Column, class.Column, class.Width)
	right, left := touching(v.ix().SufTree(), cell.Row, class.Row, class.Height)
	sides := []struct {
		name    string
		classes []int
	}{{"↓ below", below}, {"→ right", right}, {"↑ above", above}, {"← left", left}}
	rows := max(c.H/len(sides), 1)
	for i, side := range sides {
		c.Put(1, i*rows, side.name, canvas.Faint)
		v.drawClasses(c.Sub(9, i*rows, c.W, rows), side.classes)
	}
}

// touching returns the classes of the parents and of the children of a block's columns or rows. Those are
// the count nodes that end at last, and only the ones near the cursor's node are read.
func touching(tree engine.Tree, cursor, last, count int) (parents, children []int) {
	for id := min(cursor+reach, last); id > max(cursor-reach, last-count); id-- {
		if p := tree.Node(id).Parent; p != 0 {
			parents = append(parents, tree.Node(p).Class)
		}
		for _, child := range tree.Children(id) {
			children = append(children, tree.Node(child).Class)
		}
	}
	return parents, children
}

// drawClasses names each class once, by its longest string, for as long as there is room.
func (v Neighbours) drawClasses(c canvas.Canvas, classes []int) {
	x, y := 0, 0
	seen := map[int]bool{}
	room := 14
	if v.Words != nil {
		room = 28
	}
	for _, class := range classes {
		if seen[class] {
			continue
		}
		seen[class] = true
		label := v.Spell(v.ix().Class(class).Rep, min(c.W-4, room))
		if c.Theme.Plain() && (v.Words != nil || v.spelling().Spaces) { // A space alone would not part two phrases.
			label = "[" + label + "]"
		}
		if x+canvas.Width(label) >= c.W-1 {
			if y+1 >= c.H {
				c.Put(x, y, "…", canvas.Faint)
				return
			}
			x, y = 0, y+1
		}
		x = c.Put(x, y, label, canvas.Style{Bg: canvas.Block(v.Colours.Of(class))}) + 1
	}
	if len(classes) == 0 {
		c.Put(0, 0, "none", canvas.Faint)
	}
}
