package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
)

func (t *teller) construction() {
	cell, stats := t.ix.Locate(t.w), t.ix.Stats()
	times := choose(cell.Occurrences == 1, "once", few(cell.Occurrences, "time", "times"))
	t.story.Title = "From " + at(t.w) + " to its block"
	t.step(fmt.Sprintf("Start from one substring, %s, which occurs %s in the text.", t.quote(t.w), times),
		fmt.Sprintf("|occ| = «%s»", num(int64(cell.Occurrences))), t.extended(cell, t.w))
	t.step(fmt.Sprintf("Extend it left and right for as long as no occurrence is lost: %s.",
		choose(cell.Ext == t.w, "it cannot grow, so it is its own ext", "that gives its ext, "+t.quote(cell.Ext))),
		fmt.Sprintf("«ext» = %s, the longest string around it that still occurs %s", at(cell.Ext), times), t.extended(cell, cell.Ext))

	column, row := t.ix.PreTree().Node(cell.Column), t.ix.SufTree().Node(cell.Row)
	in := func(has func(engine.Cell) bool, legend ...region) picture {
		return t.around(cell, legend, func(w engine.Range) int {
			if at := t.ix.Locate(w); has(at) {
				return blue
			} else if at.Class == cell.Class {
				return yellow
			}
			return none
		})
	}
	t.step(fmt.Sprintf("The substrings with this ext form a class; on the grid they make one staircase block for each occurrence, %s wide and %s high, with ext in its top-left corner.", few(cell.Width, "column", "columns"), few(cell.Height, "row", "rows")),
		fmt.Sprintf("«class» = {t : ext(t) = %s}, in %s", at(cell.Ext), few(cell.Occurrences, "block", "blocks")),
		in(func(at engine.Cell) bool { return at.Class == cell.Class }, region{blue, "the class"}))
	rest := region{yellow, "the rest of the class"}
	parent := func(n engine.Node, w engine.Range, side string) string {
		if n.Parent == 0 {
			return "it reaches the diagonal, so its parent is the root"
		}
		return fmt.Sprintf("its parent is the node %s, whose longest string is %s", side, t.quote(w))
	}
	t.step(fmt.Sprintf("The strings in one column of a block start at the same places, so they are one node of PreTree, the suffix tree; %s.", parent(column, span(t.w.L, t.w.L+column.Shortest-2), "just below")),
		"«column» = a PreTree node, with "+named("length", column.Shortest, column.Longest.Len()),
		in(func(at engine.Cell) bool { return at.Column == cell.Column }, region{blue, "one PreTree node"}, rest))
	t.step(fmt.Sprintf("The strings in one row end at the same places, so they are one node of SufTree, its mirror image; %s.", parent(row, t.suffix(row.Shortest-1), "just to the right")),
		"«row» = a SufTree node, with "+named("length", row.Shortest, row.Longest.Len()),
		in(func(at engine.Cell) bool { return at.Row == cell.Row }, region{blue, "one SufTree node"}, rest))
	t.step(fmt.Sprintf("So BASS keeps only the outline of one block for each of the %s: %s and %s stand for all %s, which is O(n) space.",
		few(stats.Classes, "class", "classes"), few(stats.PreTree, "column", "columns"), few(stats.SufTree, "row", "rows"), count(stats.Substrings, "different substring", "different substrings")),
		"«BASS» = PreTree + SufTree + one block for each class", t.around(cell, nil, t.classColour))
}

func (t *teller) classColour(w engine.Range) int {
	if t.Colours == nil {
		colours := colouring.New(t.ix)
		t.Colours = &colours
	}
	return t.Colours.Of(t.ix.Locate(w).Class)
}

// extended draws the first occurrences of the window's string, grown to w.
func (t *teller) extended(cell engine.Cell, w engine.Range) picture {
	var lanes []lane
	for k := range min(cell.Occurrences, 8) {
		own := t.ix.Occurrence(t.w, k)
		grown := span(own.L-(t.w.L-w.L), own.R+(w.R-t.w.R))
		context := span(max(grown.L-1, 1), min(grown.R+1, t.ix.Len()))
		lanes = append(lanes, lane{bars: []bar{{context, canvas.Faint}, {grown, fill(yellow)}, {own, fill(blue)}}, note: at(grown)})
	}
	if rest := cell.Occurrences - len(lanes); rest > 0 {
		lanes = append(lanes, lane{remark: "and " + num(int64(rest)) + " more"})
	}
	return t.tape(t.w, lanes...)
}

// around draws the grid of a short text, or the surroundings of the window's block.
func (t *teller) around(cell engine.Cell, legend []region, colour func(engine.Range) int) picture {
	ch := chart{shown: span(max(cell.Ext.L-2, 1), min(cell.Ext.R+2, t.ix.Len())), keys: []int{t.w.L, t.w.R, cell.Ext.L, cell.Ext.R},
		colour: colour, legend: legend, pointed: t.w, marked: func(engine.Range) bool { return false }}
	if t.ix.Len() <= 22 {
		ch.shown = span(1, t.ix.Len())
	}
	return t.grid(ch)
}
