// Symbols wait as bytes until their number is known, and the runes are allocated once.

package input

import "bass/engine/input/internal/store"

// A spool holds the spelling of a text.
type spool struct {
	memory  *store.Account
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
		block, err := store.Allocate[byte](s.memory, room)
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
	symbols, err := store.Allocate[rune](s.memory, s.symbols)
	if err != nil {
		return nil, err
	}
	for _, block := range s.blocks {
		symbols = rules.appendSymbols(symbols, block)
	}
	return symbols, nil
}
