package plot

// This file puts numbers on the axes.

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/rivo/uniseg"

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
		if v /= 1000; math.Abs(v) >= 999.5 {
			continue
		}
		for digits := 1; digits >= 0 && math.Abs(v) >= 0.95; digits-- {
			if s := strings.TrimSuffix(strconv.FormatFloat(v, 'f', digits, 64), ".0") + string(unit); len(s) <= width {
				return s
			}
		}
	}
	return "…"
}

// round writes a multiple of every exactly, in thousands or millions where that is shorter.
func round(value, every int) string {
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
	end := func(t Tick) float64 { return float64(t.Cell)*pitch + float64(uniseg.StringWidth(t.Label)+padding) }
	longestName := max(int(float64(x.Count)*pitch)/5, 12)
	unnamed := false // numbers in a record whose name had no room would be taken for the last one's
	for _, t := range roundPositions(x, n, pitch, locus) {
		overlaps := func() bool { return len(ticks) > 0 && end(ticks[len(ticks)-1]) > float64(t.Cell)*pitch }
		if overlaps() && t.Record && !ticks[len(ticks)-1].Record {
			ticks = ticks[:len(ticks)-1]
		}
		if t.Record {
			t.Label = cut(t.Label, min(int(float64(x.Count-t.Cell)*pitch)-1, longestName))
			unnamed = overlaps() || t.Label == ""
		}
		if !unnamed && !overlaps() && end(t) <= float64(x.Count)*pitch+1 {
			ticks = append(ticks, t)
		}
	}
	return ticks
}

// cut shortens a name to a width, and returns "" if too little of it would be left.
func cut(name string, width int) string {
	if width < min(uniseg.StringWidth(name), 4) {
		return ""
	}
	return ansi.Truncate(name, width, "…")
}

func roundPositions(x Axis, n int, pitch float64, locus Locus) (ticks []Tick) {
	const padding = 3
	if locus == nil {
		locus = func(position int) (string, int) { return "", position }
	}
	last, every := min(x.Last(), n), 1
	room := pitch * float64(x.Count) / float64(x.Span) // for each position
	for float64(every)*room < float64(len(round(last/every*every, every))+padding) {
		every = glyph.Round(every + 1)
	}
	for i := 0; i < x.Count && x.At(i) <= last; i++ {
		from, to := x.At(i), min(max(x.At(i+1)-1, x.At(i)), last)
		record, at := locus(to)
		switch {
		case x.Index(from) != i:
		case record != "" && at <= to-from+1:
			ticks = append(ticks, Tick{Cell: i, Label: glyph.Clean(record), Record: true})
		case at%every <= to-from && at >= every:
			ticks = append(ticks, Tick{Cell: i, Label: round(at-at%every, every)})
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
				ticks = append(ticks, Tick{Cell: j, Label: round(digit*unit, unit)})
			}
		}
	}
	return ticks
}
