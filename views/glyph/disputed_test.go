package glyph

import (
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/rivo/uniseg"
)

func TestASymbolOfDisputedWidthGetsTwoCells(t *testing.T) {
	for _, s := range []string{"〰", "〽", "䷀", "䷿", "☰", "㉈", "㊗"} {
		if Width(s) != 2 || !IsDisputed(s) {
			t.Errorf("%s takes %d cells, and is disputed: %v", s, Width(s), IsDisputed(s))
		}
	}
	for r := rune(0); r < 0x20000; r++ {
		s := string(r)
		if uniseg.StringWidth(s) != ansi.StringWidth(s) && !IsDisputed(s) && Symbol(r, false) == s {
			t.Errorf("the libraries disagree about %U", r)
		}
	}
}

func TestTheShortCutForSimpleSymbolsAgreesWithTheRules(t *testing.T) {
	for r := '\u0080'; r < 0x3000; r++ {
		s := string(r)
		if isSimple(r) && (ansi.StringWidth(s) != 1 || uniseg.StringWidth(s) != 1 || uniseg.GraphemeClusterCount("a"+s+s+"a") != 4) {
			t.Errorf("%U is not simple", r)
		}
	}
}
