package steps

// This file makes the pictures on the text.

import (
	"iter"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

func bar(w engine.Range, ink canvas.Ink) picture.Bar { return picture.Bar{Range: w, Ink: ink} }

// lane returns a stressed lane of bars.
func lane(label, note string, bars ...picture.Bar) picture.Lane {
	return picture.Lane{Label: label, Note: note, Bars: bars, Current: true}
}

// aside returns a lane that may be folded away.
func aside(label, note string, bars ...picture.Bar) picture.Lane {
	return picture.Lane{Label: label, Note: note, Bars: bars}
}

// lanes draws lanes under T and its window.
func (n *narrator) lanes(lanes ...picture.Lane) picture.Picture {
	return picture.Strip{Name: "T", Text: n.text, Shown: n.w, Window: n.w}.With(lanes...)
}

// some returns the first items of a query's answer, sorted.
func some(answer iter.Seq[engine.Range]) (cells []engine.Range) {
	for w := range answer {
		if cells = append(cells, w); len(cells) == listed {
			break
		}
	}
	slices.SortFunc(cells, engine.Range.Compare)
	return cells
}

// always returns the colouring that gives every cell one ink.
func always(ink canvas.Ink) func(engine.Range) canvas.Ink {
	return func(engine.Range) canvas.Ink { return ink }
}

// occurrences draws cells, of which there are total, one pattern a line.
func (n *narrator) occurrences(cells []engine.Range, total int64, ink func(engine.Range) canvas.Ink) picture.Picture {
	const unfolded, fewOfEach = 30, 3 // symbols of a window; occurrences that stay legible in a longer one
	var lanes []picture.Lane
	var patterns []engine.Range
	drawn := 0
	for _, w := range cells {
		if first := n.ix.First(w); !slices.Contains(patterns, first) {
			patterns = append(patterns, first)
		}
	}
	for _, pattern := range patterns {
		own, before := len(lanes), drawn
		for _, w := range cells {
			if n.ix.First(w) != pattern || n.w.Len() > unfolded && drawn-before == fewOfEach {
				continue
			}
			drawn++
			// Occurrences that touch go on different lines.
			i := own + slices.IndexFunc(lanes[own:], func(l picture.Lane) bool { return l.Bars[len(l.Bars)-1].R+1 < w.L })
			if i < own {
				i, lanes = len(lanes), append(lanes, picture.Lane{})
			}
			lanes[i].Bars = append(lanes[i].Bars, bar(w, ink(w)))
		}
		lanes[own].Label = n.spell(pattern)
	}
	// The tape may fold some of those drawn away, so the remark gives the total and not the rest.
	if total > int64(drawn) || total > 1 && n.w.Len() > unfolded {
		lanes = append(lanes, picture.Lane{Remark: num(total) + " in all", Pinned: true})
	} else if total == uncounted {
		lanes = append(lanes, picture.Lane{Remark: "and many more", Pinned: true})
	} else if total == 0 {
		lanes = append(lanes, picture.Lane{Remark: "no pattern occurs here"})
	}
	return n.lanes(lanes...)
}
