// This file records, for each string of the dictionary, which patterns stand for it, or cover it.
//
// With strands or codes, a string pattern expands to several strings, and a string may be
// covered by several patterns. A thousand patterns of mostly N can all cover the same
// thousands of strings, so adding a pattern takes O(1) time for each of its strings, however
// many patterns cover that string already.

package patterns

import (
	"context"
	"iter"
	"slices"

	"bass/engine"
	"bass/engine/nucleotide"
)

// An expansion is a string pattern with the strings that it stands for.
type expansion struct {
	spelling string
	variants []nucleotide.Variant
}

// A link joins a pattern to one of its strings. The links of a string are a list that never
// changes, so that earlier sets can share its tail.
type link struct {
	pattern *expansion
	strands nucleotide.Strands
	next    *link // of the same string
}

// A cover is a string with the patterns that stand for it.
type cover struct {
	first   engine.Range
	links   *link
	weight  dated[int] // the latest weight of those patterns
	weigher string     // the spelling of the pattern that has it
}

func (c cover) before(other cover) bool { return c.first.Compare(other.first) < 0 }

func (c cover) all() iter.Seq[*link] {
	return func(yield func(*link) bool) {
		for l := c.links; l != nil && yield(l); {
			l = l.next
		}
	}
}

// coverOf returns the cover of a string, which has no links if no pattern stands for it.
func (s *Set) coverOf(first engine.Range) cover {
	c, _ := s.covers.get(cover{first: first})
	c.first = first
	return c
}

// changeCover returns the edit's own copy of a string's cover. storeCovers puts the copies back.
func (e *edit) changeCover(ctx context.Context, first engine.Range) (*cover, error) {
	if c, found := e.changedCovers[first]; found {
		return c, nil
	}
	c := new(e.coverOf(first))
	e.changedCovers[first] = c
	return c, e.space.Spend(ctx, coverBytes)
}

// link records the strings that a pattern stands for, and its weight. A pattern that is not new
// has its links already.
func (e *edit) link(ctx context.Context, p stringPattern, isNew bool, variants []nucleotide.Variant) error {
	if err := e.space.Spend(ctx, expansionBytes+(variantBytes+linkBytes)*len(variants)); err != nil {
		return err
	}
	pattern := &expansion{spelling: p.spelling, variants: variants}
	links := make([]link, len(variants))
	weight := p.label.get().weight
	for i, v := range variants {
		c, err := e.changeCover(ctx, v.First)
		if err != nil {
			return err
		}
		if isNew {
			links[i] = link{pattern: pattern, strands: v.Strands, next: c.links}
			c.links = &links[i]
		}
		if c.weigher != p.spelling {
			e.summary.noteWeights(v.First, c.weight, weight)
		}
		if weight.turn > c.weight.turn {
			c.weight = weight
			c.weigher = p.spelling
		}
	}
	return nil
}

// storeCovers moves the changed covers into the set, without the links of forgotten patterns.
func (e *edit) storeCovers(ctx context.Context) error {
	changed := make([]*cover, 0, len(e.changedCovers))
	for _, c := range e.changedCovers {
		changed = append(changed, c)
	}
	slices.SortFunc(changed, func(a, b *cover) int { return a.first.Compare(b.first) })
	clear(e.changedCovers)

	for _, c := range changed {
		if err := e.unlinkForgotten(ctx, c); err != nil {
			return err
		}
		if c.links == nil {
			e.covers.drop(*c)
		} else {
			e.covers.put(*c)
		}
		if err := e.touch(ctx, c.first); err != nil {
			return err
		}
	}
	return nil
}

// unlinkForgotten gives a cover a new list of links, and a new weight if its own was a forgotten pattern's.
func (e *edit) unlinkForgotten(ctx context.Context, c *cover) error {
	if len(e.forgotten) == 0 {
		return nil
	}
	reweigh := e.forgotten[c.weigher]
	if reweigh {
		c.weight = dated[int]{}
		c.weigher = ""
	}
	var kept *link
	for l := range c.all() {
		spelled := l.pattern.spelling
		if e.forgotten[spelled] {
			continue
		}
		if err := e.space.Spend(ctx, linkBytes); err != nil {
			return err
		}
		kept = &link{pattern: l.pattern, strands: l.strands, next: kept}
		if !reweigh {
			continue
		}
		if weight := e.labelOf(spelled).weight; weight.turn > c.weight.turn {
			c.weight = weight
			c.weigher = spelled
		}
	}
	c.links = kept
	return nil
}

// labelOf returns the label of the string pattern with this spelling.
func (s *Set) labelOf(spelled string) label {
	p, _ := s.strings.get(stringPattern{spelling: spelled})
	return p.label.get()
}
