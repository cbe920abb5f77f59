package views

import (
	"fmt"
	"strings"
	"testing"

	"github.com/muesli/termenv"
	"pgregory.net/rapid"

	"bass/engine"
	"bass/engine/input"
	"bass/views/canvas"
	"bass/views/colouring"
)

// subjectOf reads a text as letters or as words, and returns its page too.
func subjectOf(t testing.TB, written string, words bool, patterns ...engine.Range) (Subject, Page) {
	t.Helper()
	text, _, err := input.LoadLiteral(t.Context(), written, input.Options{Words: words})
	if err != nil {
		t.Fatal(err)
	}
	ix, _ := engine.New(text.Symbols)
	d, _ := ix.Dictionary(patterns)
	s, page := Subject{Dict: d, Colours: colouring.New(ix), Window: span(1, 1)}, Page{Symbols: text.Symbols, Start: 1}
	if words {
		s.Words, page.Symbols, page.Prose = text.Rules.Words, text.Prose.Letters(), text.Prose
	}
	return s, page
}

func drawn(view interface{ Draw(canvas.Canvas) }, w, h int, profile termenv.Profile) canvas.Canvas {
	c := canvas.New(w, h, canvas.NewTheme(profile, true))
	view.Draw(c)
	return c
}

func hasLines(t *testing.T, c canvas.Canvas, want ...string) {
	t.Helper()
	lines := strings.Split(c.String(), "\n")
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	if got, want := strings.TrimRight(strings.Join(lines, "\n"), "\n"), strings.Join(want, "\n"); got != want {
		t.Errorf("the picture is\n%s\nand not\n%s", got, want)
	}
}

// distinct returns n different symbols from some letter on.
func distinct(first rune, n int) (s string) {
	for i := range rune(n) {
		s += string(first + i)
	}
	return s
}

// numbered returns prose of n different words.
func numbered(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprint(&b, "w", i*i, []string{" ", ", ", " ", "--", " '", ".\n", " ", "!\n\n  "}[i%8])
	}
	return b.String()
}

func TestAClickOnAnyCellOfASymbolFindsIt(t *testing.T) {
	theme := canvas.NewTheme(termenv.TrueColor, true)
	for name, c := range map[string]struct {
		written string
		words   bool
	}{
		"narrow, pitch 3":      {distinct('a', 9), false},
		"narrow, pitch 2":      {distinct('a', 17), false},
		"narrow, pitch 1":      {distinct('!', 90), false},
		"wide, pitch 3":        {distinct('一', 9), false},
		"wide, pitch 2":        {distinct('一', 100), false},
		"wide, then narrow":    {distinct('一', 50) + distinct('a', 20), false},
		"narrow, wide, narrow": {distinct('!', 90) + "漢" + distinct('А', 30), false},
		"words":                {numbered(50), true},
		"one paragraph":        {strings.ReplaceAll(numbered(40), "\n", ""), true},
		"ideographs":           {distinct('一', 30) + "，" + distinct('天', 40) + "。\nab" + distinct('水', 9), true},
	} {
		s, page := subjectOf(t, c.written, c.words)
		for _, page.H = range []int{1, 3, 4, 11} {
			page.W, page.Start = 41, 1
			for p := 1; p <= s.ix().Len(); p++ {
				s.Window = span(p, p)
				page.Start = page.Following(s.Window, p)
				picture, lit := canvas.New(page.W, page.H, theme), ""
				Text{Subject: s, Page: page}.Draw(picture)
				for i := range page.W * page.H {
					x, y := i%page.W, i/page.W
					if text, style := picture.At(x, y); style.Bg == canvas.Accent {
						if lit += text; page.At(x, y) != p || page.At(x, max(y-1, 0)) != p {
							t.Fatalf("%s: a click at %d,%d finds %d, not %d:\n%s", name, x, y, page.At(x, y), p, picture)
						}
					}
				}
				if want := s.Spell(s.Window, 20); lit != want {
					t.Fatalf("%s: %q is lit, not %q:\n%s", name, lit, want, picture)
				}
			}
		}
	}
}

