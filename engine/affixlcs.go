package engine

// This file finds the longest common substring of a prefix or suffix of S and a
// prefix or suffix of T.
//
// A string that occurs in both needs some room in each affix: up to its first end
// in a prefix, from its last start in a suffix. Between affixes of one kind the
// answer is the longest string of a tree node that fits both, a dominance
// maximum. Between a prefix and a suffix it is a class's representative, less
// what sticks out of either, and that is four dominance maxima.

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

// A side is one of the two strings, and the kind of its affixes.
type side struct {
	suffix bool
	len    int32
}

// room returns the length of the shortest affix that holds a string.
func (s side) room(start, length int32) int32 {
	if s.suffix {
		return s.len - start + 1
	}
	return start + length - 1
}

func (s side) roomOf(a Affix) int32 { return s.room(int32(a.At), 1) }

// A spread has the extreme starts of a string in S and in T; 0 means none.
type spread struct{ lastS, firstT, lastT int32 }

func (a spread) join(b spread) spread {
	if a.firstT == 0 || b.firstT != 0 && b.firstT < a.firstT {
		a.firstT = b.firstT
	}
	return spread{lastS: max(a.lastS, b.lastS), firstT: a.firstT, lastT: max(a.lastT, b.lastT)}
}

// An offer is a common string, placed where it needs least room.
type offer struct{ inS, inT, len int32 }

type offers struct {
	list      []offer
	quadrants []*dominance.Maxima // bit 0: it sticks out of S's affix; bit 1: out of T's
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
	s, t := p.sides(other, text)
	table, build := p.offersFor(s, t)
	all := table.get(build)
	x, y := s.roomOf(other), t.roomOf(text)
	var best Match
	for q, maxima := range all.quadrants {
		cornerX, cornerY := corner(q, x, y, t.len)
		point, found := maxima.Heaviest(int(cornerX)+1, int(cornerY)+1)
		if !found {
			continue
		}
		o := all.list[point.ID]
		overS, overT := max(0, s.room(o.inS, o.len)-x), max(0, t.room(o.inT, o.len)-y)
		length, fromLeft := int(o.len-overS-overT), overT
		if s.suffix {
			fromLeft = overS
		}
		if i, j := int(o.inS+fromLeft), int(o.inT+fromLeft); length > best.Len() {
			best = Match{Other: Range{L: i, R: i + length - 1}, Text: Range{L: j, R: j + length - 1}}
		}
	}
	return best, nil
}

// PrepareAffixLCS builds the table for affixes of these two kinds, wherever they
// end. It fails only if ctx is cancelled or its budget refuses.
func (p *Pair) PrepareAffixLCS(ctx context.Context, other, text Affix) error {
	table, build := p.offersFor(p.sides(other, text))
	_, err := table.prepare(ctx, build)
	return err
}

func (p *Pair) sides(other, text Affix) (s, t side) {
	return side{suffix: other.Suffix, len: int32(p.lenS)}, side{suffix: text.Suffix, len: int32(p.lenT)}
}

// corner mirrors rooms so that the offers of quadrant q are the dominated ones.
func corner(q int, x, y, lenT int32) (int32, int32) {
	if q&1 != 0 {
		x = -x
	}
	if q&2 != 0 {
		y = lenT - y
	}
	return x, y
}

// offersFor returns the table for two kinds of affix, and its builder.
func (p *Pair) offersFor(s, t side) (*lazy[offers], builder[offers]) {
	return &p.offers[bit(s.suffix)][bit(t.suffix)], func(ctx context.Context) (*offers, error) { return p.listOffers(ctx, s, t) }
}

// eachOffer yields, for each class that occurs in both strings, its rows, its
// columns or its representative.
func (p *Pair) eachOffer(spreads []spread, s, t side, yield func(offer)) {
	for i := range p.ix.classes[:len(p.ix.classes)-1] {
		c := &p.ix.classes[i]
		at := spreads[c.column]
		if !p.inS(c) || at.lastT == 0 {
			continue
		}
		switch {
		case !s.suffix && !t.suffix:
			for k := range p.ix.height(c) {
				yield(offer{inS: c.left, inT: at.firstT, len: c.len - k})
			}
		case s.suffix && t.suffix:
			for k := range c.width {
				yield(offer{inS: at.lastS + k, inT: at.lastT + k, len: c.len - k})
			}
		case t.suffix:
			yield(offer{inS: c.left, inT: at.lastT, len: c.len})
		default:
			yield(offer{inS: at.lastS, inT: at.firstT, len: c.len})
		}
	}
}

func (p *Pair) listOffers(ctx context.Context, s, t side) (*offers, error) {
	spreads, err := p.spreads.prepare(ctx, p.findSpreads)
	if err != nil {
		return nil, err
	}
	count := 0
	p.eachOffer(*spreads, s, t, func(offer) { count++ })
	all := &offers{quadrants: make([]*dominance.Maxima, 1+3*bit(s.suffix != t.suffix))}
	if err := budget.Ask(ctx, theLCS, flat.Size[offer](count)); err != nil {
		return nil, err
	}
	all.list = make([]offer, 0, count)
	p.eachOffer(*spreads, s, t, func(o offer) { all.list = append(all.list, o) })
	for q := range all.quadrants {
		if err := budget.Ask(ctx, theLCS, flat.Size[dominance.Point](count)); err != nil {
			return nil, err
		}
		points := make([]dominance.Point, count)
		for i, o := range all.list {
			x, y := s.room(o.inS, o.len), t.room(o.inT, o.len)
			points[i] = dominance.Point{Weight: o.len - x*int32(q&1) - y*int32(q>>1), ID: int32(i)}
			points[i].X, points[i].Y = corner(q, x, y, t.len)
		}
		if all.quadrants[q], err = dominance.NewMaxima(ctx, theLCS, points, p.lenT+1); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// findSpreads passes each suffix's start up PreTree.
func (p *Pair) findSpreads(ctx context.Context) (*[]spread, error) {
	pre := &p.ix.pre
	if err := budget.Ask(ctx, theLCS, flat.Size[spread](int(pre.leaves))); err != nil {
		return nil, err
	}
	spreads := flat.Make[spread](int(pre.leaves))
	seed := func(start int, at spread) {
		v := pre.inner(pre.n - int32(start) + 1)
		spreads[v] = spreads[v].join(at)
	}
	for i := 1; i <= p.lenS; i++ {
		seed(i, spread{lastS: int32(i)})
	}
	for j := 1; j <= p.lenT; j++ {
		seed(j+p.shift(), spread{firstT: int32(j), lastT: int32(j)})
	}
	for v := pre.leaves - 1; v > 0; v-- {
		parent := pre.edges[v].parent
		spreads[parent] = spreads[parent].join(spreads[v])
	}
	return &spreads, nil
}
