// The engine takes any numbers as symbols, so a text of words is a text of their numbers.

package input

import (
	"bytes"
	"fmt"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"bass/engine/internal/word"
)

// maxWords is how many different symbols the engine takes.
const maxWords = unicode.MaxRune + 1

var errTooManyWords = fmt.Errorf("too many different words: symbols can number %d; "+
	"use a shorter text, or drop --words", maxWords)

// A Vocabulary numbers words from 0, in the order in which it meets them. It only grows,
// so a symbol keeps its meaning. It is safe for concurrent use, and its zero value is empty.
//
// Words that differ only in ’ for ' are one word, spelled as it was first met.
type Vocabulary struct {
	mu        sync.RWMutex
	symbols   map[string]rune
	spellings []string
	bytes     int // of memory, roughly
}

// Word returns the word that symbol stands for, or U+FFFD if it stands for none.
func (v *Vocabulary) Word(symbol rune) string {
	v.mu.RLock()
	defer v.mu.RUnlock()
	if symbol < 0 || int(symbol) >= len(v.spellings) {
		return string(utf8.RuneError)
	}
	return v.spellings[symbol]
}

// size returns the memory that v takes, which may be nil.
func (v *Vocabulary) size() int {
	if v == nil {
		return 0
	}
	v.mu.RLock()
	defer v.mu.RUnlock()
	return v.bytes
}

// number returns the symbol of a word, and the memory that it took if the word is new.
func (v *Vocabulary) number(spelling []byte) (symbol rune, grown int, err error) {
	const entryBytes = 256 // in the map and the list, with what their growth leaves behind
	key := spelling
	if bytes.Contains(key, []byte("’")) {
		key = bytes.ReplaceAll(key, []byte("’"), []byte("'"))
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	if symbol, known := v.symbols[string(key)]; known {
		return symbol, 0, nil
	}
	if len(v.spellings) == maxWords {
		return 0, 0, errTooManyWords
	}
	if v.symbols == nil {
		v.symbols = map[string]rune{}
	}
	symbol = rune(len(v.spellings))
	spelled := string(spelling)
	v.symbols[strings.ReplaceAll(spelled, "’", "'")] = symbol
	v.spellings = append(v.spellings, spelled)
	grown = entryBytes + 2*len(spelling)
	v.bytes += grown
	return symbol, grown, nil
}

// numberAll returns the symbols of the words in letters, which it overwrites.
func (v *Vocabulary) numberAll(letters []rune) ([]rune, error) {
	symbols := letters[:0]
	spelling := make([]byte, 0, 64)
	for start, end := range word.All(letters) {
		spelling = appendUTF8(spelling[:0], letters[start:end])
		symbol, _, err := v.number(spelling)
		if err != nil {
			return nil, err
		}
		symbols = append(symbols, symbol)
	}
	return symbols, nil
}

func (v *Vocabulary) join(symbols []rune) string {
	var b strings.Builder
	for i, symbol := range symbols {
		if i > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(v.Word(symbol))
	}
	return b.String()
}

func appendUTF8(b []byte, letters []rune) []byte {
	for _, letter := range letters {
		b = utf8.AppendRune(b, letter)
	}
	return b
}
