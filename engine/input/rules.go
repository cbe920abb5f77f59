// A pattern matches only if it went through the same steps as the text, so a text keeps
// its steps, as Rules. In order, they are line ends, white space, NFC, case, words.

package input

import (
	"bass/engine/input/internal/letters"
	"bass/engine/input/internal/stream"
)

// Rules are the steps that a text went through.
type Rules struct {
	Bytes      bool // symbols are bytes, untouched but for IgnoreCase on A to Z
	IgnoreCase bool // folded to lower case, symbol by symbol
	Sequence   bool // upper case, with no white space but the line feeds between records

	// If not nil, symbols are words, and this numbers them. It goes with IgnoreCase only.
	Words *Vocabulary
}

// Symbols takes a typed pattern or an edited text through the steps. It never trims, and
// Symbols(String(x)) is x for every x that it returns. Unless r.Bytes, s must be UTF-8.
// A word that r.Words lacks is added to it.
func (r Rules) Symbols(s string) ([]rune, error) {
	b := []byte(s)
	if !r.Bytes {
		var err error
		if b, err = stream.Clean(b); err != nil {
			return nil, err
		}
	}
	steps := r.ofLetters()
	symbols := steps.Decode(steps.Apply(b))
	if r.Words != nil {
		return r.Words.numberAll(symbols, r.IgnoreCase)
	}
	return symbols, nil
}

// ofLetters returns the steps before words are found. Their case is folded word by word.
func (r Rules) ofLetters() letters.Rules {
	if r.Words != nil {
		return letters.Rules{}
	}
	return letters.Rules{Bytes: r.Bytes, IgnoreCase: r.IgnoreCase, Sequence: r.Sequence}
}

// String spells symbols: as raw bytes if r.Bytes, as words with one space between them
// if r.Words, else as UTF-8.
func (r Rules) String(symbols []rune) string {
	if r.Words != nil {
		return r.Words.join(symbols)
	}
	if !r.Bytes {
		return string(symbols)
	}
	b := make([]byte, len(symbols))
	for i, symbol := range symbols {
		b[i] = byte(symbol)
	}
	return string(b)
}
