package steps

import (
	"fmt"
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/steps/internal/picture"
)

var (
	leafInk = blue   // what A1 counts
	tailInk = yellow // what lies after the key position
)

type distinctStory struct{ additions }

func tellCountDistinct(n *narrator) {
	s := distinctStory{additions: n.additions()}
	n.story.Title = n.call("CountDistinct") + " = A1 − A2"
	n.story.Terms = []Term{{Name: "pos", Value: int64(s.Pos)}, {Name: "a1", Value: s.A1}, {Name: "a2", Value: s.A2}}
	n.means(foundInk, "found")
	n.means(leafInk, "leaf: A1")
	n.means(tailInk, "after pos")
	s.explainInks()

	// The first steps are about the dictionary as it is now, and those on the tables come after them.
	n.ahead = nil
	s.question()
	if s.trie != nil {
		s.onTheTrie(n.newTrie(n.Dict.Has))
	} else {
		s.inWords()
	}
	s.leaves()
	n.ahead = s.Corrections
	s.twoCounts()
	for i := range s.walked() {
		s.addition(i)
	}
	s.total()
	pending := n.pending(s.Whole-s.Tail-s.StoredA2, byPattern)
	s.result()
	s.cost(pending)
}

func (s distinctStory) question() {
	total := s.Dict.Count(s.w)
	s.step("question",
		fmt.Sprintf("How many different patterns occur in the window %s? It holds %s%s.", s.quote(s.w),
			count(total, "occurrence", "occurrences"), choose(total > 1, ", but a repeat must count only once", "")),
		lit(s.call("CountDistinct"))+" = A1 − A2", s.answer(some(s.Dict.Report(s.w)), total)...)
}

func (s distinctStory) onTheTrie(t trie) {
	s.step("trie",
		"Write the window's suffixes into a trie. "+
			"Each different substring is then one place in it, so the answer is the number of ●.",
		"«f′(u)» = the number of patterns that are prefixes of u",
		t.draw(func(_, node *trieNode, look *picture.Node) { look.Ink = choose(node.pattern, foundInk, 0) }),
		s.triangle(always(0)).Picture(), s.lanes())

	var leaves []string
	for _, node := range t.leaves {
		leaves = append(leaves, strconv.Itoa(node.f))
	}
	s.step("leaves",
		fmt.Sprintf("Add up f′ over the %s: A1 = %s. That counts each pattern once for every leaf below it.",
			choose(len(leaves) == 1, "only leaf", strconv.Itoa(len(leaves))+" leaves"), num(s.A1)),
		"A1 = Σ f′(leaf) = "+totalled(leaves, s.A1),
		t.draw(func(_, node *trieNode, look *picture.Node) {
			if len(node.children) == 0 {
				look.Ink, look.Note = leafInk, signed(int64(node.f))
			}
		}),
		s.columns(false), s.lanes())

	caption := fmt.Sprintf("At a fork, each extra branch counts the f′ patterns above it again. "+
		"So A2 = %s is taken back.", num(s.A2))
	if s.A2 == 0 {
		caption = "At a fork, each extra branch would count the patterns above it again. " +
			"Here no fork comes after a pattern, so A2 = 0."
	}
	terms, forks := t.forked()
	s.step("forks", caption+" Next: both without the trie.", "A2 = Σ (branches − 1)×f′(fork) = "+totalled(terms, s.A2),
		forks, s.triangle(always(0)).Picture(), s.lanes())
}

// starting returns f′ of the suffix from l: the occurrences that start there.
func (s distinctStory) starting(l int) int64 {
	if l == s.w.R {
		return s.Dict.Count(span(l, l))
	}
	return s.Dict.Count(span(l, s.w.R)) - s.Dict.Count(span(l+1, s.w.R))
}

// someLeaves returns the starts of a few leaves, if possible of those that start with a pattern.
func (s distinctStory) someLeaves() (starts []int) {
	for _, cell := range some(s.Dict.Report(s.w)) {
		if cell.L <= s.Pos {
			starts = append(starts, cell.L)
		}
	}
	if starts = slices.Compact(starts); len(starts) == 0 {
		return []int{s.w.L}
	}
	return starts[:min(len(starts), walked)]
}

func (s distinctStory) inWords() {
	var lanes []picture.Lane
	rest := s.A1
	for _, l := range s.someLeaves() {
		lanes = append(lanes, aside(fmt.Sprint("from ", l), "f′ = "+num(s.starting(l)), bar(span(l, s.w.R), leafInk)))
		rest -= s.starting(l)
	}
	if others := s.Pos - s.w.L + 1 - len(lanes); others > 0 {
		remark := fmt.Sprintf("and %s, summing to %s", few(others, "more leaf", "more leaves"), num(rest))
		lanes = append(lanes, picture.Lane{Remark: remark})
	}
	s.step("trie",
		"Picture the window's suffixes in a trie. A1 adds up the f′ patterns that each leaf starts with. "+
			"A2 takes back those that forks count again.",
		"«A1» = Σ f′(leaf)    A2 = Σ (branches − 1)×f′(fork)", s.lanes(lanes...), s.columns(false))
}

