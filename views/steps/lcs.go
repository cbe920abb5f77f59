// The longest common substring of a second string S and a window of T, by the paper's method.
// The story first shows why one copy of S is not enough.

package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/glyph"
	"bass/views/steps/internal/stage"
)

// The two separators of A, as they are shown.
const (
	firstSeparator  = "◇"
	secondSeparator = "□"
)

var lcsCode = []codeLine{
	{text: "in advance: index S ◇ S □ T, and mark the classes of S"},
	{text: "if the block of (l, r) is marked: return T[l, r]"},
	{text: "return the best answer stored below it or right of it"},
}

type lcsStory struct {
	*narrator
	trace engine.LCSTrace
	joint *engine.Index // the index of A = S c1 S c2 T.
	lenS  int
}

func tellLCS(n *narrator) {
	s := lcsStory{narrator: n, trace: n.Pair.TraceLCS(n.w), joint: n.Pair.Index()}
	s.lenS = (s.joint.Len()-n.ix.Len())/2 - 1
	n.story.Title = "What does S share with " + n.quote(n.w) + "?"
	n.pseudocode("LCS(l, r)", lcsCode)

	s.question()

	n.chapter = "Two copies of S"
	s.withOneCopy()
	s.withTwoCopies()

	n.chapter = "The block"
	s.classes()
	lookups := []lookup{{what: "find the window's block", times: 1, bound: logarithmic}}
	if !s.trace.InS {
		s.border()
		lookups = append(lookups, lookup{what: "read a stored answer: below, right", times: 2, bound: constant})
		if s.trace.Match.Len() > 0 {
			lookups = append(lookups, lookup{what: "find the answer in S", times: 1, bound: logarithmic})
		}
	}

	n.chapter = answerChapter
	s.result()
	n.endOn(cost{
		answer:  fmt.Sprintf("%s = %d", n.call("LCS"), s.trace.Match.Len()),
		caption: "Neither S nor the window was read. Each cell on a block's border had its answer stored in advance.",
		lookups: lookups,
		scanned: s.lenS + n.w.Len(),
		atMost:  4,
	})
}

// inA turns a range of T into one of A.
func (s lcsStory) inA(w engine.Range) engine.Range { return span(w.L+2*s.lenS+2, w.R+2*s.lenS+2) }

func (s lcsStory) quoteS(w engine.Range) string {
	return "“" + s.text.Spelling.Short(s.joint.Substring(w), 22) + "”"
}

func (s lcsStory) occursInS(w engine.Range) bool { return s.joint.First(s.inA(w)).R <= s.lenS }

// separated spells the symbols of A, its separators included.
type separated struct {
	glyph.Spelling
	first, second rune
}

func (s separated) Word(symbol rune) string {
	switch symbol {
	case s.first:
		return firstSeparator
	case s.second:
		return secondSeparator
	}
	return s.Symbol(symbol)
}

// partOfA returns A without its first so many symbols, as a text to draw.
func (s lcsStory) partOfA(name string, skipped int) *stage.Text {
	symbols := s.joint.Text()
	words := separated{Spelling: s.text.Spelling, first: symbols[s.lenS], second: symbols[2*s.lenS+1]}
	return &stage.Text{Name: name, Symbols: symbols[skipped:], Spelling: glyph.Spelling{Words: words}}
}

// classLine draws a string with what its class is.
func classLine(label string, w engine.Range, role stage.Role, class string) stage.Line {
	line := kept(label, bar(w, role))
	line.Cells = stage.Cells(class)
	return line
}

func (s lcsStory) question() {
	s.add(step{
		name: "question",
		caption: fmt.Sprintf("The second string S is %s. By hand, you would try each substring of the window, the longest "+
			"first, and search for it in S. It would be quicker if whole blocks of the grid could be marked as lying in S.",
			s.quoteS(span(1, s.lenS))),
		opens: "construction",
	}, s.grid(func(engine.Range) stage.Cell { return stage.Cell{Role: stage.Region} }))
}

// withOneCopy shows what would go wrong on S c T.
func (s lcsStory) withOneCopy() {
	both := span(1, s.lenS+1+s.ix.Len())
	caption := "First try: build the index on S, a new symbol " + secondSeparator + ", and T. But all strings that occur " +
		"only once share one class. S is one of them, and so is T, which is not in S. That class cannot be marked either way."
	table := stage.Table{Heading: heading("", "occurs"), Lines: []stage.Line{
		classLine("S", span(1, s.lenS), stage.Current, "once"),
		classLine("T", span(s.lenS+2, both.R), stage.Current, "once"),
	}}
	if shared := s.Pair.LCS(s.whole()).Len(); shared == s.lenS || shared == s.ix.Len() {
		caption = "First try: build the index on S, a new symbol " + secondSeparator + ", and T. Here one of them contains " +
			"the other. But otherwise both occur only once, and so share one class, although only one of them is in S."
		table.Heading = stage.Line{}
		table.Lines[0].Cells = nil
		table.Lines[1].Cells = nil
	}
	s.add(step{name: "once", caption: caption, text: s.partOfA("S"+secondSeparator+"T", s.lenS+1)}, table)
}

