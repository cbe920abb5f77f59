package views

import (
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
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
	for _, want := range []string{"at first:4–second:5", "sum -21", "distinct press D", "report first:4–5 second:2–3 4–5"} {
		if !strings.Contains(inspect(v), want) {
			t.Errorf("%q is missing from %q", want, inspect(v))
		}
	}
	if v.Records, v.Hidden = nil, true; strings.ContainsAny(inspect(v), "0123456789") || !strings.HasSuffix(inspect(v), "class ?") {
		t.Errorf("a hidden answer shows in %q", inspect(v))
	}
}
