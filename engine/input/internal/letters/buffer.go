// Symbols wait as bytes until their number is known, so that their runes are allocated once.

package letters

import (
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/store"
)

// A Buffer holds the spelling of a text that is being read.
type Buffer struct {
	Memory *store.Account
	Len    int // in symbols
	blocks [][]byte
}

// Write appends b, which spells that many whole symbols.
func (s *Buffer) Write(b []byte, symbols int) error {
	last := len(s.blocks) - 1
	if last < 0 || len(b) > cap(s.blocks[last])-len(s.blocks[last]) {
		room := lines.WindowSize
		if len(b) > room/8 { // A long part gets a block of its own size, which wastes nothing.
			room = len(b)
		}
		block, err := store.Allocate[byte](s.Memory, room)
		if err != nil {
			return err
		}
		s.blocks = append(s.blocks, block)
		last++
	}
	s.blocks[last] = append(s.blocks[last], b...)
	s.Len += symbols
	return nil
}

// Symbols decodes all that was written.
func (s *Buffer) Symbols(rules Rules) ([]rune, error) {
	symbols, err := store.Allocate[rune](s.Memory, s.Len)
	if err != nil {
		return nil, err
	}
	for _, block := range s.blocks {
		symbols = rules.appendSymbols(symbols, block)
	}
	return symbols, nil
}
