package engine

// This file is the paper's range longest common substring, on the index of
// A = S c1 S c2 T. Doubling S makes each class lie wholly inside S or wholly
// outside it. A cell outside S has the best answer among the cells that border
// its part of the block: one to the right, and a range of them below.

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

// A Pair answers longest common substring queries between a string S and a text T.
type Pair struct {
	ix         *Index
	lenS, lenT int
	outside    int32  // the first PreTree node that does not occur in S
	rows       []trim // by inner SufTree node: the answer for its longest string
	columns    []trim // the same for PreTree, from the node outside on
	// below has the length of the parent's answer for the columns from outside on, up to
	// the last leaf that starts in T.
	below *rmq.Max

	spreads lazy[[]spread]
	offers  [2][2]lazy[offers] // by whether S's and T's affixes are suffixes
}

// A piece is a part of a string, offset symbols from its start.
type piece struct{ offset, len int32 }

func (p piece) or(q piece, shift int32) piece {
	if q.len > p.len {
		return piece{offset: q.offset + shift, len: q.len}
	}
	return p
}

// A trim is a piece told by what it lacks. So the zero value is the answer for
// every string of S, and the classes inside S need no work.
type trim struct{ offset, lost int32 }

func (p piece) within(length int32) trim { return trim{offset: p.offset, lost: length - p.len} }
func (t trim) of(length int32) piece     { return piece{offset: t.offset, len: length - t.lost} }

// rightOf returns the answer for the parent of row u.
func (p *Pair) rightOf(u int32) piece {
	up := p.ix.suf.edges[u]
	return p.rows[up.parent].of(up.short)
}

// under returns the answer for the parent of column v.
func (p *Pair) under(v int32) piece {
	up := p.ix.pre.edges[v]
	if up.parent < p.outside {
		return piece{len: up.short}
	}
	return p.columns[up.parent-p.outside].of(up.short)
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
	top, joined := max(slices.Max(other), slices.Max(text)), make([]rune, 0, n)
	for _, part := range [][]rune{other, {top + 1}, other, {top + 2}, text} {
		joined = append(joined, part...)
	}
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

// shift is what turns a position of T into one of A.
func (p *Pair) shift() int { return 2*p.lenS + 2 }

func (p *Pair) inS(c *class) bool { return c.rep().R <= p.lenS }

// answerBorders fills in the top and left border of every block outside S but the
// last, which is below or to the right of none. Classes are in the order of their
// first ends, so those inside S come first.
func (p *Pair) answerBorders(ctx context.Context) error {
	ix := p.ix
	first := sort.Search(len(ix.classes), func(i int) bool { return !p.inS(&ix.classes[i]) })
	p.outside = ix.classes[first].column - ix.classes[first].width + 1
	columns, places := int(ix.pre.leaves-p.outside), len(ix.pre.edges)-p.shift()-int(p.outside)
	need := flat.Size[trim](columns+int(ix.suf.leaves)) + flat.Size[int32](places) + rmq.Size(places)
	if err := budget.Ask(ctx, theLCS, need); err != nil {
		return err
	}
	p.columns, p.rows = flat.Make[trim](columns), flat.Make[trim](int(ix.suf.leaves))
	for i := first; i < len(ix.classes)-1; i++ {
		if flat.Cancelled(ctx, i) {
			return ctx.Err()
		}
		p.answerBlock(&ix.classes[i])
	}
	lengths := flat.Make[int32](places)
	flat.Halves(places, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			lengths[i] = p.under(p.outside + int32(i)).len
		}
	})
	p.below = rmq.New(lengths)
	return nil
}

func (p *Pair) answerBlock(c *class) {
	best := piece{}.or(p.rightOf(c.row), c.width) // offsets count from the block's left edge
	for v := c.column - c.width + 1; v <= c.column; v++ {
		best = best.or(p.under(v), c.column-v)
		p.columns[v-p.outside] = piece{offset: best.offset - (c.column - v), len: best.len}.within(c.columnLen(v))
	}
	best = piece{}
	for u, offset := c.row-p.ix.height(c)+1, int32(0); u <= c.row; u++ {
		for ; offset < c.rowLen(u)-p.ix.suf.edges[u].short; offset++ {
			best = best.or(p.under(c.column-offset), offset)
		}
		p.rows[u] = best.or(p.rightOf(u), offset).within(c.rowLen(u))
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
	at := p.ix.locate(Range{L: w.L + p.shift(), R: w.R + p.shift()})
	if p.inS(at.class) {
		if trace != nil {
			trace.InS = true
		}
		return Match{Other: at.first(), Text: w}
	}
	spanned, last := int(at.len-p.ix.suf.edges[at.row].short), int(at.column-p.outside)
	right, best := p.rightOf(at.row), p.below.At(last-spanned+1, last)
	below, split, start := p.under(p.outside+int32(best)), w.L+spanned, w.L+last-best
	if trace != nil {
		trace.Split, trace.Right, trace.Below = split, p.match(split, right), p.match(start, below)
	}
	if right.len > below.len {
		return p.match(split, right)
	}
	return p.match(start, below)
}

// match finds in S a piece of the string that starts at a position of T.
func (p *Pair) match(start int, part piece) Match {
	if part.len == 0 {
		return Match{}
	}
	l := start + int(part.offset)
	r := l + int(part.len) - 1
	return Match{Other: p.ix.First(Range{L: l + p.shift(), R: r + p.shift()}), Text: Range{L: l, R: r}}
}

// Index returns the index of A = S c1 S c2 T.
func (p *Pair) Index() *Index { return p.ix }