func (s lcsStory) withTwoCopies() {
	s.add(step{
		name: "joined",
		caption: "So write S twice. Now every string of S occurs at least twice, and leaves that class. It cannot grow " +
			"across a new symbol, which occurs only once. So in each class either all strings occur in S, or none does.",
		formula: fmt.Sprintf("«A» = S %s S %s T, where the paper writes c1 and c2", firstSeparator, secondSeparator),
		line:    1,
		text:    s.partOfA("A", 0),
	}, stage.Table{Lines: []stage.Line{
		kept("S", bar(span(1, s.lenS), stage.Current)),
		kept("S again", bar(span(s.lenS+2, 2*s.lenS+1), stage.Copy)),
		kept("T", bar(s.inA(s.whole()), stage.Plain)),
	}})
}

func (s lcsStory) grid(cell func(engine.Range) stage.Cell) stage.Grid {
	return stage.Grid{Shown: s.w, Cell: cell, Grey: true}
}

func (s lcsStory) focus() []int {
	return []int{s.trace.Match.Text.L, s.trace.Match.Text.R, s.trace.Split}
}

func (s lcsStory) classes() {
	own := "The window's own cell, at the top left, is not marked."
	if s.trace.InS {
		own = "The window's own cell is marked, so the whole window is the answer."
	}
	s.add(step{
		name: "classes",
		caption: "Here are the substrings of the window, each in the column of its start and the row of its end. Those whose " +
			"class is in S have a ✓, and we want the longest. " + own,
		line:  2,
		value: yesNo(s.trace.InS),
		focus: s.focus(),
	}, s.grid(func(w engine.Range) stage.Cell {
		if s.occursInS(w) {
			return stage.Cell{Text: "✓", Role: stage.Region}
		}
		return stage.Cell{}
	}))
}

func (s lcsStory) border() {
	class := s.joint.Locate(s.inA(s.w)).Class
	inBlock := func(w engine.Range) bool { return s.joint.Locate(s.inA(w)).Class == class }
	s.add(step{
		name: "border",
		caption: "Then nothing in the window's block is in S, and the answer lies beyond it. The cells just outside are on " +
			"other blocks' borders, so their answers are stored. Take the largest: one lookup below, and one to the right.",
		formula: fmt.Sprintf("max(below %d, right %d) = «%d»", s.trace.Below.Len(), s.trace.Right.Len(), s.trace.Match.Len()),
		line:    3,
		value:   num(s.trace.Match.Len()),
		focus:   s.focus(),
	}, s.grid(func(w engine.Range) stage.Cell {
		isBelow := w.R < s.w.R && inBlock(span(w.L, w.R+1))
		switch {
		case inBlock(w):
			return stage.Cell{Role: stage.Block}
		case isBelow || w == span(s.trace.Split, s.w.R):
			return stage.Cell{Text: num(s.Pair.LCS(w).Len()), Role: stage.Current}
		}
		return stage.Cell{}
	}))
}

func (s lcsStory) result() {
	found := s.trace.Match
	st := step{name: "result", recap: true, formula: fmt.Sprintf("%s = «%s»", s.call("LCS"), num(found.Len()))}
	if found.Len() == 0 {
		st.caption = "S and the window have no " + s.unit() + " in common."
		s.add(st, stage.Table{})
		return
	}
	st.caption = fmt.Sprintf("The longest common substring, or LCS, is %s. It stands at S[%d,%d] and at %s.",
		s.quote(found.Text), found.Other.L, found.Other.R, at(found.Text))
	if given := s.Answer; given.Len() > 0 && given != found {
		st.caption += fmt.Sprintf(" The command lcs takes a faster route, and gives S[%d,%d] and %s. The two tie, so both are right.",
			given.Other.L, given.Other.R, at(given.Text))
	}
	s.add(st, stage.Table{Lines: []stage.Line{kept("in T", bar(found.Text, stage.Current))}}, s.inS(found.Other))
}

// inS writes S with a part of it lit.
func (s lcsStory) inS(part engine.Range) stage.Table {
	spell := func(l, r int) string { return s.text.Spelling.Short(s.joint.Text()[l-1:r], 18) }
	cells := stage.Cells("in S  ", spell(1, part.L-1), spell(part.L, part.R), spell(part.R+1, s.lenS))
	cells[2].Role = stage.Copy
	return stage.Table{Apart: true, Lines: []stage.Line{{Cells: cells}}}
}
