// This file puts numbers on the axes.

package plot

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"bass/views/glyph"
)

// Brief writes a number in at most width characters, rounded to thousands (k), millions (M)
// and so on if it must be. It returns "…" if nothing fits.
func Brief(value int64, width int) string {
	for _, whole := range []string{glyph.Number(value), strconv.FormatInt(value, 10)} {
		if len(whole) <= width {
			return whole
		}
	}
	v := float64(value)
	for _, unit := range "kMGTPE" {
		v /= 1000
		if math.Abs(v) < 0.95 || math.Abs(v) >= 999.5 { // It would not round to 1 … 999 of this unit.
			continue
		}
		for _, decimals := range []int{1, 0} {
			s := strings.TrimSuffix(strconv.FormatFloat(v, 'f', decimals, 64), ".0") + string(unit)
			if len(s) <= width {
				return s
			}
		}
	}
	return "…"
}

// roundLabel writes a multiple of every exactly, in thousands or millions where that is shorter.
func roundLabel(value, every int) string {
	switch {
	case every >= 100_000 && value >= 1_000_000:
		return strconv.FormatFloat(float64(value)/1e6, 'f', -1, 64) + "M"
	case every >= 1000:
		return glyph.Number(value/1000) + "k"
	}
	return strconv.Itoa(value)
}

// A Tick is a label at one cell of an axis.
type Tick struct {
	Cell   int
	Label  string
	Record bool // the label is the name of a record that starts in the cell
}

// A Locus returns the record that holds a position of the text, and the position within it.
type Locus = func(position int) (record string, at int)

// Positions returns round positions along an axis, from the left, for cells that are pitch
// characters wide. With a locus they count within the records, whose starts are ticks too. The
// labels start at their cells, after a mark of one character, and do not touch.
func Positions(x Axis, n int, pitch float64, locus Locus) (ticks []Tick) {
	const padding = 2 // the mark, and a gap
	start := func(t Tick) float64 { return float64(t.Cell) * pitch }
	end := func(t Tick) float64 { return start(t) + float64(glyph.Width(t.Label)+padding) }
	overlapsLast := func(t Tick) bool { return len(ticks) > 0 && end(ticks[len(ticks)-1]) > start(t) }
	width := float64(x.Count) * pitch
	longestName := max(int(width)/5, 12)

	// A record whose name has no room gets no numbers, which would be taken for the last record's.
	unnamed := false
	for _, t := range candidateTicks(x, n, pitch, locus) {
		if t.Record {
			if overlapsLast(t) && !ticks[len(ticks)-1].Record {
				ticks = ticks[:len(ticks)-1] // A number gives way to a name.
			}
			t.Label = cutName(t.Label, min(int(width-start(t))-1, longestName))
			unnamed = overlapsLast(t) || t.Label == ""
		}
		if !unnamed && !overlapsLast(t) && end(t) <= width+1 {
			ticks = append(ticks, t)
		}
	}
	return ticks
}

// cutName shortens a name to a width, and returns "" if too little of it would be left.
func cutName(name string, width int) string {
	if width < min(glyph.Width(name), 4) {
		return ""
	}
	return glyph.Spelling{Spaces: true}.Start([]rune(name), width)
}

// candidateTicks returns the start of each record, and round positions far enough apart for their labels.
func candidateTicks(x Axis, n int, pitch float64, locus Locus) (ticks []Tick) {
	const padding = 3
	if locus == nil {
		locus = func(position int) (string, int) { return "", position }
	}
	last := min(x.Last(), n)
	roomPerPosition := pitch * float64(x.Count) / float64(x.Span)
	every := 1
	for float64(every)*roomPerPosition < float64(len(roundLabel(last/every*every, every))+padding) {
		every = glyph.Round(every + 1)
	}
	for i := 0; i < x.Count && x.At(i) <= last; i++ {
		positions := x.Values(i)
		positions.R = min(positions.R, last)
		if x.Index(positions.L) != i { // Several cells show this position, and another has its tick.
			continue
		}
		record, at := locus(positions.R)
		switch {
		case record != "" && at <= positions.Len():
			ticks = append(ticks, Tick{Cell: i, Label: glyph.Clean(record), Record: true})
		case at%every < positions.Len() && at >= every:
			ticks = append(ticks, Tick{Cell: i, Label: roundLabel(at-at%every, every)})
		}
	}
	return ticks
}

// RoundLengths returns round values of an axis of lengths, at least gap cells apart. Powers
// of ten come first.
func RoundLengths(y Axis, gap int) (ticks []Tick) {
	for _, digit := range []int{1, 3, 5, 2} {
		for unit := 1; digit*unit <= y.Last(); unit *= 10 {
			j := y.Index(digit * unit)
			near := func(t Tick) bool { return max(t.Cell-j, j-t.Cell) < gap }
			if y.Has(j) && !slices.ContainsFunc(ticks, near) {
				ticks = append(ticks, Tick{Cell: j, Label: roundLabel(digit*unit, unit)})
			}
		}
	}
	return ticks
}
