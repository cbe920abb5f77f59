// Helpers for code that allocates bit by bit, and has to ask the budget as it goes.

package memory

import (
	"context"
	"fmt"
	"math"
	"unsafe"

	"bass/engine/budget"
)

// maxArrayBytes is safely below the size at which make panics, in a 32-bit program too.
const maxArrayBytes = min(math.MaxInt, 1<<46)

// Grow returns list with room for more items, if the budget allows. Where it has to grow it
// at least doubles, so a list that is filled item by item leaves few old arrays behind.
func Grow[T any](ctx context.Context, what string, list []T, more int) ([]T, error) {
	if more <= cap(list)-len(list) {
		return list, nil
	}
	more = max(more, len(list))
	itemBytes := int(unsafe.Sizeof(list[0]))
	if more > maxArrayBytes/itemBytes-len(list) {
		return list, fmt.Errorf("not enough memory: %s is too long for any array", what)
	}
	size := len(list) + more
	if err := budget.Ask(ctx, what, int64(size*itemBytes)); err != nil {
		return list, err
	}
	return append(make([]T, 0, size), list...), nil
}

// Append adds an item to a list, if the budget allows.
func Append[T any](ctx context.Context, what string, list *[]T, item T) error {
	grown, err := Grow(ctx, what, *list, 1)
	if err != nil {
		return err
	}
	*list = append(grown, item)
	return nil
}

// An Allowance asks the budget ahead for something that is made in small pieces. Its requests
// double up to a few MiB, so a small job asks for little and a large one asks seldom.
type Allowance struct {
	What string // as in "the dictionary"
	left int64  // granted, and not yet spent
	step int64  // how far ahead the latest request went
}

// Spend accounts for a piece. It fails if the budget refuses, and soon after ctx is cancelled.
func (a *Allowance) Spend(ctx context.Context, bytes int) error {
	const longestStep = 4 << 20
	a.left -= int64(bytes)
	if a.left >= 0 {
		return nil
	}
	a.step = min(2*a.step+int64(bytes), longestStep)
	need := a.step - a.left
	a.left = a.step
	return budget.Ask(ctx, a.What, need)
}
