package dominance

// This file sorts the entries of a node of Sums by Y, by radix from the lowest digit.
//
// Its loops read four entries before they write anything. A processor may hold back each
// read until it knows where the earlier writes go, and here those places depend on reads.

import (
	"cmp"
	"math/bits"
	"slices"
)

// An entry is the total weight of one child's terms at one Y.
type entry struct {
	y, child int32
	weight   int64
}

const (
	radixBits = 11
	radix     = 1 << radixBits
)

type sorter struct {
	spare []entry      // must have room for the entries
	next  [radix]int32 // by digit: where its next entry goes
}

// sort takes entries with Y in [lo,hi). It returns them in their own array or in spare.
func (s *sorter) sort(entries []entry, lo, hi int) []entry {
	if len(entries) < 32 {
		slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.y, b.y) })
		return entries
	}
	keyBits := max(bits.Len(uint(hi-1-lo)), 1)
	passes := (keyBits-1)/radixBits + 1
	digitBits := (keyBits-1)/passes + 1
	from, to := entries, s.spare[:len(entries)]
	for pass := range passes {
		d := digit{lo: int32(lo), shift: uint8(pass * digitBits), mask: 1<<digitBits - 1}
		s.count(from, d)
		s.scatter(from, to, d)
		from, to = to, from
	}
	return from
}

// A digit names some bits of Y − lo.
type digit struct {
	lo, mask int32
	shift    uint8
}

// of returns an entry's digit. The %32 and the second mask change nothing, but spare
// the compiler's checks of the shift and of the index.
func (d digit) of(e *entry) int32 { return (e.y - d.lo) >> (d.shift % 32) & d.mask & (radix - 1) }

// count finds where the entries of each digit begin.
func (s *sorter) count(entries []entry, d digit) {
	next := &s.next
	clear(next[:d.mask+1])
	for ; len(entries) >= 4; entries = entries[4:] {
		d0, d1 := d.of(&entries[0]), d.of(&entries[1])
		d2, d3 := d.of(&entries[2]), d.of(&entries[3])
		next[d0]++
		next[d1]++
		next[d2]++
		next[d3]++
	}
	for i := range entries {
		next[d.of(&entries[i])]++
	}
	var sum int32
	for i, count := range next[:d.mask+1] {
		next[i] = sum
		sum += count
	}
}

// scatter copies each entry to the next place of its digit.
func (s *sorter) scatter(from, to []entry, d digit) {
	take := func(digit int32) int32 {
		at := s.next[digit]
		s.next[digit] = at + 1
		return at
	}
	for ; len(from) >= 4; from = from[4:] {
		d0, d1 := d.of(&from[0]), d.of(&from[1])
		d2, d3 := d.of(&from[2]), d.of(&from[3])
		at0, at1 := take(d0), take(d1)
		at2, at3 := take(d2), take(d3)
		to[at0], to[at1] = from[0], from[1]
		to[at2], to[at3] = from[2], from[3]
	}
	for i := range from {
		to[take(d.of(&from[i]))] = from[i]
	}
}
