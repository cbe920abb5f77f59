package dominance

// This file is Sums and its query. stretch.go has the form in which a node is stored,
// and sumsbuild.go builds the tree.

import "bass/engine/internal/flat"

// A Term is a weight at the coordinate Y.
type Term struct{ Y, Weight int32 }

// Sums stands in for a persistent segment tree. Terms arrive in groups, and a
// query adds up those of the first groups that lie below a bound.
//
// It is a range tree whose leaves are the groups, with 128 children to a node. A node
// has one entry for each child and Y that have any terms, with the total weight of those
// terms. So terms that share a Y merge on their way up, and the upper levels are small.
//
// The entries are in the order of Y, but Y itself is not stored. A query knows only how
// many of a node's different Ys are below its bound, and so which entries are. Those of
// the earlier children add to the answer. Those of the child that it goes on to are as
// many as that child's Ys below the bound, which is what it must know there.
type Sums struct {
	rootYs bitVector // by Y: whether any term has it
	levels [][]node  // from the bottom, where the children are groups, up to the root
}

const (
	childBits = 7
	children  = 1 << childBits
)

// A node's entries are cut into stretches, so that a query reads only part of one.
type node struct {
	stretches []stretch
	directory []int32 // at k, the first stretch by whose end k·directoryStep Ys have ended
}

const (
	directoryStep = 64
	fewStretches  = 8 // a node with no more than these has no directory
)

// find returns the stretch in which the ys-th Y ends, in O(1) time. A Y has at most 128 entries,
// so at least 4 end in each full stretch, and the directory is at most 16 stretches short.
func (n *node) find(ys int) int {
	i := 0
	if n.directory != nil {
		i = int(n.directory[uint(ys)/directoryStep])
	}
	for int(n.stretches[i].ys) < ys {
		i++
	}
	return i
}

// Below returns the weight of the terms with Y < bound in the first groups, in
// O(log groups) time. The bound must be in [0,limit].
func (s *Sums) Below(groups, bound int) int64 {
	var sum int64
	ys := s.rootYs.rank(bound)
	// The bottom node is seldom in the cache, and is fetched while the upper levels are read. Its
	// last entries are the likeliest to be read: in A2, a long window mostly ends among them.
	bottom := s.levels[0][groups/children].stretches
	if len(bottom) > 0 {
		flat.Prefetch(&bottom[0])
		flat.Prefetch(&bottom[len(bottom)-1])
	}
	for level := len(s.levels) - 1; level >= 0 && ys > 0; level-- {
		if level == 1 && len(bottom) > 0 {
			bottom[len(bottom)-1].prefetchEnd(groups % children)
		}
		place := groups >> (childBits * level) // of the next child, among all on its level
		t := s.levels[level][place/children].tally(ys, place%children, level == 0)
		sum += t.earlier
		ys = t.own
	}
	return sum
}

// A tally describes some entries of a node, as one of its children sees them.
type tally struct {
	earlier int64 // the weight of those that belong to earlier children
	own     int   // the number of those that belong to this child
}

func (t tally) plus(u tally) tally  { return tally{earlier: t.earlier + u.earlier, own: t.own + u.own} }
func (t tally) minus(u tally) tally { return tally{earlier: t.earlier - u.earlier, own: t.own - u.own} }

// tally describes the entries of the node's first ys different Ys, which must be at least
// one. It starts from the nearer checkpoint, at either end of the stretch where they stop.
func (n *node) tally(ys, child int, bottom bool) tally {
	i := n.find(ys)
	s := &n.stretches[i]
	// Of the Ys that end in this stretch, some are inside the query and the rest beyond it.
	inside, beyond := ys, int(s.ys)-ys
	if i > 0 {
		inside -= int(n.stretches[i-1].ys)
	}
	expectedEnd := int(s.len) * inside / (inside + beyond)
	if beyond < inside && s.hasCheckpoint() {
		whole := s.checkpoint(child, bottom)
		s.touch(expectedEnd, int(s.len))
		return whole.minus(s.tally(s.endOfYFromBack(beyond), int(s.len), child, bottom))
	}
	var before tally
	if i > 0 {
		before = n.stretches[i-1].checkpoint(child, bottom)
	}
	s.touch(0, expectedEnd)
	return before.plus(s.tally(0, s.endOfY(inside), child, bottom))
}
