package figure

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"bass/views/colouring"
)

func TestAnOverviewComesInEveryColouringAndKeepsNamesAsText(t *testing.T) {
	d := dictionary(strings.Repeat("<&ab", 100)+strings.Repeat("cde", 200), span(1, 2))
	for scheme := range colouring.Scheme(len(colouring.SchemeNames())) {
		for _, triangle := range []bool{false, true} {
			o := Overview{Dict: d, Name: awkward, Colouring: scheme, Triangle: triangle, Window: span(5, 54)}
			o.Locus = func(p int) (string, int) { return "<r>", p }
			document := must(o.SVG(t.Context()))
			file := parse(t, document)
			file.find(t, "<r>")
			file.find(t, "window [5,54]")
			if bytes.Count(document, []byte("<path")) < 2 {
				t.Errorf("%v has fewer than two colours", scheme)
			}
			checkTeX(t, must(o.TikZ(t.Context())))
		}
	}
	file := parse(t, must(Overview{Dict: d}.SVG(t.Context())))
	for _, text := range []string{"count of <&", "0", "per 100 symbols", "centre of the window"} {
		file.find(t, text)
	}
	_, err := Overview{Dict: d, Region: span(5, 1001)}.SVG(t.Context())
	wantError(t, err, "1..1000")
}

func TestAGridHoldsKeyPositionsA1AndA2(t *testing.T) {
	d := dictionary("ississi", span(1, 1), span(2, 2), span(3, 4), span(2, 4), span(1, 4))
	for scheme, want := range map[colouring.Scheme]string{colouring.ByKeyPosition: "3", colouring.ByA1: "6", colouring.ByA2: "1"} {
		file := parse(t, must(Grid{Dict: d, Colouring: scheme}.SVG()))
		if got := file.over(file.find(t, "ississi")); got != want {
			t.Errorf("%v is %q, want %s", scheme, got, want)
		}
	}
}

func (f svgFile) over(below svgText) string {
	for _, text := range f.Texts {
		if math.Abs(text.X-below.X) <= cellWidth && text.Y < below.Y && text.Y > below.Y-15 {
			return text.Text
		}
	}
	return ""
}

func TestAColouredGridHasEachAnswerOverItsString(t *testing.T) {
	file := parse(t, must(Grid{Dict: dictionary("abbab", span(1, 2), span(2, 3)), Colouring: colouring.ByCount}.SVG()))
	for s, want := range map[string]string{"abbab": "3", "bbab": "2", "bab": "1", "ba": "0"} {
		if got := file.over(file.find(t, s)); got != want {
			t.Errorf("over %s stands %q, want %s", s, got, want)
		}
	}
}

type vocabulary []string

func (v vocabulary) Word(symbol rune) string { return v[symbol] }

func TestFiguresSpellWords(t *testing.T) {
	d, words := dictionary("\x00\x01\x02\x00\x01"), vocabulary{"the", "cat's", "saw"}
	parse(t, must(Grid{Dict: d, Words: words}.SVG())).find(t, "cat's")
	for _, graph := range []func(Text) (Graph, error){Text.PreTree, Text.SufTree, Text.Classes} {
		g := must(graph(Text{Index: d.Index(), Words: words}))
		if parse(t, g.SVG()).find(t, "the cat's"); bytes.Contains(g.DOT(), []byte("U+")) {
			t.Errorf("a word is written as its number:\n%s", g.DOT())
		}
	}
}
