package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
)

func tellExists(n *narrator) {
	trace := n.Dict.TraceExists(n.w)
	r, call := n.regions(trace.Count), n.call("Exists")
	n.story.Title = call
	n.means(foundInk, "the ● found")
	const formula = " = a ● outside B, or a ● inside B"
	n.step("question",
		fmt.Sprintf("Does any pattern occur in the window %s? That asks whether its triangle holds a ●.", n.quote(n.w)),
		lit(call)+formula, r.grid().Picture(), r.found())
	r.locate(call + formula)

	outside := r.Stored.Right+r.Stored.Below > 0
	n.step("outside",
		fmt.Sprintf("Two stored sums say that %s right of B, and %s below it. So %s.",
			count(r.Stored.Right, "● lies", "● lie"),
			num(r.Stored.Below), choose(outside, "there is no need to look inside", "only B itself is left")),
		fmt.Sprintf("right + below > 0 ?   «%s + %s» > 0   %s",
			num(r.Stored.Right), num(r.Stored.Below), choose(outside, "yes", "no")),
		r.grid(insideInk, rightInk, belowInk).Picture(), r.row(), r.found(rightInk, belowInk))
	if !outside {
		lowestMark(r, trace)
	}
	pending := n.pending(r.Stored.Sum(), byOccurrence)

	found := some(n.Dict.Report(n.w))
	found = found[:min(len(found), 1)]
	n.step("result", choose(trace.Value, "So the answer is yes. Here is one occurrence.",
		"So no pattern occurs in the window."),
		fmt.Sprintf("%s = «%v»", call, trace.Value),
		n.answer(found, int64(len(found)))...)
	n.endOn(cost{
		answer: fmt.Sprintf("%s = %v", call, trace.Value),
		why:    "The window was never read. The sums around its block, and the block's lowest ●, were stored in advance.",
		lookups: []lookup{
			n.locating(),
			{what: "stored sum: right, below", times: 2, bound: constant},
			{what: "the lowest ● of B", times: choose[int64](outside, 0, 1), bound: constant},
			pending,
		},
		scanned: n.w.Len(),
		growth:  n.atScale(4, false),
	})
}

func lowestMark(r regions, trace engine.ExistsTrace) {
	const test = "lowest ● from column l on ≤ r ?   "
	g := r.grid(insideInk, rightInk, belowInk)
	caption, formula := fmt.Sprintf("B has no ● in column %d or to the right of it.", r.w.L), test+"«there is none»"
	text := r.lanes()
	if low := trace.Lowest; low.L > 0 {
		caption = fmt.Sprintf("For each column, B stores its lowest ● from there on. "+
			"From column %d that is %s, in row %d, %s the window.",
			r.w.L, r.quote(low), low.R, choose(trace.Stored, "inside", "above"))
		formula = fmt.Sprintf("%s«%d» ≤ %d   %s", test, low.R, r.w.R, choose(trace.Stored, "yes", "no"))
		g = r.triangle(func(cell engine.Range) canvas.Ink {
			if cell.R > r.w.R || cell == low {
				return choose(cell == low, foundInk, 0)
			}
			return r.of(cell)
		}, low.L, low.R, r.w.R)
		g.Shown.R, g.Pointed, g.Spelt = max(r.w.R, low.R), r.w, true
		text = r.lanes(lane("lowest", "", bar(low, foundInk)))
	} else if trace.Stored {
		caption, formula = "Every substring is a pattern, so the window's own cell is one.", "a ● inside B?   «yes»"
	}
	r.step("lowest", caption, formula, g.Picture(), text)
}
