package engine

// This file finds the longest common substring of an affix of S and an affix of T. An
// affix is a prefix or a suffix.
//
// A string that occurs in both needs some room in each affix: a prefix must reach its first
// end, and a suffix its last start. So it is a point, whose coordinates are the
// lengths that it needs of the two affixes.
//
// Between affixes of one kind, the answer is the longest string of some tree node that fits
// both: the heaviest point that the two affixes' lengths dominate. Between a prefix and a
// suffix it is some class's representative, less what sticks out of either affix. That has
// four cases, by which affixes it sticks out of, and each is such a dominance maximum.

import (
	"context"
	"fmt"

	"bass/engine/budget"
	"bass/engine/internal/dominance"
	"bass/engine/internal/flat"
)

// An Affix is the prefix [1,At] of a string, or its suffix [At,end].
type Affix struct {
	Suffix bool
	At     int
}

// An affixKind stands for all the prefixes, or all the suffixes, of a string of some length.
type affixKind struct {
	suffix bool
	len    int32
}

// room returns the length of the shortest affix that holds the given substring.
func (k affixKind) room(start, length int32) int32 {
	if k.suffix {
		return k.len - start + 1
	}
	return start + length - 1
}

// extremeStarts are the last start of a string in S, and its first and last in T. 0 means none.
type extremeStarts struct{ lastS, firstT, lastT int32 }

func (a *extremeStarts) include(b extremeStarts) {
	if a.firstT == 0 || b.firstT != 0 && b.firstT < a.firstT {
		a.firstT = b.firstT
	}
	a.lastS = max(a.lastS, b.lastS)
	a.lastT = max(a.lastT, b.lastT)
}

// A candidate is a common string, with the starts at which it needs least room.
type candidate struct{ inS, inT, len int32 }

// An overhang says which of the two affixes a candidate sticks out of.
type overhang struct{ ofS, ofT bool }

var overhangs = [4]overhang{{}, {ofS: true}, {ofT: true}, {ofS: true, ofT: true}}

// point mirrors two rooms, so that an affix dominates the candidates with this overhang.
func (o overhang) point(roomS, roomT, lenT int32) (x, y int32) {
	x, y = roomS, roomT
	if o.ofS {
		x = -roomS
	}
	if o.ofT {
		y = lenT - roomT
	}
	return x, y
}

// An affixTable answers for one kind of affix of S and one of T.
type affixTable struct {
	candidates []candidate
	maxima     []*dominance.Maxima // by overhang; affixes of one kind have only the first
}

// AffixLCS returns a longest common substring of an affix of S and an affix of
// T, in O(log n) time. The first query of each of the four kinds takes O(n log n),
// unless PrepareAffixLCS has run.
func (p *Pair) AffixLCS(other, text Affix) (Match, error) {
	if other.At < 1 || other.At > p.lenS {
		return Match{}, fmt.Errorf("position %d is outside the second string: positions run 1..%d", other.At, p.lenS)
	}
	if text.At < 1 || text.At > p.lenT {
		return Match{}, fmt.Errorf("position %d is outside the text: positions run 1..%d", text.At, p.lenT)
	}
	s, t := p.kindsOf(other, text)
	table := cannotFail(p.affixTable(context.Background(), s, t))
	roomS, roomT := s.room(int32(other.At), 1), t.room(int32(text.At), 1)
	var best Match
	for i, maxima := range table.maxima {
		x, y := overhangs[i].point(roomS, roomT, t.len)
		point, found := maxima.Heaviest(int(x)+1, int(y)+1)
		if !found {
			continue
		}
		c := table.candidates[point.ID]
		outOfS := max(0, s.room(c.inS, c.len)-roomS)
		outOfT := max(0, t.room(c.inT, c.len)-roomT)
		cutFromLeft := outOfT // a string sticks out of a suffix on the left
		if s.suffix {
			cutFromLeft = outOfS
		}
		if length := int(c.len - outOfS - outOfT); length > best.Len() {
			best = Match{Other: rangeAt(int(c.inS+cutFromLeft), length), Text: rangeAt(int(c.inT+cutFromLeft), length)}
		}
	}
	return best, nil
}

// PrepareAffixLCS builds the table for affixes of these two kinds, wherever they
// end. It fails only if ctx is cancelled or its budget refuses.
func (p *Pair) PrepareAffixLCS(ctx context.Context, other, text Affix) error {
	s, t := p.kindsOf(other, text)
	_, err := p.affixTable(ctx, s, t)
	return err
}

