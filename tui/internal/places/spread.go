// How the occurrences of every frequent string are spread along the text.
//
// The text is cut into 16 equal parts. The strings of one node of PreTree start at the same
// positions, which are those of the suffixes below the node. So each suffix is counted once, at
// its deepest frequent node, and then each frequent node adds its counts to its parent's. That
// takes O(n) time for all the strings together, besides locating the suffixes that repeat.

package places

import (
	"context"
	"math"
	"unsafe"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/internal/memory"
)

const (
	parts = 16
	// longestSuggestion bounds the strings that are counted. Without it, a run of one letter
	// would make every node frequent.
	longestSuggestion = 40
	// A string is frequent if it occurs twice, and once in every so many symbols.
	symbolsPerOccurrence = 100_000

	theSuggestions = "the suggestions"
)

// A histogram counts positions in each part of the text. Those in a licence or a gap do not count.
type histogram [parts]int32

func (h histogram) total() (sum int) {
	for _, count := range h {
		sum += int(count)
	}
	return sum
}

// A spread has the histograms of a text. The frequent nodes are numbered from 0, which is the
// root. Its strings start everywhere, so its histogram has the sizes of the parts.
type spread struct {
	frequent []int32 // the frequent nodes of PreTree, in order
	nearest  []int32 // for each node of PreTree, its deepest frequent ancestor, or itself
	// starts has an array for each part, and not one for each node. So the counts that the
	// pass over the text is working on fit in the processor's cache.
	starts [parts][]int32
	bounds [parts]engine.Range
}

func (t Text) spread(ctx context.Context) (*spread, error) {
	s := &spread{}
	if err := s.findFrequent(ctx, t.Index); err != nil {
		return nil, err
	}
	if err := budget.Ask(ctx, theSuggestions, int64(len(s.frequent))*int64(unsafe.Sizeof(histogram{}))); err != nil {
		return nil, err
	}
	for part := range s.starts {
		s.starts[part] = make([]int32, len(s.frequent))
	}
	if err := s.countSuffixes(ctx, t); err != nil {
		return nil, err
	}
	for i := len(s.frequent) - 1; i > 0; i-- {
		parent := s.nearest[t.PreTree().Node(int(s.frequent[i])).Parent]
		for _, counts := range s.starts {
			counts[parent] += counts[i]
		}
	}
	return s, nil
}

// findFrequent makes two passes. The second has all the scattered reads, in a loop so short that
// the processor overlaps them. Between the passes, a rare node holds minus its parent.
func (s *spread) findFrequent(ctx context.Context, ix *engine.Index) error {
	tree := ix.PreTree()
	nearest, err := memory.Grow(ctx, theSuggestions, s.nearest, tree.Len())
	if err != nil {
		return err
	}
	s.nearest = nearest[:tree.Len()]
	s.frequent = []int32{0}

	least := max(2, ix.Len()/symbolsPerOccurrence)
	for id := 1; id < tree.Len(); id++ {
		if id%checkEvery == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		node := tree.Node(id)
		if node.Occurrences < least || node.Shortest > longestSuggestion {
			s.nearest[id] = -int32(node.Parent)
			continue
		}
		s.nearest[id] = int32(len(s.frequent))
		if err := memory.Append(ctx, theSuggestions, &s.frequent, int32(id)); err != nil {
			return err
		}
	}
	for id, held := range s.nearest {
		if held < 0 {
			s.nearest[id] = s.nearest[-held] // a parent comes before its children
		}
	}
	return nil
}

func (s *spread) countSuffixes(ctx context.Context, t Text) error {
	symbols := t.Text()
	n := len(symbols)
	licences := t.about.licences
	inBooks := n
	for _, licence := range licences {
		inBooks -= licence.Len()
	}

	counted := 0
	for start := 1; start <= n; start++ {
		if start%checkEvery == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if len(licences) > 0 && start >= licences[0].L {
			start = licences[0].R
			licences = licences[1:]
			continue
		}
		part := int64(counted) * parts / int64(inBooks)
		counted++
		if s.bounds[part].L == 0 {
			s.bounds[part].L = start
		}
		s.bounds[part].R = start

		// A gap in a genome would otherwise make every base look uneven.
		if t.isGap(symbols[start-1]) {
			continue
		}
		suffix := t.Locate(engine.Range{L: start, R: n}).Column
		s.starts[part][s.nearest[suffix]]++
	}
	return nil
}

// startsOf returns the histogram of a node of PreTree, if it is frequent.
func (s *spread) startsOf(id int) (h histogram, frequent bool) {
	i := s.nearest[id]
	for part, counts := range s.starts {
		h[part] = counts[i]
	}
	return h, int(s.frequent[i]) == id
}

// unevenness returns the G-statistic of a histogram: 2 Σ count·ln(count/expected), where the
// expected counts are those of an even spread. It is 0 for an even spread, and grows both with
// the number of occurrences and with their crowding.
func (s *spread) unevenness(h histogram) (g float64) {
	positions, _ := s.startsOf(0)
	perPosition := float64(h.total()) / float64(positions.total())
	for part, count := range h {
		if count > 0 {
			expected := perPosition * float64(positions[part])
			g += 2 * float64(count) * math.Log(float64(count)/expected)
		}
	}
	return g
}

// peak returns the part of the text that has the most of a histogram's positions.
func (s *spread) peak(h histogram) engine.Range {
	highest := 0
	for part, count := range h {
		if count > h[highest] {
			highest = part
		}
	}
	return s.bounds[highest]
}
