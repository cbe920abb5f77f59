// The range additions of A2, for its own story and for that of CountDistinct.
//
// When the suffix from i joins the trie, it may turn off an older path at a fork. It does so in
// every window that starts by i and ends in a certain range of rows. Those windows are a rectangle
// of the grid, and the patterns on the way to the fork are its weight.

package steps

import (
	"fmt"
	"slices"
	"sort"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// additionsOf returns those of the suffix from l. Their weights take in any pending edits.
func (n *narrator) additionsOf(l int) []engine.Addition {
	additions := n.Dict.Additions(l)
	for i := range additions {
		additions[i].Weight = int(n.prefixPatterns(additions[i].Fork))
	}
	return additions
}

func covers(add engine.Addition, cell engine.Range) bool {
	return cell.L <= add.Fork.L && add.Ends.L <= cell.R && cell.R <= add.Ends.R
}

// covering returns the first few additions that make up the window's A2, from the right. A2 grows
// with each of them as l falls, so a binary search finds the next without reading the window.
func (n *narrator) covering() []engine.Addition {
	var found []engine.Addition
	var sum int64
	a2 := n.Dict.A2(n.w)
	for len(found) < walked && sum < a2 {
		l := n.w.R - sort.Search(n.w.Len(), func(back int) bool { return n.Dict.A2(n.suffix(n.w.R-back)) > sum })
		additions := n.additionsOf(l)
		add := additions[slices.IndexFunc(additions, func(add engine.Addition) bool { return covers(add, n.w) })]
		found = append(found, add)
		sum += int64(add.Weight)
	}
	return found
}

// nearby returns the additions of a short text, or those of the last suffixes of the window.
func (n *narrator) nearby() []engine.Addition {
	starts := n.whole()
	if starts.Len() > shortText {
		starts = span(max(n.w.R-listed, 1), n.w.R)
	}
	var all []engine.Addition
	for l := starts.R; l >= starts.L; l-- {
		all = append(all, n.additionsOf(l)...)
	}
	return all
}

// missing returns the nearby additions that have a weight, but do not cover the window's cell.
// Those of the window's own suffixes come first.
func (n *narrator) missing() []engine.Addition {
	var own, others []engine.Addition
	for _, add := range n.nearby() {
		switch {
		case add.Weight == 0 || covers(add, n.w):
		case n.w.L <= add.Fork.L && add.Fork.L <= n.w.R:
			own = append(own, add)
		default:
			others = append(others, add)
		}
	}
	return append(own, others...)
}

// copyAt returns the occurrence of an addition's fork that starts at l.
func copyAt(add engine.Addition, l int) engine.Range { return span(l, l+add.Fork.Len()-1) }

// following returns the symbol that follows a string.
func following(s engine.Range) engine.Range { return span(s.R+1, s.R+1) }

// rival returns the next suffix that takes the same branch as an addition's own, or 0 if none does.
// Once the window shows that branch of the rival, the addition's branch is no longer new.
func (n *narrator) rival(add engine.Addition) int {
	if add.Ends.R == n.ix.Len() {
		return 0
	}
	return add.Ends.R + 1 - add.Fork.Len()
}

// rectangles draws the first few of some additions on the grid, and keeps room for the rest. The
// cells of the one that is filled stand out.
func (n *narrator) rectangles(all []engine.Addition, drawn int, filled engine.Addition) stage.Grid {
	grid := stage.Grid{Shown: span(1, n.w.R), LowestRow: n.w.R, Pointer: true, Cell: func(cell engine.Range) stage.Cell {
		if covers(filled, cell) {
			return stage.Cell{Role: stage.Region}
		}
		return stage.Cell{}
	}}
	for i, add := range all {
		grid.Shown.R = max(grid.Shown.R, min(add.Ends.R+1, n.ix.Len()))
		grid.LowestRow = min(grid.LowestRow, add.Ends.L-1)
		grid.Outlines = append(grid.Outlines, stage.Outline{
			LastColumn: add.Fork.L,
			Rows:       add.Ends,
			Label:      signed(int64(add.Weight)) + " after “" + n.short(add.Fork, labelWidth) + "”",
			Faded:      !covers(add, n.w),
			Hidden:     i >= drawn,
		})
	}
	return grid
}

// edgesOf returns the positions that a folded grid needs to show some rectangles.
func edgesOf(all []engine.Addition) []int {
	focus := []int{1}
	for _, add := range all {
		focus = append(focus, add.Fork.L, add.Ends.L, add.Ends.R)
	}
	return focus
}

// rectangleStep adds the step in which addition i of some joins the picture. The caller's step says
// what it does in the pseudocode.
func (n *narrator) rectangleStep(all []engine.Addition, i int, s step) {
	add := all[i]
	verdict := "Our window ◆ is not one."
	if covers(add, n.w) {
		verdict = "Our window ◆ is one of them."
	}
	caption := fmt.Sprintf("The suffix from %d adds a branch after %s in the windows with l ≤ %[1]d and r = %[3]s. "+
		"Their cells form the rectangle %s. Its weight is the %s on the way to the fork. %s",
		add.Fork.L, n.quote(add.Fork), stretch(add.Ends.L, add.Ends.R), stage.OutlineName(i), count(add.Weight, "pattern"), verdict)
	terms, sum := n.weights(all[:i+1])
	s.name = "addition"
	s.caption = caption
	s.formula = "weights around ◆ so far: " + totalled(terms, sum)
	s.focus = edgesOf(append([]engine.Addition{add}, all...))
	n.add(s, n.rectangles(all, i+1, add))
}

// weights returns the weights of those additions that cover the window's cell, and their sum.
func (n *narrator) weights(additions []engine.Addition) (terms []string, sum int64) {
	for _, add := range additions {
		if covers(add, n.w) {
			terms = append(terms, num(add.Weight))
			sum += int64(add.Weight)
		}
	}
	return terms, sum
}

// sumStep adds the step that sums the rectangles around the window's cell. It carries out
// the given line, unless that is 0.
func (n *narrator) sumStep(all []engine.Addition, line int) {
	a2 := n.Dict.A2(n.w)
	terms, sum := n.weights(all)
	caption := fmt.Sprintf("The index stores all O(n log n) rectangles in advance; we have drawn %d. "+
		"A2 = %s is the sum of the weights of those that contain ◆. One lookup gives it.", len(all), num(a2))
	switch {
	case a2 == 0:
		caption = "The windows in which a suffix adds a branch to a fork form a rectangle of the grid, and the index " +
			"stores all those. No fork after a pattern has one around this window's cell ◆, so A2 is 0."
	case sum < a2:
		terms = append(terms, num(a2-sum))
		caption += fmt.Sprintf(" The others around it sum to %s.", num(a2-sum))
	}
	s := step{name: "sum", caption: caption, formula: "A2 = " + totalled(terms, a2), line: line, focus: edgesOf(all)}
	if line > 0 {
		s.value = num(a2)
	}
	n.add(s, n.rectangles(all, len(all), engine.Addition{}))
}

// forksOfLongWindow draws the first forks of a window whose trie is too large.
func (n *narrator) forksOfLongWindow(covering []engine.Addition, a2 int64) stage.Table {
	var table stage.Table
	for _, add := range covering {
		table.Heading = heading("suffix", "takes back")
		line := kept(fmt.Sprint("from ", add.Fork.L), bar(add.Fork, stage.TakenBack), bar(following(add.Fork), stage.Plain))
		line.Cells = stage.Cells(num(add.Weight))
		table.Lines = append(table.Lines, line)
	}
	if _, sum := n.weights(covering); sum < a2 {
		table.Lines = append(table.Lines, stage.Line{Label: "the rest", Cells: stage.Cells(num(a2 - sum))})
	}
	return table
}

// needsForks notes that a story about A2 has little to show if that is 0.
func (n *narrator) needsForks() {
	if n.Dict.A2(n.w) == 0 {
		n.story.Lacks = "No fork follows a pattern here"
	}
	n.needsPatterns()
}

// summing is the lookup that gives A2.
var summing = lookup{what: "sum the rectangles around the cell, for A2", times: 1, bound: logarithmic}
