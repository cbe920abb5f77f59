package flat

import (
	"context"

	"bass/engine/budget"
)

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

// Fork is Both for work that can fail: the first error cancels the other side.
// Both sides may be granted memory before either has taken it, so each ask of
// the budget counts twice.
func Fork(ctx context.Context, work func(ctx context.Context, side int) error) error {
	shared, cancel := context.WithCancelCause(budget.With(ctx, func(what string, bytes int64) error {
		return budget.Ask(ctx, what, 2*bytes)
	}))
	defer cancel(nil)
	run := func(side int) {
		if err := work(shared, side); err != nil {
			cancel(err)
		}
	}
	Both(func() { run(0) }, func() { run(1) })
	if err := ctx.Err(); err != nil {
		return err
	}
	return context.Cause(shared)
}

// Split is Fork over [0,n), cut near the middle at a multiple of step. A single
// step is done by the caller alone.
func Split(ctx context.Context, n, step int, work func(ctx context.Context, lo, hi int) error) error {
	if n <= step {
		return work(ctx, 0, n)
	}
	cuts := [3]int{0, (n/2 + step/2) / step * step, n}
	return Fork(ctx, func(ctx context.Context, side int) error { return work(ctx, cuts[side], cuts[side+1]) })
}

// Cancelled is for round i of a long loop. It looks at ctx only now and then.
func Cancelled(ctx context.Context, i int) bool { return i%(1<<12) == 0 && ctx.Err() != nil }
