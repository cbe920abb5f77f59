package steps

// This file draws the range additions of A2, for its own story and for that of CountDistinct. An
// addition of F_i is a rectangle of the grid: the columns up to i, in the rows that it covers.

import (
	"fmt"
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/steps/internal/picture"
)

var newBranch, oldBranch = cyan, lime

// additions are the range additions behind the window's A2.
type additions struct {
	*narrator
	engine.DistinctTrace
	trie *trie // of the stored patterns; nil for a long window
}

func (n *narrator) additions() additions {
	a := additions{narrator: n, DistinctTrace: n.Dict.TraceCountDistinct(n.w, listed)}
	n.ahead = a.Corrections
	if n.w.Len() <= trieLimit {
		a.trie = new(n.newTrie(n.stored()))
	}
	return a
}

func (a additions) explainInks() {
	a.means(forkInk, "fork, rectangle")
	a.means(newBranch, "new branch")
	a.means(oldBranch, "old branch")
}

// walked returns the additions that cover the window and get a step each.
func (a additions) walked() []engine.Addition { return a.Additions[:min(len(a.Additions), walked)] }

func covers(add engine.Addition, cell engine.Range) bool {
	return cell.L <= add.Fork.L && add.Ends.L <= cell.R && cell.R <= add.Ends.R
}

func setOf(add engine.Addition) string { return fmt.Sprint("F_", add.Fork.L) }

// copyAt returns the occurrence of an addition's fork that starts at l.
func copyAt(add engine.Addition, l int) engine.Range { return span(l, l+add.Fork.Len()-1) }

// after returns the symbol that follows a string.
func after(s engine.Range) engine.Range { return span(s.R+1, s.R+1) }

// branchAgain returns where the new branch next starts, which ends the addition, or 0 for nowhere.
func (a additions) branchAgain(add engine.Addition) int {
	return choose(add.Ends.R < a.ix.Len(), add.Ends.R+1-add.Fork.Len(), 0)
}

// rectangles draws additions on the grid. A cell shows the sum of the weights over it.
func (a additions) rectangles(all ...engine.Addition) picture.Grid {
	label := func(cell engine.Range) string {
		sum, over := 0, false
		for _, add := range all {
			if covers(add, cell) {
				sum, over = sum+add.Weight, true
			}
		}
		return choose(over, strconv.Itoa(sum), "")
	}
	var keys []int
	widest := 0
	for _, add := range all {
		keys, widest = append(keys, add.Fork.L, add.Ends.L, add.Ends.R), max(widest, len(label(span(1, add.Ends.L))))
	}
	g := a.wider(func(cell engine.Range) picture.Cell {
		return picture.Cell{Ink: choose(label(cell) != "", forkInk, 0), Sign: "+", Label: label(cell)}
	}, keys...)
	g.Pointed, g.Labels, g.Bare = a.w, widest, true
	return g
}

// fork draws an addition's fork in the window's trie. If it is not there, or that is too large, it
// draws the two suffixes that part.
func (a additions) fork(add engine.Addition) picture.Picture {
	own, other := after(add.Fork), after(copyAt(add, add.Next))
	dress := func(look *picture.Node, symbol engine.Range) {
		switch a.text.Symbols[symbol.L-1] {
		case a.text.Symbols[own.L-1]:
			look.Ink = newBranch
		case a.text.Symbols[other.L-1]:
			look.Ink = oldBranch
		}
	}
	if a.trie == nil || !covers(add, a.w) {
		branch := func(symbol engine.Range) *picture.Node {
			look := &picture.Node{Keep: true, Label: a.labelOf(symbol)}
			dress(look, symbol)
			return look
		}
		fork := &picture.Node{Label: a.labelOf(add.Fork), Badge: fmt.Sprint(":", add.Weight), Ink: forkInk, Note: "fork",
			Children: []*picture.Node{branch(other), branch(own)}}
		return a.drawTrie(picture.Tree{Children: []*picture.Node{fork}})
	}
	isFork := func(node *trieNode) bool { return node.cell.Len() > 0 && a.ix.First(node.cell) == a.ix.First(add.Fork) }
	runs := a.trie.runs(false, func(above, node *trieNode, look *picture.Node) {
		if isFork(node) {
			look.Ink, look.Note = forkInk, "fork"
			return
		}
		if look.Faint, look.Badge = true, ""; isFork(above) {
			dress(look, after(copyAt(add, node.cell.L)))
		}
	})
	return a.drawTrie(picture.Tree{Children: runs})
}

func (a additions) labelOf(s engine.Range) func(int) string {
	return func(width int) string { return a.short(s, width) }
}

// branches draws the copies of an addition's fork, each with the symbol that follows, and its range.
func (a additions) branches(add engine.Addition) []picture.Lane {
	from := func(l int, note string, old bool) picture.Lane {
		s := copyAt(add, l)
		return lane(fmt.Sprint("from ", l), note, bar(s, forkInk), bar(after(s), choose(old, oldBranch, newBranch)))
	}
	lanes := []picture.Lane{from(add.Fork.L, "", false), from(add.Next, "differs", true)}
	if l := a.branchAgain(add); l > 0 {
		lanes = append(lanes, from(l, "same", false))
	}
	return append(lanes, picture.Lane{Label: "range", Line: add.Ends, Note: signed(int64(add.Weight)), Current: true})
}

