// Package flat has the helpers shared by code that fills large pointer-free
// arrays: allocation, two-way parallelism and sorting.
package flat

import (
	"context"
	"unsafe"
)

const hugePage = 2 << 20

// Make is make([]T, n) for arrays that are read at random. Where the system
// allows it, a large array is backed by huge pages, which spares most of its
// page faults and TLB misses.
func Make[T any](n int) []T {
	s := make([]T, n)
	var elem T
	if size := n * int(unsafe.Sizeof(elem)); size >= hugePage {
		adviseHuge(unsafe.Slice((*byte)(unsafe.Pointer(&s[0])), size))
	}
	return s
}

// Both runs f and g side by side and waits for them. A panic in either one
// surfaces in the caller, who can then restore the terminal.
func Both(f, g func()) {
	panicked := make(chan any, 1)
	go func() {
		defer func() { panicked <- recover() }()
		g()
	}()
	f()
	if cause := <-panicked; cause != nil {
		panic(cause)
	}
}

// Halves calls f on the two halves of [0,n), side by side if n is large enough
// to repay a goroutine.
func Halves(n int, f func(half, lo, hi int)) {
	if n < 1<<12 {
		f(0, 0, n/2)
		f(1, n/2, n)
		return
	}
	Both(func() { f(0, 0, n/2) }, func() { f(1, n/2, n) })
}

// Size returns the bytes of n values of type T.
func Size[T any](n int) int64 {
	var elem T
	return int64(n) * int64(unsafe.Sizeof(elem))
}

// Cancelled is for round i of a long loop. It looks at ctx only now and then.
func Cancelled(ctx context.Context, i int) bool { return i%(1<<12) == 0 && ctx.Err() != nil }
