// This file lets a pane compute something off the UI thread without ever showing a stale result.

package work

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/memory"
)

// A Latest holds a value that is computed for a key, such as the sorted list for a dictionary.
// The key must hold all that the value depends on. Asking for another key cancels the
// computation that is running, and the result of a cancelled one is dropped, so the latest
// question always wins. Every computation goes through the memory guard.
//
// The zero value is ready to use. Its methods belong to the UI thread.
type Latest[K comparable, V any] struct {
	// These describe the last computation that finished. They stay while the next one runs.
	Key   K
	Value V
	Err   error

	finished bool               // some computation has finished
	running  K                  // the key that is being computed
	cancel   context.CancelFunc // nil unless one is
}

// Has reports whether Value and Err are the result for a key.
func (l *Latest[K, V]) Has(key K) bool { return l.finished && l.Key == key }

// Ask returns the command that computes the value for a key off the UI thread. It returns nil
// if that value is there already, or on its way.
func (l *Latest[K, V]) Ask(key K, compute func(context.Context) (V, error)) tea.Cmd {
	if l.cancel != nil && l.running == key {
		return nil
	}
	l.Cancel()
	if l.Has(key) {
		return nil
	}
	ctx, cancel := context.WithCancel(memory.Guarded(context.Background()))
	l.running = key
	l.cancel = cancel
	return func() tea.Msg {
		value, err := compute(ctx)
		return computed[K, V]{latest: l, ctx: ctx, key: key, value: value, err: err}
	}
}

// AskNow is Ask for a computation that is quick enough for the UI thread.
func (l *Latest[K, V]) AskNow(key K, compute func(context.Context) (V, error)) {
	l.Cancel()
	if !l.Has(key) {
		value, err := compute(memory.Guarded(context.Background()))
		l.keep(key, value, err)
	}
}

// Cancel stops the computation that is running, if there is one.
func (l *Latest[K, V]) Cancel() {
	if l.cancel != nil {
		l.cancel()
		l.cancel = nil
	}
}

// Forget drops the last result. A computation that is running goes on.
func (l *Latest[K, V]) Forget() { *l = Latest[K, V]{running: l.running, cancel: l.cancel} }

// Clear cancels and forgets.
func (l *Latest[K, V]) Clear() {
	l.Cancel()
	l.Forget()
}

func (l *Latest[K, V]) keep(key K, value V, err error) {
	l.Cancel()
	*l = Latest[K, V]{Key: key, Value: value, Err: err, finished: true}
}

// Computed is the message that a computation of some Latest has ended.
type Computed interface {
	// Deliver hands the result to its Latest, unless the computation was cancelled.
	Deliver()
}

type computed[K comparable, V any] struct {
	latest *Latest[K, V]
	ctx    context.Context
	key    K
	value  V
	err    error
}

func (c computed[K, V]) Deliver() {
	if c.ctx.Err() == nil {
		c.latest.keep(c.key, c.value, c.err)
	}
}
