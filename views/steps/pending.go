// The step for edits of the dictionary that its tables do not hold yet.

package steps

import (
	"context"
	"fmt"
	"math"
	"slices"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// A worth says by how much an edited pattern changes an answer, without the sign.
type worth func(engine.Correction) int

func byOccurrence(c engine.Correction) int { return c.Occurrences }

func byPattern(c engine.Correction) int { return min(c.Occurrences, 1) }

func (n *narrator) edits() []engine.Correction { return n.Dict.TraceCount(n.w).Corrections }

// beforeEdits tells some steps about the dictionary that the tables hold, and says so on each.
func (n *narrator) beforeEdits(tell func()) {
	var undo engine.Edit
	for _, c := range n.edits() {
		if c.Added {
			undo.Remove = append(undo.Remove, c.Pattern)
		} else {
			undo.Add = append(undo.Add, c.Pattern)
		}
	}
	if undo.Add == nil && undo.Remove == nil {
		tell()
		return
	}
	// Undoing the pending edits builds nothing, so without a budget it cannot fail.
	stored, err := n.Dict.WithThreshold(math.MaxInt).Apply(context.Background(), undo)
	if err != nil {
		panic(err)
	}
	current := n.Dict
	first := len(n.story.Steps)
	n.Dict = stored
	tell()
	n.Dict = current
	for i := first; i < len(n.story.Steps); i++ {
		n.story.Steps[i].Caption += " (The latest edits come later.)"
	}
}

// pending adds the step that leads from the stored answer to the given one, if any edits are
// pending, and returns its lookups. A negative answer is one that is not known.
func (n *narrator) pending(answer int64, worthOf worth) lookup {
	edits := n.edits()
	if len(edits) == 0 {
		return lookup{}
	}
	n.chapter = answerChapter
	slices.SortStableFunc(edits, func(a, b engine.Correction) int { return worthOf(b) - worthOf(a) })
	table := stage.Table{Heading: heading("edit", "change")}
	var change int64
	for i, c := range edits {
		own := int64(worthOf(c))
		if !c.Added {
			own = -own
		}
		change += own
		if i < listed {
			table.Lines = append(table.Lines, n.editLine(c, own))
		}
	}
	if rest := len(edits) - listed; rest > 0 {
		table.Lines = append(table.Lines, stage.Line{Omitted: rest})
	}
	formula := "stored + " + lit("edits "+signed(change))
	if answer >= 0 {
		formula = fmt.Sprintf("stored %s + «edits %s» = %s", num(answer-change), signed(change), num(answer))
	}
	n.add(step{
		name: "pending",
		caption: fmt.Sprintf("The stored tables are older than the last %s of the dictionary. So each edited pattern "+
			"is looked up by itself, and corrects what the tables say: by %s in all.",
			count(len(edits), "edit"), signed(change)),
		formula: formula,
	}, table)
	return lookup{what: "count an edited pattern", times: len(edits), bound: logarithmic}
}

// editLine draws the occurrences by which an edit changes an answer.
func (n *narrator) editLine(c engine.Correction, change int64) stage.Line {
	line := kept("+ " + n.short(c.Pattern, labelWidth-2))
	role := stage.Counted
	if !c.Added {
		line.Label = "− " + n.short(c.Pattern, labelWidth-2)
		role = stage.TakenBack
	}
	line.Cells = stage.Cells(signed(change))
	from := n.w.L
	for range min(max(change, -change), listed) {
		found := n.occurrenceFrom(c.Pattern, from)
		line.Bars = append(line.Bars, bar(found, role))
		from = found.L + 1
	}
	return line
}
