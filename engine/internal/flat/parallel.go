package flat

// This file shares work between two goroutines, or four. Where that would gain nothing, on a small
// input or a single processor, the work stays on the caller's goroutine.

import (
	"context"
	"runtime"

	"bass/engine/budget"
)

// leastShared is the size of input from which a second goroutine saves more than it costs.
const leastShared = 1 << 12

func worthSharing(n int) bool { return n >= leastShared && runtime.GOMAXPROCS(0) > 1 }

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

// BothIfLarge is Both for work on an input of size n. If n is small it runs f, then g.
func BothIfLarge(n int, f, g func()) {
	if worthSharing(n) {
		Both(f, g)
		return
	}
	f()
	g()
}

// Halves calls f on the two halves of [0,n), side by side if n is large. half is 0 or 1.
func Halves(n int, f func(half, lo, hi int)) {
	if worthSharing(n) {
		Both(func() { f(0, 0, n/2) }, func() { f(1, n/2, n) })
		return
	}
	f(0, 0, n/2)
	f(1, n/2, n)
}

// Fork is BothIfLarge for work that can fail: the first error cancels the other side.
// Both sides may be granted memory before either has taken it, so each ask of the
// budget counts twice.
func Fork(ctx context.Context, n int, f, g func(context.Context) error) error {
	if !worthSharing(n) {
		if err := f(ctx); err != nil {
			return err
		}
		return g(ctx)
	}
	askTwice := func(what string, bytes int64) error { return budget.Ask(ctx, what, 2*bytes) }
	shared, cancel := context.WithCancelCause(budget.With(ctx, askTwice))
	defer cancel(nil)
	run := func(work func(context.Context) error) {
		if err := work(shared); err != nil {
			cancel(err)
		}
	}
	Both(func() { run(f) }, func() { run(g) })
	if err := ctx.Err(); err != nil {
		return err
	}
	return context.Cause(shared)
}

// leastQuartered is the size of input from which Split uses four processors. Each part of a
// painting has O(n) space of its own to set up, so more parts would gain little.
const leastQuartered = 1 << 21

// Split is Fork over [0,n), cut into two or four parts at multiples of step. A single step is not cut.
func Split(ctx context.Context, n, step int, work func(ctx context.Context, lo, hi int) error) error {
	parts := 2
	if n >= leastQuartered && runtime.GOMAXPROCS(0) >= 4 {
		parts = 4
	}
	var split func(ctx context.Context, lo, hi, parts int) error
	split = func(ctx context.Context, lo, hi, parts int) error {
		if parts == 1 || hi-lo <= step {
			return work(ctx, lo, hi)
		}
		middle := lo + ((hi-lo)/2+step/2)/step*step
		return Fork(ctx, n,
			func(ctx context.Context) error { return split(ctx, lo, middle, parts/2) },
			func(ctx context.Context) error { return split(ctx, middle, hi, parts/2) },
		)
	}
	return split(ctx, 0, n, parts)
}

// Cancelled is for round i of a long loop. It looks at ctx only now and then.
func Cancelled(ctx context.Context, i int) bool { return i%(1<<12) == 0 && ctx.Err() != nil }
