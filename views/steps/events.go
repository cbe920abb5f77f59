package steps

// This file tells how the event sets come about, and why they are small. F is E in a mirror, so
// one story serves both.

import (
	"fmt"
	"math"
	"sort"
	"strconv"

	"bass/engine"
	"bass/views/steps/internal/picture"
)

// allStrokes is the most strokes that all get a step. Of more, the last few do.
const allStrokes = 16

type eventsStory struct {
	*narrator
	paint *painting
	// final is the position of the last stroke, and done the number of strokes with it.
	final, done int
	mirror      mirrorWords
}

// mirrorWords are the words in which the stories of E and F differ.
type mirrorWords struct {
	position, affixes, row string
	end, lastEnded, before string
	use                    string // what the sets are for
}

var wordsOfE = mirrorWords{
	position: "r", affixes: "suffixes", row: "row",
	end: "end", lastEnded: "last ended", before: "before",
	use: "The search for a key position finds its events ready, and never looks at the text.",
}

var wordsOfF = mirrorWords{
	position: "l", affixes: "prefixes", row: "column",
	end: "start", lastEnded: "next starts", before: "after",
	use: "Their events give the additions of A2, so no query has to find a fork in the text.",
}

func tellE(n *narrator) {
	eventsStory{narrator: n, paint: n.paintingE(), final: n.w.R, done: n.w.R, mirror: wordsOfE}.tell()
}

func tellF(n *narrator) {
	eventsStory{narrator: n, paint: n.paintingF(), final: n.w.L, done: n.ix.Len() + 1 - n.w.L, mirror: wordsOfF}.tell()
}

// position returns where the kth stroke is made.
func (s eventsStory) position(k int) int { return choose(s.paint.prefixes, s.ix.Len()+1-k, k) }

// upTo returns the positions of the strokes up to the kth.
func (s eventsStory) upTo(k int) engine.Range { return s.paint.path(s.position(k)) }

func (s eventsStory) tell() {
	s.story.Title = fmt.Sprintf("The events %s, painted on %s", s.paint.name(s.final), s.paint.tree.name)
	first := choose(s.done <= allStrokes, 1, s.done-walked+1)
	var positions []int
	for k := first; k <= s.done; k++ {
		positions = append(positions, s.position(k))
	}
	s.paint.chooseInks(positions...)
	s.pathMeaning = "the stroke"
	s.story.Terms = []Term{{Name: "total", Value: s.total(s.done)}}

	s.bareTree()
	for k := first; k <= s.done; k++ {
		s.stroke(k)
	}
	s.byHand()
	s.rows()
	s.whyFew()
	s.endOn(cost{
		answer:  s.paint.name(s.final),
		why:     "All strokes are painted once, before any query. " + s.mirror.use,
		lookups: []lookup{{what: "read a stored event", times: int64(len(s.paint.events(s.final))), bound: constant}},
		scanned: s.done,
		growth:  "A set has O(log n) events on average, however long the text is.",
	})
}

// total returns the events of the first k strokes.
func (s eventsStory) total(k int) int64 {
	e, f := s.ix.EventTotals(s.position(k), s.position(k))
	return choose(s.paint.prefixes, f, e)
}

// strip draws lanes under the string of a stroke.
func (s eventsStory) strip(position int, lanes ...picture.Lane) picture.Picture {
	shown := choose(s.small(), span(1, s.ix.Len()), s.paint.piece(position, min(s.paint.path(position).Len(), listed)))
	return picture.Strip{Name: "T", Text: s.text, Shown: shown, Window: s.paint.path(position)}.With(lanes...)
}

func (s eventsStory) grid(k int) picture.Picture {
	g := s.paint.onGrid(s.upTo(k), s.position(k))
	g.Window = s.upTo(k)
	return g.Picture()
}

func (s eventsStory) bareTree() {
	m, path := s.mirror, s.paint.path(s.final)
	var marks []treeMark
	for _, piece := range s.paint.ends(s.final) {
		marks = append(marks, treeMark{s: piece})
	}
	s.step("tree",
		fmt.Sprintf("A node of %s holds the strings that %s at the same places, and shows the longest. "+
			"The %s of %s form one path.",
			s.paint.tree.name, m.end, m.affixes, at(path)),
		fmt.Sprintf("«%s» = where a string %s %s %s", s.paint.value, m.lastEnded, m.before, m.position),
		s.paint.marked(path, marks...), s.strip(s.final))
}

func (s eventsStory) stroke(k int) {
	position := s.position(k)
	events := s.paint.events(position)
	caption := fmt.Sprintf("Next, paint the path to %s with @%d. ", s.quote(s.paint.path(position)), position)
	var paints []string
	for _, e := range events[:len(events)-1] {
		paints = append(paints, "@"+strconv.Itoa(e.Previous))
	}
	switch {
	case len(paints) == 0:
		caption += "It will cover only bare nodes: 1 event."
	case len(paints) > 2 && s.ix.Len() > 99:
		caption += fmt.Sprintf("It will cover %d older paints, then bare nodes: %d events.", len(paints), len(events))
	default:
		caption += fmt.Sprintf("It will cover %s, then bare nodes: %d events.", inWords(paints), len(events))
	}
	for _, e := range events[:len(events)-1] {
		if s.paint.holder(s.paint.piece(position, e.Shortest)) != s.paint.holder(s.paint.piece(position, e.Longest)) {
			caption += fmt.Sprintf(" The nodes with @%d count as one.", e.Previous)
			break
		}
	}
	copies := s.paint.copies(position)
	for i, e := range events {
		copies[i].Label, copies[i].Note = "", "@"+strconv.Itoa(e.Previous)
	}
	s.step("stroke", caption, s.paint.written(position, 0, len(events)-1)+"   total "+num(s.total(k)),
		s.paint.painted(position, true), s.gauges(k), s.strip(position, copies...), s.grid(k), s.paint.table(position))
}

