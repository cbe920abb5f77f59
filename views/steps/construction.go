// From one substring to the whole structure: its occurrences, its ext, its class and block, the
// block's columns and rows as the nodes of two trees, and why all borders together are short.

package steps

import (
	"fmt"

	"bass/engine"
	"bass/views/glyph"
	"bass/views/steps/internal/stage"
)

// constructionCode is the definition of a block. The last step says how the index finds one.
var constructionCode = []codeLine{
	{text: "ext ← T[l, r], grown while it occurs as often"},
	{text: "class ← all strings that grow to ext"},
	{text: "column ← the PreTree node of T[l, r]"},
	{text: "row ← the SufTree node of T[l, r]"},
	{text: "keep the columns and rows of one block of the class"},
}

type constructionStory struct {
	*narrator
	cell engine.Cell
}

func tellConstruction(n *narrator) {
	s := constructionStory{narrator: n, cell: n.ix.Locate(n.w)}
	n.story.Title = "Which block does " + n.quote(n.w) + " lie in?"
	n.pseudocode("The block of (l, r), by definition", constructionCode)
	s.ext()

	n.chapter = "Blocks"
	s.class()

	n.chapter = "Two trees"
	s.node(sideF, "just below the block", 3)
	s.node(sideE, "just right of the block", 4)

	n.chapter = "O(n) space"
	s.borders()
	s.summary()
	n.endOn(cost{
		answer: "the block of " + at(n.w),
		caption: "No cell is stored, so how is its block found? Start at the PreTree node of the suffix that begins where " +
			"our string does, and search its ancestors for our length. That node is the column, and names the block.",
		lookups: []lookup{n.locating()},
		scanned: n.ix.Len(),
		atMost:  1,
	})
}

func (s constructionStory) ext() {
	often := times(s.cell.Occurrences)
	s.add(step{
		name:    "string",
		caption: fmt.Sprintf("Start from one substring, %s. It occurs %s in the text. Look at what stands around it.", s.quote(s.w), often),
	}, s.occurrences(s.w))

	outcome := fmt.Sprintf("It grows to %s, and no further. That longest string is called its ext.", s.quote(s.cell.Ext))
	if s.cell.Ext == s.w {
		outcome = "It cannot grow at all. The longest string that one reaches in this way is called the ext, so it is its own."
	}
	s.add(step{
		name:    "ext",
		caption: fmt.Sprintf("Let it grow to the left and to the right, for as long as it still occurs %s. %s", often, outcome),
		formula: fmt.Sprintf("ext(%s) = %s", s.quote(s.w), lit(s.quote(s.cell.Ext))),
		line:    1,
		value:   at(s.cell.Ext),
	}, s.occurrences(s.cell.Ext))
}

// occurrences draws the first occurrences of the window's string, grown to a longer one, each with
// a symbol more on either side.
func (s constructionStory) occurrences(grownTo engine.Range) stage.Table {
	table := stage.Table{Airy: true}
	for k := range min(s.cell.Occurrences, walkedRows) {
		own := s.ix.Occurrence(s.w, k)
		grown := span(own.L-(s.w.L-grownTo.L), own.R+(grownTo.R-s.w.R))
		role := stage.Copy
		if own == s.w {
			role = stage.Current
		}
		before := span(grown.L-1, grown.L-1)
		table.Lines = append(table.Lines,
			kept(fmt.Sprint("from ", grown.L), bar(before, stage.Plain), bar(following(grown), stage.Plain), bar(grown, role)))
	}
	if rest := s.cell.Occurrences - walkedRows; rest > 0 {
		table.Lines = append(table.Lines, stage.Line{Omitted: rest})
	}
	return table
}

// addOnGrid adds a step that shows the grid of a short text, or the surroundings of the window's block.
func (s constructionStory) addOnGrid(st step, look func(engine.Range, engine.Cell) stage.Role) {
	const margin = 2
	ext := s.cell.Ext
	shown := s.whole()
	if shown.Len() > shortText {
		shown = span(max(ext.L-margin, 1), min(ext.R+margin, s.ix.Len()))
	}
	st.focus = []int{ext.L, ext.R, shown.L, shown.R}
	s.add(st, stage.Grid{Shown: shown, Pointer: true, Cell: func(w engine.Range) stage.Cell {
		return stage.Cell{Role: look(w, s.ix.Locate(w))}
	}})
}

