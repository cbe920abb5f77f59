// CountDistinct as A1 − A2. The story grows the trie of the window's suffixes, and then takes it
// away one half at a time: A1 becomes two triangles of the grid, and A2 a sum of rectangles.

package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/internal/tape"
	"bass/views/steps/internal/stage"
)

// The labels of the running totals.
const (
	totalA1        = "A1"
	totalA2        = "A2"
	totalDifferent = "different"
)

var countDistinctCode = []codeLine{
	{text: "pos ← KeyPosition(l, r)", opens: "keypos"},
	{text: "A1 ← Count(l, r) − Count(pos+1, r)", opens: "count"},
	{text: "A2 ← sum of the rectangles around (l, r)", opens: "a2"},
	{text: "return A1 − A2"},
}

type distinctStory struct {
	*narrator
	pos      int
	a1, a2   int64
	written  []int // the starts of the suffixes that get a step each, from the right
	trie     *trieNode
	covering []engine.Addition
}

func tellCountDistinct(n *narrator) {
	s := distinctStory{
		narrator: n,
		pos:      n.ix.KeyPosition(n.w),
		a1:       n.Dict.A1(n.w),
		a2:       n.Dict.A2(n.w),
		covering: n.covering(),
	}
	if n.w.Len() > shortWindow {
		s.written = n.changingStarts()
		s.trie = n.newSparseTrie(s.written)
	} else {
		for start := n.w.R; start >= n.w.L; start-- {
			s.written = append(s.written, start)
		}
		s.trie = n.newTrie(n.w)
	}
	n.story.Title = "How many different patterns in " + n.quote(n.w) + "?"
	n.story.Terms = []Term{{Name: "pos", Value: int64(s.pos)}, {Name: "a1", Value: s.a1}, {Name: "a2", Value: s.a2}}
	n.pseudocode("CountDistinct(l, r)", countDistinctCode)
	n.needsForks()

	s.question()

	n.chapter = "The trie"
	s.listSuffixes()
	for _, start := range s.written {
		s.writeSuffix(start)
	}
	s.leaves()
	s.forks()

	n.chapter = "A1: triangles"
	s.keyPosition()
	s.twoTriangles()

	n.chapter = "A2: rectangles"
	s.slideAndSum()

	n.chapter = answerChapter
	pending := n.pending(s.a1-s.a2, byPattern)
	s.result()
	s.cost(pending)
}

func (s distinctStory) question() {
	s.add(step{
		name: "question",
		caption: fmt.Sprintf("By hand, you would find every occurrence of a pattern in the window, and cross out the "+
			"repeats. Here that means reading %s and finding %s. We want the answer without either.",
			s.letters(s.w.Len()), count(s.Dict.Count(s.w), "occurrence")),
	}, s.allOccurrences())
}

// suffixTable lists the window's suffixes, the shortest first. dress fills in the line of each.
func (s distinctStory) suffixTable(column string, dress func(suffix engine.Range, line *stage.Line)) stage.Table {
	table := stage.Table{Heading: heading("suffix", column)}
	for _, slot := range slices.Backward(tape.Fold(s.w, shortWindow, s.pos, s.pos+1)) {
		line := stage.Line{Omitted: slot.Len()}
		if !slot.Gap() {
			suffix := span(slot.L, s.w.R)
			line = stage.Line{Label: fmt.Sprint("from ", slot.L), Bars: []stage.Bar{bar(suffix, stage.Plain)}}
			dress(suffix, &line)
		}
		table.Lines = append(table.Lines, line)
	}
	return table
}

func (s distinctStory) listSuffixes() {
	s.add(step{
		name: "trie",
		caption: "Every occurrence is the beginning of some suffix of the window. So we write these suffixes into a " +
			"trie: a tree in which equal beginnings share one path. A pattern then has one place, however often it occurs.",
	}, s.suffixTable("begins with", func(suffix engine.Range, line *stage.Line) {
		line.Cells = stage.Cells(count(s.prefixPatterns(suffix), "pattern"))
	}))
}

