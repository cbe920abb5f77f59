// The legend under a figure.

package figure

import (
	"bass/views/colouring"
	"bass/views/internal/plot"
)

// A legendEntry is a sign about 12 points square, and its meaning.
type legendEntry struct {
	sign     func(centre point) // nil for a remark
	meaning  string
	isString bool // a string of the text, set in the mono face
}

// drawLegend sets entries in rows under a picture whose bottom-right corner is extent, and returns
// the size of the whole figure.
func drawLegend(out surface, entries []legendEntry, extent point) point {
	const (
		signWidth = 18
		gap       = 12 // between two entries
		rowHeight = 18
		narrowest = 280 // that a row may be
	)
	right := max(extent.x, narrowest)
	at := point{margin, extent.y + rowHeight}
	for _, entry := range entries {
		meaning := label{text: entry.meaning, size: 10, face: roman, anchor: start}
		if entry.isString {
			meaning.face = mono
		}
		indent := 0.0
		if entry.sign != nil {
			indent = signWidth
		}
		width := indent + meaning.width()
		if at.x > margin && at.x+width > right {
			at = point{margin, at.y + rowHeight}
		}
		if entry.sign != nil {
			entry.sign(at.plus(6, 0))
		}
		meaning.at = at.plus(indent, 0)
		out.text(meaning)
		extent.x = max(extent.x, at.x+width)
		at.x += width + gap
	}
	return point{extent.x + margin, at.y + 6 + margin}
}

// square returns the outline of a sign.
func square(centre point) []point { return rectangle(centre.plus(-5.5, -5.5), 11, 11) }

// swatch returns the entry that explains a fill.
func swatch(out surface, fill ink, meaning string) legendEntry {
	sign := func(at point) {
		out.polygon(square(at), fill)
		out.line(square(at), blockPen)
	}
	return legendEntry{sign: sign, meaning: meaning}
}

// scaleEntries gives the numbers that a plot's shades stand for, in row j if the rows differ.
func scaleEntries(out surface, p *plot.Plot, j int, noun string) []legendEntry {
	const swatches = 5
	entries := []legendEntry{{meaning: p.Scheme.String()}}
	if p.Scheme == colouring.ByOccurrences && p.Projection != plot.Skyline {
		entries = append(entries, swatch(out, fillOf(colouring.Neutral), "1"))
	}
	legend := p.Legend(j, swatches, noun)
	for _, s := range legend.Swatches {
		entries = append(entries, swatch(out, shadeOf(s.Shade), s.Label))
	}
	if legend.Unit != "" {
		entries = append(entries, legendEntry{meaning: legend.Unit})
	}
	return entries
}
