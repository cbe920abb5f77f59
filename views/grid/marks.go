// A scaled view samples too few cells to come across the patterns. This file finds them by Report instead.

package grid

import (
	"slices"

	"bass/engine"
	"bass/views/internal/plot"
)

// markLimit is the most occurrences that a scaled view marks.
const markLimit = 3000

// Marks are the occurrences of a dictionary's patterns around a scaled view.
type Marks struct {
	dict  *engine.Dictionary
	span  engine.Range
	found []engine.Range
}

// Marked returns marks that cover the view: v.Marks if they still do, so a caller
// that keeps them saves most frames a Report.
func (v View) Marked() Marks { return v.marksOf(v.frame()) }

func (v View) marksOf(f frame) Marks {
	w, marked := v.marking(f)
	switch {
	case !marked:
		return Marks{}
	case v.Marks.dict == v.Dict && v.Marks.span.Contains(w):
		return v.Marks
	}
	// A margin on each side lets the marks serve for a little scrolling.
	wider := engine.Range{L: max(w.L-w.Len()/4, 1), R: min(w.R+w.Len()/4, v.n())}
	if v.Dict.Count(wider) <= 2*markLimit {
		w = wider
	}
	return Marks{dict: v.Dict, span: w, found: slices.Collect(v.Dict.Report(w))}
}

// marking returns the stretch of text in view, and whether it is scaled and has few enough
// occurrences to mark. Where the colour is a query's answer, that shows them already.
func (v View) marking(f frame) (w engine.Range, marked bool) {
	w = engine.Range{L: f.X.Origin, R: f.Y.Last()}
	if f.Projection != plot.Triangle {
		w.R += f.X.Last()
	}
	w.R = min(w.R, v.n())
	if f.Exact() || f.Scheme.Queries() || w.L > w.R {
		return w, false
	}
	return w, v.Dict.Ready(engine.ForReport|engine.ForOccurrences) && v.Dict.Count(w) <= markLimit
}
