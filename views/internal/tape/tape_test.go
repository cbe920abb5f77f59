package tape

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

type vocabulary []string

func (v vocabulary) Word(symbol rune) string { return v[symbol] }

func TestWordsTakeTheirOwnWidthAndFold(t *testing.T) {
	text := Text{Symbols: []rune{0, 1, 2, 3, 0, 1}, Spelling: glyph.Spelling{Words: vocabulary{"to", "be", "or", "perhaps"}}}
	for width, want := range map[int]string{
		40: "  1   2   3      4     5   6\n  to [be  or] perhaps  to  be",
		18: "  1  2    5  6\n to[be …]to be",
	} {
		c := canvas.New(width, 2, canvas.NewTheme(termenv.Ascii, true))
		tp := text.Fit(engine.Range{L: 1, R: 6}, width)
		tp.Ruler(c, 0)
		tp.Letters(c, 1, engine.Range{L: 1, R: 6}, canvas.Plain)
		tp.Bracket(c, 1, engine.Range{L: 2, R: 3})
		ruler, words, _ := strings.Cut(c.String(), "\n")
		if got := strings.TrimRight(ruler, " ") + "\n" + strings.TrimRight(words, " "); got != want {
			t.Errorf("in %d cells:\n%s\nwant\n%s", width, got, want)
		}
	}
}