// columns draws the columns of the leaves, and if wanted those after them.
func (s distinctStory) columns(withTail bool) picture.Picture {
	ink := func(cell engine.Range) canvas.Ink {
		return choose(cell.L <= s.Pos, leafInk, choose(withTail, tailInk, 0))
	}
	return s.triangle(ink, s.Pos, s.Pos+1).Picture()
}

// suffixes draws the window's suffixes around the key position.
func (s distinctStory) suffixes() picture.Picture {
	var lanes []picture.Lane
	for l := s.w.L; l <= s.w.R; l++ {
		if skip := s.Pos - 2 - l; l == s.w.L+2 && skip > 8 {
			lanes, l = append(lanes, picture.Lane{Remark: "┆ " + few(skip, "more leaf", "more leaves")}), l+skip
		} else if skip = s.w.R - l; l == s.Pos+3 && skip > 8 {
			lanes, l = append(lanes, picture.Lane{Remark: "┆ " + few(skip, "more suffix", "more suffixes")}), l+skip
		}
		suffix := aside("from "+strconv.Itoa(l), choose(l > s.Pos, "repeats", "leaf"),
			bar(span(l, s.w.R), choose(l > s.Pos, tailInk, leafInk)))
		if suffix.Pinned = l == s.Pos+1; l == s.Pos {
			suffix.Note, suffix.Current = "leaf: pos", true
		}
		lanes = append(lanes, suffix)
	}
	return s.lanes(lanes...)
}

func (s distinctStory) leaves() {
	s.step("pos",
		fmt.Sprintf("A suffix is a leaf if it occurs only once in the window. "+
			"The last such starts at the key position, %d, which a binary search finds.", s.Pos),
		fmt.Sprintf("leaves = T[i,%d] for %d ≤ i ≤ «pos = %d»", s.w.R, s.w.L, s.Pos), s.suffixes(), s.columns(true))
}

func (s distinctStory) twoCounts() {
	s.step("whole",
		fmt.Sprintf("On the grid, f′ of a leaf is the ● in its column, so A1 is the ● in %s. "+
			"One Count gives the %s of the whole triangle%s.",
			named("column", s.w.L, s.Pos), num(s.Whole), s.storedOnly()),
		fmt.Sprintf("A1 = «Count(l,r)» − Count(pos+1,r) = «%s» − …", num(s.Whole)), s.columns(false), s.suffixes())
	caption := fmt.Sprintf("The columns after pos are the triangle of a smaller window. "+
		"A second Count takes away its %s, and leaves A1 = %s.",
		num(s.Tail), num(s.Whole-s.Tail))
	if s.Pos == s.w.R {
		caption = fmt.Sprintf("No column comes after pos = r. So there is nothing to take away, and A1 = %s.",
			num(s.Whole))
	}
	s.step("tail", caption,
		fmt.Sprintf("A1 = Count(l,r) − «Count(pos+1,r)» = %s − «%s» = %s",
			num(s.Whole), num(s.Tail), num(s.Whole-s.Tail)),
		s.columns(true), s.suffixes())
}

func (s distinctStory) addition(i int) {
	add := s.Additions[i]
	s.step("addition",
		fmt.Sprintf("%s suffix from %d forks off the one from %d after %s, with f′ = %d. "+
			"It does so in all windows with l ≤ %[2]d and r = %[6]s.",
			choose(i == 0, "A2 goes from the right. The", "The"), add.Fork.L, add.Next,
			s.quote(add.Fork), add.Weight, stretch(add.Ends.L, add.Ends.R)),
		s.soFar(i), s.fork(add), s.rectangles(add).Picture(), s.lanes(s.branches(add)...))
}

func (s distinctStory) result() {
	value := s.A1 - s.A2
	s.step("result",
		fmt.Sprintf("So the window holds %s. ReportDistinct, by another route, lists %s.",
			count(value, "different pattern", "different patterns"),
			choose(value == 0, "none", choose(value == 1, "it", "them"))),
		fmt.Sprintf("CountDistinct = A1 − A2 = %s − %s = «%s»", num(s.A1), num(s.A2), num(value)),
		s.answer(some(s.Dict.ReportDistinct(s.w)), value)...)
}

func (s distinctStory) cost(pending lookup) {
	counts := int64(choose(s.Pos < s.w.R, 2, 1))
	lookups := []lookup{
		{what: "probe or read an event, for pos",
			times: int64(len(s.ix.TraceKeyPosition(s.w).Probes)) + 1, bound: constant},
		{what: "locate and range count, for A1", times: 2 * counts, bound: logarithmic},
		{what: "stored sum, for A1", times: 2 * counts, bound: constant},
		summing, pending,
	}
	s.endOn(cost{
		answer: s.call("CountDistinct") + " = " + num(s.A1-s.A2),
		why: "The trie was never built, and the window never read. " +
			"The events, the counts and the rectangles were all stored in advance.",
		lookups: lookups,
		scanned: s.w.Len(),
		growth:  s.atScale(10, true),
	})
}