// writeSuffix adds the step that writes the suffix from start into the trie.
func (s distinctStory) writeSuffix(start int) {
	suffix := s.suffix(start)
	a1, a2 := s.Dict.A1(suffix), s.Dict.A2(suffix)
	s.total(totalA1, a1)
	if a2 > 0 {
		s.total(totalA2, a2)
		s.total(totalDifferent, a1-a2)
	}

	path := s.trie.pathTo(start)
	joint := path[len(path)-1]
	forks := joint.branches(start) > 1
	tree := s.drawTrie(s.trie, start, func(node *trieNode, look *stage.Node) {
		shared := slices.Contains(path, node)
		look.OnPath = shared || node.cell.L == start
		if s.w.Len() > shortWindow {
			look.Branches = 0 // Some of them are not drawn.
		}
		if node.cell.L == start {
			look.Role = stage.Current
		} else if shared && forks && node.dots > 0 {
			look.Role = stage.TakenBack
		}
	})
	s.add(step{
		name:     "suffix",
		position: start,
		caption:  s.suffixCaption(suffix, joint),
		terms:    []Term{{Name: "start", Value: int64(start)}, {Name: "a1", Value: a1}, {Name: "a2", Value: a2}},
		lit:      suffix,
	}, tree)
}

// suffixCaption says what a suffix does to the trie, given the last old node on its path.
func (s distinctStory) suffixCaption(suffix engine.Range, joint *trieNode) string {
	own := s.quote(suffix)
	patterns := s.prefixPatterns(suffix)
	switch {
	case suffix.L == s.written[0] && s.w.Len() > shortWindow:
		return fmt.Sprintf("This trie is too large to draw, so we skip to the suffixes that bring patterns, first %s. "+
			"A ● is a pattern, and its path has %s. We add up that number over all leaves, and call the sum A1.", own, num(patterns))
	case suffix.Len() == 1:
		return fmt.Sprintf("Start with the shortest suffix, %s. Its path ends in a leaf. A ● marks where a pattern ends, "+
			"and this path has %s ●. We add up that number over all leaves, and call the sum A1.", own, num(patterns))
	case joint == s.trie:
		return fmt.Sprintf("%s begins unlike any suffix so far, so it gets a path of its own from the root. "+
			"Its leaf adds %s to A1.", own, count(patterns, "pattern"))
	case joint.branches(suffix.L) == 1:
		return fmt.Sprintf("%s runs through the leaf %s, which stops being one. There is no new leaf, only a longer "+
			"path. %s", own, s.quote(joint.cell), gain(patterns-int64(joint.patterns)))
	case joint.patterns == 0:
		return fmt.Sprintf("%s shares %s with an older path and then turns off: a fork. Its leaf adds %s to A1. "+
			"The shared part holds no pattern, so nothing is counted again.", own, s.quote(joint.cell), num(patterns))
	}
	return fmt.Sprintf("%s shares %s with an older path and then turns off: a fork. Its leaf adds %s to A1, but that "+
		"counts the %s on the shared part again. A second sum, A2, takes back %d.",
		own, s.quote(joint.cell), num(patterns), count(joint.patterns, "pattern"), joint.patterns)
}

// gain says what lengthening a path does to A1.
func gain(patterns int64) string {
	if patterns == 0 {
		return "The new part has no ●, so A1 stays."
	}
	return fmt.Sprintf("The new part has %s ●, so A1 grows by %[1]s.", num(patterns))
}

func (s distinctStory) leaves() {
	s.total(totalA1, s.a1)
	if s.w.Len() > shortWindow {
		s.leavesOfLongWindow()
		return
	}
	var terms []string
	for _, node := range s.trie.descendants() {
		if len(node.children) == 0 {
			terms = append(terms, num(node.patterns))
		}
	}
	s.add(step{
		name: "leaves",
		caption: fmt.Sprintf("The trie is complete, and the answer is its number of ●. Adding up the ● on the way to "+
			"each leaf gives A1 = %s. That counts a ● once for every leaf that lies beyond it.", num(s.a1)),
		formula: "A1 = " + totalled(terms, s.a1),
	}, s.drawTrie(s.trie, s.w.L, func(_ *trieNode, look *stage.Node) { look.Note.Role = stage.Counted }))
}

