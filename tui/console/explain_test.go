package console

import (
	"cmp"
	"encoding/json"
	"testing"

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
	says(t, d.do("explain 3-7"), "CountDistinct(3,7)")
	says(t, d.do("explain a2 4-8"), "A2(4,8)")
}

func TestAStepHasANumberAndAName(t *testing.T) {
	d := repeatsDesk(t)
	d.do("explain keypos")
	for line, want := range map[string]int{"step 3": 3, "step probe": 4, "step Probe 2": 5, "step cost": 10} {
		if d.do(line); d.ws.View.Step != want || len(d.last.Notices) > 0 {
			t.Errorf("%s: step %d with %q, want %d", line, d.ws.View.Step, d.last.Notices, want)
		}
	}
	d.refuse("step probe 3", "only 2 steps named probe")
	d.refuse("step fork", "no step named", "goal, path")
	d.refuse("step", "the number K")
	d.do("step 11")
	d.noticed("step 11 is past the end", "10 steps")
}

func TestASavedStepMayLiePastTheEnd(t *testing.T) {
	d := emptyDesk(t)
	d.write("old.bass", "# bass workspace 1\nworkspace 1\nsample abbab\nview steps count\nstep 40\n")
	if d.do("open old.bass"); len(d.last.Notices) > 0 {
		t.Errorf("notices %q", d.last.Notices)
	}
	d.do("export step last.svg")
	says(t, d.read("last.svg"), "step 7 of 7")
}

func TestExportWritesTheCurrentStep(t *testing.T) {
	d := repeatsDesk(t)
	d.do("explain a2", "step addition 2", "export step a.svg", "export step a.tex")
	says(t, d.read("a.svg"), "<svg", "A2(2,9) as rectangles: step 9 of 13")
	says(t, d.read("a.tex"), `\begin{tikzpicture}`, "{rectangle}")
	d.refuse("export step a.png", ".svg or .tex")
}
