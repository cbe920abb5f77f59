// Count by the SubCount lemma. The window's block cuts its triangle into three regions, and each
// takes one lookup. Exists begins with the same cut.

package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// A region is one of the three parts of a window's triangle.
type region int

const (
	rightOfBlock region = iota
	belowBlock
	insideBlock
)

// regions are those of the window.
type regions struct {
	*narrator
	split int // Row r has left the block in this column.
	class int
}

func (n *narrator) regions() regions {
	return regions{narrator: n, split: n.Dict.TraceCount(n.w).Split, class: n.ix.Locate(n.w).Class}
}

func (r regions) of(cell engine.Range) region {
	switch {
	case cell.L >= r.split:
		return rightOfBlock
	case r.ix.Locate(cell).Class == r.class:
		return insideBlock
	}
	return belowBlock
}

// bottom returns the lowest row of a column of the block.
func (r regions) bottom(column int) int {
	t := r.treeOf(sideF)
	return column + t.Node(t.holder(span(column, r.w.R))).Shortest - 1
}

// focus returns the positions that a folded grid needs to show the regions.
func (r regions) focus() []int {
	return append([]int{r.split, r.split - 1, r.bottom(r.w.L)}, r.someDots()...)
}

// grid draws the triangle with the block, and with the patterns of some regions lit.
func (r regions) grid(lit ...region) stage.Grid {
	return r.triangle(func(cell engine.Range, isPattern bool) stage.Role {
		isLit := slices.Contains(lit, r.of(cell))
		switch {
		case isLit && isPattern:
			return stage.Counted
		case r.of(cell) == insideBlock:
			return stage.Block
		case isLit:
			return stage.Region
		}
		return stage.Plain
	})
}

// blockStep adds the step that cuts the triangle along the window's block.
func (r regions) blockStep() {
	r.add(step{
		name: "block",
		caption: "The index groups strings that always occur together, and their cells form a staircase called a block. " +
			"The window's own cell, at the top left, lies in this one. Every other cell is right of it, below it or inside it.",
		opens: "construction",
		focus: r.focus(),
	}, r.grid())
}

func tellCount(n *narrator) {
	r := n.regions()
	terms := n.Dict.TraceCount(n.w).Terms
	n.story.Title = "How often do patterns occur in " + n.quote(n.w) + "?"
	n.story.Terms = []Term{
		{Name: "right", Value: terms.Right},
		{Name: "below", Value: terms.Below},
		{Name: "inside", Value: terms.Inside},
	}
	n.needsPatterns()

	r.question(terms.Sum())
	r.blockStep()
	r.right(terms.Right)
	r.below(terms.Below)
	r.inside(terms.Inside)
	pending := n.pending(terms.Sum(), byOccurrence)
	n.total("all", terms.Sum())
	n.add(step{
		name: "result",
		caption: fmt.Sprintf("The three parts cover the triangle exactly once, so the window holds %s. "+
			"This query is called Count, and the rule is the paper's SubCount lemma.", count(terms.Sum(), "occurrence")),
		formula: fmt.Sprintf("%s = right + below + inside = %s + %s + %s = «%s»",
			n.call("Count"), num(terms.Right), num(terms.Below), num(terms.Inside), num(terms.Sum())),
		focus: r.focus(),
	}, r.grid(rightOfBlock, belowBlock, insideBlock))
	n.endOn(cost{
		answer:  n.call("Count") + " = " + num(terms.Sum()),
		caption: "No ● was visited, and the window was never read. Each part took one lookup, however large it is.",
		lookups: []lookup{
			n.locating(),
			{what: "read a stored count: right, below", times: 2, bound: constant},
			{what: "count the points in a corner: inside", times: 1, bound: logarithmic},
			pending,
		},
		scanned: n.w.Len(),
		atMost:  4,
	})
}

func (r regions) question(total int64) {
	r.add(step{
		name: "hand",
		caption: fmt.Sprintf("By hand, you would read the window and mark every occurrence of a pattern, overlapping ones "+
			"too. You would find %s. But the next window would start all that work again.", num(total)),
	}, r.allOccurrences())
	r.add(step{
		name: "question",
		caption: fmt.Sprintf("%s The substrings of the window fill this triangle, so we want its %s ●, "+
			"without visiting them.", gridIntroduction, num(total)),
		focus: r.focus(),
	}, r.triangle(func(_ engine.Range, isPattern bool) stage.Role { return inRegion(isPattern, stage.Counted) }))
}

func (r regions) right(dots int64) {
	caption := "The block reaches the right edge of the triangle, so nothing lies to the right of it."
	if r.split <= r.w.R {
		caption = fmt.Sprintf("Right of the block lies a smaller triangle, that of %s. Its corner is on the left border of "+
			"another block. Such border cells are few, so the index stores each one's count. This one is %s.",
			r.quote(span(r.split, r.w.R)), num(dots))
	}
	r.total("right", dots)
	r.add(step{name: "right", caption: caption, formula: "right = " + lit(num(dots)), focus: r.focus()}, r.grid(rightOfBlock))
}

func (r regions) below(dots int64) {
	var terms []string
	if r.split-r.w.L <= shortWindow {
		for column := r.w.L; column < r.split; column++ {
			terms = append(terms, num(r.prefixPatterns(span(column, r.bottom(column)-1))))
		}
	}
	r.total("below", dots)
	r.add(step{
		name: "below",
		caption: fmt.Sprintf("Under the block hangs a piece of each column. The index stores running sums of their ● "+
			"from left to right. So one subtraction gives the %s under %s.", num(dots), named("column", r.w.L, r.split-1)),
		formula: "below = " + totalled(terms, dots),
		focus:   r.focus(),
	}, r.grid(belowBlock))
}

func (r regions) inside(dots int64) {
	r.total("inside", dots)
	r.add(step{
		name: "inside",
		caption: fmt.Sprintf("The block's own ● are stored as points. We want those from column %d on and from row %d down: "+
			"the points in a corner. A standard structure for range counting finds the %s in O(log n) time.",
			r.w.L, r.w.R, num(dots)),
		formula: "inside = " + lit(num(dots)),
		focus:   r.focus(),
	}, r.grid(insideBlock))
}
