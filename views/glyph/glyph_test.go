package glyph

import (
	"testing"
	"unicode"

	"github.com/rivo/uniseg"
)

func TestEverySymbolStandsAlone(t *testing.T) {
	for r := rune(0); r <= unicode.MaxRune; r += 1 + r/0x20000*997 {
		s := Symbol(r, false)
		if ' ' < r && r < 0x7f && s != string(r) {
			t.Fatalf("%q is shown as %q", r, s)
		}
		if w := Width(s); w < 1 || w > 2 || Width(s+s) != 2*w || uniseg.GraphemeClusterCount("a"+s+s) != 3 || Clean(s) != s {
			t.Fatalf("%U is shown as %q, of width %d", r, s, w)
		}
	}
}

func TestForms(t *testing.T) {
	for got, want := range map[string]string{
		Text([]rune("a \x1b[2J\n漢"), false):    "a␣␛[2J↵漢",
		Text([]rune{'a', 0xe9}, true):          "a∙",
		Clean("no file\r\u202e é"):             "no file␍¤ é",
		Number(4812):                           "4,812",
		Number(-123456):                        "-123,456",
		Short([]rune("mississippi"), false, 6): "mis…pi",
		Short([]rune("漢字漢字"), false, 6):        "漢…字",
		Number(999):                            "999",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