// leavesOfLongWindow lists a few leaves, of those that begin with a pattern.
func (s distinctStory) leavesOfLongWindow() {
	table := stage.Table{Heading: heading("leaf", "patterns")}
	rest := s.a1
	previous := 0
	for _, cell := range s.firstOf(s.Dict.Report(s.w)) {
		if cell.L > s.pos || cell.L == previous || len(table.Lines) == walked {
			continue
		}
		previous = cell.L
		leaf := span(cell.L, s.w.R)
		line := kept(fmt.Sprint("from ", leaf.L), bar(leaf, stage.Plain))
		line.Cells = []stage.Cell{{Text: num(s.prefixPatterns(leaf)), Role: stage.Counted}}
		table.Lines = append(table.Lines, line)
		rest -= s.prefixPatterns(leaf)
	}
	if others := s.pos - s.w.L + 1 - len(table.Lines); others > 0 {
		sum := stage.Cell{Text: num(rest), Role: stage.Counted}
		table.Lines = append(table.Lines, stage.Line{Label: "the rest", Cells: []stage.Cell{sum}})
	}
	s.totals = s.totals[:1] // A2 of the whole window comes with the next step.
	s.add(step{
		name: "leaves",
		caption: fmt.Sprintf("All %s suffixes go into the trie in the same way. Adding up the patterns on the way "+
			"to each of its leaves gives A1 = %s.", num(s.w.Len()), num(s.a1)),
		formula: "A1 = " + lit(num(s.a1)),
	}, table)
}

func (s distinctStory) forks() {
	s.total(totalA2, s.a2)
	s.total(totalDifferent, s.a1-s.a2)
	outcome := fmt.Sprintf("A2 = %s takes them back, which leaves %s.", num(s.a2), num(s.a1-s.a2))
	if s.a2 == 0 {
		outcome = "A second sum, A2, takes them back. Here it is 0."
	}
	caption := "A fork with k branches (the paper's cnt_u) counts the ● on the way to it k − 1 extra times. " +
		outcome + " But a trie is as slow as a scan, so next we do without it."
	s.forksStep(caption, s.covering)
}

func (s distinctStory) keyPosition() {
	s.add(step{
		name: "pos",
		caption: fmt.Sprintf("First A1. Which suffixes are leaves? One that occurs again in the window is not: its path "+
			"runs on. The first one down this list that occurs only once starts at %d, the key position. "+
			"All longer ones are leaves too.", s.pos),
		formula: fmt.Sprintf("the leaves start at %s, and the key position is %s", stretch(s.w.L, s.pos), lit(fmt.Sprint(s.pos))),
		line:    1,
		value:   num(s.pos),
		focus:   []int{s.pos},
	}, s.suffixTable("occurs", func(suffix engine.Range, line *stage.Line) {
		line.Cells = stage.Cells("again")
		line.Faded = suffix.L > s.pos
		line.Keep = suffix.L == s.pos
		if !line.Faded {
			line.Cells = stage.Cells("once: leaf")
		}
		if line.Keep {
			line.Bars[0].Role = stage.Current
		}
	}))
}

// twoTriangles shows A1 as the whole triangle less the one after the key position.
func (s distinctStory) twoTriangles() {
	whole := s.Dict.Count(s.w)
	tail := s.occurrencesIn(s.pos+1, s.w.R)
	focus := append([]int{s.pos, s.pos + 1}, s.someDots()...)
	s.add(step{
		name: "columns",
		caption: fmt.Sprintf("%s So a column holds the path of one suffix, and A1 is the %s ● in the leaves' %s.",
			gridIntroduction, num(s.a1), named("column", s.w.L, s.pos)),
		focus: focus,
	}, s.triangle(func(cell engine.Range, isPattern bool) stage.Role {
		if cell.L > s.pos {
			return stage.Plain
		}
		return inRegion(isPattern, stage.Counted)
	}))

	s.add(step{
		name: "whole",
		caption: fmt.Sprintf("The index, which is built in advance, cannot count columns. But a few lookups in it count the ● "+
			"of any window's triangle. That query is called Count. The whole triangle has %s.", num(whole)),
		formula: fmt.Sprintf("%s = «%s»", s.call("Count"), num(whole)),
		line:    2,
		value:   num(whole) + " − ?",
		focus:   focus,
	}, s.triangle(func(_ engine.Range, isPattern bool) stage.Role { return inRegion(isPattern, stage.Counted) }))

	caption := "The key position is the window's last position. So every suffix is a leaf, and there is nothing " +
		"to take away: A1 is the whole triangle's " + num(whole) + "."
	formula := fmt.Sprintf("A1 = %s = «%s»", s.call("Count"), num(whole))
	if s.pos < s.w.R {
		caption = fmt.Sprintf("The columns after the key position form a triangle too, that of %s. A second Count "+
			"finds its %s ●. Take them from the %s, and A1 = %s remain.",
			s.quote(span(s.pos+1, s.w.R)), num(tail), num(whole), num(s.a1))
		formula = fmt.Sprintf("A1 = %s − Count(%d,%d) = %s − %s = «%s»",
			s.call("Count"), s.pos+1, s.w.R, num(whole), num(tail), num(s.a1))
	}
	value := worked(num(whole)+" − "+num(tail), num(s.a1))
	s.add(step{name: "tail", caption: caption, formula: formula, line: 2, value: value, focus: focus},
		s.triangle(func(cell engine.Range, isPattern bool) stage.Role {
			switch {
			case cell.L > s.pos:
				return inRegion(isPattern, stage.TakenBack)
			case isPattern:
				return stage.Counted
			}
			return stage.Plain
		}))
}

