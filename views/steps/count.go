package steps

import (
	"fmt"

	"bass/engine"
)

// regions draws the first few regions of the SubCount lemma, in the paper's order.
func (t *teller) regions(trace engine.CountTrace, reached int) chart {
	class := t.ix.Locate(t.w).Class
	all := []region{
		{colour: orange, label: "right of the block: " + num(trace.Stored.Right)},
		{colour: yellow, label: "below the block: " + num(trace.Stored.Below)},
		{colour: blue, label: "inside the block: " + num(trace.Stored.Inside)},
	}
	legend := all[:reached:reached]
	if 0 < reached && reached < len(all) {
		legend = append(legend, region{colour: blue, label: "block B"})
	}
	return chart{shown: t.w, keys: []int{trace.Split, trace.Split - 1, t.blockBottom(t.w)}, legend: legend, colour: func(cell engine.Range) int {
		i := 1
		if cell.L >= trace.Split {
			i = 0
		} else if t.ix.Locate(cell).Class == class {
			i = 2
		}
		if reached == 0 || reached == 1 && i == 1 {
			return none
		}
		return all[i].colour
	}}
}

// blockBottom returns the lowest row that a cell's column has in its block.
func (t *teller) blockBottom(w engine.Range) int {
	return w.L + t.ix.PreTree().Node(t.ix.Locate(w).Column).Shortest - 1
}

// locateBlock adds the step that every query on the grid begins with.
func (t *teller) locateBlock(trace engine.CountTrace, formula string) {
	ch, cell := t.regions(trace, 3), t.ix.Locate(t.w)
	lemma := ch.colour
	ch.colour = func(w engine.Range) int {
		if lemma(w) == blue {
			return blue
		}
		return none
	}
	ch.legend, ch.pointed = []region{{colour: blue, label: "block B, within the window"}}, t.w
	t.step(fmt.Sprintf("Locate the window's own cell (%d,%d): it lies in a block B of the class of %s, and every cell of the triangle is right of B, below B or inside B.", t.w.L, t.w.R, t.quote(cell.Ext)),
		formula, t.grid(ch))
}

func (t *teller) triangle(trace engine.CountTrace) picture {
	ch := t.regions(trace, 0)
	ch.pointed = t.w
	return t.grid(ch)
}

func (t *teller) count() {
	trace := t.Dict.TraceCount(t.w)
	s, call := trace.Stored, t.call("Count")
	t.story.Title, t.ahead = call+" by the SubCount lemma", trace.Corrections
	t.story.Terms = []Term{{"right", trace.Terms.Right}, {"below", trace.Terms.Below}, {"inside", trace.Terms.Inside}}
	t.step(fmt.Sprintf("The substrings of the window %s are the cells right of and below (%d,%d), so counting occurrences means counting the ● in this triangle, without visiting them.", t.quote(t.w), t.w.L, t.w.R),
		"«"+call+"» = right + below + inside", t.triangle(trace))
	t.locateBlock(trace, call+" = right + below + inside")

	caption := fmt.Sprintf("Row %d stays in B all the way to the diagonal, so its SufTree parent is the root and nothing lies to the right.", t.w.R)
	if trace.Split <= t.w.R {
		caption = fmt.Sprintf("Row %d leaves B at column %d, and all from there on is the triangle of %s, the row's SufTree parent, whose count was stored in advance: %s.", t.w.R, trace.Split, t.quote(span(trace.Split, t.w.R)), num(s.Right))
	}
	t.step(caption, fmt.Sprintf("right = SubCount(parent of the row) = «%s»", num(s.Right)), t.grid(t.regions(trace, 1)))
	t.step(fmt.Sprintf("Under B, a column continues with its PreTree parent, whose patterns are stored as running sums, so one subtraction gives those of %s: %s.", named("column", t.w.L, trace.Split-1), num(s.Below)),
		fmt.Sprintf("below = Σ PreCount(parent of each column) = «%s»", num(s.Below)), t.grid(t.regions(trace, 2)))
	t.step(fmt.Sprintf("Inside B, each pattern is marked once for all blocks of the class, and one range count finds the marks from column %d on and from row %d down: %s.", t.w.L, t.w.R, num(s.Inside)),
		fmt.Sprintf("inside = C, a 2D range count = «%s»", num(s.Inside)), t.grid(t.regions(trace, 3)))
	t.corrections(trace.Corrections, s.Sum(), byOccurrence)

	trace.Stored = trace.Terms
	s = trace.Terms
	t.step(fmt.Sprintf("The three regions cover the triangle exactly once, so the window holds %s.", count(s.Sum(), "occurrence", "occurrences")),
		fmt.Sprintf("%s = %s + %s + %s = «%s»", call, num(s.Right), num(s.Below), num(s.Inside), num(s.Sum())),
		t.grid(t.regions(trace, 3)), t.occurrences(some(t.Dict.Report(t.w)), s.Sum()))
}

