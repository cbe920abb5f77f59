// Where the rectangles of A2 come from. The story finds a fork from where a suffix's prefixes start next,
// moves r across the rows of its rectangle, and ends on how all rectangles are summed at once.

package steps

import (
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

var a2Code = []codeLine{
	{text: "in advance, for each change of a suffix's next start:", opens: "fevents"},
	{text: "  find the windows in which it is a fork, if any"},
	{text: "  store +weight at their corner, −weight above their top"},
	{text: "return the sum stored in the triangle of (l, r)"},
}

type a2Story struct {
	*narrator
	covering []engine.Addition
}

func tellA2(n *narrator) {
	s := a2Story{narrator: n, covering: n.covering()}
	a2 := n.Dict.A2(n.w)
	n.story.Title = "Where does A2 of " + n.quote(n.w) + " come from?"
	n.story.Terms = []Term{{Name: "a2", Value: a2}}
	n.pseudocode("A2(l, r)", a2Code)
	n.needsForks()

	n.forksStep("Write the window's suffixes into a trie, the shortest first. Where a new suffix turns off an older path, "+
		"it makes a fork, and the patterns ● on the way there are counted again. A2 is the sum of those extras.", s.covering)
	n.story.Steps[0].Opens = "countdistinct"

	n.chapter = "Forks as rectangles"
	examples := s.examples()
	shown := slices.Clone(s.covering)
	for _, add := range examples {
		if !slices.Contains(shown, add) {
			shown = append(shown, add)
		}
	}
	for i, add := range shown {
		if slices.Contains(examples, add) {
			s.findFork(add)
			s.moveR(add)
		}
		n.rectangleStep(shown, i, step{line: 2})
	}
	s.list()
	n.sumStep(shown, 0)

	n.chapter = "Corners"
	if len(examples) > 0 {
		s.cornersOf(examples[0])
	}
	s.corners()
	pending := n.pending(a2, s.repeats)
	n.endOn(cost{
		answer: n.call("A2") + " = " + num(a2),
		caption: "There are O(n log n) corners. Storing them with running sums takes O(n log² n) time and space, once. " +
			"After that, A2 needs no trie and visits no rectangle.",
		lookups: []lookup{summing, pending},
		scanned: n.w.Len(),
		atMost:  1,
	})
}

// repeats is how often A1 counts a pattern beyond the first time.
func (s a2Story) repeats(c engine.Correction) int {
	inLeaves := c.Occurrences
	if pos := s.ix.KeyPosition(s.w); pos < s.w.R {
		inLeaves -= s.ix.CountIn(c.Pattern, span(pos+1, s.w.R))
	}
	return inLeaves - byPattern(c)
}

// examples picks the additions to derive in full: one that has a rival, and one that has none.
// It prefers those that cover the window, and then those with a weight.
func (s a2Story) examples() []engine.Addition {
	candidates := slices.Concat(s.covering, s.missing())
	if len(candidates) == 0 {
		nearby := s.nearby()
		return nearby[:min(len(nearby), 1)]
	}
	var examples []engine.Addition
	for _, hasRival := range []bool{true, false} {
		i := slices.IndexFunc(candidates, func(add engine.Addition) bool { return (s.rival(add) > 0) == hasRival })
		if i >= 0 {
			examples = append(examples, candidates[i])
		}
	}
	return examples
}

// findFork reads an addition's fork off the events of its suffix.
func (s a2Story) findFork(add engine.Addition) {
	set := s.eventSet(sideF, add.Fork.L)
	length := add.Fork.Len()
	longer := "never does"
	if rival := s.rival(add); rival > 0 {
		longer = fmt.Sprint("only at ", rival)
	}
	table := set.copyTable(set.longest(), "", []int{length, length + 1}, func(own int, line *stage.Line) {
		line.Faded = own != length && own != length+1
		if own == length {
			line.Cells[0].Role = stage.Current
		}
	})
	s.add(step{
		name: "set",
		caption: fmt.Sprintf("To find forks without a trie, take the suffix from %d, and note where each of its beginnings "+
			"starts next. %s starts again at %d, but %s %s. So the suffixes from %[1]d and %[3]d part after %[2]s.",
			add.Fork.L, s.quote(add.Fork), add.Next, s.quote(set.own(length+1)), longer),
		formula: "a change is a " + lit("fork") + ", unless the later copy has reached the text's end",
		line:    1,
		lit:     add.Fork,
	}, table)
}

// moveR moves the window's end from just before an addition's rows to just after them.
func (s a2Story) moveR(add engine.Addition) {
	slide := slide{narrator: s.narrator, addition: add, line: 2}
	slide.beforeFirstRow("before")
	slide.to(span(slide.left(), add.Ends.L), "start", fmt.Sprintf(
		"Move r on to %d. Now the suffix from %d goes on with %s, and the suffix from %d with %s. They differ, "+
			"so the fork appears. We tick the window's cell ◆ on the grid: column l, row r.",
		add.Ends.L, add.Next, s.quote(following(copyAt(add, add.Next))), add.Fork.L, s.quote(following(add.Fork))))
	slide.lastRow("end")
	if s.rival(add) > 0 {
		slide.afterLastRow("after")
	}
}

// list shows all additions of a short text, or the first that cover the window.
func (s a2Story) list() {
	all := s.covering
	which := "Here are the first of those around our window."
	if s.ix.Len() <= shortText {
		all = s.nearby()
		_, events := s.ix.EventTotals(s.ix.Len(), 1)
		changes := events - int64(s.ix.Len()) // Each set has one event more than it has changes.
		which = fmt.Sprintf("This text has %s and %s.", count(changes, "change"), count(len(all), "rectangle"))
	}
	table := stage.Table{Apart: true, Heading: heading("", "suffix", "fork after", "rows", "weight", "around our window?")}
	for _, add := range all {
		ours := covers(add, s.w) && add.Weight > 0
		line := stage.Line{Keep: ours, Faded: add.Weight == 0, Cells: stage.Cells(
			fmt.Sprint("from ", add.Fork.L),
			s.short(add.Fork, 14),
			stretch(add.Ends.L, add.Ends.R),
			signed(int64(add.Weight)),
			yesNo(covers(add, s.w)),
		)}
		if ours {
			line.Cells[3].Role = stage.TakenBack
		}
		table.Lines = append(table.Lines, line)
	}
	s.add(step{
		name: "list",
		caption: "Each change of the next start gives at most one rectangle, the paper's range addition. " +
			"There are only O(n log n) changes, as the events show. " + which,
		formula: "rows: from «next start + fork's length» to before the following one's",
		line:    1,
	}, table)
}

// corner returns the weight that is stored at a cell: that of the rectangle of its column that
// begins in its row, less that of the one that ends just below.
func (s a2Story) corner(cell engine.Range) int64 {
	weight := 0
	for _, add := range s.Dict.Additions(cell.L) {
		if add.Ends.L == cell.R {
			weight += int(s.prefixPatterns(add.Fork))
		} else if add.Ends.R+1 == cell.R {
			weight -= int(s.prefixPatterns(add.Fork))
		}
	}
	return int64(weight)
}

// cornersOf shows how one rectangle is stored, and why that is enough.
func (s a2Story) cornersOf(add engine.Addition) {
	plus := span(add.Fork.L, add.Ends.L)
	minus := span(add.Fork.L, add.Ends.R+1)
	grid := stage.Grid{Shown: span(1, min(minus.R, s.ix.Len())), LowestRow: plus.R - 1, Cell: func(cell engine.Range) stage.Cell {
		switch {
		case cell == plus:
			return stage.Cell{Text: signed(int64(add.Weight)), Role: stage.Current}
		case cell == minus:
			return stage.Cell{Text: "−" + num(add.Weight), Role: stage.Current}
		case covers(add, cell):
			return stage.Cell{Role: stage.Region}
		}
		return stage.Cell{}
	}}
	above := "From any other cell it does not. This rectangle reaches the last row, so it needs no more."
	if s.rival(add) > 0 {
		above = "From a cell above the rectangle it does too, but there a minus cancels it."
	}
	s.add(step{
		name: "corner",
		caption: "To store a rectangle, write its weight in its bottom right corner. Look right and down from any cell of " +
			"the rectangle, and that corner lies in view. " + above,
		line:  3,
		focus: []int{1, plus.L, plus.R, minus.R},
	}, grid)
}

// corners shows those of all rectangles, whose sum is one query.
func (s a2Story) corners() {
	grid := stage.Grid{Shown: s.w, Pointer: true, Cell: func(cell engine.Range) stage.Cell {
		weight := s.corner(cell)
		switch {
		case !s.w.Contains(cell) && weight == 0:
			return stage.Cell{}
		case !s.w.Contains(cell):
			return stage.Cell{Text: signed(weight)}
		case weight == 0:
			return stage.Cell{Role: stage.Region}
		}
		return stage.Cell{Text: signed(weight), Role: stage.TakenBack}
	}}
	if s.ix.Len() <= shortWindow {
		grid.Shown = s.whole()
	}
	var focus []int
	for _, add := range s.covering {
		focus = append(focus, add.Fork.L, add.Ends.L)
	}
	s.add(step{
		name: "corners",
		caption: "Here are the corners of all the rectangles. From the window's cell ◆ we see its triangle. Each rectangle " +
			"around ◆ adds its weight there, and any other adds nothing or cancels. So A2 is the triangle's sum.",
		formula: "A2 = " + s.cornerTerms() + lit(num(s.Dict.A2(s.w))),
		line:    4,
		value:   num(s.Dict.A2(s.w)),
		recap:   true,
		focus:   focus,
	}, grid)
}

// cornerTerms writes out the corners of a short window, as in "+1 +3 −1 = ".
func (s a2Story) cornerTerms() string {
	if s.w.Len() > shortWindow {
		return ""
	}
	var terms []string
	for l := s.w.R; l >= s.w.L; l-- {
		for r := l; r <= s.w.R; r++ {
			if weight := s.corner(span(l, r)); weight != 0 {
				terms = append(terms, signed(weight))
			}
		}
	}
	if len(terms) == 0 {
		return ""
	}
	return strings.Join(abridged(terms, 14), " ") + " = "
}
