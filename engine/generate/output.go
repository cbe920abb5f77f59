package generate

import (
	"context"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/internal/flat"
)

const thePatterns = "the list of generated patterns"

// An output collects patterns within a budget. Its first error ends the generator.
type output struct {
	ctx              context.Context
	err              error
	found            []engine.Range
	spent, allowance int64
}

// goesOn is for round i of a generator's loop.
func (o *output) goesOn(i int) bool { return o.err == nil && !flat.Cancelled(o.ctx, i) }

// spend reports whether so many bytes may be allocated. Small amounts are asked for
// together, in advance.
func (o *output) spend(bytes int64) bool {
	if bytes > o.allowance && o.err == nil {
		o.allowance = max(bytes, o.spent/4)
		o.err = budget.Ask(o.ctx, thePatterns, o.allowance)
	}
	o.spent, o.allowance = o.spent+bytes, o.allowance-bytes
	return o.err == nil
}

// grow makes room for more elements in a list, and reports whether it could.
func grow[T any](o *output, list *[]T, more int) bool {
	if len(*list)+more > cap(*list) && o.err == nil {
		o.allowance = 0 // the budget is about to forget it
		*list, o.err = flat.Grow(o.ctx, thePatterns, *list, more)
	}
	return o.err == nil
}

func (o *output) reserve(patterns int) bool { return grow(o, &o.found, patterns) }

// add takes the 0-based, half-open intervals that this package uses.
func (o *output) add(start, end int) {
	if o.reserve(1) {
		o.found = append(o.found, engine.Range{L: start + 1, R: end})
	}
}
