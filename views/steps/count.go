// Count by the SubCount lemma. The window's block cuts its triangle into three regions, and each
// takes one lookup. Exists begins with the same cut.

package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// findBlock is the first line of Count and of Exists.
var findBlock = codeLine{text: "B ← the block of cell (l, r)", opens: "construction"}

var countCode = []codeLine{
	findBlock,
	{text: "right ← the count stored where row r leaves B"},
	{text: "below ← the difference of two running sums"},
	{text: "inside ← B's ● from column l on, up to row r"},
	{text: "return right + below + inside"},
}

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
	split int // the column in which row r has left the block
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
	r.chapter = "The block"
	r.add(step{
		name: "block",
		caption: "The index groups strings that always occur together, and their cells form a staircase called a block. " +
			"The window's own cell, at the top left, lies in this one. Every other cell is right of it, below it or inside it.",
		line:  1,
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
	n.pseudocode("Count(l, r)", countCode)
	n.needsPatterns()

	r.question(terms.Sum())
	r.blockStep()

	n.chapter = "Three parts"
	r.right(terms.Right)
	r.below(terms.Below)
	r.inside(terms.Inside)

	n.chapter = answerChapter
	pending := n.pending(terms.Sum(), byOccurrence)
	n.total("all", terms.Sum())
	n.add(step{
		name: "result",
		caption: fmt.Sprintf("The three parts cover the triangle exactly once, so the window holds %s. "+
			"This query is called Count, and the rule is the paper's SubCount lemma.", count(terms.Sum(), "occurrence")),
		formula: fmt.Sprintf("%s = right + below + inside = %s + %s + %s = «%s»",
			n.call("Count"), num(terms.Right), num(terms.Below), num(terms.Inside), num(terms.Sum())),
		line:  5,
		value: num(terms.Sum()),
		recap: true,
		focus: r.focus(),
	}, r.grid(rightOfBlock, belowBlock, insideBlock))
	n.endOn(cost{
		answer: n.call("Count") + " = " + num(terms.Sum()),
		caption: "No ● was visited, and the window was never read. One lookup found the block, and each of the three " +
			"parts took one more, however large it is.",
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
		caption = fmt.Sprintf("Right of the block lies a smaller triangle, that of %s. Its top left cell is on the left border of "+
			"another block. Such border cells are few, so the index stores each one's count. This one is %s.",
			r.quote(span(r.split, r.w.R)), num(dots))
	}
	r.total("right", dots)
	grid := r.grid(rightOfBlock)
	unmarked := grid.Cell
	grid.Cell = func(at engine.Range) stage.Cell {
		cell := unmarked(at)
		if at == span(r.split, r.w.R) && !cell.Dot {
			cell.Role = stage.Current
		}
		return cell
	}
	r.add(step{name: "right", caption: caption, formula: "right = " + lit(num(dots)), line: 2, value: num(dots), focus: r.focus()}, grid)
}

// below shows the subtraction, with the block's columns before the window if they are few.
func (r regions) below(dots int64) {
	first := r.ix.Locate(r.w).Ext.L
	upTo := r.Dict.TraceCount(span(first, r.w.R)).Terms.Below
	before := upTo - dots
	grid := r.grid(belowBlock)
	if r.w.L-first <= shortWindow {
		inWindow := grid.Cell
		grid.Shown.L = first
		grid.Cell = func(at engine.Range) stage.Cell {
			cell := inWindow(at)
			if at.L < r.w.L && cell.Role == stage.Counted {
				cell.Role = stage.TakenBack
			}
			return cell
		}
	}
	caption := fmt.Sprintf("Under the block hangs a piece of each column, and the index stores running sums of their ●. "+
		"Up to column %d the sum is %s. ", r.split-1, num(upTo))
	if first < r.w.L {
		caption += fmt.Sprintf("Take away the %s before column %d, where the window starts.", num(before), r.w.L)
	} else {
		caption += "The window starts in the block's first column, so there is nothing to take away."
	}
	r.total("below", dots)
	r.add(step{
		name:    "below",
		caption: caption,
		formula: fmt.Sprintf("below = %s − %s = «%s»", num(upTo), num(before), num(dots)),
		line:    3,
		value:   worked(num(upTo)+" − "+num(before), num(dots)),
		focus:   append(r.focus(), grid.Shown.L),
	}, grid)
}

func (r regions) inside(dots int64) {
	r.total("inside", dots)
	r.add(step{
		name: "inside",
		caption: fmt.Sprintf("The block's own ● are stored as points. We want those from column %d on and from row %d down: "+
			"the points in a corner. A standard structure for range counting finds the %s in O(log n) time.",
			r.w.L, r.w.R, num(dots)),
		formula: "inside = " + lit(num(dots)),
		line:    4,
		value:   num(dots),
		focus:   r.focus(),
	}, r.grid(insideBlock))
}
