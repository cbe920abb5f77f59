//lint:file-ignore SA1019 This file fills the released fields.

package commands

import (
	"bass/tui/internal/display"
	"bass/views/growth"
)

// showReleasedPlot gives a sweep's result the counts of its first family, in the fields that
// programs written against an earlier release read.
func showReleasedPlot(shown *display.Result, family string) {
	shown.Family = family
	shown.Plot.Lengths = shown.Chart.Lengths
	for _, curve := range shown.Chart.Curves {
		if curve.Family != family || !curve.Count {
			continue
		}
		series := growth.Series{Name: curve.Formula}
		for _, value := range curve.Values {
			series.Values = append(series.Values, int64(value))
		}
		shown.Plot.Series = append(shown.Plot.Series, series)
	}
}
