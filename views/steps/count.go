package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

// The regions of the SubCount lemma.
var (
	rightInk  = orange
	belowInk  = yellow
	insideInk = blue
)

// regions are the three regions of the SubCount lemma in a window.
type regions struct {
	*narrator
	engine.CountTrace
	class int
}

func (n *narrator) regions(trace engine.CountTrace) regions {
	n.ahead = trace.Corrections
	n.means(rightInk, "right of B")
	n.means(belowInk, "below B")
	n.means(insideInk, "block B")
	return regions{narrator: n, CountTrace: trace, class: n.ix.Locate(n.w).Class}
}

// of returns the ink of a cell's region.
func (r regions) of(cell engine.Range) canvas.Ink {
	switch {
	case cell.L >= r.Split:
		return rightInk
	case r.ix.Locate(cell).Class == r.class:
		return insideInk
	}
	return belowInk
}

// among returns the colouring of some of the regions.
func (r regions) among(inks ...canvas.Ink) func(engine.Range) canvas.Ink {
	return func(cell engine.Range) canvas.Ink { return choose(slices.Contains(inks, r.of(cell)), r.of(cell), 0) }
}

// bottom returns the lowest row that the window's row leaves to a column in B.
func (r regions) bottom(column int) int {
	t := r.preTree()
	return column + t.Node(t.holder(span(column, r.w.R))).Shortest - 1
}

func (r regions) grid(inks ...canvas.Ink) picture.Grid {
	g := r.triangle(r.among(inks...), r.Split, r.Split-1, r.bottom(r.w.L))
	g.Pointed, g.Spelt = r.w, true
	return g
}

// found draws the occurrences on the text, those of some regions in colour. Before the pending
// edits have had their step, it draws only the text.
func (r regions) found(inks ...canvas.Ink) picture.Picture {
	if len(r.ahead) > 0 {
		return r.lanes()
	}
	return r.occurrences(some(r.Dict.Report(r.w)), r.Dict.Count(r.w), r.among(inks...))
}

// row draws the window's row in SufTree, and its parent.
func (r regions) row() picture.Picture {
	return r.sufTree().marked(engine.Range{},
		treeMark{s: r.w, ink: insideInk, note: "row"},
		treeMark{s: span(r.Split, r.w.R), ink: rightInk, note: "parent"})
}

// columns draws the columns of B in PreTree, and their parents.
func (r regions) columns() picture.Picture {
	var marks []treeMark
	for l := r.w.L; l < min(r.Split, r.w.L+walked); l++ {
		marks = append(marks,
			treeMark{s: span(l, r.w.R), ink: insideInk, note: fmt.Sprint("column ", l)},
			treeMark{s: span(l, r.bottom(l)-1), ink: belowInk})
	}
	return r.preTree().marked(engine.Range{}, marks...)
}

// locate adds the step that every query on the regions begins with.
func (r regions) locate(formula string) {
	r.step("block",
		fmt.Sprintf("Locate the window's cell (%d,%d). "+
			"It lies in a block B, a staircase, so every other cell is right of B, below B or inside B.", r.w.L, r.w.R),
		formula, r.grid(insideInk).Picture(),
		r.sufTree().marked(engine.Range{}, treeMark{s: r.w, ink: insideInk, note: "row"}), r.found(insideInk))
}

func tellCount(n *narrator) {
	r := n.regions(n.Dict.TraceCount(n.w))
	stored, call := r.Stored, n.call("Count")
	n.story.Title = call + " by the SubCount lemma"
	n.story.Terms = []Term{{Name: "right", Value: r.Terms.Right},
		{Name: "below", Value: r.Terms.Below}, {Name: "inside", Value: r.Terms.Inside}}
	n.step("question",
		fmt.Sprintf("The substrings of the window %s are the cells of this triangle. Count is the number of ● in it.",
			n.quote(n.w)),
		lit(call)+" = right + below + inside", r.grid().Picture(), r.found())
	r.locate(call + " = right + below + inside")

	caption := fmt.Sprintf("Row %d stays in B all the way to the diagonal. "+
		"So its SufTree parent is the root, and nothing lies to the right.", n.w.R)
	if r.Split <= n.w.R {
		caption = fmt.Sprintf("Right of B lies the triangle of %s, the SufTree parent of row %d. "+
			"Each node's count is stored: this one is %s.",
			n.quote(span(r.Split, n.w.R)), n.w.R, num(stored.Right))
	}
	n.step("right", caption, "right = SubCount(parent of the row) = "+lit(num(stored.Right)),
		r.grid(insideInk, rightInk).Picture(), r.row(), r.found(rightInk))
	n.step("below",
		fmt.Sprintf("Below B, a column goes on with its PreTree parent. "+
			"Their ● are stored as running sums, so one subtraction gives the %s of %s.",
			num(stored.Below), named("column", n.w.L, r.Split-1)),
		"below = Σ PreCount(parent of each column) = "+lit(num(stored.Below)),
		r.grid(insideInk, rightInk, belowInk).Picture(), r.columns(), r.found(belowInk))
	all := []canvas.Ink{insideInk, rightInk, belowInk}
	n.step("inside",
		fmt.Sprintf("All blocks of a class have the same ●, stored once. "+
			"One range count finds %s from column %d on and from row %d down.",
			num(stored.Inside), n.w.L, n.w.R),
		"inside = C, a 2D range count = "+lit(num(stored.Inside)), r.grid(all...).Picture(), r.found(insideInk))
	pending := n.pending(stored.Sum(), byOccurrence)

	terms := r.Terms
	n.step("result",
		fmt.Sprintf("The three regions cover the triangle exactly once, so the window holds %s.",
			count(terms.Sum(), "occurrence", "occurrences")),
		fmt.Sprintf("%s = %s + %s + %s = «%s»",
			call, num(terms.Right), num(terms.Below), num(terms.Inside), num(terms.Sum())),
		r.grid(all...).Picture(), r.found(all...))
	n.endOn(cost{
		answer: call + " = " + num(terms.Sum()),
		why:    "No ● was visited and the window was never read. Each region took one lookup, however large it is.",
		lookups: []lookup{
			n.locating(),
			{what: "stored sum: right, below", times: 2, bound: constant},
			{what: "range count: inside", times: 1, bound: logarithmic},
			pending,
		},
		scanned: n.w.Len(),
		growth:  n.atScale(4, false),
	})
}