// gauges sets the running total against n log n.
func (s eventsStory) gauges(k int) picture.Picture {
	n := int64(s.ix.Len())
	return picture.Gauges(
		picture.Gauge{Label: "events so far", Value: s.total(k), Current: true},
		picture.Gauge{Label: "n log₂ n", Value: int64(math.Round(float64(n) * math.Log2(float64(n))))},
	)
}

func (s eventsStory) byHand() {
	m, events := s.mirror, s.paint.events(s.final)
	lanes := s.paint.copies(s.final)
	if bare := events[len(events)-1]; bare.Shortest <= listed/2 {
		lanes = nil
		for length := 1; length <= bare.Shortest; length++ {
			lanes = append(lanes, s.paint.otherCopy(s.final, events[holding(events, length)], length))
		}
		if bare.Shortest < bare.Longest {
			lanes = append(lanes, picture.Lane{Remark: "and 0 for all longer ones"})
		}
	}
	s.step("hand",
		fmt.Sprintf("By hand: take the %s of %s, the shortest first, and note where each %s %s %d. "+
			"Lengths that agree form one event.",
			m.affixes, at(s.paint.path(s.final)), m.lastEnded, m.before, s.final),
		s.paint.written(s.final, 0, len(events)-1),
		s.strip(s.final, lanes...), s.paint.table(s.final), s.paint.painted(s.final, true))
}

func (s eventsStory) rows() {
	m := s.mirror
	var sizes []string
	var rows []picture.Row
	for k := max(s.done-listed+1, 1); k <= s.done; k++ {
		position := s.position(k)
		sizes = append(sizes, strconv.Itoa(len(s.paint.events(position))))
		rows = append(rows, picture.Row{Cells: []string{s.paint.name(position), sizes[len(sizes)-1], num(s.total(k))}})
	}
	if s.done > listed {
		sizes = append([]string{"…"}, sizes[len(sizes)-4:]...)
	}
	s.step("rows",
		fmt.Sprintf("On the grid, %s_%s cuts %s %s into stretches, each with one number. So %s stand for %s.",
			s.paint.set, m.position, m.row, m.position, count(s.total(s.done), "event", "events"),
			count(int64(s.done)*int64(s.done+1)/2, "cell", "cells")),
		"events so far = "+totalled(sizes, s.total(s.done)),
		s.grid(s.done), picture.Stack(picture.Table([]string{"set", "events", "so far"}, rows...), s.gauges(s.done)))
}

// light reports whether a node has at most half of its parent's occurrences.
func (s eventsStory) light(node engine.Node) bool {
	return 2*node.Occurrences <= choose(node.Parent == 0, s.ix.Len(), s.paint.Node(node.Parent).Occurrences)
}

// lightEdges counts those of the last stroke. A path may be n nodes deep, but at each light edge
// the occurrences fall past a power of two, so a binary search for each power finds them all.
func (s eventsStory) lightEdges() int {
	node := func(length int) int { return s.paint.holder(s.paint.piece(s.final, length)) }
	found := map[int]bool{}
	for power := 1; power < s.ix.Len(); power *= 2 {
		length := 1 + sort.Search(s.done, func(i int) bool { return s.paint.Node(node(i+1)).Occurrences <= power })
		if length <= s.done && s.light(s.paint.Node(node(length))) {
			found[node(length)] = true
		}
	}
	return len(found)
}

func (s eventsStory) whyFew() {
	path := s.paint.path(s.final)
	s.step("turns",
		"Why so few? The paint changes along a path only at a node where the stroke before went another way, or stopped.",
		fmt.Sprintf("|%s| = 1 + «%s of paint»",
			s.paint.name(s.final), few(len(s.paint.events(s.final))-1, "change", "changes")),
		s.paint.painted(s.final, true, s.changes()...), s.strip(s.final, s.paint.copies(s.final)...))

	weighed := s.paint.draw(s.paint.ends(s.final), func(id int, node engine.Node, look *picture.Node) {
		look.Lit, look.Badge = s.paint.leadsTo(id, path), " ×"+num(int64(node.Occurrences))
		if look.Faint = !look.Lit; look.Lit && s.light(node) {
			look.Badge += " light"
		}
	})
	s.step("bound",
		"Where two strokes part, one takes a light edge. "+
			"That halves the occurrences, so a stroke takes at most log₂ n of them: O(n log n) events in all.",
		fmt.Sprintf("light edges of this stroke: «%d» ≤ log₂ %s = %.1f",
			s.lightEdges(), num(int64(s.ix.Len())), math.Log2(float64(s.ix.Len()))),
		weighed.Picture().Explained(picture.Key{Glyph: "×", Meaning: "occurrences"}), s.gauges(s.done))
}

// changes notes the nodes below which the last stroke meets another paint.
func (s eventsStory) changes() (marks []treeMark) {
	events := s.paint.events(s.final)
	for _, e := range events[:min(len(events)-1, listed)] {
		stopped := e.Longest == s.paint.path(e.Previous).Len()
		marks = append(marks, treeMark{
			s:    s.paint.piece(s.final, e.Longest),
			note: choose(stopped, "stop", "turn"),
		})
	}
	return marks
}
