// A pattern with k codes may spell 4^k strings, of which a text holds at most n. So the
// strings are not listed and looked up: the pattern walks down PreTree, and takes every
// edge that it allows. Patterns with many codes all pass the same nodes near the root, so the
// edges there are kept from one walk to the next.

package nucleotide

import (
	"context"
	"slices"
	"sync"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/internal/flat"
)

// The edges below a node are kept if its string has at most topDepth symbols, for up to
// maxTopNodes nodes. Four bases give 87,381 such nodes.
const (
	topDepth    = 8
	maxTopNodes = 100_000
)

// A treeTop holds the edges that are kept.
type treeTop struct {
	mu    sync.Mutex
	edges map[int32][]edge // by the node that they leave; nil before the first walk
}

// An edge leads down to a node of PreTree.
type edge struct {
	node  int32
	start int32 // the 0-based position at which the node's strings first occur
	depth int32 // the length of the longest of them
}

// walk follows both strands at once, so a string that matches on both is found once.
func (m *Matcher) walk(ctx context.Context, pattern []rune) (variants []Variant, err error) {
	m.top.mu.Lock()
	defer m.top.mu.Unlock()
	if err := m.prepare(ctx); err != nil {
		return nil, err
	}
	type visit struct {
		edge
		strands Strands // on which the path to the node matches
	}
	pending := []visit{{strands: Forward}}
	if m.rules.BothStrands {
		pending[0].strands |= Reverse
	}
	text := m.ix.Text()
	reverse := ReverseComplement(pattern, false)
	var room []edge
	for steps := 0; len(pending) > 0; steps++ {
		if steps%stepsBetweenChecks == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		parent := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for _, child := range m.edgesBelow(parent.edge, &room) {
			depth := min(int(child.depth), len(pattern))
			label := text[child.start:][parent.depth:depth]
			strands := parent.strands
			if strands&Forward != 0 && !allows(pattern[parent.depth:], label) {
				strands &^= Forward
			}
			if strands&Reverse != 0 && !allows(reverse[parent.depth:], label) {
				strands &^= Reverse
			}
			switch {
			case strands == 0:
			case depth < len(pattern):
				pending = append(pending, visit{edge: child, strands: strands})
			default:
				if variants, err = makeRoom(ctx, variants); err != nil {
					return nil, err
				}
				first := engine.Range{L: int(child.start) + 1, R: int(child.start) + depth}
				variants = append(variants, Variant{First: first, Strands: strands})
			}
		}
	}
	return variants, nil
}

const stepsBetweenChecks = 1 << 12

// prepare asks for the memory that the first walk takes.
func (m *Matcher) prepare(ctx context.Context) error {
	const childListBytes, topNodeBytes = 8, 128 // for each node
	if m.top.edges != nil {
		return nil
	}
	nodes := int64(m.ix.PreTree().Len())
	bytes := childListBytes*nodes + topNodeBytes*min(nodes, maxTopNodes)
	if err := budget.Ask(ctx, "the search for a pattern with codes", bytes); err != nil {
		return err
	}
	m.top.edges = map[int32][]edge{}
	return nil
}

// edgesBelow returns the edges to a node's children. It may overwrite room.
func (m *Matcher) edgesBelow(parent edge, room *[]edge) []edge {
	nearRoot := parent.depth <= topDepth
	if nearRoot {
		if edges, kept := m.top.edges[parent.node]; kept {
			return edges
		}
	}
	tree := m.ix.PreTree()
	edges := (*room)[:0]
	for _, child := range tree.Children(int(parent.node)) {
		longest := tree.Node(child).Longest
		edges = append(edges, edge{node: int32(child), start: int32(longest.L - 1), depth: int32(longest.Len())})
	}
	*room = edges
	if nearRoot && len(m.top.edges) < maxTopNodes {
		m.top.edges[parent.node] = slices.Clone(edges)
	}
	return edges
}

// allows reports whether the beginning of pattern matches s.
func allows(pattern, s []rune) bool {
	for i, symbol := range s {
		code, base := meaning(pattern[i]), meaning(symbol)
		if code == 0 && pattern[i] == symbol {
			continue
		}
		if !base.single() || code&base == 0 || caseOf(pattern[i]) != caseOf(symbol) {
			return false
		}
	}
	return true
}

// makeRoom doubles a long list that is full, if the budget allows.
func makeRoom(ctx context.Context, variants []Variant) ([]Variant, error) {
	const long = 1 << 14
	if len(variants) < max(long, cap(variants)) {
		return variants, nil
	}
	if err := budget.Ask(ctx, "the list of a pattern's variants", flat.Size[Variant](2*len(variants))); err != nil {
		return nil, err
	}
	return append(make([]Variant, 0, 2*len(variants)), variants...), nil
}
