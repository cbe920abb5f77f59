// Package stage lays out and draws the steps of an explanation. It knows nothing of queries.
//
// Every step of every topic has the same parts in the same places:
//
//	The caption, in a few lines.             The pseudocode,
//	                                       ▸ with one line lit
//	The formula.
//	         1  2  3  4  5
//	T        a [b  b  a  b]
//	         the picture, whose columns    │ the running
//	         line up with the text         │ totals
//	The legend.
//
// On a small screen the formula goes under the picture, and the lit line stands there for the pseudocode.
// The room for each part is measured over all the steps, so nothing moves when the step changes.
package stage

import (
	"bass/views/canvas"
)

// A Scene is what one step shows.
type Scene struct {
	Caption  string // if empty, no room is kept for one
	Part     int    // of a caption that comes in parts, counted from 0
	Formula  string // the term that the step is about stands between « and »
	Code     Code
	Hint     string // what the reader can do here
	Text     Text
	Focus    []int     // the positions that stay in view when the text is folded, the first ones first
	Pictures []Picture // one under another
	Totals   []Total
}

// A Picture is a Table, a Grid, a Tree or Gauges.
type Picture interface {
	needs() needs
	// draw folds what does not fit on c, and returns the lines that it took.
	draw(p *painter, c canvas.Canvas) int
}

// needs is what a picture asks of the text above it.
type needs struct {
	beside int  // the cells that stay free to the right of the text
	cells  bool // each position is wide enough for a cell of the grid
}

// A Stage is the scenes of one explanation.
type Stage []Scene

const (
	// Widest is the most columns that the stage takes.
	Widest           = 170
	widestCaption    = 96
	narrowestCaption = 48 // beside the pseudocode
	narrowestPicture = 72 // beside the totals, if the screen has the room
	partedHeight     = 14 // from this height on, a blank line parts two pictures
	codeGap          = 4  // between the caption and the pseudocode
	// captionLines is the room that is always kept for a caption, so that a lecturer's own fits too.
	captionLines = 3
)

// A size says how much room there is for blank lines and large cells.
type size int

const (
	small size = iota
	roomy
	large
)

func sizeOf(height int) size {
	switch {
	case height >= 38:
		return large
	case height >= 24:
		return roomy
	}
	return small
}

// Centred returns the part of a canvas that the stage takes.
func Centred(c canvas.Canvas) canvas.Canvas { return c.Sub((c.W-Widest)/2, 0, Widest, c.H) }

// A head is the layout of the lines above the text.
type head struct {
	captionWidth int
	height       int
	code         codeColumns // zero unless the pseudocode stands beside the caption
}

func (s Stage) head(width, height int, scene Scene) head {
	h := head{captionWidth: min(width, widestCaption)}
	if scene.Caption == "" {
		return h
	}
	code := s.codeColumns(width - codeGap - narrowestCaption)
	left := width - codeGap - code.width()
	if left >= narrowestCaption && scene.Code.height(code) <= height/3 {
		h = head{captionWidth: min(left, widestCaption), height: scene.Code.height(code), code: code}
	}
	lines := len(wrap(scene.Caption, h.captionWidth))
	for _, other := range s {
		lines = max(lines, len(wrap(other.Caption, h.captionWidth)))
	}
	h.height = max(h.height, captionLines, min(lines, height/4))
	return h
}

// Parts returns the number of parts in which a scene's caption is shown.
func (s Stage) Parts(width, height int, scene Scene) int {
	h := s.head(min(width, Widest), height, scene)
	return len(captionParts(scene.Caption, h.captionWidth, max(h.height, 1)))
}

// Draw paints a scene with the layout that suits all scenes of the stage.
func (s Stage) Draw(c canvas.Canvas, scene Scene) {
	c = Centred(c)
	p := &painter{scene: scene, size: sizeOf(c.H), plain: c.Theme.Plain(), used: map[Role]bool{}}
	h := s.head(c.W, c.H, scene)
	drawCaption(c, captionParts(scene.Caption, h.captionWidth, max(h.height, 1)), scene.Part)

	top := h.height
	legend := c.H - 1
	foot := legend
	if h.code.text > 0 {
		scene.Code.draw(c.From(h.captionWidth+codeGap, 0), h.code)
	} else {
		foot -= s.drawCodeAtFoot(c.Sub(0, 0, c.W, foot), scene.Code)
	}
	if p.size == small {
		foot--
		drawFormula(c.From(0, foot), scene.Formula)
	} else {
		drawFormula(c.From(0, top), scene.Formula)
		top += 2
	}
	s.drawPictures(p, c.Sub(0, top, c.W, foot-top))
	p.drawLegend(c.From(0, legend))
}

// drawCodeAtFoot draws the lit line, or all lines of a recap if they leave room for the picture.
// It returns the rows that it keeps.
func (s Stage) drawCodeAtFoot(c canvas.Canvas, code Code) int {
	k := s.codeColumns(c.W)
	if height := code.height(k); code.Recap && height <= c.H/2 {
		code.draw(c.From(0, c.H-height), k)
		return height
	}
	code.drawLit(c.From(0, c.H-1))
	return 1
}

// drawPictures draws the text, the pictures under it, and the totals just to their right.
func (s Stage) drawPictures(p *painter, c canvas.Canvas) {
	p.axis = s.axis(p.scene, c, p.size)
	area := c
	if totals := s.totalsWidth(p.scene); totals > 0 {
		width := max(p.axis.end()+s.besideTotals(), narrowestPicture)
		area = c.Sub(0, 0, min(width, c.W-totals), c.H)
		drawTotals(c.Sub(area.W, textLines+1, totals, c.H), p.scene.Totals, p.size)
	}
	p.drawText(area)
	y := textLines
	if p.size == large {
		y++
	}
	for _, picture := range p.scene.Pictures {
		y += picture.draw(p, area.From(0, y))
		if c.H >= partedHeight {
			y++
		}
	}
}
