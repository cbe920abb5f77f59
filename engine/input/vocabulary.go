// The engine takes any numbers as symbols, so a text of words is a text of their numbers.

package input

import (
	"bytes"
	"fmt"
	"iter"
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
// A word is read as it looks: see [PlainLetters]. Words that differ only in ’ for ' are one
// word, spelled as it was first met.
type Vocabulary struct {
	// Verbatim makes an invisible character end a word, and a ligature differ from its letters.
	// It is for positions that were counted that way, and must be set before the first use.
	Verbatim bool

	mu        sync.RWMutex
	symbols   map[string]rune
	spellings []string
	bytes     int // of memory, roughly
}

// PlainLetters returns what a symbol of typeset prose counts as inside a word: "fi" for the
// ligature ﬁ, and "" for a soft hyphen or another invisible format character. For any other
// symbol, typeset is false.
func PlainLetters(symbol rune) (letters string, typeset bool) { return word.PlainLetters(symbol) }

// Word returns the word that symbol stands for, or U+FFFD if it stands for none.
func (v *Vocabulary) Word(symbol rune) string {
	v.mu.RLock()
	defer v.mu.RUnlock()
	if symbol < 0 || int(symbol) >= len(v.spellings) {
		return string(utf8.RuneError)
	}
	return v.spellings[symbol]
}

// size returns the bytes of memory that v takes. A nil vocabulary takes none.
func (v *Vocabulary) size() int {
	if v == nil {
		return 0
	}
	v.mu.RLock()
	defer v.mu.RUnlock()
	return v.bytes
}

// wordsOf yields each word of letters as the bounds of letters[start:end].
func (v *Vocabulary) wordsOf(letters []rune) iter.Seq2[int, int] {
	if v.Verbatim {
		return word.AllVerbatim(letters)
	}
	return word.All(letters)
}

// spell returns the spelling of the word that has these letters. It may overwrite room.
func (v *Vocabulary) spell(room []byte, letters []rune, ignoreCase bool) []byte {
	spelling := room[:0]
	changed := false
	for _, letter := range letters {
		if letter < utf8.RuneSelf {
			spelling = append(spelling, byte(letter))
		} else if plain, typeset := word.PlainLetters(letter); typeset && !v.Verbatim {
			spelling = append(spelling, plain...)
			changed = true
		} else {
			spelling = utf8.AppendRune(spelling, letter)
		}
	}
	if changed || ignoreCase {
		return Rules{IgnoreCase: ignoreCase}.ofLetters().Apply(spelling)
	}
	return spelling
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
func (v *Vocabulary) numberAll(letters []rune, ignoreCase bool) ([]rune, error) {
	symbols := letters[:0]
	spelling := make([]byte, 0, 64)
	for start, end := range v.wordsOf(letters) {
		spelling = v.spell(spelling, letters[start:end], ignoreCase)
		symbol, _, err := v.number(spelling)
		if err != nil {
			return nil, err
		}
		symbols = append(symbols, symbol)
	}
	return symbols, nil
}

// join spells words with one space between them.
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
