// The corner under the diagonal is empty, and holds the legend of the classes:
//
//	██ issi ×2
//	██ i ×4
//	██ occurs once

package grid

import (
	"cmp"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/internal/tile"
)

// A repeatList is that legend, with its place as seen from the first cell.
type repeatList struct {
	entries []entry
	x, y    int
	width   int
}

type entry struct {
	fill  tile.Fill    // zero for a remark
	ext   engine.Range // zero unless the entry is a repeat
	class int
	text  string
}

const swatchWidth = 3 // with the gap after it

// repeats returns the legend, which is empty unless a whole triangle of classes is in view.
func (p *painter) repeats() (list repeatList) {
	if !p.byClass() || !p.showsDiagonal() || p.Hidden || p.blank() {
		return list
	}
	classes, others := p.classesInView()
	room := p.W - p.left
	nameWidth := clamp(room/4, 9, 24)
	if p.Words != nil {
		nameWidth = clamp(room/2-swatchWidth-4, 9, 32)
	}
	for _, id := range classes[:min(len(classes), colouring.Neutral)] {
		list.entries = append(list.entries, p.entryOf(id, nameWidth))
	}
	for _, e := range slices.Concat(list.entries, others) {
		list.width = max(list.width, swatchWidth+canvas.Width(e.text))
	}

	lines := 0
	for lines < p.lines() && p.clearFrom(p.lines()-1-lines)+list.width <= room {
		lines++
	}
	if len(list.entries)+len(others) > lines || len(list.entries) < len(classes) {
		listed := min(lines-len(others)-1, len(list.entries))
		if listed < 1 {
			return repeatList{}
		}
		list.entries = append(list.entries[:listed], entry{text: glyph.Number(len(classes)-listed) + " more"})
	}
	list.entries = append(list.entries, others...)
	list.y = p.lines() - len(list.entries)
	list.x = max(p.clearFrom(list.y), min(p.width()+2, room-1)-list.width)
	return list
}

// clearFrom returns the x from which a line is free of cells, symbols and positions.
func (p *painter) clearFrom(line int) int {
	highestRow := min(p.rowAt(line)+p.rowsInLine(), p.Y.Count) - 1
	r := min(p.Y.Values(highestRow).R, p.shown().R)
	x := p.pastDiagonal(r) + len("  l = ") + len(glyph.Number(r)) + 1
	if p.Exact() && !p.lettersInCells() && (!p.pixels() || p.symbolWidth() > p.cellW) {
		x += (p.symbolWidth() + 1) * p.rowsInLine()
	}
	return x
}

// classesInView returns the repeats that have a colour in the picture, the longest first, and the
// entries for its greys.
func (p *painter) classesInView() (classes []int, greys []entry) {
	var unique, small bool
	for i := range p.X.Count {
		for j := range p.Y.Count {
			switch s := p.plot.At(i, j); {
			case s.Empty():
			case s.Small:
				small = true
			case s.Value == 1:
				unique = true
			case s.Ext != p.plot.At(i, j+1).Ext:
				classes = append(classes, int(s.Class))
			}
		}
	}
	slices.Sort(classes)
	classes = slices.Compact(classes)
	length := func(class int) int { return p.ix().Class(class).Rep.Len() }
	slices.SortStableFunc(classes, func(a, b int) int { return cmp.Compare(length(b), length(a)) })
	if small {
		greys = append(greys, entry{fill: smallBlocks, text: "tiny blocks"})
	}
	if unique {
		greys = append(greys, entry{fill: tile.BlockFill(colouring.Neutral), text: "occurs once"})
	}
	return classes, greys
}

// entryOf names a class by its ext. A name that is cut gives its length, so that no two look alike.
func (p *painter) entryOf(id, width int) entry {
	class := p.ix().Class(id)
	symbols := p.ix().Substring(class.Rep)
	name := p.spelling().Start(symbols, width)
	if name != p.spelling().Start(symbols, 2*width) {
		length := "(" + glyph.Number(len(symbols)) + ")"
		name = p.spelling().Start(symbols, max(width-len(length), 4)) + length
	}
	return entry{
		fill:  tile.BlockFill(p.Colours.Of(id)),
		ext:   class.Rep,
		class: id,
		text:  name + " ×" + glyph.Number(class.Occurrences),
	}
}

func (p *painter) drawRepeats(c canvas.Canvas) {
	list := p.repeats()
	for k, e := range list.entries {
		y := list.y + k
		style := canvas.Plain
		switch {
		case e.fill.Ink == 0:
			style = canvas.Faint
		case c.Theme.Plain():
			c.Put(list.x, y, strings.Repeat(e.fill.Texture, swatchWidth-1), canvas.Plain)
		default:
			c.Run(list.x, list.x+swatchWidth-2, y, "", canvas.Style{Bg: e.fill.Ink})
		}
		if e.ext.L > 0 && p.Cursor.L > 0 && e.class == p.cursor.Class {
			style = canvas.Lit
		}
		c.Put(list.x+swatchWidth, y, e.text, style)
	}
}

// repeatAt returns the repeat whose line of the legend is at a place, as seen from the first cell.
func (v View) repeatAt(x, y int) (ext engine.Range, found bool) {
	if v.Skyline || v.Scheme() != colouring.ByClass {
		return ext, false
	}
	p, err := v.painter(nil)
	if err != nil {
		return ext, false
	}
	list := p.repeats()
	x, y = x-list.x, y-list.y
	if 0 <= x && x < list.width && 0 <= y && y < len(list.entries) {
		ext = list.entries[y].ext
	}
	return ext, ext.L > 0
}
