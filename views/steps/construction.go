package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/steps/internal/picture"
)

type constructionStory struct {
	*narrator
	cell engine.Cell
}

func tellConstruction(n *narrator) {
	s := constructionStory{narrator: n, cell: n.ix.Locate(n.w)}
	n.story.Title = "From " + at(n.w) + " to its block"
	n.means(canvas.Accent, "the string")
	n.means(yellow, "its ext, its class")
	n.means(blue, "its column")
	n.means(orange, "its row")
	n.pathMeaning = "its path"
	s.ext()
	s.block()
	s.summary()
	n.endOn(cost{
		answer: "the block of " + at(n.w),
		why: choose(s.cell.Occurrences == 1,
			"A string that occurs once lies on the PreTree leaf of its start, so its block is known at once.",
			"To locate a cell, jump up PreTree from the leaf of its start to its length. "+
				"That node is its column, and names the block."),
		lookups: []lookup{n.locating()},
		scanned: n.ix.Len(),
		growth:  n.atScale(1, false),
	})
}

func (s constructionStory) ext() {
	times := choose(s.cell.Occurrences <= 2, choose(s.cell.Occurrences == 1, "once", "twice"),
		few(s.cell.Occurrences, "time", "times"))
	same := func(cell engine.Range) bool { return s.ix.First(cell) == s.ix.First(s.w) }
	s.step("string", fmt.Sprintf("Start from one substring, %s. It occurs %s in the text.", s.quote(s.w), times),
		"|occ| = "+lit(num(int64(s.cell.Occurrences))), s.extended(s.w), s.around(only(canvas.Accent, same)).Picture())
	s.step("ext",
		fmt.Sprintf("Extend it left and right for as long as no occurrence is lost. %s.",
			choose(s.cell.Ext == s.w, "It cannot grow, so it is its own ext",
				"That gives its ext, "+s.quote(s.cell.Ext))),
		fmt.Sprintf("«ext» = %s, the longest string around it that occurs %s", at(s.cell.Ext), times),
		s.extended(s.cell.Ext), s.around(func(cell engine.Range) canvas.Ink {
			return choose(same(cell), canvas.Accent, choose(s.ix.First(cell) == s.ix.First(s.cell.Ext), yellow, 0))
		}).Picture())
}

func (s constructionStory) block() {
	within := func(ink canvas.Ink, has func(engine.Cell) bool) picture.Grid {
		return s.around(func(w engine.Range) canvas.Ink {
			cell := s.ix.Locate(w)
			return choose(has(cell), ink, choose(cell.Class == s.cell.Class, yellow, 0))
		})
	}
	s.step("class",
		fmt.Sprintf("The substrings with this ext form a class. "+
			"Each occurrence gives a staircase block, %d wide and %d high, with ext at its top left.",
			s.cell.Width, s.cell.Height),
		fmt.Sprintf("«class» = {t : ext(t) = %s}, in %s", at(s.cell.Ext), few(s.cell.Occurrences, "block", "blocks")),
		spelt(within(0, func(engine.Cell) bool { return false })), s.extended(s.cell.Ext))

	node := func(t tree, ink canvas.Ink, line, share, side string, has func(engine.Cell) bool) {
		own := t.Node(t.holder(s.w))
		parent, above := "It reaches the diagonal, so its parent is the root", t.affix(s.w, own.Shortest-1)
		if own.Parent != 0 {
			parent = fmt.Sprintf("Its parent, %s, is %s", s.quote(above), side)
		}
		s.step(line,
			fmt.Sprintf("The strings in one %s of a block %s at the same places: they are one node of %s. %s.",
				line, share, t.name, parent),
			fmt.Sprintf("«%s» = a %s node, with %s", line, t.name, named("length", own.Shortest, own.Longest.Len())),
			within(ink, has).Picture(),
			t.marked(s.w, treeMark{s: s.w, ink: ink}, treeMark{s: above, note: "parent"}), s.extended(s.w))
	}
	node(s.preTree(), blue, "column", "start", "just below",
		func(cell engine.Cell) bool { return cell.Column == s.cell.Column })
	node(s.sufTree(), orange, "row", "end", "just to the right",
		func(cell engine.Cell) bool { return cell.Row == s.cell.Row })
}

func (s constructionStory) summary() {
	stats, classes := s.ix.Stats(), picture.Key{Meaning: "the classes"}
	for colour := range colouring.Count {
		classes.Inks = append(classes.Inks, canvas.Block(colour))
	}
	s.legend = append(s.legend, classes)
	s.step("bass",
		fmt.Sprintf("BASS keeps one block's outline for each of %s. So %s and %s stand for %s: O(n) space.",
			few(stats.Classes, "class", "classes"), few(stats.PreTree, "column", "columns"),
			few(stats.SufTree, "row", "rows"),
			count(stats.Substrings, "substring", "substrings")),
		"«BASS» = PreTree + SufTree + one block for each class", spelt(s.around(s.classInk)), s.lanes())
}

func (s constructionStory) classInk(w engine.Range) canvas.Ink {
	if s.Colours == nil {
		s.Colours = new(colouring.New(s.ix))
	}
	return canvas.Block(s.Colours.Of(s.ix.Locate(w).Class))
}

// extended draws the first occurrences of the window's string, grown to w.
func (s constructionStory) extended(w engine.Range) picture.Picture {
	var lanes []picture.Lane
	for k := range min(s.cell.Occurrences, 8) {
		own := s.ix.Occurrence(s.w, k)
		grown := span(own.L-(s.w.L-w.L), own.R+(w.R-s.w.R))
		context := span(max(grown.L-1, 1), min(grown.R+1, s.ix.Len()))
		lanes = append(lanes,
			aside("", at(grown), bar(context, 0), bar(grown, choose(w == s.w, 0, yellow)), bar(own, canvas.Accent)))
	}
	if rest := s.cell.Occurrences - len(lanes); rest > 0 {
		lanes = append(lanes, picture.Lane{Remark: "and " + num(int64(rest)) + " more"})
	}
	return s.lanes(lanes...)
}

// around draws the grid of a short text, or the surroundings of the window's block.
func (s constructionStory) around(ink func(engine.Range) canvas.Ink) picture.Grid {
	ext := s.cell.Ext
	g := s.wider(func(cell engine.Range) picture.Cell { return picture.Cell{Ink: ink(cell)} },
		ext.L, ext.R, ext.L-2, ext.R+2)
	g.Pointed = s.w
	return g
}
