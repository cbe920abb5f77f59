// How the event sets are found, and why they are small. F is E in a mirror, so one story serves both.
//
// Each node of SufTree carries a mark: where its strings last ended. Pass r walks the path of the
// suffixes that end at r. The runs of equal marks that it meets are E_r, and it then marks them all r.

package steps

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// allPasses is the most passes that all get a step. Of more, the last few do.
const allPasses = 16

type eventsStory struct {
	eventSet // of the last pass
	marked   tree
	passes   int
}

var eCode = []codeLine{
	{text: "for r from 1 to n:"},
	{text: "  path ← the way to T[1, r] in SufTree"},
	{text: "  E_r ← the runs of equal marks on path"},
	{text: "  mark all of path with r"},
}

var fCode = []codeLine{
	{text: "for l from n down to 1:"},
	{text: "  path ← the way to T[l, n] in PreTree"},
	{text: "  F_l ← the runs of equal marks on path"},
	{text: "  mark all of path with l"},
}

func tellE(n *narrator) { tellEvents(n.eventSet(sideE, n.w.R), eCode) }

func tellF(n *narrator) { tellEvents(n.eventSet(sideF, n.w.L), fCode) }

func tellEvents(set eventSet, code []codeLine) {
	s := eventsStory{eventSet: set, marked: set.treeOf(set.side), passes: set.longest()}
	s.story.Title = fmt.Sprintf("Which events %s at %d, and why so few?", s.end, s.position)
	s.story.Terms = []Term{{Name: "total", Value: s.eventsUpTo(s.passes)}}
	s.pseudocode("Events(T), in advance", code)

	s.byHand()

	s.chapter = "The passes"
	s.bareTree()
	s.code.Known = len(code) // Each pass carries out the whole loop.
	first := 1
	if s.passes > allPasses {
		first = s.passes - walked + 1
	}
	for k := first; k <= s.passes; k++ {
		s.pass(k, k == first)
	}
	s.onGrid()

	s.chapter = "Why so few"
	s.turns()
	s.lightEdges()
	s.bound()
	s.endOn(cost{
		answer: s.name(),
		caption: "All passes are made once, when the index is built. A query finds its events ready. On average a " +
			"set has O(log n) of them, however long the text is.",
		lookups: []lookup{{what: "read a stored event", times: len(s.events), bound: constant}},
		scanned: s.passes,
	})
}

// setOfPass returns the set that the kth pass finds. F's passes go from right to left.
func (s eventsStory) setOfPass(k int) eventSet {
	if s.mirrored {
		return s.narrator.eventSet(s.side, s.ix.Len()+1-k)
	}
	return s.narrator.eventSet(s.side, k)
}

// eventsUpTo returns the number of events that the first k passes find.
func (s eventsStory) eventsUpTo(k int) int64 {
	position := s.setOfPass(k).position
	e, f := s.ix.EventTotals(position, position)
	if s.mirrored {
		return f
	}
	return e
}

func (s eventsStory) byHand() {
	s.add(step{
		name: "hand",
		caption: fmt.Sprintf("By hand: take the strings that %s at %d, the shortest first, and note where each %s. "+
			"%s Such a run of lengths is one event.", s.end, s.position, s.lastEnded, s.sharing()),
		formula: fmt.Sprintf("the list is called %s, and has %s", s.name(), lit(count(len(s.events), "event"))),
	}, s.eventTable())
}

func (s eventsStory) bareTree() {
	s.add(step{
		name: "tree",
		caption: fmt.Sprintf("Searching for each string is slow, so the index uses a tree, %s. Strings that %s at the "+
			"same places share a node, which shows the longest. A node's %s lie on the way to it. So our table is one path.",
			s.tree, s.end, s.affixes),
		line:  2,
		opens: "construction",
	}, s.marked.draw(s.own(s.passes), s.bounds(), func(engine.Node, *stage.Node) {}))
}

// markBefore returns the mark of a node just before the pass of a position, or 0 if it has none.
func (s eventsStory) markBefore(position int, node engine.Node) int {
	if s.mirrored {
		return s.occurrenceFrom(node.Longest, position+1).L
	}
	return s.occurrenceBy(node.Longest, position-1).R
}

// markedTree draws the tree as a pass finds it. The first node of each event is lit.
func (s eventsStory) markedTree(set eventSet) stage.Tree {
	digits := len(strconv.Itoa(s.ix.Len()))
	tree := s.marked.draw(set.own(set.longest()), set.bounds(), func(node engine.Node, look *stage.Node) {
		mark := "–"
		if position := s.markBefore(set.position, node); position > 0 {
			mark = strconv.Itoa(position)
		}
		look.Badge = fmt.Sprintf(" %-*s", digits, mark)
		if look.OnPath && set.events[set.holding(node.Shortest)].Shortest == node.Shortest {
			look.Role = stage.Counted
		}
	})
	tree.Heading = "after each string: where it " + s.lastEnded
	return tree
}

