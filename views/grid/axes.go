package grid

import (
	"strconv"

	"bass/views/canvas"
	"bass/views/glyph"
)

func (v View) symbol(position int) string {
	return glyph.Symbol(v.Dict.Index().Text()[position-1], v.Bytes)
}

// emphasis lights the cursor's own label, and leaves the window's others plain.
func emphasis(cursor, window bool) canvas.Style {
	switch {
	case cursor:
		return canvas.Lit
	case window:
		return canvas.Plain
	}
	return canvas.Faint
}

// drawHeights labels the rows with r and its symbol, or with the length.
func (v View) drawHeights(c canvas.Canvas, f frame) {
	cursor := f.y.index(v.height(v.Cursor))
	for j := range f.y.count {
		value, y := f.y.at(j), (f.y.count-1-j)*f.cellH+f.cellH/2
		if f.pixels {
			if y = f.rows() - 1 - j/2; j != cursor && (j%2 == 0 || j-1 == cursor || f.y.at(j-2) == value) {
				continue
			}
		}
		if j == cursor {
			value = v.height(v.Cursor)
		}
		if value > v.n() {
			continue
		}
		if v.Skyline {
			c.Right(c.W-1, y, strconv.Itoa(value), emphasis(j == cursor, false))
			continue
		}
		style := emphasis(j == cursor, v.Cursor.L <= value && value <= v.Cursor.R)
		c.Right(c.W-4, y, strconv.Itoa(value), style)
		if !f.pixels {
			c.Put(c.W-3, y, v.symbol(value), style)
		}
	}
}

// drawPositions labels the columns with l and, where they fit, the symbols.
func (v View) drawPositions(c canvas.Canvas, f frame) {
	names, y := "r↑ l", 0
	if v.Skyline {
		names = "len"
	}
	c.Put(0, 0, names, canvas.Faint)
	c = c.From(f.gutter, 0)
	cursor := f.x.index(v.Cursor.L)
	style := func(i int) canvas.Style {
		return emphasis(i == cursor, v.Cursor.L <= f.x.at(i) && f.x.at(i) <= v.Cursor.R)
	}
	if f.letters {
		for i := range f.x.count {
			if s := v.symbol(f.x.at(i)); canvas.Width(s) <= f.cellW {
				c.Put(i*f.cellW+(f.cellW-canvas.Width(s))/2, 0, s, style(i))
			} else {
				c.Set(i, 0, "·", style(i))
			}
		}
		y++
	}
	digits := len(strconv.Itoa(min(f.x.at(f.x.count-1), v.n())))
	if digits < f.cellW || digits == 1 && !f.pixels {
		for i := range f.x.count {
			label := strconv.Itoa(f.x.at(i))
			if v.Zoom == Strings && digits+3 < f.cellW {
				label += " " + v.symbol(f.x.at(i))
			}
			c.Put(i*f.cellW+(f.cellW-canvas.Width(label))/2, y, label, style(i))
		}
		return
	}
	every := glyph.Round(max(int(float64(digits+3)*f.x.step/float64(f.cellW)), 1))
	for value := (f.x.at(0) + every - 1) / every * every; value < min(f.x.at(f.x.count), v.n()+1); value += every {
		if label, x := "╵"+strconv.Itoa(value), f.x.index(value)*f.cellW; x+canvas.Width(label) <= c.W {
			c.Put(x, y, label, canvas.Faint)
		}
	}
}
