package prose

import (
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/input"
)

const (
	newHeader = "The Project Gutenberg eBook of Tides\n\nUse it freely.\n\n*** START OF THE PROJECT GUTENBERG EBOOK TIDES ***"
	newFooter = "*** END OF THE PROJECT GUTENBERG EBOOK TIDES ***\n\n*** START: FULL LICENSE ***\n\n" +
		"Visit www.gutenberg.org\nto hear of more"
	oldHeader     = "Check your laws\n\nProject Gutenberg Etext of Tides\n\n*END*THE SMALL PRINT! FOR PUBLIC DOMAIN ETEXTS*END"
	oldFooter     = "End of Project Gutenberg's Tides, by A. Gull"
	wrappedHeader = "Tides\n***START OF THIS PROJECT GUTENBERG EBOOK TIDES AND\nOTHER TALES***"
)

func load(t *testing.T, written string, o input.Options) *input.Text {
	t.Helper()
	text, _, err := input.LoadLiteral(t.Context(), written, o)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestFindLicences(t *testing.T) {
	short := "\n\nThe sea came in.\n\n"
	long := "\n\n" + strings.Repeat("The sea came in.\n", 400) + "Gutenberg made a press.\n" + strings.Repeat("It went out.\n", 500) + "\n"
	for name, c := range map[string]struct {
		written string
		want    []string
	}{
		"none":             {long, nil},
		"a mere mention":   {"On Project Gutenberg" + short, nil},
		"new marks":        {newHeader + long + newFooter, []string{newHeader, newFooter}},
		"a short book":     {newHeader + short + newFooter, []string{newHeader, newFooter}},
		"old marks":        {oldHeader + long + oldFooter, []string{oldHeader, oldFooter}},
		"both ends marked": {long + oldFooter + "\n\n" + newFooter, []string{oldFooter + "\n\n" + newFooter}},
		"a wrapped mark":   {wrappedHeader + short, []string{wrappedHeader}},
		"two books": {newHeader + long + newFooter + "\n" + oldHeader + long + oldFooter,
			[]string{newHeader, newFooter + "\n" + oldHeader, oldFooter}},
		"between other texts": {long + newHeader + long + newFooter + long, []string{newHeader, newFooter}},
	} {
		for _, o := range []input.Options{{}, {IgnoreCase: true}, {Bytes: true}, {Words: true}} {
			text := load(t, c.written, o)
			var got, want []string
			for _, part := range FindLicences(text) {
				got = append(got, text.Rules.String(text.Symbols[part.L-1:part.R]))
			}
			for _, part := range c.want {
				alone := load(t, part, o)
				want = append(want, alone.Rules.String(alone.Symbols))
			}
			if !slices.Equal(got, want) {
				t.Errorf("%s, with %+v: got %.200q, want %q", name, o, got, want)
			}
		}
	}
}

func TestBookAndLicences(t *testing.T) {
	licences := Licences{{L: 1, R: 3}, {L: 6, R: 7}, {L: 15, R: 20}}
	if book := licences.Book(20); book != (engine.Range{L: 8, R: 14}) || licences.Within(book) != nil {
		t.Errorf("the book is %v", book)
	}
	if parts := licences.Within(engine.Range{L: 7, R: 15}); !slices.Equal(parts, Licences{{L: 7, R: 7}, {L: 15, R: 15}}) {
		t.Errorf("7..15 holds %v", parts)
	}
	if n := licences.Notice(20).String(); !strings.Contains(n, "Gutenberg") || !strings.Contains(n, "8..14") {
		t.Errorf("the notice is %q", n)
	}
	for _, l := range []Licences{nil, {{L: 1, R: 9}}} {
		if book := l.Book(9); book != (engine.Range{L: 1, R: 9}) {
			t.Errorf("the book beside %v is %v", l, book)
		}
	}
}
