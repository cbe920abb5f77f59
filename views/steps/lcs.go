package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/canvas"
)

func (t *teller) lcs() {
	trace, a := t.Pair.TraceLCS(t.w), t.Pair.Index()
	shift := a.Len() - t.ix.Len()
	m := shift/2 - 1
	other, call := a.Substring(span(1, m)), t.call("LCS")
	t.story.Title = call + " with S"
	inA := func(w engine.Range) engine.Range { return span(w.L+shift, w.R+shift) }

	joined := picture{5, 5, func(c canvas.Canvas) {
		text := slices.Clone(a.Text())
		text[m], text[2*m+1] = '|', '$' // the real separators may have no glyph
		part := func(label string, w engine.Range) lane { return lane{label: label, line: bar{w, canvas.Lit}} }
		strip{"A", text, t.Bytes, span(1, a.Len()), inA(t.w)}.draw(c,
			[]lane{part("S", span(1, m)), part("S again", span(m+2, 2*m+1)), part("T", span(shift+1, a.Len()))})
	}}
	t.step(fmt.Sprintf("To find the longest string shared by S and the window %s, build BASS on S twice and T, with two new separators, drawn as | and $; as S is doubled, either all strings of a class occur in S, or none does.", t.quote(t.w)),
		"«A» = S c1 S c2 T", joined)

	inS := func(w engine.Range) bool { return a.First(inA(w)).R <= m }
	ch := chart{shown: t.w, keys: []int{trace.Match.Text.L, trace.Match.Text.R, trace.Split}, marked: func(engine.Range) bool { return false },
		legend: []region{{colour: green, label: "classes that occur in S"}}, pointed: t.w}
	ch.colour = func(w engine.Range) int {
		if inS(w) {
			return green
		}
		return none
	}
	t.step("The classes that occur in S fill the grid near the diagonal, and the answer is a longest of their cells in the triangle; "+
		choose(trace.InS, "here the window's own class occurs in S, so the window is the answer.", "the window's own class does not occur in S."),
		fmt.Sprintf("does the window's class occur in S?   «%s»", choose(trace.InS, "yes", "no")), t.grid(ch))
	if !trace.InS {
		t.border(trace, ch, func(w engine.Range) bool { return a.Locate(inA(w)).Class == a.Locate(inA(t.w)).Class })
	}

	caption, found := "S and the window have no symbol in common.", trace.Match
	if found.Len() > 0 {
		caption = fmt.Sprintf("The longest common substring is %s, at S[%d,%d] and %s.", t.quote(found.Text), found.Other.L, found.Other.R, at(found.Text))
	}
	t.step(caption, fmt.Sprintf("%s = «%s»", call, num(int64(found.Len()))),
		strip{"S", other, t.Bytes, span(1, m), engine.Range{}}.with(lane{bars: []bar{{found.Other, fill(green)}}, current: true}),
		t.tape(t.w, lane{bars: []bar{{found.Text, fill(green)}}, current: true}))
}

func (t *teller) border(trace engine.LCSTrace, ch chart, inBlock func(engine.Range) bool) {
	ch.legend = []region{{colour: blue, label: "the window's block"}, {colour: yellow, label: "the border below it"}, {colour: orange, label: "the border to its right"}}
	ch.marked = func(w engine.Range) bool {
		return slices.Contains([]engine.Range{trace.Below.Text, trace.Right.Text}, w)
	}
	ch.legend = append(ch.legend, region{colour: none, label: "an answer stored there"})
	ch.colour = func(w engine.Range) int {
		switch {
		case inBlock(w):
			return blue
		case w == span(trace.Split, t.w.R):
			return orange
		case w.R < t.w.R && inBlock(span(w.L, w.R+1)):
			return yellow
		}
		return none
	}
	t.step(fmt.Sprintf("Then no cell of its block does, so the answer is that of a cell on the block's border, and those are stored: one range maximum under %s, and one cell to the right.", named("column", t.w.L, trace.Split-1)),
		fmt.Sprintf("LCS = max(«below %d», «right %d»)", trace.Below.Len(), trace.Right.Len()), t.grid(ch))
}
