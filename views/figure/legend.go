package figure

import (
	"fmt"

	"bass/views/colouring"
	"bass/views/internal/plot"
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

func square(centre point) []point { return rectangle(centre.plus(-5.5, -5.5), 11, 11) }

func swatchOf(c canvas, fill ink) func(centre point) {
	return func(at point) {
		c.polygon(square(at), fill)
		c.line(square(at), blockPen)
	}
}

// scaleKeys gives the numbers that a plot's shades stand for, in row j if the rows differ.
func scaleKeys(c canvas, p *plot.Plot, j int, noun string) []key {
	const swatches = 5
	keys := []key{{meaning: words(p.Scheme.String())}}
	if p.Scheme == colouring.ByOccurrences && p.Projection != plot.Skyline {
		keys = append(keys, key{sign: swatchOf(c, fillOf(colouring.Neutral)), meaning: words("1")})
	}
	legend := p.Legend(j, swatches, noun)
	for _, s := range legend.Swatches {
		keys = append(keys, key{sign: swatchOf(c, shadeOf(s.Shade)), meaning: words(s.Label)})
	}
	if legend.Unit != "" {
		keys = append(keys, key{meaning: words(legend.Unit)})
	}
	return keys
}

// keys explains what the sheet shows, and nothing that it does not.
func (s sheet) keys(marked bool) []key {
	swatch := func(colour int) func(point) { return swatchOf(s.c, fillOf(colour)) }
	var keys []key
	var notes []string
	classes := s.ix.Stats().Classes
	if s.numbers != nil {
		keys = append(scaleKeys(s.c, s.numbers, 0, s.noun()), key{swatchOf(s.c, white), words("block")})
	} else if classes <= namedClasses {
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
