package canvas

// At returns what a cell shows, and its style. The text is empty for a space, and for the second
// half of a wide symbol.
func (c Canvas) At(x, y int) (text string, style Style) {
	if x < 0 || x >= c.W || y < 0 || y >= c.H {
		return "", Plain
	}
	at := c.cells[y*c.stride+x]
	if at.text == " " {
		return "", at.style
	}
	return at.text, at.style
}

// Pen returns the ink that text of a style is written in.
func (t *Theme) Pen(s Style) Ink {
	if s.Fg == 0 {
		return t.legible[s.Bg]
	}
	return s.Fg
}
