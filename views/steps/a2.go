package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

type a2Story struct{ additions }

func tellA2(n *narrator) {
	s := a2Story{additions: n.additions()}
	n.story.Title = n.call("A2") + " as rectangles"
	n.story.Terms = []Term{{Name: "a2", Value: s.A2}}
	s.explainInks()
	n.pathMeaning = "path"
	s.forks()
	examples := s.examples()
	for i, add := range s.walked() {
		if slices.Contains(examples, add) {
			s.derive(add)
		}
		s.rectangle(add, s.soFar(i))
	}
	for _, add := range examples {
		if !slices.Contains(s.Additions, add) {
			s.derive(add)
			s.rectangle(add,
				fmt.Sprintf("A2(l,r) gains «%d» for l ≤ %d and r = %s",
					add.Weight, add.Fork.L, stretch(add.Ends.L, add.Ends.R)))
		}
	}
	s.list()
	s.total()
	s.corners()
	pending := n.pending(s.StoredA2, s.repeats)
	n.endOn(cost{
		answer: n.call("A2") + " = " + num(s.A2),
		why: "The O(n log n) corners were stored in advance, with running sums. " +
			"So A2 needs no trie, and visits no rectangle.",
		lookups: []lookup{summing, pending},
		scanned: n.w.Len(),
		growth:  n.atScale(1, false),
	})
}

// repeats is how often A1 counts a pattern beyond the first time.
func (s a2Story) repeats(c engine.Correction) int {
	if s.Pos < s.w.R {
		return c.Occurrences - s.ix.CountIn(c.Pattern, span(s.Pos+1, s.w.R)) - byPattern(c)
	}
	return c.Occurrences - byPattern(c)
}

// examples picks the additions to derive in full: one that ends before the text does, and one that
// does not. It prefers those that cover the window, and then those with a weight.
func (s a2Story) examples() (examples []engine.Addition) {
	nearby := s.all()
	for l := s.w.R; !s.small() && l >= max(s.w.R-listed, 1); l-- {
		nearby = append(nearby, s.Dict.Additions(l)...)
	}
	missing := slices.DeleteFunc(weighty(nearby), func(add engine.Addition) bool { return covers(add, s.w) })
	candidates := slices.Concat(s.walked(), missing)
	if len(candidates) == 0 {
		return nearby[:min(len(nearby), 1)]
	}
	for _, early := range []bool{true, false} {
		ofKind := func(add engine.Addition) bool { return (s.branchAgain(add) > 0) == early }
		if i := slices.IndexFunc(candidates, ofKind); i >= 0 {
			examples = append(examples, candidates[i])
		}
	}
	return examples
}

func (s a2Story) forks() {
	const formula = "A2 = Σ (branches − 1)×f′(fork)"
	if s.trie == nil {
		pictures := []picture.Picture{s.lanes()}
		if len(s.Additions) > 0 {
			pictures = []picture.Picture{s.fork(s.Additions[0]), s.lanes(s.branches(s.Additions[0])[:2]...)}
		}
		s.step("forks",
			"Picture the window's suffixes in a trie. "+
				"Each extra branch of a fork counts the f′ patterns above it again, and A2 is that excess.",
			formula+" = "+lit(num(s.StoredA2)), pictures...)
		return
	}
	terms, trie := s.trie.forked()
	s.step("forks",
		"In the trie of the window's suffixes, each extra branch of a fork counts the f′ patterns above it again. "+
			"A2 is that excess.",
		formula+" = "+totalled(terms, s.StoredA2), trie, s.lanes())
}

// derive reads an addition off its set: the fork, and both ends of the range.
func (s a2Story) derive(add engine.Addition) {
	paint, i, length := s.paintingF(), add.Fork.L, add.Fork.Len()
	own, other := after(add.Fork), after(copyAt(add, add.Next))
	lanes, again := s.branches(add), s.branchAgain(add)
	upper := holding(paint.events(i), length)
	longer := span(i, own.R)

	s.step("set",
		fmt.Sprintf("%s says where each prefix of T[%d,n] next starts. %s does at %d, but %s %s. So %[3]s is a fork.",
			setOf(add), i, s.quote(add.Fork), add.Next, s.quote(longer),
			choose(again > 0, fmt.Sprint("only at ", again), "never")),
		paint.written(i, upper, upper+1),
		s.preTree().marked(paint.path(i),
			treeMark{s: add.Fork, ink: forkInk, note: fmt.Sprint("@", add.Next)},
			treeMark{s: longer, ink: newBranch, note: fmt.Sprint("@", again)},
			treeMark{s: span(add.Next, other.R), ink: oldBranch}),
		s.lanes(lanes[:len(lanes)-1]...), s.parting(lanes))

	edge := func(r int) picture.Picture {
		g := s.rectangles(add)
		inside := g.Cell
		g.Cell = func(cell engine.Range) picture.Cell {
			look := inside(cell)
			look.Label = choose(cell.R == r, look.Label, "")
			return look
		}
		return g.Picture()
	}
	s.step("start",
		fmt.Sprintf("%s goes on with %s from %d, and with %s from %d. A window has both branches once it reaches r = %d.",
			s.quote(add.Fork), s.quote(own), i, s.quote(other), add.Next, add.Ends.L),
		fmt.Sprintf("first r = next + len(fork) = %d + %d = «%d»", add.Next, length, add.Ends.L),
		s.lanes(lanes...), s.fork(add), edge(add.Ends.L))

	caption := fmt.Sprintf("%s never starts again after %d. "+
		"So its branch stays new however far the window reaches, and the range runs to n.", s.quote(longer), i)
	formula := fmt.Sprintf("last r = n = «%d»", add.Ends.R)
	if again > 0 {
		caption = fmt.Sprintf("At r = %d the suffix from %d has spelt %s too. "+
			"From then on the suffix from %d adds no new branch here.",
			add.Ends.R+1, again, s.quote(longer), i)
		formula = fmt.Sprintf("last r = next of the event below + len(fork) − 1 = %d + %d − 1 = «%d»",
			again, length, add.Ends.R)
	}
	s.step("end", caption, formula, s.lanes(lanes...), s.fork(add), edge(add.Ends.R))
}

