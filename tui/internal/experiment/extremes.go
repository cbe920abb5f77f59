// This file searches all strings of a and b of one length for those with the greatest or
// the least value of a measure. It builds the index of each, so the time doubles with
// every letter, while the memory stays the same.
//
// A string is stored as a number, with a as 0, b as 1 and the first letter in the highest
// bit. Numerical order is then alphabetical order.
//
// Swapping a and b changes no measure, so only the strings that start with a are tried,
// and each counts twice. For a reversible measure, a string also stands for its reverse.

package experiment

import (
	"context"
	"fmt"
	"math/bits"
	"runtime"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"bass/engine"
	"bass/engine/budget"
	"bass/views/glyph"
)

// MaxLength is the greatest length that [Extremes] accepts. It takes two cores up to
// about half an hour.
const MaxLength = 28

const (
	// batchSize is how many strings a worker takes at a time: some milliseconds of work.
	batchSize = 512
	// workerBytes is more than a worker ever holds.
	workerBytes = 1 << 20
)

// A Goal says which end of a measure's range is sought.
type Goal string

// The two goals.
const (
	Max Goal = "max"
	Min Goal = "min"
)

// An Extreme is the outcome of a search.
type Extreme struct {
	Value   int64  `json:"value"`
	Strings int64  `json:"strings"` // how many strings have that value
	First   string `json:"first"`   // the first of them in alphabetical order
}

// Extremes searches all strings of a and b of a length, on every core.
func Extremes(ctx context.Context, goal Goal, m Measure, length int, progress engine.Progress) (Extreme, error) {
	if length < 1 {
		return Extreme{}, fmt.Errorf("length %d is out of range: give one from 1 to %d", length, MaxLength)
	}
	if length > MaxLength {
		return Extreme{}, fmt.Errorf("length %d has 2^%d strings, too many to search; the largest allowed is %d", length, length, MaxLength)
	}
	workers := runtime.GOMAXPROCS(0)
	if err := budget.Ask(ctx, "the search", int64(workers)*workerBytes); err != nil {
		return Extreme{}, err
	}
	defer runtime.KeepAlive(heapPadding(ctx, length))

	s := &search{goal: goal, measure: m, length: length}
	found := make([]Extreme, workers)
	group, ctx := errgroup.WithContext(ctx)
	for i := 1; i < workers; i++ {
		group.Go(func() error { return s.work(ctx, &found[i], nil) })
	}
	group.Go(func() error { return s.work(ctx, &found[0], progress) }) // one is enough to report
	if err := group.Wait(); err != nil {
		return Extreme{}, err
	}
	var best Extreme
	for _, e := range found {
		best = goal.merge(best, e)
	}
	return best, nil
}

// heapPadding returns an array that is never used, but makes a search up to four times as
// fast. The collector runs whenever the heap has grown by a set share, and with only tiny
// indexes on the heap that would be every few dozen strings. Where memory is short, the
// search goes without.
func heapPadding(ctx context.Context, length int) []byte {
	const bytesPerString, most = 1 << 10, 64 << 20
	size := min(int64(bytesPerString)<<length, most)
	if budget.Ask(ctx, "the search", 2*size) != nil { // the garbage may grow as large again
		return nil
	}
	return make([]byte, size)
}

// merge joins the outcomes for two sets of strings. The zero Extreme is that of the empty set.
func (g Goal) merge(a, b Extreme) Extreme {
	switch {
	case a.Strings == 0:
		return b
	case b.Strings == 0:
		return a
	case a.Value == b.Value:
		return Extreme{Value: a.Value, Strings: a.Strings + b.Strings, First: min(a.First, b.First)}
	case g == Max && a.Value > b.Value, g == Min && a.Value < b.Value:
		return a
	}
	return b
}

// A search is what the workers share.
type search struct {
	goal    Goal
	measure Measure
	length  int
	taken   atomic.Uint32 // the strings before this one have been handed out
}

// work takes batches of strings until none is left, and merges what it finds into best.
func (s *search) work(ctx context.Context, best *Extreme, progress engine.Progress) error {
	end := uint32(1) << (s.length - 1) // the first string that starts with b
	phase := "trying all " + glyph.Number(2*int64(end)) + " strings"
	for ctx.Err() == nil {
		from := s.taken.Add(batchSize) - batchSize
		if from >= end {
			return nil
		}
		report(progress, phase, float64(from)/float64(end))
		for number := from; number < min(from+batchSize, end); number++ {
			outcome, err := s.try(number)
			if err != nil {
				return err
			}
			*best = s.goal.merge(*best, outcome)
		}
	}
	return ctx.Err()
}

// try returns the outcome for one string together with those that it stands for.
func (s *search) try(number uint32) (Extreme, error) {
	count := s.standsFor(number)
	if count == 0 {
		return Extreme{}, nil
	}
	text := make([]rune, s.length)
	for i := range text {
		text[i] = 'a' + rune(number>>(s.length-1-i)&1)
	}
	ix, err := engine.New(text)
	if err != nil {
		return Extreme{}, err
	}
	// The memory was granted beforehand, and one string is too quick to need cancelling.
	value, err := s.measure.count(context.Background(), &subject{index: ix})
	return Extreme{Value: value, Strings: count, First: string(text)}, err
}

// standsFor returns how many strings must have the same value as one that starts with a,
// itself included. It returns 0 if an earlier string stands for them all.
func (s *search) standsFor(number uint32) int64 {
	if !s.measure.reversible {
		return 2
	}
	reverse := bits.Reverse32(number) >> (32 - s.length)
	swapped := reverse ^ (1<<s.length - 1)
	switch twin := min(reverse, swapped); { // the one of the two that starts with a
	case twin < number:
		return 0
	case twin == number:
		return 2
	}
	return 4
}
