// This file spells a run of symbols. The run is first parted into pieces that are never cut: its
// clusters, or its words.

package glyph

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Words gives the word that each symbol stands for.
type Words interface{ Word(symbol rune) string }

// Codes names the letters that some medium cannot show, as a figure names ESC by <U+001B>.
type Codes interface {
	// Code returns what stands for a letter, or "" if it can be shown as it is on a screen.
	Code(letter rune) string
}

// A Spelling maps symbols to what is shown of them. The zero value is for letters.
type Spelling struct {
	Bytes  bool  // symbols stand for bytes
	Words  Words // if not nil, symbols stand for words
	Spaces bool  // a space inside a run is shown as a space; one at either end is still ␣
	Codes  Codes // optional
}

// Symbol returns the form of one symbol that stands by itself. Only a word or a code may take
// more than two cells.
func (s Spelling) Symbol(r rune) string {
	switch {
	case s.Words != nil && s.Codes != nil:
		return Spelling{Codes: s.Codes}.Text([]rune(s.Words.Word(r)))
	case s.Words != nil:
		return Clean(s.Words.Word(r))
	case s.hasCode(r):
		return s.Codes.Code(r)
	}
	return Symbol(r, s.Bytes)
}

func (s Spelling) hasCode(r rune) bool { return s.Codes != nil && s.Codes.Code(r) != "" }

// pieces spells the clusters or words of a run from its symbol number from on, until they are wider than
// a limit. It reports whether it reached the end within the limit.
func (s Spelling) pieces(symbols []rune, from, limit int) (pieces []string, all bool) {
	pieces = make([]string, 0, min(len(symbols)-from, max(limit, 0))+1)
	used := 0
	for i := from; i < len(symbols) && used <= limit; {
		piece, length := s.pieceAt(symbols, i)
		used += s.widthAfter(pieces, piece)
		pieces = append(pieces, piece)
		i += length
	}
	return pieces, used <= limit || len(symbols) == 0
}

const noLimit = math.MaxInt

// widthAfter returns the cells that a piece adds to those before it.
func (s Spelling) widthAfter(before []string, piece string) int {
	if s.Words != nil && len(before) > 0 {
		return len(between(before[len(before)-1], piece)) + Width(piece)
	}
	return Width(piece)
}

// pieceAt spells the cluster or word that starts at symbols[i], and says how many symbols it has.
func (s Spelling) pieceAt(symbols []rune, i int) (piece string, length int) {
	if s.Words != nil {
		return s.Symbol(symbols[i]), 1
	}
	if s.Spaces && symbols[i] == ' ' && 0 < i && i < len(symbols)-1 {
		return " ", 1
	}
	cluster := symbols[i : i+ClusterLen(symbols[i:])]
	if len(cluster) == 1 || s.Bytes || slices.ContainsFunc(cluster, s.hasCode) {
		return s.Symbol(symbols[i]), 1
	}
	return string(cluster), len(cluster)
}

func (s Spelling) join(pieces []string) string {
	if s.Words != nil {
		return Phrase(pieces)
	}
	return strings.Join(pieces, "")
}

// Text returns a run as it is read: marks stand on their letters, and words make a Phrase.
func (s Spelling) Text(symbols []rune) string {
	pieces, _ := s.pieces(symbols, 0, noLimit)
	return s.join(pieces)
}

// Phrase joins words as they are written: with a space, except between two ideographs.
func Phrase(words []string) string {
	var phrase strings.Builder
	for i, word := range words {
		if i > 0 {
			phrase.WriteString(between(words[i-1], word))
		}
		phrase.WriteString(word)
	}
	return phrase.String()
}

func between(word, next string) string {
	if isIdeograph(word) && isIdeograph(next) {
		return ""
	}
	return " "
}

func isIdeograph(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.Is(unicode.Han, first)
}

// Start is Text cut to a width in cells, with an ellipsis at the end. It cuts between words
// where it can, and reads only what it shows.
func (s Spelling) Start(symbols []rune, width int) string {
	pieces, fits := s.pieces(symbols, 0, width)
	if fits {
		return s.join(pieces)
	}
	for keep := len(pieces) - 1; keep > 0; keep-- {
		if start := s.join(pieces[:keep]) + "…"; Width(start) <= width {
			return start
		}
	}
	if s.Words != nil && len(pieces) > 0 {
		return Spelling{}.Start([]rune(pieces[0]+"…"), width) // Not even one word fits.
	}
	return "…"
}

// Short is Text cut to a width in cells, with an ellipsis in the middle, as in "mis…pi". It cuts
// between words where it can, and reads only what it shows.
func (s Spelling) Short(symbols []rune, width int) string {
	head, fits := s.pieces(symbols, 0, width)
	if fits {
		return s.join(head)
	}
	tail := s.lastPieces(symbols, width/2)
	slices.Reverse(tail)
	// Pieces are taken in turn from the start and from the end, for as long as they fit.
	ends := [2][]string{head, tail}
	var taken [2]int
	used := s.widthAfter(head, "…")
	for end := 0; taken[end] < len(ends[end]); end = 1 - end {
		used += s.widthAfter(ends[end][:taken[end]], ends[end][taken[end]])
		if s.Words != nil && end == 1 && taken[end] == 0 {
			used++ // for the space after the ellipsis
		}
		if used > width {
			break
		}
		taken[end]++
	}
	if taken[0] == 0 {
		return s.Start(symbols, width)
	}
	tail = tail[:taken[1]]
	slices.Reverse(tail)
	return s.join(slices.Concat(head[:taken[0]], []string{"…"}, tail))
}

// lastPieces returns at least so many pieces from the end of a run, or all that it has.
func (s Spelling) lastPieces(symbols []rune, wanted int) []string {
	// The count is even, so that the pieces do not start inside a flag.
	for count := max(wanted, 0)/2*2 + 2; ; count *= 2 {
		from := max(len(symbols)-count, 0)
		pieces, _ := s.pieces(symbols, from, noLimit)
		if from == 0 {
			return pieces
		}
		if len(pieces) > wanted {
			return pieces[1:] // The first may be only the end of a cluster.
		}
	}
}

// Pitch returns the cells that the widest of the symbols takes when it stands by itself.
func (s Spelling) Pitch(symbols []rune) int {
	widest := 1
	for _, r := range symbols {
		if r > unicode.MaxLatin1 || s.Words != nil || s.Codes != nil {
			widest = max(widest, Width(s.Symbol(r)))
		}
	}
	return widest
}

// Noun returns what one symbol is called: "word" or "symbol".
func (s Spelling) Noun() string {
	if s.Words != nil {
		return "word"
	}
	return "symbol"
}
