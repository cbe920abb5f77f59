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
	ix := v.ix()
	cell := ix.Locate(v.Window)
	class := ix.Class(cell.Class)
	touching := func(tree engine.Tree, at, last, count int) (parents, children []int) {
		for id := min(at+reach, last); id > max(at-reach, last-count); id-- {
			if p := tree.Node(id).Parent; p != 0 {
				parents = append(parents, tree.Node(p).Class)
			}
			for _, child := range tree.Children(id) {
				children = append(children, tree.Node(child).Class)
			}
		}
		return parents, children
	}
	below, above := touching(ix.PreTree(), cell.Column, class.Column, class.Width)
	right, left := touching(ix.SufTree(), cell.Row, class.Row, class.Height)
	rows := max(c.H/4, 1)
	for i, side := range [][]int{below, right, above, left} {
		c.Put(1, i*rows, []string{"↓ below", "→ right", "↑ above", "← left"}[i], canvas.Faint)
		v.drawClasses(c.Sub(9, i*rows, c.W, rows), side)
	}
}

func (v Neighbours) drawClasses(c canvas.Canvas, classes []int) {
	x, y, seen := 0, 0, map[int]bool{}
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
		if v.Words != nil && c.Theme.Plain() { // a space alone would not part two phrases
			label = "[" + label + "]"
		}
		if x+canvas.Width(label) >= c.W-1 {
			if y++; y == c.H {
				c.Put(x, y-1, "…", canvas.Faint)
				return
			}
			x = 0
		}
		x = c.Put(x, y, label, canvas.Style{Bg: canvas.Block(v.Colours.Of(class))}) + 1
	}
	if len(classes) == 0 {
		c.Put(0, 0, "none", canvas.Faint)
	}
}
