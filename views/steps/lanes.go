package steps

// This file draws the commonest picture: the text under a ruler, and below it
// lines that each show some ranges in register with it.

import (
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/internal/tape"
)

type bar struct {
	engine.Range
	style canvas.Style
}

// A lane is one line of the picture.
type lane struct {
	label, note string // to the left and to the right
	bars        []bar
	line        bar    // drawn as a line instead of as symbols
	remark      string // in place of everything else
	current     bool
	atR         bool // the line has a mark at r
	pinned      bool // never folded away
}

// A strip is a text, the part of it to show, and the window on it.
type strip struct {
	name          string
	text          []rune
	bytes         bool
	shown, window engine.Range
}

// tape draws lanes under T. It shows all of a short text, and otherwise what the
// lanes and the given range reach.
func (t *teller) tape(shown engine.Range, lanes ...lane) picture {
	if n := t.ix.Len(); n <= 18 {
		shown = span(1, n)
	}
	return strip{"T", t.ix.Text(), t.Bytes, shown, t.w}.with(lanes...)
}

func (s strip) with(lanes ...lane) picture {
	return picture{min(len(lanes), 3) + 2, min(len(lanes), listed+2) + 2, func(c canvas.Canvas) { s.draw(c, foldLanes(lanes, c.H-2)) }}
}

// foldLanes keeps the current and the pinned lanes, and as many others as fit.
func foldLanes(lanes []lane, room int) []lane {
	if len(lanes) <= room {
		return lanes
	}
	var keys []int
	for i, l := range lanes {
		if l.current || l.pinned {
			keys = append(keys, i)
		}
	}
	var kept []lane
	for _, s := range tape.Fold(span(0, len(lanes)-1), room, keys...) {
		if kept = append(kept, lanes[s.L]); s.Gap() {
			kept[len(kept)-1] = lane{remark: "┆ " + few(s.Len(), "line", "lines") + " folded"}
		}
	}
	return kept
}

func (s strip) draw(c canvas.Canvas, lanes []lane) {
	labels, notes := 10, 0 // a least width keeps the text in place from step to step
	var keys, others []int
	for _, l := range lanes {
		labels, notes = max(labels, canvas.Width(l.label)), max(notes, canvas.Width(l.note))
		for _, b := range append(slices.Clip(l.bars), l.line) {
			if b.L == 0 || b.R < b.L {
				continue
			}
			s.shown = span(min(s.shown.L, b.L), max(s.shown.R, b.R))
			if l.current {
				keys = append(keys, b.L, b.R)
			} else {
				others = append(others, b.L, b.R)
			}
		}
	}
	labels, notes = min(labels, c.W/4)+1, min(notes, c.W/2)+1
	tp := tape.New(s.text, s.bytes, s.shown, c.W-labels-notes, slices.Concat([]int{s.window.L, s.window.R}, keys, others)...)
	area := c.From(labels, 0)
	tp.Ruler(area, 0)
	c.Put(0, 1, s.name, canvas.Faint)
	tp.Letters(area, 1, s.shown, canvas.Faint)
	if s.window.L > 0 {
		tp.Letters(area, 1, s.window, canvas.Style{Bg: canvas.Wash, Bold: true})
		if c.Theme.Plain() && tp.Right(s.window.L)-tp.Left(s.window.L) > 1 {
			tp.Bar(area, 1, s.window, canvas.Chosen)
		}
	}
	for i, l := range lanes {
		y, style := i+2, canvas.Faint
		if l.current {
			style = canvas.Strong
		}
		if l.remark != "" {
			area.Line(1, y, l.remark, canvas.Faint)
			continue
		}
		if s.window.L > 0 {
			area.Set(tp.Left(s.window.L)-1, y, "┊", canvas.Faint)
			area.Set(tp.Right(s.window.R)+1, y, "┊", canvas.Faint)
		}
		c.Sub(0, y, labels-1, 1).Line(0, 0, l.label, style)
		for _, b := range l.bars {
			b.style.Underline = b.style.Bg != 0 // it parts the bar from one on the next line
			tp.Bar(area, y, b.Range, b.style)
		}
		if l.line.L > 0 {
			tp.Span(area, y, l.line.Range, l.line.style)
		}
		if l.atR {
			area.Set(tp.X(s.window.R), y, "r", canvas.Chosen)
		}
		area.Line(tp.Width()+1, y, l.note, style)
	}
}
