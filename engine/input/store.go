// What a reader keeps waits in blocks that never move, until its size is known. So nothing
// is copied as it grows, an input that is refused costs no more than its bytes, and the
// budget is asked before each stretch of growth.

package input

import (
	"context"
	"unsafe"

	"bass/engine/budget"
)

// An account draws memory from the budget, a long step at a time. Its first refusal
// stays, so a reader may go on for a line and then look at err.
type account struct {
	ctx    context.Context
	what   string
	credit int64 // granted and not yet spent
	err    error
}

func newAccount(ctx context.Context, what string) *account {
	const trifle = 2 << 20
	return &account{ctx: ctx, what: what, credit: trifle}
}

// spend reports whether so many bytes may be allocated.
func (a *account) spend(bytes int) bool {
	const step = 16 << 20
	if int64(bytes) > a.credit && a.err == nil {
		a.credit = max(int64(bytes), step)
		a.err = budget.Ask(a.ctx, a.what, a.credit)
	}
	a.credit -= int64(bytes)
	return a.err == nil
}

// allocate returns an empty slice with room for n values.
func allocate[T any](a *account, n int) ([]T, error) {
	var value T
	if !a.spend(n * int(unsafe.Sizeof(value))) {
		return nil, a.err
	}
	return make([]T, 0, n), nil
}

// A spool holds the spelling of a text.
type spool struct {
	*account
	blocks  [][]byte
	symbols int
}

// write appends b, which spells that many whole symbols.
func (s *spool) write(b []byte, symbols int) error {
	last := len(s.blocks) - 1
	if last < 0 || len(b) > cap(s.blocks[last])-len(s.blocks[last]) {
		room := windowSize
		if len(b) > windowSize/8 { // a block of its own wastes nothing
			room = len(b)
		}
		block, err := allocate[byte](s.account, room)
		if err != nil {
			return err
		}
		s.blocks = append(s.blocks, block)
		last++
	}
	s.blocks[last] = append(s.blocks[last], b...)
	s.symbols += symbols
	return nil
}

func (s *spool) runes(rules Rules) ([]rune, error) {
	symbols, err := allocate[rune](s.account, s.symbols)
	if err != nil {
		return nil, err
	}
	for _, block := range s.blocks {
		symbols = rules.appendSymbols(symbols, block)
	}
	return symbols, nil
}

// blockLen is the number of items in a block of a pile or a shelf.
const blockLen = 1024

// A pile is a list of values.
type pile[T any] struct {
	blocks [][]T
	count  int
}

func (p *pile[T]) add(a *account, value T) error {
	if p.count%blockLen == 0 {
		block, err := allocate[T](a, blockLen)
		if err != nil {
			return err
		}
		p.blocks = append(p.blocks, block)
	}
	last := &p.blocks[len(p.blocks)-1]
	*last = append(*last, value)
	p.count++
	return nil
}

func (p *pile[T]) at(i int) *T { return &p.blocks[i/blockLen][i%blockLen] }

func (p *pile[T]) slice(a *account) ([]T, error) {
	values, err := allocate[T](a, p.count)
	if err != nil {
		return nil, err
	}
	for _, block := range p.blocks {
		values = append(values, block...)
	}
	return values, nil
}

// A shelf is a list of strings. Each costs its bytes and four more, and a block of empty
// ones costs nothing. It is read after seal.
type shelf struct {
	blocks []shelfBlock
	count  int
	open   []byte // the strings of the next block, and where they end
	ends   []uint32
}

type shelfBlock struct {
	text string
	ends []uint32
}

// add begins a new string with b.
func (s *shelf) add(a *account, b []byte) error {
	if len(s.ends) == blockLen {
		if err := s.closeBlock(a); err != nil {
			return err
		}
	}
	s.ends = append(s.ends, 0)
	s.count++
	return s.extend(a, b)
}

// extend appends b to the last string.
func (s *shelf) extend(a *account, b []byte) error {
	if need := len(s.open) + len(b); need > cap(s.open) {
		larger, err := allocate[byte](a, 2*need)
		if err != nil {
			return err
		}
		s.open = append(larger, s.open...)
	}
	s.open = append(s.open, b...)
	s.ends[len(s.ends)-1] = uint32(len(s.open))
	return nil
}

func (s *shelf) closeBlock(a *account) error {
	var block shelfBlock
	if len(s.open) > 0 {
		if !a.spend(len(s.open) + 4*len(s.ends)) {
			return a.err
		}
		block = shelfBlock{text: string(s.open), ends: append([]uint32(nil), s.ends...)}
	}
	s.blocks, s.open, s.ends = append(s.blocks, block), s.open[:0], s.ends[:0]
	return nil
}

func (s *shelf) seal(a *account) error {
	err := s.closeBlock(a)
	s.open, s.ends = nil, nil
	return err
}

func (s *shelf) at(i int) string {
	block, i := &s.blocks[i/blockLen], i%blockLen
	switch {
	case block.text == "":
		return ""
	case i == 0:
		return block.text[:block.ends[0]]
	}
	return block.text[block.ends[i-1]:block.ends[i]]
}
