package canvas

// half colours the upper or the lower half of a cell, and keeps the other.
func (c Canvas) half(x, y int, lower bool, ink Ink) {
	if x < 0 || x >= c.W || y < 0 || y >= c.H {
		return
	}
	var top, bottom Ink
	switch at := c.cells[y*c.stride+x]; at.text {
	case "▀":
		top, bottom = at.style.Fg, at.style.Bg
	case "▄":
		bottom = at.style.Fg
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
func (c Canvas) Tile(x, row, w, h int, mark string, style Style) Canvas {
	middle := row*h + h/2
	for y := middle - (h-1)/2; y <= middle+h/2; y++ {
		if h != 2 || y == middle || c.Theme.Plain() {
			c.Run(x, x+w-1, y, mark, style)
			continue
		}
		for i := range w {
			c.half(x+i, y, false, style.Bg)
			c.half(x+i, y-2, true, style.Bg)
		}
	}
	return c.Sub(x, middle, w, 1)
}

// TableHeight returns the lines that rows of tiles take.
func TableHeight(rows, h int) int { return rows*h + 1 - h%2 }

// TileHeight returns the greatest height, up to a limit, at which rows fit.
func TileHeight(rows, room, limit int) int {
	for limit > 1 && TableHeight(rows, limit) > room {
		limit--
	}
	return limit
}
