package console

import (
	"fmt"
	"testing"

	"bass/tui/internal/display"
)

func TestThePapersTablesForAbbab(t *testing.T) {
	d := newDesk(t)
	d.expect("classes", `2 2 "b": 3 occurrences, width 1, height 1, bottoms 2|`+
		`1 2 "ab": 2 occurrences, width 1, height 2, bottoms 1|`+
		`1 5 "abbab": 1 occurrence, width 3, height 3, bottoms 3 3 4`)
	d.expect("nodes pretree", `2 2 {"b"}: 3 occurrences, parent the root|`+
		`1 2 {"a", "ab"}: 2 occurrences, parent the root|`+
		`3 5 {"ba", "bab"}: 1 occurrence, parent "b"|`+
		`2 5 {"bb", "bba", "bbab"}: 1 occurrence, parent "b"|`+
		`1 5 {"abb", "abba", "abbab"}: 1 occurrence, parent "ab"`)
	says(t, d.do("nodes SufTree"), `1 4 {"ba", "bba", "abba"}: 1 occurrence, parent "a"`)
	for line, want := range map[string]string{
		"classes limit 1":       `[{"ext":[2,2],"occurrences":3,"width":1,"height":1,"bottoms":[2]}]`,
		"classes limit 0":       `[]`,
		"nodes pretree limit 1": `[{"longest":[2,2],"shortest":1,"occurrences":3,"parent":null}]`,
	} {
		if got := d.json(line); got != want {
			t.Errorf("%s gives %s", line, got)
		}
	}
	says(t, d.json("nodes suftree"), `{"longest":[1,5],"shortest":3,"occurrences":1,"parent":[1,2]}`)
	d.refuse("nodes", "pretree or suftree")
}

func TestListsForTheScreenAreShortAndHavePlaces(t *testing.T) {
	d := newDesk(t, "sample a=ba,b=b:40")
	d.env.Limit = 100
	says(t, d.do("classes"), `1 40 "bbbbbbbbbb"…"bbbbbbbbba": 1 occurrence, width 40`, "bottoms 39 40 40", "40 40 …")
	says(t, d.do("nodes suftree"), `1 40 {"a", …, "bbbbbbbbbb"…"bbbbbbbbba"}`)
	d.env.Limit = 2
	d.do("nodes suftree limit 30")
	if shown := d.last.Display(); fmt.Sprint(shown.Places) != "[{1 1} {1 2}]" || !shown.SufTree || d.last.Total != 30 {
		t.Errorf("got %+v of %d", shown, d.last.Total)
	}
}

func TestMeasure(t *testing.T) {
	d := newDesk(t)
	d.expect("measure", "length 5|substrings 11|classes 3|pretree 5|suftree 6|events 9|fevents 8|additions 1|palindromes 5|squares 1")
	if got := d.json("measure Squares classes squares"); got != `{"squares":1,"classes":3}` {
		t.Errorf("got %s", got)
	}
	d.refuse("measure clases", "did you mean classes")
}

func TestSweepAsATableJSONAndCSV(t *testing.T) {
	d := newDesk(t)
	d.expect("sweep unary 5 39 events squares", "  length  events  squares|       5       9        2|      10      19        5|      20      39       10")
	if shown := d.last.Display(); shown.Family != "unary" || fmt.Sprint(shown.Plot) != "{[5 10 20] [{events [9 19 39]} {squares [2 5 10]}]}" {
		t.Errorf("got %+v", shown)
	}
	d.expect("text 1 n", "abbab")
	for _, line := range []string{"sweep 0=00 2 4 squares length", "sweep 0=00 2 4 squares csv"} {
		if got := d.json(line); got != `[{"length":2,"squares":1},{"length":4,"squares":2}]` {
			t.Errorf("%s gives %s", line, got)
		}
	}
	d.expect("sweep unary 1,000 2,000 classes csv", "length,classes|1000,1000|2000,2000")

	d.do("sweep unary 2 4 classes csv out.csv")
	d.refuse("sweep unary 1 50000000 events csv out.csv", "exists already")
	d.refuse("sweep abbab 2 4 classes csv out.csv overwrite", "fixed text")
	if got := d.read("out.csv"); got != "length,classes\n2,2\n4,4\n" {
		t.Errorf("the file holds %q", got)
	}
	d.refuse("sweep unary 2 4", "classes")
	d.env.ReadOnly = true
	d.refuse("sweep unary 2 4 classes csv other.csv", "cannot write files")
}

func TestExtremesNeedsNoText(t *testing.T) {
	d := emptyDesk(t)
	d.expect("extremes max classes 5", "value 5|strings 2|first aaaaa")
	if shown := d.last.Display(); shown.Kind != display.Extremes || shown.Text != "aaaaa" {
		t.Errorf("got %+v", shown)
	}
	d = newDesk(t)
	if got := d.json("extremes min squares 3"); got != `{"value":0,"strings":2,"first":"aba"}` {
		t.Errorf("got %s", got)
	}
	d.refuse("extremes max events 60", "largest allowed")
	d.refuse("extremes most events 6", "max or min")
}

func TestSamplesFromRulesAndSettingsSurviveSaving(t *testing.T) {
	for _, spec := range []string{"x=xyx,y=yyy:30", "random,seed=7,letters=acgt:30", "α=αβ,β=α:30"} {
		d := newDesk(t, "sample "+spec, "save kept.bass")
		want := d.do("text 1 n")
		d.do("sample abbab", "open kept.bass")
		d.expect("text 1 n", want)
	}
}