func (s eventsStory) pass(k int, isFirst bool) {
	set := s.setOfPass(k)
	n := float64(s.ix.Len())
	s.total("events so far", s.eventsUpTo(k))
	s.total("n log₂ n", int64(math.Round(n*math.Log2(n))))

	var marks []string
	for _, e := range set.events[:len(set.events)-1] {
		marks = append(marks, strconv.Itoa(e.Previous))
	}
	met := "no mark"
	if len(marks) > 0 {
		met = "the marks " + inWords(append(marks, "none"))
	}
	caption := fmt.Sprintf("Walk the path of the strings that %s at %d. It meets %s: %s. Then mark the whole path %[2]d.",
		s.end, set.position, met, count(len(set.events), "event"))
	if isFirst {
		caption = fmt.Sprintf("Each node keeps a mark: where its strings %s. We make one pass for each %s in turn. %s",
			s.lastEnded, s.letter, caption)
	} else if i := slices.IndexFunc(set.events, func(e engine.Event) bool {
		return s.marked.holder(set.own(e.Shortest)) != s.marked.holder(set.own(e.Longest))
	}); i >= 0 {
		caption += " Neighbouring nodes with one mark count as one event."
	}
	s.add(step{
		name:     "stroke",
		position: set.position,
		caption:  caption,
		formula:  fmt.Sprintf("%s = %d: %s has %s", s.letter, set.position, set.name(), lit(count(len(set.events), "event"))),
		line:     3,
		value:    count(len(set.events), "event"),
		recap:    isFirst,
		lit:      span(set.position, set.position),
	}, s.markedTree(set))
}

// onGrid lights the cell of each event's shortest string.
func (s eventsStory) onGrid() {
	n := s.narrator
	grid := stage.Grid{Shown: s.own(s.passes), Cell: func(cell engine.Range) stage.Cell {
		position := cell.R
		if s.mirrored {
			position = cell.L
		}
		set := n.eventSet(s.side, position)
		e := set.events[set.holding(cell.Len())]
		switch {
		case cell.Len() > e.Shortest:
			return stage.Cell{Role: stage.Region}
		case e.Previous == 0:
			return stage.Cell{Text: "–", Role: stage.Counted}
		case e.Previous >= 100: // The number would run into its neighbour.
			return stage.Cell{Text: "+", Role: stage.Counted}
		}
		return stage.Cell{Text: strconv.Itoa(e.Previous), Role: stage.Counted}
	}}
	cells := int64(s.passes) * int64(s.passes+1) / 2
	s.add(step{
		name: "rows",
		caption: fmt.Sprintf("On the grid of all substrings, each pass is one %s. A lit cell begins an event, and the "+
			"cells from there to the next share its entry. So %s stand for %s.",
			s.line, count(s.eventsUpTo(s.passes), "event"), count(cells, "cell")),
		focus: []int{grid.Shown.L, grid.Shown.R},
	}, grid)
}

func (s eventsStory) turns() {
	s.add(step{
		name: "turns",
		caption: "Why are they few? A pass leaves one mark all along its path. So the mark changes only where an earlier " +
			"pass turned off our path, or stopped on it. Each pass stops just once, so it is the turns that we must count.",
		formula: fmt.Sprintf("the mark changes %s on this path", lit(times(len(s.events)-1))),
	}, s.markedTree(s.eventSet))
}

// occurrencesOf returns how often a node's strings occur. The root's empty string counts n times.
func (s eventsStory) occurrencesOf(id int) int {
	if id == 0 {
		return s.ix.Len()
	}
	return s.marked.Node(id).Occurrences
}

// isLight reports whether a node has at most half of its parent's occurrences.
func (s eventsStory) isLight(node engine.Node) bool {
	return 2*node.Occurrences <= s.occurrencesOf(node.Parent)
}

// halvings returns the nodes of the last pass at which the occurrences fall past a power of two,
// from the root down. Every light edge leads to one of them. A path may be n nodes deep, so they
// are found by binary search.
func (s eventsStory) halvings() []engine.Node {
	nodeAt := func(length int) engine.Node { return s.marked.Node(s.marked.holder(s.own(length))) }
	var nodes []engine.Node
	for power := 1; power < s.ix.Len(); power *= 2 {
		shorter := sort.Search(s.passes, func(i int) bool { return nodeAt(i+1).Occurrences <= power })
		if shorter < s.passes {
			nodes = append(nodes, nodeAt(shorter+1))
		}
	}
	slices.Reverse(nodes)
	return slices.Compact(nodes)
}

func (s eventsStory) lightEdges() {
	gauges := stage.Gauges{Title: "occurrences", Bars: []stage.Gauge{{Label: "root", Value: int64(s.ix.Len())}}}
	light := 0
	for _, node := range s.halvings() {
		gauge := stage.Gauge{Label: s.label(s.own(node.Longest.Len()), 14), Value: int64(node.Occurrences)}
		if s.isLight(node) {
			light++
			gauge.Note = stage.Cell{Text: "light", Role: stage.Counted}
		}
		gauges.Bars = append(gauges.Bars, gauge)
	}
	most := int(math.Log2(float64(s.ix.Len())))
	s.add(step{
		name: "light",
		caption: fmt.Sprintf("Go down our path, and see how often each string occurs. Call an edge light if it cuts that "+
			"number to half or less. %s can be halved only %s before it is under 2, so no path has more light edges.",
			num(s.ix.Len()), times(most)),
		formula: fmt.Sprintf("this path has %s; any path has at most log₂ n", lit(count(light, "light edge"))),
	}, gauges)
}

func (s eventsStory) bound() {
	var wanted []int
	for _, node := range s.halvings() {
		wanted = append(wanted, node.Shortest)
	}
	tree := s.marked.draw(s.own(s.passes), wanted, func(node engine.Node, look *stage.Node) {
		look.Badge = " ×" + num(node.Occurrences)
		if look.OnPath && s.isLight(node) {
			look.Role = stage.Counted
		}
	})
	tree.Heading = "after each string: how often it occurs"
	s.add(step{
		name: "bound",
		caption: "Only one child can keep more than half, so where two passes part, one takes a light edge. A pass's " +
			"light edge is blamed at most twice: when it meets the pass before it at that node, and when the next meets it.",
		formula: "events = changes + n ≤ n × (2 log₂ n turns + 1 stop) + n = «O(n log n)»",
	}, tree)
}
