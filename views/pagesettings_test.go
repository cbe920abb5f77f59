package views

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"
	"pgregory.net/rapid"

	"bass/engine"
	"bass/views/canvas"
)

func TestTheSettingSuitsTheText(t *testing.T) {
	for text, want := range map[string]Setting{
		"to be or not": UnderRulers, strings.Repeat("to be ", 99): AsProse, strings.Repeat("學而時習之", 99): AsProse,
		strings.Repeat("ACGT", 99): InRows,
	} {
		if got := (Page{Symbols: []rune(text)}).BestSetting(); got != want {
			t.Errorf("%.12s is set as %d, not %d", text, got, want)
		}
	}
}

func TestProseKeepsItsLinesUnlessTheyAreTooWide(t *testing.T) {
	s, page := subjectOf(t, "One two three four\nfive six.\n\n  A verse\n  or two.", false)
	s.Window, page.Setting, page.H = span(6, 7), AsProse, 6
	for width, want := range map[int][]string{
		30: {"One t[wo] three four", " five six.", "", "   A verse", "   or two."},
		16: {"One t[wo] three", " four five six.", "", "   A verse", "   or two."},
	} {
		page.W = width
		hasLines(t, drawn(Text{Subject: s, Page: page}, width, 6, termenv.Ascii), want...)
	}
}

func TestALineThatEndsASentenceIsNotJoinedToTheNext(t *testing.T) {
	_, page := subjectOf(t, "Who is there now?\nIt is I.", false)
	page.Setting, page.W, page.H = AsProse, 16, 3
	hasLines(t, drawn(page, 16, 3, termenv.Ascii), " Who is there", " now?", " It is I.")
}

func TestRowsCountWithinEachRecord(t *testing.T) {
	record := strings.Repeat("ACGTTGCAAC", 3)
	s, page := subjectOf(t, record+"\n"+record, false)
	s.Window, page.Setting, page.Records, page.W, page.H = span(34, 36), InRows, equalRecords{}, 35, 4
	hasLines(t, drawn(Text{Subject: s, Page: page}, 35, 4, termenv.Ascii),
		" chr1    1  ACGTTGCAAC ACGTTGCAAC",
		"        21  ACGTTGCAAC ↵",
		" chr2    1 AC[GTT]GCAAC ACGTTGCAAC",
		"        21  ACGTTGCAAC")
}

func TestAPageWithoutRulersShowsWhatItFollowsWhereAClickFindsIt(t *testing.T) {
	pieces := []string{"a", "word", " ", "\n", "\n\n", ",", strings.Repeat("long ", 12)}
	rapid.Check(t, func(r *rapid.T) {
		written := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 40).Draw(r, "pieces"), "") + "z"
		s, page := subjectOf(t, written, false)
		page.Setting = rapid.SampledFrom([]Setting{AsProse, InRows}).Draw(r, "setting")
		page.W, page.H = rapid.IntRange(20, 50).Draw(r, "w"), rapid.IntRange(1, 12).Draw(r, "h")
		for range 4 {
			p := rapid.IntRange(1, s.ix().Len()).Draw(r, "p")
			s.Window = span(p, p)
			page.Start = page.Scrolled(rapid.IntRange(-3, 3).Draw(r, "turns"))
			page.Start = page.Following(s.Window, p)
			c := drawn(Text{Subject: s, Page: page}, page.W, page.H, termenv.TrueColor)
			if !page.Shown().Contains(s.Window) {
				r.Fatalf("%v is shown for %d:\n%s", page.Shown(), p, c)
			}
			for i := range page.W * page.H {
				x, y := i%page.W, i/page.W
				if text, style := c.At(x, y); style.Bg == canvas.Accent && page.Symbols[p-1] > ' ' && page.At(x, y) != p {
					r.Fatalf("a click on %s finds %d, not %d:\n%s", text, page.At(x, y), p, c)
				}
			}
		}
	})
}

func TestSkippingStretchesMissesNoUnderlinedPattern(t *testing.T) {
	rng := rand.New(rand.NewPCG(21, 22))
	for range 50 {
		text := make([]rune, 40+rng.IntN(300))
		for i := range text {
			text[i] = rune('a' + rng.IntN(3))
		}
		ix, _ := engine.New(text)
		l := 1 + rng.IntN(len(text))
		pattern := span(l, min(l+rng.IntN(6), len(text)))
		dict, _ := ix.Dictionary([]engine.Range{pattern})
		var want []engine.Range
		for k := range ix.Locate(pattern).Occurrences {
			want = cover(want, ix.Occurrence(pattern, k))
		}
		if got := (Text{Subject: Subject{Dict: dict}}).patterns(span(1, len(text))); !slices.Equal(got, want) {
			t.Fatalf("%v of %s covers %v, want %v", pattern, string(text), got, want)
		}
	}
}