const poem = "He saw the sea,\n\n  and she saw\nthe sea he saw."

func TestProseIsShownAsWrittenUnderARulerOfWords(t *testing.T) {
	s, page := subjectOf(t, poem, true)
	s.Window = span(7, 9)
	for height, want := range map[int][]string{
		1: {" He saw the sea,↵and she[saw↵the sea]he saw."},
		2: {" 1  2   3   4    5   6   ┣━━━━━━━━━┫ 10 11", " He saw the sea,↵and she saw↵the sea he saw."},
		6: {" 1  2   3   4", " He saw the sea,", " 5   6   ┣━━━", " and she saw", " ━━━━━━┫ 10 11", " the sea he saw."},
		10: {" 1  2   3   4", " He saw the sea,", "", "   5   6   ┣━━━", "   and she saw",
			" ━━━━━━┫ 10 11", " the sea he saw."},
	} {
		page.W, page.H = 50, height
		hasLines(t, drawn(Text{Subject: s, Page: page}, 50, height, termenv.Ascii), want...)
	}
}

func TestAWindowOverAnEmptyLineHidesNoLetter(t *testing.T) {
	s, page := subjectOf(t, "a b\n\nc d", true)
	s.Window, page.W, page.H = span(2, 3), 20, 10
	hasLines(t, drawn(Text{Subject: s, Page: page}, 20, 10, termenv.Ascii), " 1 ┣━", " a b", "", " ┫ 4", " c d")
}

func TestALongTextOfLettersReadsAsProse(t *testing.T) {
	s, page := subjectOf(t, strings.Repeat("The Mock Turtle sighed deeply. ", 5), false)
	s.Window, page.W, page.H = span(5, 15), 27, 4
	hasLines(t, drawn(Text{Subject: s, Page: page}, 27, 4, termenv.Ascii),
		" ╷1  ┣━━━━━━━━━┫15  ╷20",
		" The Mock Turtle sighed",
		" ╷24   ╷30       ╷40    ╷47",
		" deeply. The Mock Turtle")
	if got := page.At(9, 3); got != 32 {
		t.Errorf("a click on the second The finds %d", got)
	}
	if got := s.Spell(span(4, 15), 20); got != "␣Mock Turtle" {
		t.Errorf("a phrase is spelt %q", got)
	}
}

func TestAPageIsDrawnWithoutAnIndex(t *testing.T) {
	hasLines(t, drawn(Page{Symbols: []rune("ab a"), W: 20, H: 2}, 20, 2, termenv.Ascii), "  1  2  3  4", "  a  b  ␣  a")
	_, page := subjectOf(t, poem, true)
	page.W, page.H = 20, 2
	hasLines(t, drawn(page, 20, 2, termenv.Ascii), " 1  2   3   4", " He saw the sea,↵")
}

func TestVowelSignsStandOnTheirLettersUnlessEachSymbolHasAColumn(t *testing.T) {
	s, page := subjectOf(t, "किताब 🇩🇪", false)
	s.Window, page.W, page.H = span(2, 2), 14, 1
	c := drawn(Text{Subject: s, Page: page}, 14, 1, termenv.TrueColor)
	if text, style := c.At(1, 0); text != "कि" || style.Bg != canvas.Accent {
		t.Errorf("the window on a vowel sign shows %q in %v", text, style)
	}
	hasLines(t, drawn(page, 14, 1, termenv.Ascii), " किताब 🇩🇪")
	page.W = 30
	hasLines(t, drawn(page, 30, 1, termenv.Ascii), "  क ◌ि  त ◌ा  ब  ␣  Ⓓ  Ⓔ")
}

