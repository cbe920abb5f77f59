package views

import (
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/glyph"
)

func TestDensityAndProfileCountWhatTheySay(t *testing.T) {
	ix, _ := engine.New([]rune("abab" + strings.Repeat("c", 8) + "abcc"))
	d, _ := ix.Dictionary([]engine.Range{span(1, 2)})
	if got := NewDensity(d, 4); !slices.Equal(got, Density{2, 0, 0, 1}) {
		t.Errorf("the density is %v", got)
	}
	p := NewProfile(d, false, 4, profileGutter+4)
	if !slices.Equal(p.Values, []int64{2, 0, 0, 1}) || p.Windows[3] != span(13, 16) || p.Bar(6) != 1 {
		t.Errorf("the profile is %+v", p)
	}
}

func TestAProfileOfShortWindowsFindsWhatLiesBetweenItsBars(t *testing.T) {
	ix, _ := engine.New([]rune(strings.Repeat("abcd", 5) + "xxxx" + strings.Repeat("abcd", 20)))
	d, _ := ix.Dictionary([]engine.Range{span(1, 1), span(2, 2), span(21, 22)})
	if p := NewProfile(d, false, 4, profileGutter+3); p.Values[0] != 3 || p.Windows[0] != span(21, 24) {
		t.Errorf("the peak is missed: %+v", p)
	}
	if p := NewProfile(d, true, 4, profileGutter+3); p.Values[0] != 1 || p.Windows[0] != span(21, 24) {
		t.Errorf("the dip is missed: %+v", p)
	}
}

func TestAPageFollowsTheWindowOverSymbolsOfAnyWidth(t *testing.T) {
	p := Page{Symbols: []rune(strings.Repeat("a", 200) + strings.Repeat("漢", 200)), W: 42, H: 4, Start: 1}
	for _, w := range []engine.Range{span(300, 305), span(1, 3), span(190, 215), span(399, 400), span(100, 150)} {
		if p.Start = p.Following(w, w.L); !p.Shown().Contains(w) {
			t.Errorf("%v is not within %v", w, p.Shown())
		}
	}
}

type halves struct{}

func (halves) Locus(position int) (string, int) {
	if position > 6 {
		return "second", position - 6
	}
	return "first", position
}

func inspect(v Inspector) string {
	c := canvas.New(40, 16, canvas.NewTheme(termenv.Ascii, true))
	v.Colours = colouring.New(v.ix())
	v.Draw(c)
	return strings.Join(strings.Fields(c.String()), " ")
}

func TestTheInspectorCountsWithinRecordsAndGivesTheSum(t *testing.T) {
	ix, _ := engine.New([]rune("abcab\nxabab"))
	d, _ := ix.NewDictionary(t.Context(), engine.Edit{Weigh: []engine.Weighted{{Pattern: span(1, 2), Weight: -7}}})
	v := Inspector{Subject: Subject{Dict: d, Window: span(4, 11), Records: halves{}}, Unbuilt: "press D"}
	d.Prepare(t.Context(), engine.ForReport|engine.ForSum, nil)
	for _, want := range []string{"It lies at first:4–second:5", "add up to -21", "Different patterns: press D", "at first:4–5, second:2–3, 4–5"} {
		if !strings.Contains(inspect(v), want) {
			t.Errorf("%q is missing from %q", want, inspect(v))
		}
	}
	v.Hidden = true
	if got := inspect(v); got != "The answers are hidden until you have guessed." {
		t.Errorf("a hidden answer shows in %q", got)
	}
}

const allTables = engine.ForCountDistinct | engine.ForReport | engine.ForReportDistinct | engine.ForOccurrences

func TestTheInspectorReadsAsStatements(t *testing.T) {
	s, _ := subjectOf(t, "mississippi", false, span(2, 2), span(3, 4))
	s.Dict.Prepare(t.Context(), allTables, nil)
	s.Window = span(3, 5)
	hasLines(t, drawn(Inspector{Subject: s}, 29, 10, termenv.Ascii),
		" 2 occurrences in the window",
		"   at 3–4, 5–5",
		" 2 different in the window:",
		"   ss, i",
		"",
		" ░ “ssi” occurs twice in the",
		" text, and always inside",
		" “issi”.",
		" This column: ss, ssi",
		" This row: si, ssi, issi")
	s.Window = span(9, 9)
	hasLines(t, drawn(Inspector{Subject: s}, 46, 15, termenv.Ascii),
		" No pattern occurs in the window        exists",
		"", "", "",
		" Shortest ending found once in the window: p",
		"   which starts at key position 9       keypos",
		"",
		" : “p” occurs twice in the text, and any",
		" longer string around it less often.",
		" This column: only p. Its parent in PreTree is",
		" the root.",
		" This row: only p. Its parent in SufTree is",
		" the root.",
		" Its block is 1 wide and 1 high.")
}

func TestTheInspectorNeverCutsANumber(t *testing.T) {
	s, _ := subjectOf(t, numbered(3000), false)
	s.Dict, s.Window = s.ix().AllSubstrings(), span(1, s.ix().Len())
	s.Dict.Prepare(t.Context(), allTables, nil)
	count := glyph.Number(s.Dict.Count(s.Window))
	for width := range 50 {
		first, _, _ := strings.Cut(drawn(Inspector{Subject: s}, width, 15, termenv.Ascii).String(), "\n")
		if !strings.Contains(first, count) && (width >= 20 || strings.ContainsAny(first, "0123456789")) {
			t.Errorf("in %d cells, %s is shown as %q", width, count, first)
		}
	}
}
