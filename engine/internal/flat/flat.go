// Package flat has the helpers shared by code that fills large pointer-free
// arrays: allocation, reading ahead, two-way parallelism and sorting.
package flat

import (
	"context"
	"unsafe"

	"bass/engine/budget"
)

// large is the size from which the system is told how an array is used.
const large = 1 << 19

// Size returns the bytes of n values of type T.
func Size[T any](n int) int64 {
	var elem T
	return int64(n) * int64(unsafe.Sizeof(elem))
}

// Bytes returns the memory of s.
func Bytes[T any](s []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s))), Size[T](len(s)))
}

// Make is make([]T, n) for arrays that are read at random. Where the system
// allows it, a large array is backed by huge pages, which spares most of its
// page faults and TLB misses.
func Make[T any](n int) []T {
	s := make([]T, n)
	if Size[T](n) >= large {
		adviseHuge(Bytes(s))
	}
	return s
}

// Discard says that s, up to its capacity, will not be read again. Where the
// system allows it, a large array's pages go back at once: the collector would
// keep them while the next phase of a build takes new ones.
func Discard[T any](s []T) {
	if Size[T](cap(s)) >= large {
		adviseUnused(Bytes(s[:cap(s)]))
	}
}

// Grow is slices.Grow within the budget of ctx, for lists whose length is not
// known in advance. If it moves s, it discards the old array.
func Grow[T any](ctx context.Context, what string, s []T, extra int) ([]T, error) {
	if len(s)+extra <= cap(s) {
		return s, nil
	}
	size := max(len(s)+extra, cap(s)+cap(s)/2, 16)
	if err := budget.Ask(ctx, what, Size[T](size)); err != nil {
		return s, err
	}
	defer Discard(s)
	return append(Make[T](size)[:0], s...), nil
}

// Batch is a good number of places to Touch at once.
const Batch = 128

// Touch reads the given places of an array, and so stands in for prefetching. In
// a loop this short the cache misses overlap; in the longer one that uses the
// values, each would be waited for. The result only keeps the reads from being
// optimised away.
//
//go:noinline
func Touch[T any](array []T, places []int32) (sum byte) {
	for _, i := range places {
		sum += *(*byte)(unsafe.Pointer(&array[i&^(i>>31)])) // a negative place counts as 0
	}
	return sum
}
