package console

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"bass/engine"
	"bass/views/steps"
)

func TestEveryTopicExplainsItsCommandsAnswer(t *testing.T) {
	d := newDesk(t, "sample mississippi", `other "sip"`)
	asked := map[string]string{"construction": "locate 2 9", "events": "events end 9", "fevents": "events start 2"}
	for _, topic := range steps.Topics {
		var told struct {
			Value json.RawMessage
			Steps []any
		}
		want := d.json(cmp.Or(asked[topic], topic+" 2 9"))
		if err := json.Unmarshal([]byte(d.json("explain "+topic+" 2 9")), &told); err != nil {
			t.Fatal(err)
		}
		if string(told.Value) != want || len(told.Steps) < 2 {
			t.Errorf("%s: %s in %d steps, want %s", topic, told.Value, len(told.Steps), want)
		}
	}
}

func TestTheNewTopicsAnswerWithTheirSetOrSum(t *testing.T) {
	d := repeatsDesk(t)
	for line, want := range map[string]string{
		`say "{explain a2 2 9 .value}"`:                                         "4",
		`say "{explain events 2 6 .value .2} {explain events end 6 .total}"`:    "[2,3,3] 11",
		`say "{explain fevents 6 9 .value .1} {explain events start 9 .total}"`: "[1,1,8] 2",
	} {
		if d.do(line); d.last.Caption != want {
			t.Errorf("%s: got %q, want %q", line, d.last.Caption, want)
		}
	}
}

func TestExplainTakesAWindowInAnyForm(t *testing.T) {
	d := repeatsDesk(t)
	says(t, d.do("explain 3-7"), "CountDistinct(3,7)", "section 4.1")
	says(t, d.do("explain a2 4-8"), "A2(4,8)")
}

func TestAStepHasANumberAndAName(t *testing.T) {
	d := repeatsDesk(t)
	d.do("explain keypos")
	for line, want := range map[string]int{"step 3": 3, "step probe": 7, "step Probe 2": 8, "step cost": 13} {
		if d.do(line); d.ws.View.Step != want || len(d.last.Notices) > 0 {
			t.Errorf("%s: step %d with %q, want %d", line, d.ws.View.Step, d.last.Notices, want)
		}
	}
	d.refuse("step probe 3", "only 2 steps named probe")
	d.refuse("step fork", "no step named", "goal, copies")
	d.refuse("step", "the number K")
	d.do("step 14")
	d.noticed("step 14 is past the end", "13 steps")
}

func TestASavedStepMayLiePastTheEnd(t *testing.T) {
	d := emptyDesk(t)
	d.write("old.bass", "# bass workspace 1\nworkspace 1\nsample abbab\nview steps count\nstep 40\n")
	if d.do("open old.bass"); len(d.last.Notices) > 0 {
		t.Errorf("notices %q", d.last.Notices)
	}
	d.do("export step last.svg")
	says(t, d.read("last.svg"), "Step 8 of 8")
}

func TestExportWritesTheCurrentStep(t *testing.T) {
	d := repeatsDesk(t)
	d.do("explain a2", "step addition 2", "export step a.svg", "export step a.tex")
	says(t, d.read("a.svg"), "<svg", "Step 12 of 17")
	says(t, d.read("a.tex"), `\begin{tikzpicture}`, "{weight}")
	d.refuse("export step a.png", ".svg or .tex")
}

func TestTheStepsOfTheTrieGiveTheirTotals(t *testing.T) {
	d := newDesk(t, "sample mississippi")
	says(t, d.json("explain countdistinct 2 8"), `"name":"suffix","chapter":"The trie","line":null,"start":6,"a1":5,"a2":1}`)
}

func TestAnEmptyExplanationNamesTheExample(t *testing.T) {
	d := newDesk(t, `settext "bandana"`, "clear")
	d.do("explain countdistinct 1 n")
	d.noticed("no pattern occurs here", "example", "key *")
	d.do("example")
	d.noticed("added")
	d.do("explain countdistinct")
	if len(d.last.Notices) > 0 {
		t.Errorf("notices %q", d.last.Notices)
	}
}

// showsBoth reports whether a window has a fork after a pattern, and a repeated suffix.
func showsBoth(d *engine.Dictionary, w engine.Range) bool {
	return d.A2(w) > 0 && d.Index().KeyPosition(w) < w.R
}

func someWindowShowsBoth(d *engine.Dictionary) bool {
	for r := 1; r <= d.Index().Len(); r++ {
		if showsBoth(d, engine.Range{L: 1, R: r}) {
			return true
		}
	}
	return false
}

func TestAnExampleShowsAForkAndARepeatWhereverItCan(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	texts := []string{"a", "aaaa", "abcdefgh", "abcdefghijklmnoapqrstuvwxyzb", strings.Repeat("a", 3000) + "bab"}
	for range 150 {
		letters := "abcdefghijklmnop"[:2+rng.IntN(15)]
		text := make([]byte, 1+rng.IntN(30))
		for i := range text {
			text[i] = letters[rng.IntN(len(letters))]
		}
		texts = append(texts, string(text))
	}
	for _, text := range texts {
		d := newDesk(t, "settext "+Quote(text), "clear")
		for range rng.IntN(3) {
			l := 1 + rng.IntN(len(text))
			d.do(fmt.Sprintf("add %d %d", l, min(l+rng.IntN(2), len(text))))
		}
		before := d.ws.Dict
		d.do("example")
		if someWindowShowsBoth(d.ws.Index.AllSubstrings()) && !showsBoth(d.ws.Dict, d.ws.Window) {
			t.Fatalf("%q: the window %v shows too little", text, d.ws.Window)
		}
		if len(text) <= 30 && someWindowShowsBoth(before) && d.ws.Dict.Len() != before.Len() {
			t.Fatalf("%q: patterns were added, though the dictionary had enough", text)
		}
	}
}

func TestAnExampleOnALongTextCanBeDrawn(t *testing.T) {
	d := newDesk(t, "sample genome", "example")
	if w := d.ws.Window; w.Len() > 12 || d.ws.Dict.Len() != 2 || !showsBoth(d.ws.Dict, w) {
		t.Errorf("the window is %v, with %d patterns", w, d.ws.Dict.Len())
	}
}

func TestMovingTheWindowKeepsTheStep(t *testing.T) {
	d := newDesk(t, "sample mississippi", "explain countdistinct 2 8", "step tail", "window 2 10")
	moved := d.ws.View.Step
	d.do("step tail")
	if moved != d.ws.View.Step {
		t.Errorf("the step is %d, and tail is %d", moved, d.ws.View.Step)
	}
}
