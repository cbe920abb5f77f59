// Large structures are built when a command first needs them.

package workspace

import (
	"context"
	"sync/atomic"
)

// A lazy holds a value that is built once, for all the copies of a workspace that point to it.
type lazy[T any] struct {
	lock  chan struct{} // a channel, so that waiting for it can be cancelled
	value atomic.Pointer[T]
}

func newLazy[T any]() *lazy[T] { return &lazy[T]{lock: make(chan struct{}, 1)} }

// built reports whether the value is there. A nil lazy has none.
func (l *lazy[T]) built() bool { return l != nil && l.value.Load() != nil }

// get returns the value, and calls build if there is none yet. After an error, the next call tries again.
func (l *lazy[T]) get(ctx context.Context, build func() (*T, error)) (*T, error) {
	if value := l.value.Load(); value != nil {
		return value, nil
	}
	select {
	case l.lock <- struct{}{}:
		defer func() { <-l.lock }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	if value := l.value.Load(); value != nil {
		return value, nil
	}
	value, err := build()
	if err != nil {
		return nil, err
	}
	l.value.Store(value)
	return value, nil
}
