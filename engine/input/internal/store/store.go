// Package store holds what a reader keeps, in blocks that never move. Nothing is copied as it
// grows, so an input that turns out too large has cost no more than its bytes. The memory
// budget is asked before each stretch of growth.
package store

import (
	"context"
	"unsafe"

	"bass/engine/budget"
)

// An Account draws memory from the budget, a long step at a time. Its first refusal
// stays, so a reader may go on for a line and then look at Err.
type Account struct {
	ctx    context.Context
	what   string
	credit int64 // granted and not yet spent
	err    error
}

// NewAccount takes what the memory is for, as in "the text".
func NewAccount(ctx context.Context, what string) *Account {
	const withoutAsking = 2 << 20
	return &Account{ctx: ctx, what: what, credit: withoutAsking}
}

// Err returns the refusal, if there was one.
func (a *Account) Err() error { return a.err }

// Spend reports whether so many bytes may be allocated.
func (a *Account) Spend(bytes int) bool {
	const step = 16 << 20
	if int64(bytes) > a.credit && a.err == nil {
		a.credit = max(int64(bytes), step)
		a.err = budget.Ask(a.ctx, a.what, a.credit)
	}
	a.credit -= int64(bytes)
	return a.err == nil
}

// Allocate returns an empty slice with room for n values.
func Allocate[T any](a *Account, n int) ([]T, error) {
	var value T
	if !a.Spend(n * int(unsafe.Sizeof(value))) {
		return nil, a.err
	}
	return make([]T, 0, n), nil
}

// blockLen is the number of items in a block.
const blockLen = 1024

// A List holds values in the order in which they were added.
type List[T any] struct {
	blocks [][]T
	count  int
}

// Len returns the number of values.
func (l *List[T]) Len() int { return l.count }

// Add appends a value.
func (l *List[T]) Add(a *Account, value T) error {
	if l.count%blockLen == 0 {
		block, err := Allocate[T](a, blockLen)
		if err != nil {
			return err
		}
		l.blocks = append(l.blocks, block)
	}
	last := &l.blocks[len(l.blocks)-1]
	*last = append(*last, value)
	l.count++
	return nil
}

// At returns a pointer to value i.
func (l *List[T]) At(i int) *T { return &l.blocks[i/blockLen][i%blockLen] }

// Slice returns a copy of the values.
func (l *List[T]) Slice(a *Account) ([]T, error) {
	values, err := Allocate[T](a, l.count)
	if err != nil {
		return nil, err
	}
	for _, block := range l.blocks {
		values = append(values, block...)
	}
	return values, nil
}

// Strings is a list of strings. Each costs its bytes and four more, and a block of empty
// ones costs nothing. It is read after Seal.
type Strings struct {
	blocks []stringBlock
	count  int
	open   []byte   // the strings of the block that is being filled
	ends   []uint32 // where each of those ends
}

type stringBlock struct {
	text string
	ends []uint32
}

// Len returns the number of strings.
func (s *Strings) Len() int { return s.count }

// Add begins a new string with b.
func (s *Strings) Add(a *Account, b []byte) error {
	if len(s.ends) == blockLen {
		if err := s.closeBlock(a); err != nil {
			return err
		}
	}
	s.ends = append(s.ends, 0)
	s.count++
	return s.Extend(a, b)
}

// Extend appends b to the last string.
func (s *Strings) Extend(a *Account, b []byte) error {
	if need := len(s.open) + len(b); need > cap(s.open) {
		larger, err := Allocate[byte](a, 2*need)
		if err != nil {
			return err
		}
		s.open = append(larger, s.open...)
	}
	s.open = append(s.open, b...)
	s.ends[len(s.ends)-1] = uint32(len(s.open))
	return nil
}

func (s *Strings) closeBlock(a *Account) error {
	var block stringBlock
	if len(s.open) > 0 {
		if !a.Spend(len(s.open) + 4*len(s.ends)) {
			return a.err
		}
		block = stringBlock{text: string(s.open), ends: append([]uint32(nil), s.ends...)}
	}
	s.blocks = append(s.blocks, block)
	s.open, s.ends = s.open[:0], s.ends[:0]
	return nil
}

// Seal ends the adding.
func (s *Strings) Seal(a *Account) error {
	err := s.closeBlock(a)
	s.open, s.ends = nil, nil
	return err
}

// At returns string i, without a copy.
func (s *Strings) At(i int) string {
	block := &s.blocks[i/blockLen]
	i %= blockLen
	switch {
	case block.text == "":
		return ""
	case i == 0:
		return block.text[:block.ends[0]]
	}
	return block.text[block.ends[i-1]:block.ends[i]]
}
