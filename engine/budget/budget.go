// Package budget lets a program refuse work that would not fit in memory.
//
// Whatever is about to build something large states its own need with [Ask], beside the
// code that allocates. The program decides, through the [Guard] in the context. Without
// one, everything is granted.
package budget

import "context"

// A Guard returns an error if so many more bytes are not to be had. what names their
// use, as in "the index". A job asks phase by phase, and may do so from two goroutines.
type Guard func(what string, bytes int64) error

type guardKey struct{}

// With returns a context in which guard decides.
func With(ctx context.Context, guard Guard) context.Context {
	return context.WithValue(ctx, guardKey{}, guard)
}

// Ask returns the error of a cancelled context, or else the guard's answer.
func Ask(ctx context.Context, what string, bytes int64) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if guard, ok := ctx.Value(guardKey{}).(Guard); ok {
		return guard(what, bytes)
	}
	return nil
}
