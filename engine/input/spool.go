// Symbols wait as bytes, in blocks that never move, until their number is known. An input
// that is refused thus costs no more than its bytes, and the runes are allocated once.

package input

import "unicode/utf8"

type spool struct {
	blocks  [][]byte
	symbols int
}

// write appends b, which spells that many whole symbols.
func (s *spool) write(b []byte, symbols int) {
	last := len(s.blocks) - 1
	if last < 0 || len(b) > cap(s.blocks[last])-len(s.blocks[last]) {
		room := windowSize
		if len(b) > windowSize/8 { // a block of its own wastes nothing
			room = len(b)
		}
		s.blocks = append(s.blocks, make([]byte, 0, room))
		last++
	}
	s.blocks[last] = append(s.blocks[last], b...)
	s.symbols += symbols
}

func (s *spool) runes(rules Rules) []rune {
	symbols := make([]rune, 0, s.symbols)
	for _, block := range s.blocks {
		symbols = rules.appendSymbols(symbols, block)
	}
	return symbols
}

// count returns the number of symbols that b spells.
func (r Rules) count(b []byte) int {
	if r.Bytes || isASCII(b) {
		return len(b)
	}
	return utf8.RuneCount(b)
}

// appendSymbols appends the symbols that b spells to dst, which has room for them.
func (r Rules) appendSymbols(dst []rune, b []byte) []rune {
	if r.Bytes || isASCII(b) {
		tail := dst[len(dst):][:len(b)]
		for i, c := range b {
			tail[i] = rune(c)
		}
		return dst[:len(dst)+len(b)]
	}
	for len(b) > 0 {
		symbol, size := utf8.DecodeRune(b)
		dst, b = append(dst, symbol), b[size:]
	}
	return dst
}
