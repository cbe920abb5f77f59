package engine

// This file is the paper's range longest common substring, on the index of A = S c1 S c2 T.
// lcsindex.go gives the same lengths more cheaply, but has no trace.
//
// Doubling S makes each class lie wholly inside S or wholly outside it. If a window's class
// is inside, the window is the answer. If not, no cell of its block is a common substring,
// and the answer is the best among the cells that border its part of the block: one to the
// right, and a range of them below. Those cells are on the left and top borders of other
// blocks, where the answers are stored.

import (
	"context"
	"fmt"
	"slices"
	"sort"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/rmq"
)

const theLCS = "the table of LCS"

// A Pair answers longest common substring queries between a string S and a text T, by the
// paper's method. For windows alone, an [LCSIndex] takes far less time and memory.
type Pair struct {
	ix         *Index // of A
	lenS, lenT int
	outside    int32  // the first PreTree node that does not occur in S
	rows       []trim // by inner SufTree node: the answer for its longest string
	columns    []trim // the same for PreTree, from the node outside on
	// below has the length of answerBelow for the columns from outside on, up to the
	// last leaf that starts in T.
	below *rmq.Max

	starts      lazy[[]extremeStarts]
	affixTables [2][2]lazy[affixTable] // by whether S's and T's affixes are suffixes
}

// A piece is a part of a string, offset symbols from its start.
type piece struct{ offset, len int32 }

// longer returns the longer of two pieces, or p if they tie. q is a piece of a string that
// starts shift symbols after p's; the result's offset counts from the start of p's.
func (p piece) longer(q piece, shift int32) piece {
	if q.len > p.len {
		return piece{offset: q.offset + shift, len: q.len}
	}
	return p
}

// A trim stores a piece by the number of symbols that are cut from the whole string. Its
// zero value is the whole string, which is the answer for every string of S. So the classes
// inside S need no work.
type trim struct{ offset, cut int32 }

func (p piece) asTrim(whole int32) trim  { return trim{offset: p.offset, cut: whole - p.len} }
func (t trim) asPiece(whole int32) piece { return piece{offset: t.offset, len: whole - t.cut} }

// answerRight returns the answer for the cell right of row u, which is its parent's longest string.
func (p *Pair) answerRight(u int32) piece {
	up := p.ix.suf.edges[u]
	return p.rows[up.parent].asPiece(up.parentLen)
}

// answerBelow returns the answer for the cell below column v, which is its parent's longest string.
func (p *Pair) answerBelow(v int32) piece {
	up := p.ix.pre.edges[v]
	if up.parent < p.outside {
		return piece{len: up.parentLen}
	}
	return p.columns[up.parent-p.outside].asPiece(up.parentLen)
}

// A Match is one string as a range of S and a range of T. If there is no common
// symbol, both are zero.
type Match struct{ Other, Text Range }

// Len returns the length of the string.
func (m Match) Len() int {
	if m == (Match{}) {
		return 0
	}
	return m.Text.Len()
}

// NewPair prepares other, which is S, and text in O(|S| + |T|) time. The two
// separators are larger than every symbol of both.
func NewPair(ctx context.Context, other, text []rune, progress Progress) (*Pair, error) {
	if err := checkStrings(other, text); err != nil {
		return nil, err
	}
	n := 2*len(other) + 2 + len(text)
	if n > maxLen {
		return nil, fmt.Errorf("the text and two copies of the second string make %d symbols, and the limit is %d", n, maxLen)
	}
	if err := budget.Ask(ctx, theIndex, flat.Size[rune](n)); err != nil {
		return nil, err
	}
	greatest := max(slices.Max(other), slices.Max(text))
	joined := slices.Concat(other, []rune{greatest + 1}, other, []rune{greatest + 2}, text)
	ix, err := construct(ctx, joined, int32(len(other)+1), progress)
	if err != nil {
		return nil, err
	}
	progress.report("answering on the borders", 0.9)
	p := &Pair{ix: ix, lenS: len(other), lenT: len(text)}
	if err := p.answerBorders(ctx); err != nil {
		return nil, err
	}
	return p, nil
}

// beforeT returns the number of symbols of A that come before T.
func (p *Pair) beforeT() int { return 2*p.lenS + 2 }

// inA turns a range of T into one of A.
func (p *Pair) inA(w Range) Range { return Range{L: w.L + p.beforeT(), R: w.R + p.beforeT()} }

func (p *Pair) inS(c *class) bool { return c.rep().R <= p.lenS }

