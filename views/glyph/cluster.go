// A cluster is what a reader takes for one character. It may be several symbols: कि is a
// consonant and a vowel sign, and a flag is two letters. This file finds clusters and measures them.

package glyph

import (
	"iter"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"github.com/rivo/uniseg"
)

const (
	// firstCombining is the lowest symbol that joins another.
	firstCombining = '\u0300'
	// firstDisputed is the lowest of disputedSymbols. Borders and blocks lie below it.
	firstDisputed = '\u2630'
	// longestCluster is the most symbols that are drawn as one. The longest emoji has ten.
	longestCluster = 12
)

// disputedSymbols take one cell in some terminals and two in others. They are the trigrams and
// hexagrams, which Unicode 16 made wide, and a few signs from Japanese.
var disputedSymbols = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0x2630, Hi: 0x2637, Stride: 1},
		{Lo: 0x268A, Hi: 0x268F, Stride: 1},
		{Lo: 0x3030, Hi: 0x303D, Stride: 13},
		{Lo: 0x3248, Hi: 0x324F, Stride: 1},
		{Lo: 0x3297, Hi: 0x3299, Stride: 2},
		{Lo: 0x4DC0, Hi: 0x4DFF, Stride: 1},
	},
	R32: []unicode.Range32{
		{Lo: 0x1D300, Hi: 0x1D376, Stride: 1},
		{Lo: 0x1F202, Hi: 0x1F237, Stride: 0x35},
		{Lo: 0x1F260, Hi: 0x1F265, Stride: 1},
	},
}

// IsDisputed reports whether terminals disagree about the width of a cluster, as they do about
// any that has several symbols.
func IsDisputed(cluster string) bool {
	first, size := utf8.DecodeRuneInString(cluster)
	return size < len(cluster) || first >= firstDisputed && unicode.Is(disputedSymbols, first)
}

// Clusters yields each cluster of a string that is already fit to show, with its width in cells.
func Clusters(s string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for rest := s; rest != ""; {
			cluster, width := firstCluster(rest)
			if !yield(cluster, width) {
				return
			}
			rest = rest[len(cluster):]
		}
	}
}

// Width returns the cells that a string takes, once it is fit to show.
func Width(s string) int {
	if isPrintableASCII(s) {
		return len(s)
	}
	total := 0
	for _, width := range Clusters(s) {
		total += width
	}
	return total
}

// firstCluster returns the cluster that s starts with. Terminals disagree about the width of some,
// which get room for the widest of the usual opinions.
func firstCluster(s string) (cluster string, width int) {
	first, size := utf8.DecodeRuneInString(s)
	next, _ := utf8.DecodeRuneInString(s[size:])
	if isSimple(first) && (size == len(s) || isSimple(next)) {
		return s[:size], 1
	}
	cluster, _, width, _ = uniseg.FirstGraphemeClusterInString(s, -1)
	switch {
	case unicode.Is(disputedSymbols, first):
		width = 2
	case len(cluster) == size:
		return cluster, width
	}
	for _, r := range cluster {
		if unicode.Is(unicode.Mc, r) && uniseg.StringWidth(string(r)) == 0 {
			width++ // Most terminals give every spacing mark a cell, as in the Bengali কা.
		}
	}
	return cluster, max(width, ansi.StringWidth(cluster))
}

// isSimple picks out the commonest symbols, which take one cell and join nothing:
// ASCII, Latin letters, and the arrows, borders and blocks that the screen is drawn with.
func isSimple(r rune) bool {
	return r < utf8.RuneSelf || '°' <= r && r < firstCombining || r == '…' || '←' <= r && r <= '⋿' || '─' <= r && r <= '◼'
}

// ClusterLen returns how many of the first symbols are drawn as one character: 2 for a flag, and
// 1 for a plain letter. It is also 1 where joining them would hide a symbol or has no visible base.
func ClusterLen(symbols []rune) int {
	if len(symbols) == 1 || symbols[1] < firstCombining {
		return 1
	}
	text := string(symbols[:min(len(symbols), longestCluster)])
	first, _, _, _ := uniseg.FirstGraphemeClusterInString(text, -1)
	cluster := symbols[:utf8.RuneCountInString(first)]
	if len(cluster) == 1 || !isBase(cluster[0]) {
		return 1
	}
	// A selector or a joiner does nothing to the letter a, so the two would look like a alone.
	if cluster[0] < utf8.RuneSelf && !slices.Contains(cluster, keycap) {
		if i := slices.IndexFunc(cluster, isInvisible); i > 0 {
			return i
		}
	}
	// A joiner at the very end would join whatever is written next.
	if len(cluster) == len(symbols) && cluster[len(cluster)-1] == joiner {
		return len(cluster) - 1
	}
	return len(cluster)
}

// isBase reports whether r has a visible form that other symbols can be attached to.
func isBase(r rune) bool {
	isSkinTone := firstSkinTone <= r && r <= lastSkinTone
	return unicode.IsGraphic(r) && !unicode.IsSpace(r) && !unicode.IsMark(r) && !isSkinTone
}

func isInvisible(r rune) bool { return unicode.In(r, unicode.Cf, unicode.Variation_Selector) }