// slideAndSum shows one fork becoming a rectangle, and then the others joining it.
func (s distinctStory) slideAndSum() {
	const sumLine = 3
	if len(s.covering) == 0 {
		s.sumStep(nil, sumLine)
		return
	}
	add := s.covering[0]
	slide := slide{narrator: s.narrator, addition: add}
	slide.to(s.w, "slide", fmt.Sprintf("Now A2. The suffixes from %d and %d both begin with %s and then differ: a fork. "+
		"In which windows does the suffix from %[1]d add this branch? Each is a cell of the grid, as ours is ◆. We tick those.", add.Fork.L, add.Next, s.quote(add.Fork)))
	slide.to(span(add.Fork.L+1, s.w.R), "slide", fmt.Sprintf("Slide the window's start to l = %d. The suffix from %d is "+
		"no longer in the window, and its branch is gone. So the window must start at %[2]d or before.",
		add.Fork.L+1, add.Fork.L))
	slide.beforeFirstRow("slide")
	if s.rival(add) > 0 {
		slide.afterLastRow("slide")
	} else if s.w.R < add.Ends.R {
		slide.lastRow("slide")
	}

	// A rectangle or two that miss the window show that the others are there all the same.
	const enough = 3
	missing := s.missing()
	shown := slices.Concat(s.covering, missing[:max(0, min(len(missing), enough-len(s.covering)))])
	topShown := s.rival(add) > 0
	for i, other := range shown {
		if !topShown && s.rival(other) > 0 {
			s.slideOverTop(other)
			topShown = true
		}
		_, sum := s.weights(shown[:i+1])
		s.rectangleStep(shown, i, step{line: sumLine, value: num(sum) + " so far"})
	}
	s.sumStep(shown, sumLine)
}

// slideOverTop shows why a rectangle may end before the text does.
func (s distinctStory) slideOverTop(add engine.Addition) {
	slide := slide{narrator: s.narrator, addition: add}
	slide.to(span(slide.left(), add.Ends.R), "slide", fmt.Sprintf("Now take another suffix, that from %d. Its rectangle has a top, since "+
		"a branch counts only for the suffix that adds it first. When the window ends at r = %d, it adds the branch %s.",
		add.Fork.L, add.Ends.R, s.quote(span(add.Fork.L, add.Fork.R+1))))
	slide.afterLastRow("slide")
}

func (s distinctStory) result() {
	value := s.a1 - s.a2
	caption := fmt.Sprintf("So the window holds %s − %s = %s. This query is called CountDistinct.",
		num(s.a1), num(s.a2), count(value, "different pattern"))
	if value > 0 {
		caption += " As a check, here is one occurrence of each."
	}
	s.add(step{
		name:    "result",
		caption: caption,
		formula: fmt.Sprintf("%s = A1 − A2 = %s − %s = «%s»", s.call("CountDistinct"), num(s.a1), num(s.a2), num(value)),
		line:    4,
		value:   worked(num(s.a1)+" − "+num(s.a2), num(value)),
		recap:   true,
		opens:   "reportdistinct",
	}, s.occurrenceTable(s.firstOf(s.Dict.ReportDistinct(s.w)), value))
}

func (s distinctStory) cost(pending lookup) {
	counts := 1
	if s.pos < s.w.R {
		counts = 2
	}
	s.endOn(cost{
		answer: s.call("CountDistinct") + " = " + num(s.a1-s.a2),
		caption: "No trie was built and no window read: a query takes O(log n) time, however long the window is. The price " +
			"is paid once, in advance: O(n log² n) time and space to prepare. That is the paper's main theorem.",
		lookups: []lookup{
			{what: "search a stored list, for the key position", times: len(s.ix.TraceKeyPosition(s.w).Probes) + 1, bound: constant},
			{what: "lookup for A1, 4 for each Count", times: 4 * counts, bound: logarithmic},
			summing,
			pending,
		},
		scanned: s.w.Len(),
		atMost:  10 + s.mostProbes(),
	})
}
