package engine

// This file is the paper's range longest common substring, on the index of
// A = S c1 S c2 T. Doubling S makes each class lie wholly inside S or wholly
// outside it. A cell outside S has the best answer among the cells that border
// its part of the block: one to the right, and a range of them below.

import (
	"context"
	"errors"
	"slices"

	"bass/engine/budget"
	"bass/engine/internal/flat"
	"bass/engine/internal/rmq"
)

// A Pair answers longest common substring queries between a string S and a text T.
type Pair struct {
	ix         *Index
	lenS, lenT int
	rows       []piece  // by inner SufTree node: the answer for its longest string
	columns    []piece  // the same for PreTree
	below      *rmq.Max // by PreTree node: the length of its parent's answer

	spreads lazy[[]spread]
	offers  [2][2]lazy[offers] // by whether S's and T's affixes are suffixes
}

// A piece is a part of a string, offset symbols from its start.
type piece struct{ offset, len int32 }

func (p piece) or(q piece, shift int32) piece {
	if q.len > p.len {
		return piece{q.offset + shift, q.len}
	}
	return p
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
	if len(other) == 0 {
		return nil, errors.New("the second string is empty")
	}
	if err := errors.Join(checkText(other), checkText(text)); err != nil {
		return nil, err
	}
	top := max(slices.Max(other), slices.Max(text))
	ix, err := Build(ctx, slices.Concat(other, []rune{top + 1}, other, []rune{top + 2}, text), progress)
	if err != nil {
		return nil, err
	}
	progress.report("answering on the borders", 0.9)
	p := &Pair{ix: ix, lenS: len(other), lenT: len(text)}
	if err := budget.Ask(ctx, "the tables of LCS", 24*int64(len(ix.pre.nodes))); err != nil {
		return nil, err
	}
	p.answerBorders()
	return p, nil
}

// shift is what turns a position of T into one of A.
func (p *Pair) shift() int { return 2*p.lenS + 2 }

func (p *Pair) inS(c *class) bool { return c.rep().R <= p.lenS }

// answerBorders fills in the top and left border of every block but the last,
// which is below or to the right of none.
func (p *Pair) answerBorders() {
	pre, suf := p.ix.pre.nodes, p.ix.suf.nodes
	p.columns, p.rows = flat.Make[piece](int(p.ix.pre.leaves)), flat.Make[piece](int(p.ix.suf.leaves))
	for i := range p.ix.classes[:len(p.ix.classes)-1] {
		c := &p.ix.classes[i]
		var best piece // offsets count from the block's left edge
		for v := c.column - c.width + 1; v <= c.column; v++ {
			best = best.or(p.rows[suf[c.row].parent], c.width).or(p.columns[pre[v].parent], c.column-v)
			if p.columns[v] = (piece{best.offset - (c.column - v), best.len}); p.inS(c) {
				p.columns[v] = piece{0, pre[v].len}
			}
		}
		best = piece{}
		for u, offset := c.row-c.height+1, int32(0); u <= c.row; u++ {
			for ; offset < suf[u].len-suf[u].short; offset++ {
				best = best.or(p.columns[pre[c.column-offset].parent], offset)
			}
			if p.rows[u] = best.or(p.rows[suf[u].parent], offset); p.inS(c) {
				p.rows[u] = piece{0, suf[u].len}
			}
		}
	}
	lengths := flat.Make[int32](len(pre))
	for v := range lengths {
		lengths[v] = p.columns[pre[v].parent].len
	}
	p.below = rmq.New(lengths)
}

// LCS returns a longest common substring of S and T[w.L,w.R]. It locates w and
// the witness, and takes O(1) time besides.
func (p *Pair) LCS(w Range) Match { return p.TraceLCS(w).Match }

// An LCSTrace is the working of LCS. Its ranges are positions of T.
type LCSTrace struct {
	InS          bool  // the window's class occurs in S, so the window is the answer
	Split        int   // otherwise, the first column in which row r has left the block
	Right, Below Match // the answers on the border, to the right and below
	Match        Match
}

// TraceLCS is LCS with its working.
func (p *Pair) TraceLCS(w Range) LCSTrace {
	if err := checkRange(w, p.lenT); err != nil {
		panic(err)
	}
	at := p.ix.locate(Range{w.L + p.shift(), w.R + p.shift()})
	if p.inS(at.class) {
		return LCSTrace{InS: true, Match: Match{at.first(), w}}
	}
	row := &p.ix.suf.nodes[at.row]
	spanned := at.len - row.short
	v := int32(p.below.At(int(at.column-spanned+1), int(at.column)))
	t := LCSTrace{Split: w.L + int(spanned)}
	t.Right = p.match(t.Split, p.rows[row.parent])
	t.Below = p.match(w.L+int(at.column-v), p.columns[p.ix.pre.nodes[v].parent])
	if t.Match = t.Below; t.Right.Len() > t.Below.Len() {
		t.Match = t.Right
	}
	return t
}

// match finds in S a piece of the string that starts at a position of T.
func (p *Pair) match(start int, part piece) Match {
	if part.len == 0 {
		return Match{}
	}
	l := start + int(part.offset)
	r := l + int(part.len) - 1
	return Match{p.ix.First(Range{l + p.shift(), r + p.shift()}), Range{l, r}}
}

// Index returns the index of A = S c1 S c2 T.
func (p *Pair) Index() *Index { return p.ix }
