// Where things stand in a plot. Positions run from 0 to 1: from the left, and from the top.

package chart

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"bass/views/glyph"
)

// fitAxis makes the vertical axis just hold every line.
func (l *Layout) fitAxis(withZero bool) {
	l.Low, l.High = math.Inf(1), math.Inf(-1)
	for _, line := range slices.Concat(l.Lines, l.Guides) {
		for _, height := range line.Heights {
			if !math.IsNaN(height) {
				l.Low = min(l.Low, height)
				l.High = max(l.High, height)
			}
		}
	}
	if withZero || l.Low > l.High {
		l.Low = min(l.Low, 0)
		l.High = max(l.High, 0)
	}
	// A level line gets some room, and its rounding errors are not blown up into a shape.
	if size := max(math.Abs(l.High), 1); l.High-l.Low < size*1e-9 {
		l.Low -= size / 2
		l.High += size / 2
	}
}

// X returns the position of the length with index i. A lone length stands at the right, by the names.
func (l Layout) X(i int) float64 {
	if len(l.Lengths) == 1 {
		return 1
	}
	return float64(i) / float64(len(l.Lengths)-1)
}

// Y returns the position of a height.
func (l Layout) Y(height float64) float64 { return (l.High - height) / (l.High - l.Low) }

// A Tick is a round height on the vertical axis.
type Tick struct {
	Y     float64
	Label string
}

// Ticks returns the multiples of a round step, which cuts the axis into at most that many parts.
func (l Layout) Ticks(parts int) (ticks []Tick) {
	least := (l.High - l.Low) / float64(parts)
	exponent := int(math.Floor(math.Log10(least)))
	multiple := glyph.Round(int(math.Ceil(least / math.Pow10(exponent))))
	step := float64(multiple) * math.Pow10(exponent)
	if multiple == 10 {
		exponent++
	}
	for k := int(math.Ceil(l.Low / step)); k <= int(math.Floor(l.High/step)); k++ {
		height := float64(k) * step
		tick := Tick{Y: l.Y(height), Label: Number(height, max(-exponent, 0))}
		if l.Guides != nil && k != 0 {
			tick.Label += " n"
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

// Number writes a number with that many decimals. Only a huge one gets an exponent.
func Number(x float64, decimals int) string {
	switch {
	case math.Abs(x) >= 1e16:
		return strconv.FormatFloat(x, 'g', 10, 64)
	case decimals == 0:
		return glyph.Number(int64(math.Round(x)))
	}
	return strconv.FormatFloat(x, 'f', decimals, 64)
}

// A Label says where the name of a line stands, right of its end.
type Label struct {
	Line int // an index into the lines, and then the guides
	Y    float64
}

// Labels puts each name level with the end of its line. Names that would be less than gap apart
// are spread, and keep their order. A line without points has none, nor do those that find no room.
func (l Layout) Labels(gap float64) (labels []Label) {
	const slack = 1e-9 // for rounding errors
	for i, line := range slices.Concat(l.Lines, l.Guides) {
		if end := line.End(); end >= 0 && float64(len(labels))*gap <= 1+slack {
			labels = append(labels, Label{Line: i, Y: l.Y(line.Heights[end])})
		}
	}
	slices.SortStableFunc(labels, func(a, b Label) int { return cmp.Compare(a.Y, b.Y) })
	free := 0.0 // the highest position without a name
	for i := range labels {
		lowest := 1 - gap*float64(len(labels)-1-i) // that leaves room for the rest
		labels[i].Y = max(min(labels[i].Y, lowest), free)
		free = labels[i].Y + gap
	}
	return labels
}