// parting draws on the grid the cells that lanes of branches show: a fork, and the cell above it.
func (s a2Story) parting(lanes []picture.Lane) picture.Picture {
	inks, keys := map[engine.Range]canvas.Ink{}, []int{}
	for _, l := range lanes[:len(lanes)-1] {
		fork, branch := l.Bars[0], l.Bars[1]
		inks[fork.Range], inks[span(fork.L, branch.R)] = fork.Ink, branch.Ink
		keys = append(keys, fork.L, fork.R, branch.R)
	}
	return s.wider(func(cell engine.Range) picture.Cell { return picture.Cell{Ink: inks[cell]} }, keys...).Picture()
}

func (s a2Story) rectangle(add engine.Addition, formula string) {
	s.step("addition",
		fmt.Sprintf("%s of %s, so %s adds %d to each window with l ≤ %d and r = %s. This rectangle %s our cell.",
			few(add.Weight, "pattern is a prefix", "patterns are prefixes"),
			s.quote(add.Fork), setOf(add), add.Weight, add.Fork.L,
			stretch(add.Ends.L, add.Ends.R), choose(covers(add, s.w), "covers", "misses")),
		formula, s.rectangles(add).Picture(), s.fork(add), s.lanes(s.branches(add)...))
}

// list shows all sets of a small text, each with its additions.
func (s a2Story) list() {
	if !s.small() {
		return
	}
	paint := s.paintingF()
	var rows []picture.Row
	for l := s.ix.Len(); l >= 1; l-- {
		set := unlit.Replace(paint.written(l, -1, -1))
		for _, add := range s.Dict.Additions(l) {
			rows = append(rows,
				picture.Row{Current: covers(add, s.w) && add.Weight > 0, Faint: add.Weight == 0, Cells: []string{
					set, s.spell(add.Fork), stretch(add.Ends.L, add.Ends.R), signed(int64(add.Weight)),
				}})
			set = ""
		}
	}
	table := picture.Table([]string{"set: (lengths @next)", "fork", "r", "weight"}, rows...)
	if len(rows) == 0 {
		table = s.lanes(picture.Lane{Remark: "no two suffixes share a start and then part"})
	}
	s.step("list",
		"Each two neighbouring events of a set give one addition, unless its range would start after n. "+
			"Those of weight 0 are dropped.",
		fmt.Sprintf("the text has %s, «%d» of them with a weight",
			few(len(rows), "addition", "additions"), len(weighty(s.all()))),
		table, s.lanes())
}

// corner returns the weight that is stored at a cell: that of the addition of its column that
// starts in its row, less that of the one that ends just below.
func (s a2Story) corner(cell engine.Range) (weight int64) {
	for _, add := range s.Dict.Additions(cell.L) {
		weight += int64(choose(add.Ends.L == cell.R, add.Weight, 0) - choose(add.Ends.R+1 == cell.R, add.Weight, 0))
	}
	return weight
}

// corners shows how the rectangles are stored, so that their sum is one query.
func (s a2Story) corners() {
	all := weighty(s.all())
	var keys []int
	widest := 0
	for _, add := range all {
		keys, widest = append(keys, add.Fork.L, add.Ends.L), max(widest, len(signed(int64(add.Weight))))
	}
	g := s.wider(func(cell engine.Range) picture.Cell {
		if weight := s.corner(cell); weight != 0 {
			return picture.Cell{Ink: choose(s.w.Contains(cell), forkInk, 0), Label: signed(weight)}
		}
		return picture.Cell{}
	}, keys...)
	g.Pointed, g.Labels, g.Bare = s.w, widest, true

	var terms []string
	for l := s.w.R; l >= s.w.L && s.w.Len() <= listed; l-- {
		for r := l; r <= s.w.R; r++ {
			if weight := s.corner(span(l, r)); weight != 0 {
				terms = append(terms, signed(weight))
			}
		}
	}
	written := choose(len(terms) > 0, joined(terms, " ", 9)+" = ", "")
	s.step("corners",
		"A rectangle is stored as two corners: plus its weight where it starts, minus it just past its end. "+
			"A2 sums the corners in the window's triangle.",
		s.call("A2")+" = Σ corners = "+written+lit(num(s.StoredA2)), g.Picture(), s.table(all))
}