func TestMarksCoverWholePhrases(t *testing.T) {
	s, page := subjectOf(t, poem, true, span(3, 4), span(4, 5))
	s.Window, page.W, page.H = span(2, 3), 50, 1
	c := drawn(Text{Subject: s, Page: page, Results: []engine.Range{span(10, 11)}}, 50, 1, termenv.TrueColor)
	var underlines, fills string
	for x := 1; x <= 44; x++ {
		_, style := c.At(x, 0)
		underlines += map[bool]string{true: "_", false: " "}[style.Underline]
		fill, known := map[canvas.Ink]string{0: " ", canvas.Accent: "W", canvas.Block(resultColour): "R"}[style.Bg]
		if !known {
			fill = "o"
		}
		fills += fill
	}
	const (
		_              = "He saw the sea,↵and she saw↵the sea he saw. "
		wantUnderlines = "       ____________         _______         "
		wantFills      = "   WWWWWWW              ooooooo     RRRRRR  "
	)
	if underlines != wantUnderlines || fills != wantFills {
		t.Errorf("the marks are\n%q\n%q", underlines, fills)
	}
}

func TestAClickBesideAWordFindsTheNearestOnItsLine(t *testing.T) {
	_, page := subjectOf(t, poem, true)
	page.W, page.H = 50, 10
	for _, c := range []struct{ x, y, want int }{{15, 1, 4}, {45, 1, 4}, {0, 4, 5}, {9, 2, 5}, {8, 3, 6}, {45, 9, 11}, {-3, -3, 1}} {
		if got := page.At(c.x, c.y); got != c.want {
			t.Errorf("at %d,%d is word %d, not %d", c.x, c.y, got, c.want)
		}
	}
}

func TestScrollingPassesEverySymbolAndComesBack(t *testing.T) {
	for _, words := range []bool{false, true} {
		for _, written := range []string{numbered(100), strings.ReplaceAll(numbered(400), "\n", "")} {
			s, page := subjectOf(t, written, words)
			for _, page.H = range []int{2, 12} {
				page.W = 40
				for _, by := range []int{1, -1} {
					for before := page.Shown(); by > 0 && before.R < s.ix().Len() || by < 0 && before.L > 1; before = page.Shown() {
						start := page.Start
						page.Start = page.Scrolled(by)
						if now := page.Shown(); page.Start == start || now.L > before.R+1 || now.R < before.L-1 {
							t.Fatalf("words %v, height %d: a turn of %d goes from %v to %v", words, page.H, by, before, now)
						}
					}
				}
			}
		}
	}
}

func TestAPageOfAnySizeShowsTheEndOfTheWindowThatItFollows(t *testing.T) {
	pieces := []string{"a", "word", " ", "\n", ",", "漢", "\u0301", "कि", "🇩", "\u200d", "\x1b", strings.Repeat(" ", 99), strings.Repeat("*", 99)}
	rapid.Check(t, func(r *rapid.T) {
		written := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 40).Draw(r, "pieces"), "") + "z"
		s, page := subjectOf(t, written, rapid.Bool().Draw(r, "words"))
		page.W, page.H = rapid.IntRange(0, 30).Draw(r, "w"), rapid.IntRange(0, 12).Draw(r, "h")
		for range 4 {
			l := rapid.IntRange(1, s.ix().Len()).Draw(r, "l")
			s.Window = span(l, rapid.IntRange(l, s.ix().Len()).Draw(r, "r"))
			end := rapid.SampledFrom([]int{s.Window.L, s.Window.R}).Draw(r, "end")
			page.Start = page.Scrolled(rapid.IntRange(-3, 3).Draw(r, "turns"))
			page.Start = page.Following(s.Window, end)
			c := drawn(Text{Subject: s, Page: page}, page.W, page.H, termenv.Ascii)
			if shown := page.Shown(); !shown.Contains(span(end, end)) || strings.Contains(c.String(), "\x1b") {
				r.Fatalf("%v is shown for %d:\n%s", shown, end, c)
			}
		}
	})
}

// equalRecords are each 30 long.
type equalRecords struct{}

func (equalRecords) Locus(p int) (string, int) { return fmt.Sprint("chr", (p-1)/31+1), (p-1)%31 + 1 }

