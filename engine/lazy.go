package engine

// This file is how a table waits to be built until a query needs it.

import (
	"context"
	"sync/atomic"
)

// A lazy holds a table that is built once, when first needed. A build that is
// cancelled or refused leaves the table for the next caller to build.
type lazy[T any] struct {
	value    atomic.Pointer[T]
	building atomic.Pointer[chan struct{}] // closed when the build under way ends
}

// A builder makes a table. It fails only if ctx is cancelled or its budget refuses.
type builder[T any] func(ctx context.Context) (*T, error)

func (l *lazy[T]) ready() bool { return l.value.Load() != nil }

// share takes the table of another lazy, unless l has its own.
func (l *lazy[T]) share(other *lazy[T]) { l.value.CompareAndSwap(nil, other.value.Load()) }

// get is prepare for a query, which has no context and so cannot fail.
func (l *lazy[T]) get(build builder[T]) *T {
	if v := l.value.Load(); v != nil {
		return v
	}
	return cannotFail(l.prepare(context.Background(), build))
}

// prepare returns the table. While another goroutine builds it, it waits for as
// long as ctx allows.
func (l *lazy[T]) prepare(ctx context.Context, build builder[T]) (*T, error) {
	if v := l.value.Load(); v != nil {
		return v, nil
	}
	// Take the turn to build, or wait for the end of another's turn and try again.
	mine := make(chan struct{})
	for !l.building.CompareAndSwap(nil, &mine) {
		if theirs := l.building.Load(); theirs != nil {
			select {
			case <-*theirs:
			case <-ctx.Done():
				return nil, ctx.Err()
			}
		}
	}
	defer close(mine)
	defer l.building.Store(nil)
	if !l.ready() {
		v, err := build(ctx)
		if err != nil {
			return nil, err
		}
		l.value.Store(v)
	}
	return l.value.Load(), nil
}

// cannotFail unwraps the result of work that nothing can cancel or refuse.
func cannotFail[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}