// answerBorders fills in the top and left border of every block outside S but the
// last, which is below or to the right of none. Classes are in the order of their
// first ends, so those inside S come first, and a block comes after its neighbours.
func (p *Pair) answerBorders(ctx context.Context) error {
	ix := p.ix
	first := sort.Search(len(ix.classes), func(i int) bool { return !p.inS(&ix.classes[i]) })
	p.outside = ix.classes[first].rightColumn()
	innerColumns := int(ix.pre.leaves - p.outside)
	allColumns := len(ix.pre.edges) - p.beforeT() - int(p.outside)
	need := flat.Size[trim](innerColumns+int(ix.suf.leaves)) + flat.Size[int32](allColumns) + rmq.Size(allColumns)
	if err := budget.Ask(ctx, theLCS, need); err != nil {
		return err
	}
	p.columns = flat.Make[trim](innerColumns)
	p.rows = flat.Make[trim](int(ix.suf.leaves))
	for i := first; i < len(ix.classes)-1; i++ {
		if flat.Cancelled(ctx, i) {
			return ctx.Err()
		}
		p.answerTopBorder(&ix.classes[i])
		p.answerLeftBorder(&ix.classes[i])
	}
	lengths := flat.Make[int32](allColumns)
	flat.Halves(allColumns, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			lengths[i] = p.answerBelow(p.outside + int32(i)).len
		}
	})
	p.below = rmq.New(lengths)
	return nil
}

// answerTopBorder goes from right to left, so that each cell has one more column below it.
func (p *Pair) answerTopBorder(c *class) {
	best := piece{}.longer(p.answerRight(c.row), c.width) // offsets count from the block's left edge
	for v := c.rightColumn(); v <= c.column; v++ {
		offset := c.column - v
		best = best.longer(p.answerBelow(v), offset)
		p.columns[v-p.outside] = piece{offset: best.offset - offset, len: best.len}.asTrim(c.columnLen(v))
	}
}

// answerLeftBorder goes upward, so that each row spans all the columns of the one before.
func (p *Pair) answerLeftBorder(c *class) {
	var bestBelow piece
	var spanned int32
	for u := c.row - p.ix.height(c) + 1; u <= c.row; u++ {
		for ; c.column-spanned > p.ix.splitColumn(c, u); spanned++ {
			bestBelow = bestBelow.longer(p.answerBelow(c.column-spanned), spanned)
		}
		p.rows[u] = bestBelow.longer(p.answerRight(u), spanned).asTrim(c.rowLen(u))
	}
}

// LCS returns a longest common substring of S and T[w.L,w.R]. It locates w and
// the witness, and takes O(1) time besides.
func (p *Pair) LCS(w Range) Match { return p.lcs(w, nil) }

// An LCSTrace is the working of LCS. Its ranges are positions of T.
type LCSTrace struct {
	InS          bool  // the window's class occurs in S, so the window is the answer
	Split        int   // otherwise, the first column in which row r has left the block
	Right, Below Match // the answers on the border, to the right and below
	Match        Match
}

// TraceLCS is LCS with its working.
func (p *Pair) TraceLCS(w Range) (trace LCSTrace) {
	trace.Match = p.lcs(w, &trace)
	return trace
}

func (p *Pair) lcs(w Range, trace *LCSTrace) Match {
	if err := checkRange(w, p.lenT); err != nil {
		panic(err)
	}
	at := p.ix.locate(p.inA(w))
	if p.inS(at.class) {
		if trace != nil {
			trace.InS = true
		}
		return Match{Other: at.first(), Text: w}
	}
	spanned := int(p.ix.columnsToSplit(at))
	split := w.L + spanned
	right := p.answerRight(at.row)

	// The columns from l to before the split are own, own-1, … in p.below.
	own := int(at.column - p.outside)
	best := p.below.At(own-spanned+1, own)
	below := p.answerBelow(p.outside + int32(best))
	belowStart := w.L + own - best

	if trace != nil {
		trace.Split = split
		trace.Right = p.match(split, right)
		trace.Below = p.match(belowStart, below)
	}
	if right.len > below.len {
		return p.match(split, right)
	}
	return p.match(belowStart, below)
}

// match finds in S a piece of the string that starts at a position of T.
func (p *Pair) match(start int, part piece) Match {
	if part.len == 0 {
		return Match{}
	}
	inT := rangeAt(start+int(part.offset), int(part.len))
	return Match{Other: p.ix.First(p.inA(inT)), Text: inT}
}

// Index returns the index of A = S c1 S c2 T.
func (p *Pair) Index() *Index { return p.ix }
