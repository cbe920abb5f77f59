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
		if got := d.json(line); got != `[{"family":"0=00","length":2,"squares":1},{"family":"0=00","length":4,"squares":2}]` {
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

func TestFormulasStandWhereMeasuresDo(t *testing.T) {
	d := newDesk(t)
	d.expect(`measure Events/N "(classes - 1) / 4" n/(squares-1)`, "Events/N 1.800000|(classes - 1) / 4 0.500000|n/(squares-1) null")
	d.expect("measure(classes, events/n)", "classes 3|events/n 1.800000")
	d.expect("measure classes,events# a comment", "classes 3|events 9")
	if got := d.json(`measure events/n "n/(squares-1)"`); got != `{"events/n":1.8,"n/(squares-1)":null}` {
		t.Errorf("got %s", got)
	}
	d.refuse("measure pretree+sufree", "pretree+▸sufree", "did you mean suftree", "palindromes")
}

func TestASweepOfSeveralFamilies(t *testing.T) {
	d := newDesk(t)
	d.expect("sweep a=ab,b=a TEXT 3 7 by 2 classes/n csv",
		`family,length,classes/n|"a=ab,b=a",3,0.6666666666666666|"a=ab,b=a",5,0.6|"a=ab,b=a",7,0.5714285714285714|`+
			`TEXT,3,0.6666666666666666|TEXT,5,0.6`)
	d.noticed("the open text has 5 symbols")
	d.expect("sweep text 5 n classes", "  length  classes|       5        3")
	emptyDesk(t).refuse("sweep text 1 4 classes", "has 0 symbols")
}

func TestExtremesOverARangeAreASequence(t *testing.T) {
	d := emptyDesk(t)
	d.do("extremes max squares 1..11")
	if got := d.last.Remark(); got != "0,1,1,2,2,3,3,4,5,6,7" {
		t.Errorf("the sequence is %s", got)
	}
	const want = `[{"length":1,"value":null,"strings":0,"first":null},{"length":2,"value":2,"strings":3,"first":"aa"}]`
	if got := d.json("extremes min n/squares 1..2 letters 3"); got != want {
		t.Errorf("got %s", got)
	}
}

func TestCheckGivesACounterexampleOrWhatItTried(t *testing.T) {
	d := emptyDesk(t)
	d.expect(`check "palindromes = n" 9`, "fails on aababbaa|palindromes is 7|n is 8")
	d.expect(`check palindromes=n 2..7`, "holds on 252 strings of a and b, at the lengths 2 to 7")
	d.expect(`check "n/squares > 1" 4`, "holds on 24 strings of a and b, at the lengths 1 to 4")
	d.noticed("passed over 6 of 30 strings")
	for line, want := range map[string]string{
		`check "palindromes = n" 9 letters 3`: `{"holds":false,"counterexample":"abca","left":3,"right":4}`,
		`check "squares < n" 5`:               `{"holds":true,"counterexample":null,"left":null,"right":null}`,
	} {
		if got := d.json(line); got != want {
			t.Errorf("%s gives %s", line, got)
		}
	}
	d.refuse(`check "events <  sqares" 5`, "events <  ▸sqares")
	d.refuse(`check squares < n 5`, "quotes")
	d.refuse(`check "1 < n < 3" 5`, "must have one of")
	d.refuse(`check "events < n" 40 letters 3`, "would take")
}

func TestExportWritesTheLastPlot(t *testing.T) {
	d := newDesk(t, "save kept.bass")
	d.refuse("export plot none.svg", "no plot yet")
	d.do("sweep fibonacci thue-morse 8 64 events/n", "open kept.bass", "export plot sweep.svg")
	says(t, d.read("sweep.svg"), ">fibonacci<", ">thue-morse<", ">events/n<")
	d.do("extremes max squares 1..6", "export plot extremes.tex")
	says(t, d.read("extremes.tex"), `\begin{tikzpicture}`, "{max squares}")
	d.refuse("export plot plot.dot", ".svg or .tex")
}

func TestCompletionInExperiments(t *testing.T) {
	for line, want := range map[string]string{
		"sweep fibonacci te":           "[sweep fibonacci text]",
		"sweep fibonacci text 4 ":      "[]",
		"sweep fibonacci text 4 8 b":   "[sweep fibonacci text 4 8 by]",
		"sweep fibonacci 4 8 by 2 squ": "[sweep fibonacci 4 8 by 2 squares]",
		"extremes max events 1..9 ":    "[extremes max events 1..9 letters]",
		`check "squares < n" 12 `:      `[check "squares < n" 12 letters]`,
	} {
		if got := fmt.Sprint(Complete(line)); got != want {
			t.Errorf("%q gives %s", line, got)
		}
	}
}

func TestSamplesFromRulesAndSettingsSurviveSaving(t *testing.T) {
	for _, spec := range []string{"x=xyx,y=yyy:30", "random,seed=7,letters=acgt:30", "α=αβ,β=α:30"} {
		d := newDesk(t, "sample "+spec, "save kept.bass")
		want := d.do("text 1 n")
		d.do("sample abbab", "open kept.bass")
		d.expect("text 1 n", want)
	}
}
