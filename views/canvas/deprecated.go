// This file keeps the names of earlier releases.

package canvas

// paintHalf colours the upper or the lower half of a cell, and keeps the other.
func (c Canvas) paintHalf(x, y int, lower bool, ink Ink) {
	var top, bottom Ink
	switch text, style := c.At(x, y); text {
	case "▀":
		top, bottom = style.Fg, style.Bg
	case "▄":
		bottom = style.Fg
	}
	if lower {
		bottom = ink
	} else {
		top = ink
	}
	if top == 0 {
		c.Set(x, y, "▄", Style{Fg: bottom})
	} else {
		c.Set(x, y, "▀", Style{Fg: top, Bg: bottom})
	}
}

// Tile fills a cell of a table whose rows are 1, 2 or 3 lines high, and returns
// the line for its text. A row of 2 reaches half a line up and down from that
// line, so such a table is one line higher than its rows.
//
// Deprecated: The grid's cells are whole lines high. Use [Canvas.Run].
func (c Canvas) Tile(x, row, w, h int, mark string, style Style) Canvas {
	middle := row*h + h/2
	if h == 2 && !c.Theme.Plain() {
		c.Run(x, x+w-1, middle, mark, style)
		for i := range w {
			c.paintHalf(x+i, middle-1, true, style.Bg)
			c.paintHalf(x+i, middle+1, false, style.Bg)
		}
	} else {
		for y := middle - (h-1)/2; y <= middle+h/2; y++ {
			c.Run(x, x+w-1, y, mark, style)
		}
	}
	return c.Sub(x, middle, w, 1)
}

// TableHeight returns the lines that rows of tiles take.
//
// Deprecated: The grid's cells are whole lines high. Use [Canvas.Run].
func TableHeight(rows, h int) int { return rows*h + 1 - h%2 }

// TileHeight returns the greatest height, up to a limit, at which rows fit.
//
// Deprecated: The grid's cells are whole lines high. Use [Canvas.Run].
func TileHeight(rows, room, limit int) int {
	for limit > 1 && TableHeight(rows, limit) > room {
		limit--
	}
	return limit
}
