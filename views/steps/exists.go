// Exists. It cuts the triangle as Count does, but inside the block only the lowest pattern matters.

package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

var existsCode = []codeLine{
	findBlock,
	{text: "if a ● is right of B or below it: return yes", opens: "count"},
	{text: "low ← B's lowest ● from column l on"},
	{text: "return whether low is in row r or under it"},
}

func tellExists(n *narrator) {
	r := n.regions()
	trace := n.Dict.TraceExists(n.w)
	outside := trace.Count.Stored.Right + trace.Count.Stored.Below
	n.story.Title = "Does any pattern occur in " + n.quote(n.w) + "?"
	n.pseudocode("Exists(l, r)", existsCode)
	if n.Dict.Len() == 0 {
		n.story.Lacks = "The dictionary is empty"
	}

	n.add(step{
		name:    "question",
		caption: gridIntroduction + " By hand, you would look through the window's triangle until you met one.",
		focus:   r.focus(),
	}, n.triangle(func(engine.Range, bool) stage.Role { return stage.Region }))
	r.blockStep()
	n.beforeEdits(func() {
		r.outside(trace.Count.Stored)
		if outside == 0 {
			r.lowest(trace)
		}
	})
	n.chapter = answerChapter
	pending := n.pending(n.Dict.Count(n.w), byOccurrence)

	caption := "So no pattern occurs in the window."
	found := n.firstOf(n.Dict.Report(n.w))
	if trace.Value {
		caption = "So a pattern does occur in the window. Here is one."
		found = found[:1]
	}
	answer := n.call("Exists") + " = "
	result := step{name: "result", caption: caption + " This query is called Exists.", formula: answer + lit(yesNo(trace.Value)), recap: true}
	// While edits are pending, the answer comes from Count and not from these lines.
	if n.Dict.Pending() == 0 {
		result.line = 4
		if outside > 0 {
			result.line = 2
		}
		result.value = yesNo(trace.Value)
	}
	n.add(result, n.occurrenceTable(found, 0))

	lookups := []lookup{n.locating(), {what: "read a stored count: right, below", times: 2, bound: constant}, pending}
	if outside == 0 {
		lookups = append(lookups, lookup{what: "read the block's lowest ●", times: 1, bound: constant})
	}
	n.endOn(cost{
		answer:  answer + yesNo(trace.Value),
		caption: "The window was never read. The counts around its block, and the block's lowest ●, were stored in advance.",
		lookups: lookups,
		scanned: n.w.Len(),
		atMost:  4,
	})
}

func (r regions) outside(stored engine.Terms) {
	conclusion := "That settles it, with no look inside."
	if stored.Right+stored.Below == 0 {
		conclusion = "So only the block itself is left."
	}
	r.add(step{
		name: "outside",
		caption: fmt.Sprintf("The index has stored counts for what lies outside the block: %s ● to the right of it, and "+
			"%s below it. %s", num(stored.Right), num(stored.Below), conclusion),
		formula: fmt.Sprintf("right + below = %s + %s = «%s»", num(stored.Right), num(stored.Below), num(stored.Right+stored.Below)),
		line:    2,
		value:   yesNo(stored.Right+stored.Below > 0),
		focus:   r.focus(),
	}, r.grid(rightOfBlock, belowBlock))
}

func (r regions) lowest(trace engine.ExistsTrace) {
	const stores = "For each column, the block stores its lowest ● from there on to the right. "
	low := trace.Lowest
	s := step{name: "lowest", line: 3, value: "none", focus: []int{low.L, low.R}}
	switch {
	case low.L > 0:
		s.value = fmt.Sprint("row ", low.R)
		verdict := "above the window's top row"
		if trace.Stored {
			verdict = "within the window"
		}
		s.caption = stores + fmt.Sprintf("From column %d that is %s, in row %d, %s.", r.w.L, r.quote(low), low.R, verdict)
		s.formula = fmt.Sprintf("is row %d ≤ row %d?  %s", low.R, r.w.R, lit(yesNo(trace.Stored)))
	case trace.Stored:
		s.value = fmt.Sprint("row ", r.w.R, " or under")
		s.caption = "Every substring is a pattern, so the window's own cell is one."
	default:
		s.caption = stores + fmt.Sprintf("From column %d on it has none.", r.w.L)
	}
	ext := r.ix.Locate(r.w).Ext
	grid := r.triangle(func(cell engine.Range, _ bool) stage.Role {
		switch {
		case cell == low:
			return stage.Current
		case r.ix.Locate(cell).Ext == ext:
			return stage.Block
		}
		return stage.Plain
	})
	grid.Shown.R = max(r.w.R, low.R)
	r.add(s, grid)
}
