package workspace

import (
	"iter"

	"github.com/tidwall/btree"
)

type ordered[T any] interface{ before(T) bool }

// A set is sorted, and its zero value is empty. An operation calls own before it changes
// one, and from then on shares with earlier workspaces all nodes that it leaves alone; so
// an edit costs O(log n), however many workspaces are kept.
type set[T ordered[T]] struct{ tree *btree.BTreeG[T] }

func (s *set[T]) own() {
	if s.tree == nil {
		s.tree = btree.NewBTreeGOptions(T.before, btree.Options{Degree: 16})
	} else {
		s.tree = s.tree.Copy()
	}
}

// put is quickest for items that come in order.
func (s set[T]) put(item T) { s.tree.Load(item) }

func (s set[T]) drop(item T) (found bool) {
	if s.len() > 0 {
		_, found = s.tree.Delete(item)
	}
	return found
}

func (s set[T]) len() int {
	if s.tree == nil {
		return 0
	}
	return s.tree.Len()
}

func (s set[T]) get(key T) (item T, found bool) {
	if s.tree == nil {
		return item, false
	}
	return s.tree.Get(key)
}

// from yields the items that are not before first.
func (s set[T]) from(first T) iter.Seq[T] {
	return func(yield func(T) bool) {
		if s.tree != nil {
			s.tree.Ascend(first, yield)
		}
	}
}

func (s set[T]) all(yield func(T) bool) {
	if s.tree != nil {
		s.tree.Scan(yield)
	}
}
