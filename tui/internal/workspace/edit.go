// An edit changes the sources pattern by pattern, and then the engine's dictionary at once.

package workspace

import (
	"cmp"
	"context"
	"encoding/binary"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/engine/nucleotide"
)

type edit struct {
	engine.Edit
	ws      *Workspace
	matcher *nucleotide.Matcher // nil unless strands or codes apply
	growth  growth
	changed bool // more has changed than the dictionary shows
	findings
}

// Bytes that a given pattern, a name, and a string that is found each keep, with their trees' slack.
const (
	givenBytes  = 150
	nameBytes   = 70
	memberBytes = 110
)

func (ws *Workspace) beginEdit() *edit {
	ws.sources.own()
	e := &edit{ws: ws, growth: growth{what: "the dictionary"}}
	if ws.Expands() {
		e.matcher = nucleotide.NewMatcher(ws.Index, ws.Matching)
	}
	return e
}

// variants returns the strings of the text that a pattern stands for.
func (e *edit) variants(ctx context.Context, p Pattern, symbols []rune) ([]nucleotide.Variant, error) {
	if e.matcher != nil && !p.Exact {
		return e.matcher.Variants(ctx, symbols)
	}
	if first, found := e.ws.Index.Find(symbols); found {
		return []nucleotide.Variant{{First: first, Strands: nucleotide.Forward}}, nil
	}
	return nil, nil
}

func (e *edit) add(ctx context.Context, p Patterns) error {
	var exact Patterns
	order, err := e.searchOrder(ctx, p.Strings)
	if err != nil {
		return err
	}
	earlier := e.ws.sources.weighed
	for _, place := range order {
		pattern := p.Strings[place.index]
		symbols := symbolsOf(pattern.Spelling, e.ws.Text.Rules)
		variants, err := e.variants(ctx, pattern, symbols)
		if err = cmp.Or(err, ctx.Err(), e.reserve(ctx, variants, pattern.Label)); err != nil {
			return err
		}
		if pattern.Exact && len(variants) > 0 {
			if err := exact.Reserve(ctx); err != nil {
				return err
			}
			exact.AddRange(variants[0].First, pattern.Label)
		} else {
			e.give(pattern, earlier+place.index+1, symbols, variants)
		}
	}
	return cmp.Or(e.addRanges(ctx, exact), e.addRanges(ctx, p))
}

type place struct {
	start uint64 // the first bytes of the spelling
	index int
}

// searchOrder puts patterns in order of spelling, in which the index and the sets are
// searched several times faster. Where they may share a string, their weights fix the order.
func (e *edit) searchOrder(ctx context.Context, patterns []Pattern) ([]place, error) {
	order, err := grown(ctx, []place(nil), len(patterns))
	if err != nil {
		return nil, err
	}
	for i, p := range patterns {
		var start [8]byte
		copy(start[:], p.Spelling)
		order = append(order, place{start: binary.BigEndian.Uint64(start[:]), index: i})
	}
	if e.matcher == nil || !slices.ContainsFunc(patterns, func(p Pattern) bool { return p.Weighted }) {
		slices.SortFunc(order, func(a, b place) int {
			if a.start != b.start {
				return cmp.Compare(a.start, b.start)
			}
			return cmp.Or(strings.Compare(patterns[a.index].Spelling, patterns[b.index].Spelling), a.index-b.index)
		})
	}
	return order, nil
}

// reserve makes room for a pattern that stands for some strings.
func (e *edit) reserve(ctx context.Context, variants []nucleotide.Variant, label input.Label) (err error) {
	kept := givenBytes
	if e.matcher != nil {
		kept += memberBytes * len(variants)
	}
	switch {
	case len(variants) == 0:
		e.absent, err = grown(ctx, e.absent, 1)
	case label.Weighted:
		e.Weigh, err = grown(ctx, e.Weigh, len(variants))
	default:
		e.Add, err = grown(ctx, e.Add, len(variants))
	}
	return cmp.Or(err, e.growth.add(ctx, kept))
}

// give records a pattern that is a string, with its turn in the order of weighing. If it is
// known, only its name and weight may change.
func (e *edit) give(p Pattern, turn int, symbols []rune, variants []nucleotide.Variant) {
	s, g := &e.ws.sources, &given{Pattern: Pattern{Spelling: p.Spelling, Exact: p.Exact}}
	old := s.lookUp(p.Spelling)
	if old != nil {
		*g = *old
		g.Exact = g.Exact && p.Exact
	}
	if g.Name != "" && p.Name != "" && g.Name != p.Name {
		if e.renames++; e.renames == 1 {
			e.oldName, e.newName = g.Name, p.Name
		}
	}
	if s.names.len() > 0 {
		if first, found := e.ws.Index.Find(symbols); found {
			named, _ := s.names.get(namedRange{first: first})
			g.Name = cmp.Or(named.name, g.Name)
			s.names.drop(named)
		}
	}
	if g.Name = cmp.Or(p.Name, g.Name); p.Weighted {
		s.weighed = max(s.weighed, turn)
		g.Weight, g.Weighted, g.order = p.Weight, true, turn
	}
	if len(variants) > 0 {
		g.strings = nil
		s.absent.drop(spelling(p.Spelling))
	} else if len(g.strings) == 0 && (e.matcher == nil || old == nil || !p.Exact) {
		s.absent.put(spelling(p.Spelling))
		e.absent = append(e.absent, p.Spelling)
	}
	for _, v := range variants {
		e.include(v.First, p.Label)
		if e.matcher != nil {
			g.strings = append(g.strings, v.First)
			s.members.put(member{first: v.First, of: p.Spelling, strands: v.Strands})
		}
	}
	e.several = e.several || len(variants) > 1
	s.given.put(g)
	s.dormant.drop(spelling(p.Spelling))
	s.longest = max(s.longest, len(symbols))
	e.changed = e.changed || old != nil && old.Pattern != g.Pattern || old == nil && (p.Label != input.Label{} || len(variants) != 1)
}

func (e *edit) include(w engine.Range, label input.Label) {
	if label.Weighted {
		e.Weigh = append(e.Weigh, engine.Weighted{Pattern: w, Weight: label.Weight})
	} else {
		e.Add = append(e.Add, w)
	}
}

func (e *edit) addRanges(ctx context.Context, p Patterns) error {
	s := &e.ws.sources
	if err := e.addAll(ctx, p.Ranges); err != nil {
		return err
	}
	s.ranges = s.ranges.with(p.Ranges)
	if len(p.Labels)+s.removed.len() == 0 {
		return nil
	}
	var err error
	if e.Weigh, err = grown(ctx, e.Weigh, len(p.Labels)); err != nil {
		return err
	}
	for i, w := range p.Ranges {
		first, label := e.ws.Index.First(w), p.Labels[i]
		if s.removed.drop(namedRange{first: first}); label.Weighted {
			e.include(w, label)
		}
		if label.Name == "" {
			continue
		}
		if err := e.growth.add(ctx, nameBytes); err != nil {
			return err
		}
		if e.changed = true; e.ws.spelledAs(w) == nil {
			s.names.put(namedRange{first: first, name: label.Name})
		} else {
			renamed := *e.ws.spelledAs(w)
			renamed.Name = label.Name
			s.given.put(&renamed)
		}
	}
	return nil
}

// addAll copies only if it has to.
func (e *edit) addAll(ctx context.Context, ranges []engine.Range) (err error) {
	if len(e.Add) == 0 {
		e.Add = slices.Clip(ranges)
	} else if e.Add, err = grown(ctx, e.Add, len(ranges)); err == nil {
		e.Add = append(e.Add, ranges...)
	}
	return err
}
