// Every generator collects its patterns in an output, which watches memory and cancellation.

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
	ctx       context.Context
	err       error
	found     []engine.Range
	spent     int64 // bytes, in all
	allowance int64 // bytes that were granted and are not yet spent
}

// mayContinue reports whether a generator should run round i of its loop.
func (o *output) mayContinue(i int) bool { return o.err == nil && !flat.Cancelled(o.ctx, i) }

// spend reports whether so many bytes may be allocated. Small amounts are asked for
// together, in advance.
func (o *output) spend(bytes int64) bool {
	if bytes > o.allowance && o.err == nil {
		o.allowance = max(bytes, o.spent/4)
		o.err = budget.Ask(o.ctx, thePatterns, o.allowance)
	}
	o.spent += bytes
	o.allowance -= bytes
	return o.err == nil
}

// grow makes room for more elements in a list, and reports whether it could.
func grow[T any](o *output, list *[]T, more int) bool {
	if len(*list)+more > cap(*list) && o.err == nil {
		o.allowance = 0 // A new request to the budget replaces what it granted before.
		*list, o.err = flat.Grow(o.ctx, thePatterns, *list, more)
	}
	return o.err == nil
}

// reserve makes room for that many more patterns.
func (o *output) reserve(patterns int) bool { return grow(o, &o.found, patterns) }

// add appends the pattern text[start:end].
func (o *output) add(start, end int) {
	if o.reserve(1) {
		o.found = append(o.found, engine.Range{L: start + 1, R: end})
	}
}
