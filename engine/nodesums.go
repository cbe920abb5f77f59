package engine

// This file is the table that a static dictionary keeps for each of the two trees.

import "bass/engine/internal/flat"

// nodeSums has a sum and a count of marks for each node of a tree. The two lie side by
// side, since a query reads both. Unless the table is wide, sums are kept modulo 2^32.
type nodeSums struct {
	nodes []nodeSum
	high  []uint32 // the upper halves of the sums, if the table is wide
}

type nodeSum struct {
	low uint32 // the lower half of the sum
	end int32  // the number of marks in this node and those before it
}

func newNodeSums(t *tree, wide bool) nodeSums {
	s := nodeSums{nodes: flat.Make[nodeSum](len(t.edges))}
	if wide {
		s.high = flat.Make[uint32](len(t.edges))
	}
	return s
}

// end returns the number of marks in the nodes up to v. So v's own are [end(v-1),end(v)).
func (s *nodeSums) end(v int32) int32 { return s.nodes[v].end }

func (s *nodeSums) sum(v int32) int64 {
	if s.high == nil {
		return int64(s.nodes[v].low)
	}
	return int64(s.high[v])<<32 | int64(s.nodes[v].low)
}

func (s *nodeSums) set(v int32, sum int64) {
	s.nodes[v].low = uint32(sum)
	if s.high != nil {
		s.high[v] = uint32(sum >> 32)
	}
}

// countMark is the first step of a counting sort. Call it for each mark, then
// startPlacing, then placeMark for each mark. Only after that is end right.
func (s *nodeSums) countMark(v int32) { s.nodes[v].end++ }

func (s *nodeSums) startPlacing() {
	var before int32
	for v := range s.nodes {
		own := s.nodes[v].end
		s.nodes[v].end = before
		before += own
	}
}

// placeMark returns the place of node v's next mark.
func (s *nodeSums) placeMark(v int32) int32 {
	s.nodes[v].end++
	return s.nodes[v].end - 1
}
