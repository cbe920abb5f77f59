package picture

// This file draws the text under a ruler, and below it lanes that each show some ranges in
// register with it.

import (
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// A Bar is a range of the text in a colour. Without one it is faint.
type Bar struct {
	engine.Range
	Ink   canvas.Ink
	Blank bool // it shows no symbols
}

// A Lane is one line under the text.
type Lane struct {
	Label, Note string // to the left and to the right
	Bars        []Bar
	Line        engine.Range // drawn as a line instead of as symbols
	Remark      string       // in place of everything else
	Current     bool         // stressed, and never folded away
	Pinned      bool         // never folded away
}

// A Strip is a text, the part of it to show at least, and the window on it.
type Strip struct {
	Name          string
	Text          tape.Text
	Shown, Window engine.Range
}

const (
	shortText   = 20  // symbols: a text that is shown whole where its positions can all be numbered
	longestTape = 110 // cells
	mostLanes   = 26
)

// With returns the picture of the strip above lanes.
func (s Strip) With(lanes ...Lane) Picture {
	labels, notes := s.margins(lanes)
	reach, _ := s.reach(lanes)
	spacious := s.Text.Fit(reach, longestTape)
	needed, wanted := max(spacious.Width()-len(spacious.Slots), len(spacious.Slots)+2), spacious.Width()
	if all := span(1, len(s.Text.Symbols)); all.Len() <= shortText {
		wanted = s.Text.Fit(all, longestTape).Width()
	}
	pinned, remarks := 0, 0
	for _, l := range lanes {
		remarks = max(remarks, canvas.Width(l.Remark)+1)
		if l.Current || l.Pinned {
			pinned++
		}
	}
	height := 2 + min(len(lanes), mostLanes)
	return Picture{
		kind: textKind,
		sizes: []size{
			{w: labels + max(min(needed, 40)+notes, remarks), h: min(height, 2+max(pinned, 4))},
			{w: labels + max(min(wanted, 64)+notes, remarks), h: height},
			{w: labels + max(wanted+notes, remarks), h: height},
		},
		draw: func(c canvas.Canvas) { s.draw(c, foldLanes(lanes, c.H-2)) },
	}
}

// margins returns the cells for the labels and for the notes.
func (s Strip) margins(lanes []Lane) (labels, notes int) {
	labels = canvas.Width(s.Name)
	for _, l := range lanes {
		if notes = max(notes, canvas.Width(l.Note)); l.Label != "" {
			labels = max(labels, canvas.Width(l.Label), 7) // a least width keeps the text in place from step to step
		}
	}
	return labels + 1, notes + min(notes, 1)
}

// reach returns the part of the text that the lanes touch, and the ends of their ranges, the most
// important first.
func (s Strip) reach(lanes []Lane) (reach engine.Range, keys []int) {
	reach, keys = s.Shown, []int{s.Window.L, s.Window.R}
	var others []int
	for _, l := range lanes {
		for _, b := range append(slices.Clip(l.Bars), Bar{Range: l.Line}) {
			if b.L == 0 || b.R < b.L {
				continue
			}
			if reach = span(min(reach.L, b.L), max(reach.R, b.R)); l.Current {
				keys = append(keys, b.L, b.R)
			} else {
				others = append(others, b.L, b.R)
			}
		}
	}
	// A position at which several ranges end says most about them.
	uses := map[int]int{}
	for _, p := range others {
		uses[p]++
	}
	slices.SortStableFunc(others, func(p, q int) int { return uses[q] - uses[p] })
	return reach, append(keys, others...)
}

// foldLanes keeps the current and the pinned lanes, and as many others as fit.
func foldLanes(lanes []Lane, room int) []Lane {
	if len(lanes) <= room {
		return lanes
	}
	var keys []int
	for i, l := range lanes {
		if l.Current || l.Pinned {
			keys = append(keys, i)
		}
	}
	var kept []Lane
	for _, s := range tape.Fold(span(0, len(lanes)-1), room, keys...) {
		if kept = append(kept, lanes[s.L]); s.Gap() {
			kept[len(kept)-1] = Lane{Remark: folded(s.Len())}
		}
	}
	return kept
}

func folded(lines int) string { return "┆ " + glyph.Count(lines, "line", "lines") + " folded" }

func (s Strip) draw(c canvas.Canvas, lanes []Lane) {
	labels, notes := s.margins(lanes)
	labels, notes = min(labels, c.W/3), min(notes, c.W/2)
	shown, keys := s.reach(lanes)
	room := c.W - labels - notes
	if all := span(1, len(s.Text.Symbols)); all.Len() <= shortText && s.Text.Fit(all, longestTape).Width() <= room {
		shown = all
	}
	tp, area := s.Text.Fit(shown, room, keys...), c.From(labels, 0)
	tp.Ruler(area, 0)
	c.Put(0, 1, s.Name, canvas.Faint)
	tp.Letters(area, 1, shown, canvas.Faint)
	if s.Window.L > 0 {
		if tp.Letters(area, 1, s.Window, canvas.Style{Bg: canvas.Wash, Bold: true}); c.Theme.Plain() {
			tp.Enclose(area, 1, s.Window, "[", "]")
		}
	}
	for i, l := range lanes {
		y, style := i+2, canvas.Faint
		if l.Remark != "" {
			area.Line(1, y, l.Remark, style)
			continue
		}
		if l.Current {
			style = canvas.Strong
		}
		c.Sub(0, y, labels-1, 1).Line(0, 0, l.Label, style)
		area.Sub(tp.Width()+1, y, area.W, 1).Line(0, 0, l.Note, style)
		s.drawLane(area.Sub(0, y, area.W, 1), tp, l)
	}
}

func (s Strip) drawLane(c canvas.Canvas, tp tape.Tape, l Lane) {
	for _, b := range l.Bars {
		style := canvas.Faint
		if b.Ink != 0 {
			style = canvas.Style{Bg: b.Ink, Underline: true} // the line parts it from a bar on the next lane
		}
		if !b.Blank {
			tp.Letters(c, 0, b.Range, style)
		} else if c.Theme.Plain() {
			c.Run(tp.Left(b.L), tp.Right(b.R), 0, stencilOf(b.Ink).texture, style)
		} else {
			c.Run(tp.Left(b.L), tp.Right(b.R), 0, "", style)
		}
	}
	for _, b := range l.Bars {
		if brackets := stencilOf(b.Ink); b.Ink != 0 && !b.Blank && c.Theme.Plain() {
			tp.Enclose(c, 0, b.Range, brackets.before, brackets.after)
		}
	}
	if l.Line.L > 0 {
		tp.Span(c, 0, l.Line, canvas.Strong)
	}
	if s.Window.L > 0 {
		for _, x := range []int{tp.Left(s.Window.L) - 1, tp.Right(s.Window.R) + 1} {
			if text, style := c.At(x, 0); text == "" && style.Bg == 0 {
				c.Set(x, 0, "┊", canvas.Faint)
			}
		}
	}
}
