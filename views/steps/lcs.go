package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
	"bass/views/steps/internal/picture"
)

type lcsStory struct {
	*narrator
	engine.LCSTrace
	joint *engine.Index // of A = S c1 S c2 T
	lenS  int
}

func tellLCS(n *narrator) {
	s := lcsStory{narrator: n, LCSTrace: n.Pair.TraceLCS(n.w), joint: n.Pair.Index()}
	s.lenS = (s.joint.Len()-n.ix.Len())/2 - 1
	n.story.Title = n.call("LCS") + " with S"
	n.means(green, "occurs in S")
	n.means(blue, "own block")
	n.means(yellow, "answers below")
	n.means(orange, "answer right")
	s.joined()
	s.classes()
	if !s.InS {
		s.border()
	}
	s.result()
	n.endOn(cost{
		answer: fmt.Sprintf("%s = %d", n.call("LCS"), s.Match.Len()),
		why:    "Neither S nor the window was read. Each cell on a block's border had its answer stored in advance.",
		lookups: []lookup{
			{what: "locate the cell", times: 1, bound: logarithmic},
			{what: "stored answer: below, right", times: choose[int64](s.InS, 0, 2), bound: constant},
			{what: "locate the witness in S",
				times: choose[int64](s.InS || s.Match.Len() == 0, 0, 1), bound: logarithmic},
		},
		scanned: s.lenS + n.w.Len(),
		growth:  n.atScale(4, false),
	})
}

// inA turns a range of T into one of A.
func (s lcsStory) inA(w engine.Range) engine.Range { return span(w.L+2*s.lenS+2, w.R+2*s.lenS+2) }

// separated spells the symbols of A, and its separators by their names.
type separated struct {
	glyph.Spelling
	c1, c2 rune
}

func (s separated) Word(symbol rune) string {
	switch symbol {
	case s.c1:
		return "c1"
	case s.c2:
		return "c2"
	}
	return s.Symbol(symbol)
}

func (s lcsStory) joined() {
	symbols, m := s.joint.Text(), s.lenS
	words := separated{Spelling: s.text.Spelling, c1: symbols[m], c2: symbols[2*m+1]}
	whole := span(1, len(symbols))
	strip := picture.Strip{Name: "A", Text: tape.Text{Symbols: symbols, Spelling: glyph.Spelling{Words: words}},
		Shown: whole, Window: s.inA(s.w)}
	s.step("joined",
		"Build one BASS on S, S again and T, parted by two new symbols c1 and c2. "+
			"With S doubled, all strings of a class occur in S, or none does.",
		"«A» = S c1 S c2 T", strip.With(
			picture.Lane{Label: "S", Line: span(1, m)},
			picture.Lane{Label: "S again", Line: span(m+2, 2*m+1)},
			picture.Lane{Label: "T", Line: s.inA(span(1, s.ix.Len()))}))
}

func (s lcsStory) grid(cell func(engine.Range) picture.Cell) picture.Picture {
	keys := []int{s.Match.Text.L, s.Match.Text.R, s.Split}
	return picture.Grid{Text: s.text, Shown: s.w, Window: s.w,
		Pointed: s.w, Keys: keys, Cell: cell, Spelt: true}.Picture()
}

func (s lcsStory) other(lanes ...picture.Lane) picture.Picture {
	text := tape.Text{Symbols: s.joint.Text()[:s.lenS], Spelling: s.text.Spelling}
	return picture.Strip{Name: "S", Text: text, Shown: span(1, s.lenS)}.With(lanes...)
}

func (s lcsStory) classes() {
	s.step("classes",
		"The answer is a longest cell of the triangle whose class occurs in S. "+
			choose(s.InS, "The window's own class does, so the window is the answer.",
				"The window's own class does not."),
		"does the window's class occur in S?   "+lit(choose(s.InS, "yes", "no")),
		s.grid(func(w engine.Range) picture.Cell {
			return picture.Cell{Ink: choose(s.joint.First(s.inA(w)).R <= s.lenS, green, 0)}
		}),
		picture.Stack(s.other(), s.lanes()))
}

func (s lcsStory) border() {
	inBlock := func(w engine.Range) bool { return s.joint.Locate(s.inA(w)).Class == s.joint.Locate(s.inA(s.w)).Class }
	ink := func(w engine.Range) canvas.Ink {
		switch {
		case inBlock(w):
			return blue
		case w == span(s.Split, s.w.R):
			return orange
		case w.R < s.w.R && inBlock(span(w.L, w.R+1)):
			return yellow
		}
		return 0
	}
	stored := func(label string, m engine.Match) picture.Lane {
		return lane(label, fmt.Sprint("length ", m.Len()), bar(choose(m.Len() > 0, m.Text, span(1, 0)), green))
	}
	s.step("border",
		fmt.Sprintf("So the answer is that of a cell on the block's border. "+
			"Those are stored: take one range maximum under %s, and one cell to the right.",
			named("column", s.w.L, s.Split-1)),
		fmt.Sprintf("LCS = max(«below %d», «right %d»)", s.Below.Len(), s.Right.Len()),
		s.grid(func(w engine.Range) picture.Cell {
			look := picture.Cell{Ink: ink(w)}
			if look.Ink == yellow || look.Ink == orange {
				look.Label = fmt.Sprint(s.Pair.LCS(w).Len())
			}
			return look
		}),
		s.lanes(stored("below", s.Below), stored("right", s.Right)))
}

func (s lcsStory) result() {
	found, formula := s.Match, fmt.Sprintf("%s = «%s»", s.call("LCS"), num(int64(s.Match.Len())))
	if found.Len() == 0 {
		s.step("result", "S and the window have no "+s.text.Spelling.Noun()+" in common.",
			formula, picture.Stack(s.other(), s.lanes()))
		return
	}
	s.step("result",
		fmt.Sprintf("The longest common substring is %s, at S[%d,%d] and %s.",
			s.quote(found.Text), found.Other.L, found.Other.R, at(found.Text)),
		formula,
		picture.Stack(s.other(lane("", "", bar(found.Other, green))), s.lanes(lane("", "", bar(found.Text, green)))),
		s.grid(func(w engine.Range) picture.Cell { return picture.Cell{Ink: choose(w == found.Text, green, 0)} }))
}
