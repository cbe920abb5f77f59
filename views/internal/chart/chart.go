// Package chart decides what the plot of an experiment shows: the heights of its lines, their
// names and its axes. The terminal and the figures both draw from that.
//
// At lengths that double, a count is divided by the length n. Whatever grows like n is then a
// level line, and whatever grows like n log n a straight line that rises, so those two are added
// as guides. A ratio such as events/n is drawn as it is, and has no guides.
package chart

import (
	"math"
	"slices"
	"strings"
)

// A Chart holds numbers that were taken at several lengths.
type Chart struct {
	Lengths  []int // evenly spaced, unless they double
	Doubling bool
	Curves   []Curve
}

// A Curve is one formula on one family of words.
type Curve struct {
	Family, Formula string
	Count           bool      // like events, and unlike the ratio events/n
	Values          []float64 // one for each length; NaN where there is none
}

// A Line is a curve or a guide as it is drawn.
type Line struct {
	Name    string
	Heights []float64 // NaN in a gap
}

// A Layout is a chart that is ready to draw.
type Layout struct {
	Lengths  []int
	Lines    []Line // one for each curve
	Guides   []Line // n and n log n, or none
	Family   string // "" unless all curves share it
	Quantity string // the formula if all curves share it, and otherwise "value"

	Low, High float64 // the range of the vertical axis
}

// Layout returns the layout of a chart that has at least one length.
func (c Chart) Layout() Layout {
	l := Layout{Lengths: c.Lengths, Quantity: "value"}
	hasCounts := slices.ContainsFunc(c.Curves, func(curve Curve) bool { return curve.Count })
	hasRatios := slices.ContainsFunc(c.Curves, func(curve Curve) bool { return !curve.Count })
	family, oneFamily := shared(c.Curves, func(curve Curve) string { return curve.Family })
	formula, oneFormula := shared(c.Curves, func(curve Curve) string { return curve.Formula })
	l.Family = family
	if oneFormula {
		l.Quantity = formula
	}
	if c.Doubling && !hasRatios {
		l.Guides = guides(c.Lengths)
	}
	for _, curve := range c.Curves {
		line := Line{Name: curve.Formula, Heights: drawable(curve.Values)}
		if curve.Count && (c.Doubling || hasRatios) {
			line.Heights = dividedBy(line.Heights, c.Lengths)
		}
		if curve.Count && hasRatios { // A whole count would flatten the ratios beside it.
			line.Name = perSymbol(line.Name)
		}
		switch {
		case oneFamily:
		case oneFormula:
			line.Name = curve.Family
		default:
			line.Name = curve.Family + ": " + line.Name
		}
		l.Lines = append(l.Lines, line)
	}
	l.fitAxis(hasCounts)
	return l
}

// shared returns a field that is the same in all curves, if it is.
func shared(curves []Curve, field func(Curve) string) (value string, same bool) {
	for i, curve := range curves {
		if i > 0 && field(curve) != value {
			return "", false
		}
		value = field(curve)
	}
	return value, true
}

// perSymbol returns the name of a formula that has been divided by n.
func perSymbol(formula string) string {
	if strings.ContainsAny(formula, "+-") {
		return "(" + formula + ") / n"
	}
	return formula + " / n"
}

// drawable leaves a gap for a value so large that the arithmetic of the axis would overflow.
func drawable(values []float64) (heights []float64) {
	for _, value := range values {
		if math.Abs(value) > 1e100 {
			value = math.NaN()
		}
		heights = append(heights, value)
	}
	return heights
}

func dividedBy(values []float64, lengths []int) (heights []float64) {
	for i, value := range values {
		heights = append(heights, value/float64(lengths[i]))
	}
	return heights
}

func guides(lengths []int) []Line {
	linear, logarithmic := Line{Name: "n"}, Line{Name: "n log₂ n"}
	for _, n := range lengths {
		linear.Heights = append(linear.Heights, 1)
		logarithmic.Heights = append(logarithmic.Heights, math.Log2(float64(n)))
	}
	return []Line{linear, logarithmic}
}

// End returns the index of a line's last point, or −1 if it has none.
func (line Line) End() int {
	for i, height := range slices.Backward(line.Heights) {
		if !math.IsNaN(height) {
			return i
		}
	}
	return -1
}
