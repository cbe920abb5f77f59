// The sorted set in which patterns are kept.

package patterns

import (
	"iter"

	"github.com/tidwall/btree"
)

type ordered[T any] interface{ before(T) bool }

// A tree is a sorted set, and its zero value is empty. An edit calls fork before it changes
// one. The fork shares all nodes that the edit leaves alone, so a change costs O(log n) time
// and space, however many earlier versions are kept.
type tree[T ordered[T]] struct{ items *btree.BTreeG[T] }

func (t *tree[T]) fork() {
	if t.items == nil {
		t.items = btree.NewBTreeGOptions(T.before, btree.Options{Degree: 16})
	} else {
		t.items = t.items.Copy()
	}
}

// put adds or replaces an item. It is quickest for items that come in order.
func (t tree[T]) put(item T) { t.items.Load(item) }

// drop removes the item that is equal to key, and returns it.
func (t tree[T]) drop(key T) (item T, found bool) {
	if t.len() == 0 {
		return item, false
	}
	return t.items.Delete(key)
}

func (t tree[T]) len() int {
	if t.items == nil {
		return 0
	}
	return t.items.Len()
}

// get returns the item that is equal to key.
func (t tree[T]) get(key T) (item T, found bool) {
	if t.len() == 0 {
		return item, false
	}
	// A long list is added in order, so its keys lie past the end and need no search.
	if last, _ := t.items.Max(); last.before(key) {
		return item, false
	}
	return t.items.Get(key)
}

// atOrAfter returns the first item that is not before key.
func (t tree[T]) atOrAfter(key T) (item T, found bool) {
	if t.len() > 0 {
		t.items.Ascend(key, func(first T) bool {
			item, found = first, true
			return false
		})
	}
	return item, found
}

func (t tree[T]) has(key T) bool {
	_, found := t.get(key)
	return found
}

func (t tree[T]) all(yield func(T) bool) {
	if t.items != nil {
		t.items.Scan(yield)
	}
}

// after yields the items in order, after skipping some.
func (t tree[T]) after(skip int) iter.Seq[T] {
	return func(yield func(T) bool) {
		if skip < t.len() {
			first, _ := t.items.GetAt(skip)
			t.items.Ascend(first, yield)
		}
	}
}
