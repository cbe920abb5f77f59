// This file spells a run of symbols. The run is first parted into pieces that are never cut: its
// clusters, or its words.

package glyph

import (
	"iter"
	"slices"
	"sort"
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

// pieces yields the spelled clusters or words of a run, from its symbol number from on.
func (s Spelling) pieces(symbols []rune, from int) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := from; i < len(symbols); {
			piece, length := s.pieceAt(symbols, i)
			if !yield(piece) {
				return
			}
			i += length
		}
	}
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
func (s Spelling) Text(symbols []rune) string { return s.join(slices.Collect(s.pieces(symbols, 0))) }

// Phrase joins words as they are written: with a space, except between two ideographs.
func Phrase(words []string) string {
	var phrase strings.Builder
	afterIdeograph := false
	for i, word := range words {
		first, _ := utf8.DecodeRuneInString(word)
		ideograph := unicode.Is(unicode.Han, first)
		if i > 0 && !(ideograph && afterIdeograph) {
			phrase.WriteByte(' ')
		}
		phrase.WriteString(word)
		afterIdeograph = ideograph
	}
	return phrase.String()
}

// leading returns the first pieces of a run, enough to fill a width, and whether the whole run fits it.
func (s Spelling) leading(symbols []rune, width int) (pieces []string, fits bool) {
	used := 0
	for piece := range s.pieces(symbols, 0) {
		pieces = append(pieces, piece)
		used += Width(piece)
		if used > width {
			return pieces, false
		}
	}
	return pieces, s.Words == nil || Width(Phrase(pieces)) <= width
}

// trailing returns the last pieces of a run, enough to fill half a width.
func (s Spelling) trailing(symbols []rune, width int) []string {
	// The count is even, so that the pieces do not start inside a flag. The first piece may still be
	// the end of a cluster, so there is one to spare.
	for count := 2 * max(width, 1); ; count *= 2 {
		pieces := slices.Collect(s.pieces(symbols, max(len(symbols)-count, 0)))
		if count >= len(symbols) || len(pieces) > width/2+1 {
			return pieces
		}
	}
}

// Start is Text cut to a width in cells, with an ellipsis at the end. It cuts between words
// where it can, and reads only what it shows.
func (s Spelling) Start(symbols []rune, width int) string {
	pieces, fits := s.leading(symbols, width)
	if fits {
		return s.join(pieces)
	}
	for keep := len(pieces) - 1; keep > 0; keep-- {
		if start := s.join(pieces[:keep]) + "…"; Width(start) <= width {
			return start
		}
	}
	if s.Words != nil && len(pieces) > 0 {
		return Spelling{Spaces: true}.Start([]rune(pieces[0]+"…"), width)
	}
	return "…"
}

// Short is Text cut to a width in cells, with an ellipsis in the middle, as in "mis…pi". It cuts
// between words where it can, and reads only what it shows.
func (s Spelling) Short(symbols []rune, width int) string {
	head, fits := s.leading(symbols, width)
	if fits || len(symbols) == 0 {
		return s.join(head)
	}
	tail := s.trailing(symbols, width)
	// Pieces are taken in turn from the start and from the end, for as long as they fit.
	ends := func(taken int) string { return s.aroundEllipsis(head[:(taken+1)/2], tail[len(tail)-taken/2:]) }
	most := min(2*len(head), 2*len(tail)+1, len(symbols)-1)
	taken := sort.Search(most, func(taken int) bool { return Width(ends(taken+1)) > width })
	if taken == 0 {
		return s.Start(symbols, width)
	}
	return ends(taken)
}

func (s Spelling) aroundEllipsis(head, tail []string) string {
	if s.Words != nil {
		return strings.TrimSpace(s.join(head) + " … " + s.join(tail))
	}
	return s.join(head) + "…" + s.join(tail)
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