func (t *teller) exists() {
	trace := t.Dict.TraceExists(t.w)
	s, call := trace.Count.Stored, t.call("Exists")
	t.story.Title, t.ahead = call, trace.Count.Corrections
	t.step(fmt.Sprintf("Does any pattern occur in the window %s? That asks whether its triangle holds a ●.", t.quote(t.w)),
		"«"+call+"» = a ● outside B, or a ● inside B", t.triangle(trace.Count))
	t.locateBlock(trace.Count, call+" = a ● outside B, or a ● inside B")
	outside := s.Right + s.Below
	t.step(fmt.Sprintf("Two stored sums say that %s right of B and %s below it, so %s.", count(s.Right, "occurrence lies", "occurrences lie"), num(s.Below),
		choose(outside > 0, "there is no need to look inside", "only B itself is left")),
		fmt.Sprintf("right + below > 0 ?   «%s + %s» > 0   %s", num(s.Right), num(s.Below), choose(outside > 0, "yes", "no")), t.grid(t.regions(trace.Count, 2)))
	if outside == 0 {
		t.lowestMark(trace)
	}
	t.corrections(trace.Count.Corrections, s.Sum(), byOccurrence)
	found := some(t.Dict.Report(t.w))
	found = found[:min(len(found), 1)]
	t.step(choose(trace.Value, "So the answer is yes, found with a few lookups and without reading the window.", "So no pattern occurs in the window, and it was never read."),
		fmt.Sprintf("%s = «%v»", call, trace.Value), t.occurrences(found, int64(len(found))))
}

func (t *teller) lowestMark(trace engine.ExistsTrace) {
	ch := t.regions(trace.Count, 3)
	caption, formula := fmt.Sprintf("B has no ● in column %d or to the right of it.", t.w.L), "lowest ● from column l on ≤ r ?   «there is none»"
	if low := trace.Lowest; low.L > 0 {
		caption = fmt.Sprintf("For each column, B stores its lowest ● from there on; from column %d that is %s in row %d, which is %s the window.", t.w.L, t.quote(low), low.R, choose(trace.Stored, "inside", "above"))
		formula = fmt.Sprintf("lowest ● from column l on ≤ r ?   «%d» ≤ %d   %s", low.R, t.w.R, choose(trace.Stored, "yes", "no"))
		lemma := ch.colour
		ch.shown.R, ch.pointed, ch.keys = max(t.w.R, low.R), t.w, []int{low.L, low.R, t.w.R}
		if low != t.w {
			ch.legend = append(ch.legend, region{colour: green, label: "the lowest ●"})
		}
		ch.colour = func(cell engine.Range) int {
			switch {
			case cell == low:
				return green
			case cell.R > t.w.R:
				return none
			}
			return lemma(cell)
		}
	} else if trace.Stored {
		caption, formula = "Every substring is a pattern, so the window's own cell is one.", "a ● inside B?   «yes»"
	}
	t.step(caption, formula, t.grid(ch))
}