func (p *Pair) kindsOf(other, text Affix) (s, t affixKind) {
	s = affixKind{suffix: other.Suffix, len: int32(p.lenS)}
	t = affixKind{suffix: text.Suffix, len: int32(p.lenT)}
	return s, t
}

// affixTable returns the table for two kinds of affix. The first call builds it.
func (p *Pair) affixTable(ctx context.Context, s, t affixKind) (*affixTable, error) {
	build := func(ctx context.Context) (*affixTable, error) { return p.buildAffixTable(ctx, s, t) }
	return p.affixTables[bit(s.suffix)][bit(t.suffix)].prepare(ctx, build)
}

func (p *Pair) buildAffixTable(ctx context.Context, s, t affixKind) (*affixTable, error) {
	starts, err := p.starts.prepare(ctx, p.findExtremeStarts)
	if err != nil {
		return nil, err
	}
	count := 0
	p.eachCandidate(*starts, s, t, func(candidate) { count++ })
	if err := budget.Ask(ctx, theLCS, flat.Size[candidate](count)); err != nil {
		return nil, err
	}
	table := &affixTable{candidates: make([]candidate, 0, count)}
	p.eachCandidate(*starts, s, t, func(c candidate) { table.candidates = append(table.candidates, c) })

	cases := overhangs[:]
	if s.suffix == t.suffix {
		cases = overhangs[:1]
	}
	for _, o := range cases {
		if err := budget.Ask(ctx, theLCS, flat.Size[dominance.Point](count)); err != nil {
			return nil, err
		}
		points := make([]dominance.Point, count)
		for i, c := range table.candidates {
			roomS, roomT := s.room(c.inS, c.len), t.room(c.inT, c.len)
			x, y := o.point(roomS, roomT, t.len)
			// What is left of a candidate is this weight, plus the lengths of the affixes that
			// it sticks out of. Those are the same for all candidates.
			weight := c.len - roomS*int32(bit(o.ofS)) - roomT*int32(bit(o.ofT))
			points[i] = dominance.Point{X: x, Y: y, Weight: weight, ID: int32(i)}
		}
		maxima, err := dominance.NewMaxima(ctx, theLCS, points, p.lenT+1)
		if err != nil {
			return nil, err
		}
		table.maxima = append(table.maxima, maxima)
	}
	return table, nil
}

// eachCandidate goes through the classes that occur in both strings. Between prefixes it yields
// the prefixes of each representative that are in its class, between suffixes such suffixes,
// and otherwise the representative alone.
func (p *Pair) eachCandidate(starts []extremeStarts, s, t affixKind, yield func(candidate)) {
	for i := range len(p.ix.classes) - 1 {
		c := &p.ix.classes[i]
		at := starts[c.column]
		if !p.inS(c) || at.lastT == 0 {
			continue
		}
		switch {
		case !s.suffix && !t.suffix:
			for k := range p.ix.height(c) {
				yield(candidate{inS: c.left, inT: at.firstT, len: c.len - k})
			}
		case s.suffix && t.suffix:
			for k := range c.width {
				yield(candidate{inS: at.lastS + k, inT: at.lastT + k, len: c.len - k})
			}
		case t.suffix:
			yield(candidate{inS: c.left, inT: at.lastT, len: c.len})
		default:
			yield(candidate{inS: at.lastS, inT: at.firstT, len: c.len})
		}
	}
}

// findExtremeStarts passes each suffix's start up PreTree, and returns them by inner node.
func (p *Pair) findExtremeStarts(ctx context.Context) (*[]extremeStarts, error) {
	pre := &p.ix.pre
	if err := budget.Ask(ctx, theLCS, flat.Size[extremeStarts](int(pre.leaves))); err != nil {
		return nil, err
	}
	starts := flat.Make[extremeStarts](int(pre.leaves))
	nodeAt := func(startInA int) int32 { return pre.lowestInner(pre.n - int32(startInA) + 1).parent }
	for i := 1; i <= p.lenS; i++ {
		starts[nodeAt(i)].include(extremeStarts{lastS: int32(i)})
	}
	for j := 1; j <= p.lenT; j++ {
		starts[nodeAt(p.beforeT()+j)].include(extremeStarts{firstT: int32(j), lastT: int32(j)})
	}
	for v := pre.leaves - 1; v > 0; v-- {
		starts[pre.edges[v].parent].include(starts[v])
	}
	return &starts, nil
}
