// Rectangles are drawn as outlines on the grid. Each side of each outline has a line or a column
// of the screen to itself, so outlines may cross but never merge, even if they cover the same rows.

package stage

import (
	"cmp"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// A Rectangle is the cells of some rows, from column 1 to a last column.
type Rectangle struct {
	LastColumn int
	Rows       engine.Range
	Label      string // It stands in the bottom side.
	Role       Role   // It is the label's.
	Heavy      bool   // Its outline is stressed.
	Hidden     bool   // Only its room is kept, for a later step.
}

// Rectangles are outlines around cells of the grid, in which the window's cell is marked.
// If they do not all fit, the last ones that are not Heavy are left out.
type Rectangles []Rectangle

func (Rectangles) needs() needs { return needs{cells: true} }

// mostOutlines is how many left sides fit beside the labels of the rows.
const mostOutlines = 4

func (all Rectangles) draw(p *painter, c canvas.Canvas) int {
	shown := slices.Clone(all)
	room := c.H
	rows := shown.rows(p, room)
	for len(shown) > 1 && (len(shown) > mostOutlines || len(rows)+2*len(shown) > room) {
		room = c.H - 1 // The last line says how many are left out.
		shown = shown.withoutOne()
		rows = shown.rows(p, room)
	}
	// A wider rectangle lies around a narrower one.
	slices.SortStableFunc(shown, func(a, b Rectangle) int { return cmp.Compare(b.LastColumn, a.LastColumn) })

	padding := 0
	if p.roomy && 3*len(rows)+2*len(shown) <= room {
		padding = 1
	}
	tops := make([]int, len(shown))
	bottoms := make([]int, len(shown))
	y := 0
	for _, row := range slices.Backward(rows) {
		for i, r := range shown {
			if r.Rows.R == row.R {
				tops[i] = y
				y++
			}
		}
		drawBareRow(p, c, y+padding, row)
		y += 1 + 2*padding
		for i, r := range slices.Backward(shown) {
			if r.Rows.L == row.L {
				bottoms[i] = y
				y++
			}
		}
	}
	shown.drawOutlines(p, c, tops, bottoms)
	if missing := all.visible() - shown.visible(); missing > 0 {
		c.Right(c.W, c.H-1, glyph.Count(missing, "outline", "outlines")+" left out", canvas.Faint)
	}
	return y
}

func (all Rectangles) visible() int {
	count := 0
	for _, r := range all {
		if !r.Hidden {
			count++
		}
	}
	return count
}

// withoutOne leaves out the last rectangle that is not stressed.
func (all Rectangles) withoutOne() Rectangles {
	for i, r := range slices.Backward(all) {
		if !r.Heavy {
			return slices.Delete(all, i, i+1)
		}
	}
	return all[:len(all)-1]
}

// rows returns the rows to draw. The window's row is one of them, and no row lies partly in a
// rectangle. If there is no room for all, one line stands for the rows between two sides.
func (all Rectangles) rows(p *painter, room int) []tape.Slot {
	own := p.scene.Text.Window.R
	cuts := []int{own, own + 1}
	for _, r := range all {
		cuts = append(cuts, r.Rows.L, r.Rows.R+1)
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	if ends := span(cuts[0], cuts[len(cuts)-1]-1); ends.Len()+2*len(all) <= room {
		return tape.Fold(ends, ends.Len())
	}
	var rows []tape.Slot
	for i := range len(cuts) - 1 {
		rows = append(rows, tape.Slot{Range: span(cuts[i], cuts[i+1]-1)})
	}
	return rows
}

// drawBareRow draws the cells of a row as specks, and the window's cell as a pointer.
func drawBareRow(p *painter, c canvas.Canvas, y int, row tape.Slot) {
	p.drawRowLabel(c, y, row)
	first, last := p.axis.slotsOf(span(1, row.R))
	for i := first; i <= last; i++ {
		column := p.axis.slots[i]
		if !column.Gap() && !row.Gap() && span(column.L, row.L) == p.scene.Text.Window {
			c.Set(p.axis.middle(i), y, pointer, canvas.Lit)
		} else {
			c.Set(p.axis.middle(i), y, "·", canvas.Faint)
		}
	}
}

// drawOutlines takes the rectangles from the widest to the narrowest, with the lines of their tops and bottoms.
func (all Rectangles) drawOutlines(p *painter, c canvas.Canvas, tops, bottoms []int) {
	thin, heavy := lines{}, lines{}
	rights := make([]int, len(all))
	for i, r := range all {
		rights[i] = p.axis.start(tape.Find(p.axis.slots, r.LastColumn)+1) - 1
		if r.Hidden {
			continue
		}
		outline := thin
		if r.Heavy {
			outline = heavy
		}
		left := p.axis.middle(0) - len(all) + i
		outline.across(left, rights[i], tops[i])
		outline.across(left, rights[i], bottoms[i])
		outline.downward(left, tops[i], bottoms[i])
		outline.downward(rights[i], tops[i], bottoms[i])
	}
	drawLines(c, thin, heavy)
	for i, r := range all {
		if !r.Hidden {
			x := max(rights[i]-canvas.Width(r.Label)-2, p.axis.middle(0))
			p.tag(c, x, bottoms[i], r.Label, r.Role)
		}
	}
}
