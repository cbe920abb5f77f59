package dominance

import (
	"bass/engine/internal/flat"
	"bass/engine/internal/packed"
)

// A Term is a weight at the coordinate Y.
type Term struct{ Y, Weight int32 }

// Sums stands in for a persistent segment tree. Terms arrive in groups, and a
// query adds up those of the first groups that lie below a bound.
//
// It is a range tree over the groups, with 128 children to a node. A node lists,
// in the order of Y, one entry for each child and Y that have any terms: which
// child that is, their total weight, and how many entries they are in the child.
// Terms that share a Y thus merge on their way up, and the upper levels are small.
//
// At regular checkpoints a node keeps running totals for every child. A query
// reads one checkpoint a level, and the bounded stretch of entries between that
// checkpoint and its own position.
type Sums struct {
	below  packed.Ints // by bound: the number of the root's entries under it
	levels [][]node    // from the bottom, where the children are groups
}

const (
	childBits = 7
	children  = 1 << childBits
	childMask = children - 1
	spacing   = 512 // entries between checkpoints
)

// An entry is weight, count−1 and child, from the high bits down. On the bottom
// level it has no count.
const (
	bottomShift = childBits
	upperShift  = 2 * childBits
)

type node struct {
	entries  packed.Ints
	lighter  packed.Ints // by checkpoint and child: the weight of the earlier children so far
	passed   packed.Ints // by checkpoint and child: its entries so far; not on the bottom level
	len, fan int         // a checkpoint has fan values
}

// Below returns the weight of the terms with Y < bound in the first groups, in
// O(log groups) time. The bound must be in [0,limit].
func (s *Sums) Below(groups, bound int) (sum int64) {
	count := int(s.below.At(bound))
	flat.Touch(s.levels[0], []int32{int32(groups >> childBits)})
	for level := len(s.levels) - 1; level >= 0 && count > 0; level-- {
		below := groups >> (childBits * level)
		var weight int64
		weight, count = s.levels[level][below>>childBits].prefix(count, below&childMask, level == 0)
		sum += weight
	}
	return sum
}

// prefix takes a node's first count entries. It returns the weight of those of
// the earlier children, and the number of the given child's entries that they stand for.
func (n *node) prefix(count, child int, bottom bool) (lighter int64, passed int) {
	nearest := (count + spacing/2) / spacing
	from, to := min(nearest*spacing, n.len, count), max(min(nearest*spacing, n.len), count)
	n.entries.Touch(from, to)
	if nearest > 0 {
		at := (nearest-1)*n.fan + child
		if lighter = n.lighter.At(at); !bottom {
			passed = int(n.passed.At(at))
		}
	}
	sign := 1
	if to > count {
		sign = -1
	}
	if bottom {
		return lighter + int64(sign)*weigh(n.entries, from, to, int64(child)), 0
	}
	weight, entries := tally(n.entries, from, to, int64(child))
	return lighter + int64(sign)*weight, passed + sign*entries
}

// weigh is tally for the bottom level.
func weigh(entries packed.Ints, from, to int, child int64) (lighter int64) {
	sign := entries.Sign()
	for i := from; i < to; i++ {
		word := entries.Word(i)
		e := int64(word&(sign-1) - word&sign)
		lighter += e >> bottomShift & ((e&childMask - child) >> 63)
	}
	return lighter
}

func tally(entries packed.Ints, from, to int, child int64) (lighter int64, passed int) {
	sign := entries.Sign()
	for i := from; i < to; i++ {
		word := entries.Word(i)
		e := int64(word&(sign-1) - word&sign)
		order := e&childMask - child
		lighter += e >> upperShift & (order >> 63)
		if order == 0 {
			passed += int(e>>childBits&childMask) + 1
		}
	}
	return lighter, passed
}
