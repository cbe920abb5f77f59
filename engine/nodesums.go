package engine

import (
	"math"

	"bass/engine/internal/flat"
)

// nodeSums has a sum and a count of marks for each node of a tree. If all the
// occurrences in T number less than 2^32, so does every term of the lemma, and the
// sums are kept modulo 2^32.
type nodeSums struct {
	nodes []nodeSum
	high  []uint32 // the upper halves of the sums, or nil
}

type nodeSum struct {
	low uint32
	end int32
}

func newNodeSums(t *tree, mask int64) nodeSums {
	s := nodeSums{nodes: flat.Make[nodeSum](len(t.edges))}
	if mask != math.MaxUint32 {
		s.high = flat.Make[uint32](len(t.edges))
	}
	return s
}

// end returns the number of marks in the nodes up to v.
func (s *nodeSums) end(v int32) int32 { return s.nodes[v].end }

func (s *nodeSums) sum(v int32) int64 {
	if s.high == nil {
		return int64(s.nodes[v].low)
	}
	return int64(s.high[v])<<32 | int64(s.nodes[v].low)
}

func (s *nodeSums) set(v int32, sum int64) {
	if s.nodes[v].low = uint32(sum); s.high != nil {
		s.high[v] = uint32(sum >> 32)
	}
}

// start turns each node's end from the count of its own marks into the count of
// those before it. Taking a place for each mark then makes it the true end.
func (s *nodeSums) start() {
	var sum int32
	for v := range s.nodes {
		n := &s.nodes[v]
		n.end, sum = sum, sum+n.end
	}
}

func (s *nodeSums) takePlace(v int32) int32 {
	s.nodes[v].end++
	return s.nodes[v].end - 1
}
