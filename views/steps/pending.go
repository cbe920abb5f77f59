package steps

// This file has the step for changes to the dictionary that its tables do not hold yet.

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

// A worth is by how much a pattern changes an answer.
type worth func(engine.Correction) int

func byOccurrence(c engine.Correction) int { return c.Occurrences }

func byPattern(c engine.Correction) int { return min(c.Occurrences, 1) }

func (w worth) change(c engine.Correction) int64 { return int64(choose(c.Added, w(c), -w(c))) }

func (w worth) total(all []engine.Correction) (change int64) {
	for _, c := range all {
		change += w.change(c)
	}
	return change
}

var addedInk, removedInk = canvas.Marker(10), canvas.Marker(4)

// pending adds the step for the changes that lie ahead, if there are any, and returns their lookups.
func (n *narrator) pending(stored int64, w worth) lookup {
	all := n.ahead
	if len(all) == 0 {
		return lookup{}
	}
	n.ahead = nil
	n.means(addedInk, "added since")
	n.means(removedInk, "removed since")
	slices.SortStableFunc(all, func(a, b engine.Correction) int { return w(b) - w(a) })
	var lanes []picture.Lane
	for _, c := range all {
		l := aside(choose(c.Added, "+ ", "− ")+n.spell(c.Pattern), signed(w.change(c)))
		for from := n.w.L; len(l.Bars) < min(w(c), listed) && len(lanes) < listed; {
			found := n.occurrenceFrom(c.Pattern, from)
			l.Bars, from = append(l.Bars, bar(found, choose(c.Added, addedInk, removedInk))), found.L+1
		}
		lanes = append(lanes, l)
	}
	change := w.total(all)
	formula := "stored + " + lit("pending "+signed(change))
	if stored != uncounted {
		formula = fmt.Sprintf("stored %s + «pending %s» = %s", num(stored), signed(change), num(stored+change))
	}
	n.step("pending",
		fmt.Sprintf("The dictionary has %s since its tables were built. "+
			"Each is looked up by itself, and they change the answer by %s.",
			few(len(all), "edit", "edits"), signed(change)),
		formula, n.lanes(lanes...))
	return lookup{what: "range count for a pending edit", times: int64(len(all)), bound: logarithmic}
}
