package figure

import (
	"fmt"

	"bass/views/colouring"
)

// namedClasses is the most classes that a legend names. Up to it, each class has
// a colour of its own.
const namedClasses = 8

// A key is one entry of a legend: a sign about 12 points square, and its meaning.
type key struct {
	sign    func(centre point)
	meaning label
}

func words(text string) label { return label{text: text, size: 10, face: roman, anchor: start} }

// legend sets keys in rows under a picture whose bottom-right corner is extent,
// and returns the size of the whole figure.
func legend(c canvas, keys []key, extent point) point {
	const sign, gap, leading, narrowest = 18, 12, 18, 280
	right := max(extent.x, narrowest)
	at := point{margin, extent.y + leading}
	for _, k := range keys {
		width := k.meaning.width()
		if k.sign != nil {
			width += sign
		}
		if at.x > margin && at.x+width > right {
			at = point{margin, at.y + leading}
		}
		k.meaning.at = at
		if k.sign != nil {
			k.sign(at.plus(6, 0))
			k.meaning.at.x += sign
		}
		c.text(k.meaning)
		extent.x = max(extent.x, at.x+width)
		at.x += width + gap
	}
	return point{extent.x + margin, at.y + 6 + margin}
}

// keys explains what the sheet shows, and nothing that it does not.
func (s sheet) keys(marked bool) []key {
	square := func(at point) []point { return rectangle(at.plus(-5.5, -5.5), 11, 11) }
	swatch := func(colour int) func(point) {
		return func(at point) {
			s.c.polygon(square(at), fillOf(colour))
			s.c.line(square(at), blockPen)
		}
	}

	var keys []key
	var notes []string
	classes := s.ix.Stats().Classes
	if classes <= namedClasses {
		keys = append(keys, key{meaning: words("classes")})
		for class := range classes {
			name := s.elide(s.ix.Substring(s.ix.Class(class).Rep), 15)
			keys = append(keys, key{swatch(s.colours.Of(class)), label{text: name, size: 10, anchor: start}})
		}
	} else {
		if s.colours.Of(classes-1) == colouring.Neutral {
			keys = append(keys, key{swatch(colouring.Neutral), words("occurs once")})
		}
		notes = append(notes, "the blocks of a class share a colour")
	}

	if marked {
		keys = append(keys, key{func(at point) { s.c.disc(at, dotRadius, black) }, words("pattern")})
	} else if s.Dict.Implicit() {
		notes = append(notes, "every cell is a pattern")
	}
	window := fmt.Sprintf("[%d,%d]", s.Window.L, s.Window.R)
	if s.region.Contains(s.Window) {
		keys = append(keys, key{func(at point) { s.c.line(square(at), windowPen) }, words("window " + window)})
	}
	if s.Window.L < s.region.L && s.region.R < s.Window.R {
		notes = append(notes, "every cell is inside the window "+window)
	} else if _, ok := s.quadrant(); ok {
		keys = append(keys, key{func(at point) { s.c.line(square(at), quadrantPen) }, words("cells inside " + window)})
	}
	if s.Edges {
		keys = append(keys,
			key{func(at point) { arrow(s.c, at.plus(0, -6), at.plus(0, 6), edgePen, 4, black) }, words("PreTree parent")},
			key{func(at point) { arrow(s.c, at.plus(-6, 0), at.plus(6, 0), edgePen, 4, white) }, words("SufTree parent")})
	}
	for _, note := range notes {
		keys = append(keys, key{meaning: words(note)})
	}
	return keys
}