func TestTheRulerCountsWithinEachRecord(t *testing.T) {
	record := strings.Repeat("ACGTTGCAAC", 3)
	s, page := subjectOf(t, record+"\n"+record+"\n"+record, false)
	page.W, page.H, page.Records = 50, 4, equalRecords{}
	hasLines(t, drawn(Text{Subject: s, Page: page}, 50, 4, termenv.Ascii),
		" ┃hr1     ╷10       ╷20     30╷ chr2     ╷10  17╷",
		" ACGTTGCAACACGTTGCAACACGTTGCAAC↵ACGTTGCAACACGTTGC",
		" chr2      30╷ chr3     ╷10       ╷20       ╷30",
		" AACACGTTGCAAC↵ACGTTGCAACACGTTGCAACACGTTGCAAC")
}

type outline struct{ Tree }

func (o outline) Draw(c canvas.Canvas) { o.Tree.Draw(c, o.Outline()) }

func TestATreeOfWordsBranchesByTheAlphabetAndShowsWhere(t *testing.T) {
	s, _ := subjectOf(t, "Zoe saw bees and Zoe saw ants", true)
	hasLines(t, drawn(outline{Tree{Subject: s}}, 24, 10, termenv.Ascii),
		" root",
		" ├─and Zoe saw ants   ×1",
		" ├─ants               ×1",
		" ├─bees and Zoe …     ×1",
		" ├─saw                ×2",
		" │├─saw|ants          ×1",
		" │└─saw|bees and …    ×1",
		"›└─Zoe saw            ×2",
		"  ├─Zoe saw|ants      ×1",
		"  └─Zoe saw|bees …    ×1")
	hasLines(t, drawn(outline{Tree{Subject: s, Suffix: true}}, 24, 10, termenv.Ascii),
		" root",
		" ├─Zoe saw bees and   ×1",
		" ├─… Zoe saw ants     ×1",
		" ├─Zoe saw bees       ×1",
		" ├─Zoe saw            ×2",
		" │└─… and|Zoe saw     ×1",
		"›└─Zoe                ×2",
		"  └─… bees and|Zoe    ×1")
}

func TestNeighboursAndLCSSpellPhrases(t *testing.T) {
	s, _ := subjectOf(t, "Zoe saw bees and Zoe saw ants", true)
	s.Window = span(1, 2)
	hasLines(t, drawn(Neighbours{s}, 50, 4, termenv.Ascii),
		" ↓ below none",
		" → right none",
		" ↑ above [Zoe saw bees … Zoe saw ants]",
		" ← left  [Zoe saw bees … Zoe saw ants]")
	match := engine.Match{Other: span(1, 2), Text: span(2, 3)}
	lcs := Common{Subject: s, Other: s.ix().Substring(span(2, 4)), InS: span(1, 3), InT: span(1, 3), Match: match}
	hasLines(t, drawn(lcs, 50, 9, termenv.Ascii),
		" S[1,3] and T[1,3] share “saw bees”, 2 words.",
		"",
		"     1    2     3",
		" S  saw  bees  and",
		"     ┣━━━━┫",
		"     1    2    3     4    5    6    7",
		" T  Zoe  saw  bees  and  Zoe  saw  ants",
		"          ┣━━━━┫")
}

func BenchmarkProsePage(b *testing.B) {
	s, page := subjectOf(b, strings.ReplaceAll(numbered(20_000), "\n", ""), true)
	page.W, page.H = 158, 34
	c := canvas.New(page.W, page.H, canvas.NewTheme(termenv.TrueColor, true))
	for p := 0; b.Loop(); p += 7919 {
		s.Window = span(p%20_000+1, p%20_000+1)
		page.Start = page.Following(s.Window, s.Window.L)
		Text{Subject: s, Page: page}.Draw(c)
	}
}

func BenchmarkOutlineOfALargeVocabulary(b *testing.B) {
	s, _ := subjectOf(b, numbered(50_000), true)
	for b.Loop() {
		Tree{Subject: s}.Outline()
	}
}
