// The running totals stand to the right of the picture, each on a line of its own.

package stage

import "bass/views/canvas"

// A Total is a number that the steps build up.
type Total struct {
	Label, Value string
	Changed      bool // by this step
}

// totalsWidth is the room that a scene keeps for its totals. It is enough for those of any scene.
func (s Stage) totalsWidth(own Scene) int {
	if len(own.Totals) == 0 {
		return 0
	}
	const margins = 4
	labels := 0
	values := 0
	for _, scene := range s {
		for _, total := range scene.Totals {
			labels = max(labels, canvas.Width(total.Label))
			values = max(values, canvas.Width(total.Value))
		}
	}
	return labels + values + margins
}

// besideTotals is the room between the text and the totals. It is enough for the pictures of any scene that has totals.
func (s Stage) besideTotals() int {
	beside := 0
	for _, scene := range s {
		for _, picture := range scene.Pictures {
			if len(scene.Totals) > 0 {
				beside = max(beside, picture.needs().beside)
			}
		}
	}
	return beside
}

func drawTotals(c canvas.Canvas, totals []Total, size size) {
	space := min(int(size), 1)
	for i, total := range totals {
		y := i * (1 + space)
		style := canvas.Plain
		if total.Changed {
			style = canvas.Lit
		}
		c.Set(1, y, "│", canvas.Faint)
		if i > 0 {
			c.Set(1, y-space, "│", canvas.Faint)
		}
		c.Put(3, y, total.Label, style)
		c.Right(c.W, y, total.Value, style)
	}
}
