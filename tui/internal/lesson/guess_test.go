package lesson

import (
	"slices"
	"testing"
)

func TestAGuessMayBeSpeltInAnyUsualWay(t *testing.T) {
	for _, c := range []struct {
		answer, guess string
		right         bool
	}{
		{"true", "Yes", true}, {"true", "n", false}, {"false", " no ", true},
		{"1200", "1,200", true}, {"12", "1 2", false}, {"3", "", false},
		{"2 3, 4 5", "(2,3) (4,5)", true}, {"y", "y", true}, {"abb", `"abb"`, true},
		{"[1,2,5]", "1 2 5", true}, {"1 1 4, 2 5 0", "1-1 4; 2-5 0", true}, {"-3", "3", false}, {"-3", "−3", true},
	} {
		if got := (Stage{Answer: c.answer}).Accepts(c.guess); got != c.right {
			t.Errorf("%q for %q: %v", c.guess, c.answer, got)
		}
	}
}

func TestAQuestionLeadsToItsSteps(t *testing.T) {
	for asked, want := range map[string][]string{
		"count 2 5":                     {"window  2 5", "view steps count"},
		"explain countdistinct 2 8 .a1": {"window  2 8", "view steps countdistinct"},
		"locate 3 4 .width":             {"window  3 4", "view steps construction"},
		"report limit 3":                {"window ", "view steps report"},
		"locate 3 4 .ext .strings":      {"window  3 4", "view steps construction"},
		"events end 7 .2 .3":            {"window 1 7", "view steps events", "step hand"},
		"events start 2":                {"window 2 n", "view steps fevents", "step hand"},
		"additions 2 .1":                {"view steps a2", "step list"},
		"stats .classes":                nil,
	} {
		if got := (Stage{asked: asked}).Explanation(); !slices.Equal(got, want) {
			t.Errorf("%s: %q", asked, got)
		}
	}
}

func TestASetOfEventsIsShownAsItIsAskedFor(t *testing.T) {
	stage := staged(t, `ask "" events end 5`)
	if want := "1@3 2@2 3-5@0"; stage.Spoken() != want {
		t.Errorf("E_5 is shown as %s, not %s", stage.Spoken(), want)
	}
	for guess, right := range map[string]bool{
		stage.Spoken(): true, "(1 @3) (2 @2) (3…5 @0)": true, "1..1 @ 3, 2@2, 3...5@0": true, "1 1 3, 2 2 2, 3 5 0": true,
		"1@3 2-5@0": false, "1@3 2@2 3@0": false, "1@3 2@2 3-5@0 6": false,
	} {
		if stage.Accepts(guess) != right || stage.Expects(guess) != "" {
			t.Errorf("%s: accepted %t, %s", guess, !right, stage.Expects(guess))
		}
	}
	if stage.Expects("3") == "" || stage.Expects("1@3 and so on") == "" {
		t.Error("a number or words pass for a set")
	}
}
