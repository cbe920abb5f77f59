package growth

import "bass/views/canvas"

// A Plot holds counts that were taken at lengths that double.
//
// Deprecated: Use [Chart].
type Plot struct {
	Lengths []int
	Series  []Series
}

// A Series is one kind of count, with a value for each of the plot's lengths.
//
// Deprecated: Use [Curve].
type Series struct {
	Name   string
	Values []int64
}

// Draw paints the plot. Under it stand the numbers at the length with the index selected.
func (p Plot) Draw(c canvas.Canvas, selected int) {
	chart := Chart{Lengths: p.Lengths, Doubling: true}
	for _, series := range p.Series {
		curve := Curve{Formula: series.Name, Count: true}
		for _, value := range series.Values {
			curve.Values = append(curve.Values, float64(value))
		}
		chart.Curves = append(chart.Curves, curve)
	}
	chart.Draw(c, selected, -1)
}