// table lists additions, and stresses those that cover the window's cell.
func (a additions) table(all []engine.Addition) picture.Picture {
	var rows []picture.Row
	for _, add := range all {
		ours := covers(add, a.w) && add.Weight > 0
		rows = append(rows, picture.Row{Current: ours, Faint: add.Weight == 0, Cells: []string{
			setOf(add), a.spell(add.Fork), stretch(add.Ends.L, add.Ends.R),
			signed(int64(add.Weight)) + choose(ours, " ◀", ""),
		}})
	}
	if _, shown := a.terms(len(a.Additions)); a.Unlisted > 0 && !a.small() {
		rest := fmt.Sprintf("and %s more, summing to %s", num(int64(a.Unlisted)), num(a.StoredA2-shown))
		rows = append(rows, picture.Row{Cells: []string{rest}, Faint: true})
	}
	return picture.Table([]string{"set", "fork", "r", "weight"}, rows...)
}

// terms returns the weights of the first additions that cover the window, and their sum.
func (a additions) terms(first int) (terms []string, total int64) {
	for _, add := range a.Additions[:first] {
		terms, total = append(terms, strconv.Itoa(add.Weight)), total+int64(add.Weight)
	}
	return terms, total
}

// soFar is the formula of A2 up to the ith addition that covers the window.
func (a additions) soFar(i int) string {
	terms, total := a.terms(i + 1)
	terms[i] = lit(terms[i])
	return fmt.Sprintf("%s = %s%s so far", a.call("A2"), sum(terms), choose(i > 0, " = "+num(total), ""))
}

// all returns the additions of a small text, from F_n back to F_1. Of a larger one it returns the
// first that cover the window.
func (a additions) all() (all []engine.Addition) {
	if !a.small() {
		return a.Additions
	}
	for l := a.ix.Len(); l >= 1; l-- {
		all = append(all, a.Dict.Additions(l)...)
	}
	return all
}

func weighty(all []engine.Addition) []engine.Addition {
	return slices.DeleteFunc(slices.Clone(all), func(add engine.Addition) bool { return add.Weight == 0 })
}

// sums draws the sum of the rectangles over each cell.
func (a additions) sums(all []engine.Addition) picture.Grid {
	g := a.rectangles(all...)
	listed := g.Cell
	label := func(cell engine.Range) string { return listed(cell).Label }
	if !a.small() {
		// Not all rectangles are listed, so queries give the sums. With edits pending they would
		// not be the stored ones, and only the window's is known.
		label = func(cell engine.Range) string {
			sum := choose(cell == a.w, a.StoredA2, 0)
			if len(a.Corrections) == 0 {
				sum = a.a2(cell)
			}
			return choose(sum > 0, num(sum), "")
		}
		g.Labels = max(len(label(g.Shown)), len(label(a.w)))
	}
	g.Cell = func(cell engine.Range) picture.Cell {
		text := label(cell)
		return picture.Cell{Ink: choose(text != "", forkInk, listed(cell).Ink), Label: text}
	}
	return g
}

// a2 is A1 less the number of different patterns.
func (a additions) a2(w engine.Range) int64 {
	a1 := a.Dict.Count(w)
	if pos := a.ix.KeyPosition(w); pos < w.R {
		a1 -= a.Dict.Count(span(pos+1, w.R))
	}
	return a1 - a.Dict.CountDistinct(w)
}

// total adds the step that sums the rectangles over the window's cell.
func (a additions) total() {
	terms, shown := a.terms(len(a.Additions))
	all := weighty(a.all())
	if a.Unlisted > 0 {
		terms = append(terms, num(a.StoredA2-shown))
	}
	over := len(a.Additions) + a.Unlisted
	caption := fmt.Sprintf("A window's A2 is the sum of the rectangles over its cell. "+
		"The cell (%d,%d) lies under %s, so A2 = %s%s.",
		a.w.L, a.w.R, choose(over == 0, "none", num(int64(over))+" of them"), num(a.StoredA2), a.storedOnly())
	if len(all) == 0 {
		caption = fmt.Sprintf("The index stores each fork after a pattern as a rectangle of the grid. "+
			"None lies over the cell (%d,%d), so A2 = 0%s.",
			a.w.L, a.w.R, a.storedOnly())
	}
	pictures := []picture.Picture{a.sums(all).Picture()}
	if len(all) > 0 {
		pictures = append(pictures, a.table(all))
	}
	a.step("sum", caption, a.call("A2")+" = "+totalled(terms, a.StoredA2), append(pictures, a.lanes())...)
}

func (a additions) storedOnly() string { return choose(len(a.ahead) > 0, ", before the edits", "") }

// summing is the lookup that gives A2.
var summing = lookup{what: "sum of the corners, for A2", times: 1, bound: logarithmic}
