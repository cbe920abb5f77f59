package canvas

import (
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
	"github.com/muesli/termenv"

	"bass/views/colouring"
)

func TestWideSymbolsKeepTheColumns(t *testing.T) {
	c := New(7, 3, NewTheme(termenv.Ascii, true))
	c.Put(0, 0, "漢字漢字", Plain)
	c.Put(0, 1, "漢字漢", Plain)
	c.Put(1, 1, "ab", Plain)
	c.Sub(1, 2, 5, 1).Line(0, 0, "e\u0301\x1b[2Jx", Lit)
	if got, want := c.String(), "漢字漢 \n ab 漢 \n e\u0301␛[2… "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWrap(t *testing.T) {
	if got, want := Wrap("a long 漢字漢字漢 word", 6), []string{"a long", "漢字漢", "字漢", "word"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBlocksDifferInEveryProfile(t *testing.T) {
	for _, profile := range []termenv.Profile{termenv.TrueColor, termenv.ANSI256, termenv.ANSI, termenv.Ascii} {
		for _, dark := range []bool{true, false} {
			theme, seen := NewTheme(profile, dark), map[string]int{}
			for colour := range colouring.Count {
				c := New(1, 1, theme)
				mark, style := theme.Swatch(colour)
				c.Set(0, 0, mark, style)
				if other, same := seen[c.String()]; same {
					t.Errorf("in %s, dark %v, colours %d and %d look alike", profile.Name(), dark, other, colour)
				}
				seen[c.String()] = colour
			}
		}
	}
}

func TestARowStaysAlignedAfterCharactersOfSeveralSymbols(t *testing.T) {
	for _, word := range []string{"हिन्दी", "কা", "🇩🇪", "👍🏽", "👨\u200d👩\u200d👧", "❤\ufe0f", "1\ufe0f\u20e3"} {
		c := New(10, 1, NewTheme(termenv.Ascii, true))
		c.Put(1, 0, word, Plain)
		c.Set(9, 0, "│", Plain)
		terminal := vt.NewEmulator(12, 1)
		terminal.WriteString("old old old\r" + c.Screen())
		if terminal.CellAt(9, 0).Content != "│" || strings.ContainsAny(terminal.String(), "old") {
			t.Errorf("%q gives the row %q", word, terminal.String())
		}
		if !strings.Contains(c.Screen(), word) || ansi.StringWidth(c.Screen()) != c.W {
			t.Errorf("%q is written as %q", word, c.Screen())
		}
	}
}

func TestATerminalWithoutUTF8GetsOnlyASCII(t *testing.T) {
	c := New(12, 1, NewTheme(termenv.Ascii, true).InASCII())
	c.Put(0, 0, "╭─●a漢é…│", Plain)
	if got, want := c.Screen(), "+-*a? ?~|   "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