// inClass returns the role of a cell in a picture of the window's class.
func (s constructionStory) inClass(_ engine.Range, cell engine.Cell) stage.Role {
	if cell.Class == s.cell.Class {
		return stage.Block
	}
	return stage.Plain
}

func (s constructionStory) class() {
	s.addOnGrid(step{
		name: "class",
		caption: "Give each substring a cell: its column is where it starts, and its row where it ends. All that grow to this " +
			"ext form a class. Each occurrence gives it a staircase of the same shape, a block, with the ext at its top left.",
		formula: fmt.Sprintf("the class of ◆ has %s, %s wide and %s high",
			lit(count(s.cell.Occurrences, "block")), num(s.cell.Width), num(s.cell.Height)),
		line:  2,
		value: count(s.cell.Occurrences, "block"),
	}, s.inClass)
}

// node shows the window's column or row, first on the grid and then as a node of its tree.
func (s constructionStory) node(side side, parentLies string, line int) {
	t := s.treeOf(side)
	id := t.holder(s.w)
	own := t.Node(id)
	shortest := t.affix(s.w, own.Shortest)
	strings := "only " + s.quote(shortest)
	if own.Shortest < own.Longest.Len() {
		strings = s.quote(shortest) + " up to " + s.quote(own.Longest)
	}
	s.addOnGrid(step{
		name: side.line,
		line: line,
		caption: fmt.Sprintf("Our %s of the block holds %s. The strings of a %[1]s all %[3]s at the same places in the text, "+
			"so the index keeps them as one thing: a node of a tree called %s.", side.line, strings, side.end, side.tree),
	}, func(w engine.Range, cell engine.Cell) stage.Role {
		if t.holder(w) == id {
			return stage.Current
		}
		return s.inClass(w, cell)
	})

	parent := "Ours reaches the edge of the grid, so its parent is the root."
	wanted := []int{own.Shortest}
	if own.Parent != 0 {
		parent = fmt.Sprintf("The node before ours, its parent %s, is the %s %s.", s.quote(t.affix(s.w, own.Shortest-1)), side.line, parentLies)
		wanted = append(wanted, own.Shortest-1)
	}
	s.add(step{
		name: side.line + "s",
		line: line,
		caption: fmt.Sprintf("Here is %s. Each node shows its longest string, and its %s lie on the way to it. %s",
			side.tree, side.affixes, parent),
	}, t.draw(s.w, wanted, func(node engine.Node, look *stage.Node) {
		if node == own {
			look.Role = stage.Current
		}
	}))
}

// borders lights the top and the left border of one block of each class.
func (s constructionStory) borders() {
	stats := s.ix.Stats()
	s.addOnGrid(step{
		name: "borders",
		caption: "Keep one block of each class, and only its top and left border. The top has a cell for each " +
			"node of PreTree, the left for each of SufTree. A tree has under 2n nodes: n ends of paths, and fewer forks.",
		formula: fmt.Sprintf("top borders: %s cells; left borders: %s; both «under 2n = %s»",
			num(stats.PreTree), num(stats.SufTree), num(2*stats.Length)),
		line: 5,
	}, func(w engine.Range, cell engine.Cell) stage.Role {
		switch {
		case cell.Ext != s.ix.Class(cell.Class).Rep:
			return stage.Plain
		case w.R == cell.Ext.R || w.L == cell.Ext.L:
			return stage.Counted
		}
		return stage.Block
	})
}

func (s constructionStory) summary() {
	stats := s.ix.Stats()
	s.addOnGrid(step{
		name: "bass",
		caption: fmt.Sprintf("Each class that repeats has a colour. The index keeps only the two trees and the borders of one block "+
			"for each class: O(n) space for all %s. That is the Basic Substring Structure, BASS.",
			count(stats.Substrings, "different substring")),
		formula: fmt.Sprintf("BASS = %s + %s + %s",
			glyph.Count(stats.Classes, "class", "classes"), count(stats.PreTree, "column"), count(stats.SufTree, "row")),
		recap: true,
	}, func(engine.Range, engine.Cell) stage.Role { return stage.Class })
}
