package engine

// This file is the index and its classes.
//
// The cell (l,r) of the grid holds T[l,r], with l to the right and r upward. Substrings that
// always occur together form a class, and each occurrence of the class is a staircase block
// of cells. All blocks of a class have one shape, so only the first is stored. Each of its
// columns is a node of PreTree, and each of its rows a node of SufTree.

import (
	"errors"
	"fmt"
	"slices"
	"sort"
	"unicode"

	"bass/engine/internal/dominance"
)

// maxLen keeps every node number and position well inside 32 bits.
const maxLen = 1 << 28

// An Index is BASS(T): both trees, the classes and one block for each class.
// It takes O(n) space, and is shared by every dictionary on the text.
type Index struct {
	text          []rune
	suffixes      []int32 // the suffix array, 0-based
	pre, suf      tree
	ancestors     ancestors
	classes       []class
	substrings    int64 // the number of distinct ones
	longestRepeat class

	// These are built when a query first needs them.
	eventsE, eventsF lazy[eventSets]
	starts           lazy[dominance.Counter] // over suffixes
}

// A class is an equivalence class of substrings, with its first block.
//
// The block's columns are, from the left, the PreTree nodes column, column-1, …
// and its rows are, from the top, the SufTree nodes row, row-1, ….
type class struct {
	column, row int32
	width       int32
	left, len   int32 // the first occurrence of rep(C)
	occurrences int32
	rank        int32 // where the occurrences of rep(C) begin in the suffix array
}

// rep returns the first occurrence of the representative, which is the longest string.
func (c *class) rep() Range { return Range{L: int(c.left), R: int(c.left + c.len - 1)} }

// rightColumn returns the node of a block's last column.
func (c *class) rightColumn() int32 { return c.column - c.width + 1 }

// splitColumn returns the node that would be the first column past the end of row u. So
// the row spans the columns from c.column down to just before it.
func (ix *Index) splitColumn(c *class, u int32) int32 {
	return c.column - (c.rowLen(u) - ix.suf.edges[u].parentLen)
}

// height returns the number of a block's rows, which is that of the strings in its left column.
func (ix *Index) height(c *class) int32 { return c.len - ix.pre.edges[c.column].parentLen }

// columnLen and rowLen return the length of the longest string in a node of the class.
func (c *class) columnLen(v int32) int32 { return c.len - (c.column - v) }
func (c *class) rowLen(u int32) int32    { return c.len - (c.row - u) }

// lenIn is columnLen for PreTree, and rowLen for SufTree.
func (ix *Index) lenIn(t *tree, c *class, v int32) int32 {
	if t == &ix.pre {
		return c.columnLen(v)
	}
	return c.rowLen(v)
}

// uniqueClass returns the class of the whole text, which the leaves of both trees belong to.
func (ix *Index) uniqueClass() *class { return &ix.classes[len(ix.classes)-1] }

// classOf returns the number of the class of any node but the root.
func (ix *Index) classOf(t *tree, v int32) int {
	if v >= t.leaves {
		return len(ix.classes) - 1
	}
	return int(t.classes[v])
}

// rowLen returns the length of the longest string of any SufTree node but the root.
func (ix *Index) rowLen(u int32) int32 { return ix.classes[ix.classOf(&ix.suf, u)].rowLen(u) }

// Len returns n.
func (ix *Index) Len() int { return len(ix.text) }

// Text returns the text, which the caller must not change.
func (ix *Index) Text() []rune { return ix.text }

// Substring returns T[w.L,w.R], which the caller must not change.
func (ix *Index) Substring(w Range) []rune {
	ix.mustContain(w)
	return ix.text[w.L-1 : w.R : w.R]
}

// Check returns an error unless 1 ≤ w.L ≤ w.R ≤ n.
func (ix *Index) Check(w Range) error { return checkRange(w, len(ix.text)) }

func checkRange(w Range, n int) error {
	switch {
	case w.L < 1 || w.R < 1 || w.L > n || w.R > n:
		return fmt.Errorf("window %d..%d is outside the text: positions run 1..%d", w.L, w.R, n)
	case w.L > w.R:
		return fmt.Errorf("window %d..%d is reversed: give L ≤ R within 1..%d", w.L, w.R, n)
	}
	return nil
}

// mustContain panics with the error of Check.
func (ix *Index) mustContain(w Range) {
	if w.L < 1 || w.L > w.R || w.R > len(ix.text) {
		panic(ix.Check(w))
	}
}

// checkText returns an error unless a text can be indexed. It admits two values past
// Unicode, which a Pair uses as separators.
func checkText(text []rune) error {
	switch {
	case len(text) == 0:
		return errors.New("the text is empty")
	case len(text) > maxLen:
		return fmt.Errorf("the text has %d symbols, and the limit is %d", len(text), maxLen)
	}
	if i := slices.IndexFunc(text, func(c rune) bool { return c < 0 || c > unicode.MaxRune+2 }); i >= 0 {
		return fmt.Errorf("symbol %d has the value %d, which is no code point", i+1, text[i])
	}
	return nil
}

// Stats gives the sizes of an index.
type Stats struct {
	Length, Classes  int
	PreTree, SufTree int   // nodes, without the root
	Substrings       int64 // distinct and not empty
}

// Stats takes O(1) time.
func (ix *Index) Stats() Stats {
	return Stats{
		Length: len(ix.text), Classes: len(ix.classes),
		PreTree: len(ix.pre.edges) - 1, SufTree: len(ix.suf.edges) - 1, Substrings: ix.substrings,
	}
}

// LongestRepeat returns the first of the longest substrings that occur more than
// once, in O(1) time.
func (ix *Index) LongestRepeat() (first Range, found bool) {
	return ix.longestRepeat.rep(), ix.longestRepeat.len > 0
}

// Find returns the first occurrence of a pattern, in O(|pattern| log n) time.
// The empty pattern has none.
func (ix *Index) Find(pattern []rune) (first Range, found bool) {
	i, found := sort.Find(len(ix.suffixes), func(i int) int {
		suffix := ix.text[ix.suffixes[i]:]
		return slices.Compare(pattern, suffix[:min(len(suffix), len(pattern))])
	})
	if !found || len(pattern) == 0 {
		return Range{}, false
	}
	return ix.First(rangeAt(int(ix.suffixes[i])+1, len(pattern))), true
}
