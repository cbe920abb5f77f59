package lesson

import (
	"slices"
	"strings"
	"testing"

	"bass/tui/console"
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
		"1@3 2-5@0": false, "1@3 2@2 3@0": false,
	} {
		if stage.Accepts(guess) != right || stage.Expects(guess) != "" {
			t.Errorf("%s: accepted %t, %s", guess, !right, stage.Expects(guess))
		}
	}
	if stage.Expects("3") == "" || stage.Expects("1@3 and so on") == "" {
		t.Error("a number or words pass for a set")
	}
}

func TestAGuessIsReadInTheFormOfItsAnswer(t *testing.T) {
	rows := func(answer string) Stage { return Stage{Answer: answer, solution: solution{isSet: true}} }
	for _, c := range []struct {
		stage        Stage
		right, wrong string // parted by |
	}{
		{Stage{Answer: "1"}, "+1|01|1.|A2 = 1", "-1|1 1|11|not 1|1.5"},
		{Stage{Answer: "[4,4,1]"}, "4 4 +1|[4,4] 1|4-4, 1|from 4 to 4, weight 1", "4 4 -1|4 -4 1|4 1 4|4 4|4 4 −1"},
		{Stage{Answer: "2, 3"}, "2 and 3|2 then 3", "3 2|23"},
		{rows("6, 7"), "7 6|6 and 7|{7, 6}|rows 6-7|6 & 7", "6|6 7 8|67|-6 7"},
		{rows("6, 7, 8"), "6-8|8, 6..7", "6 8"},
		{rows("6, 8"), "8,6", "6-8"},
		{staged(t, `ask "" events end 5`), "3-5@0 1@3 and 2@2", "1@3 2@2|1@3 2@2 3-5@0 6"},
		{staged(t, `ask "" report`), "(4,5) (2,3) (1,2)", "2 1 2 3 4 5"},
		{staged(t, `settext "0110"|ask "" text 1 2`), `01|"01"`, "1|+1|001"},
		{staged(t, `settext "abAB,c"|ask "" text 1 2`), "ab|aB|“ab”", "AB|a b"},
		{staged(t, `settext "to be"|ask "" text 1 3`), `"to "|“to ”`, "to"},
		{staged(t, `settext "a,b a b"|ask "" text 1 3`), "a,b", "a b|ab"},
	} {
		for guess := range strings.SplitSeq(c.right, "|") {
			if !c.stage.Accepts(guess) || c.stage.Expects(guess) != "" {
				t.Errorf("%q is refused for %s", guess, c.stage.Answer)
			}
		}
		for guess := range strings.SplitSeq(c.wrong, "|") {
			if c.stage.Accepts(guess) {
				t.Errorf("%q passes for %s", guess, c.stage.Answer)
			}
		}
	}
}

func TestAWrongGuessGetsTheWorkingAndItsSlip(t *testing.T) {
	const setting = `clear|settext "mississippi"|add "i"|add "s"|add "si"|add "ssi"|add "issi"|window 2 8|ask "" `
	for _, c := range []struct{ command, guess, want string }{
		{"countdistinct", "13", "13 is the Count; the question asks for different patterns. The patterns wholly inside “ississi”"},
		{"count 3 5", "99", "“s” at 3, 4; “ssi” at 3; “si” at 4; “i” at 5. Count is 2 + 1 + 1 + 1 = 5."},
		{"count 3 4", "4", "4 would also count what starts in the window and sticks out."},
		{"explain countdistinct .a1", "7", "7 is what starts after the key position"},
		{"a2", "", "The fork after “s” has 2 branches, so 1 extra, and “s” on the way: 1 × 1."},
		{"keypos 3 7", "3", "3 counts from the window's start"},
		{"keypos 3 7", "", "The longest suffix that repeats is “ss”, twice in “ssiss”"},
		{"locate 3 4 .ext .strings", "ssi", "ssi has grown only to the right. “ss” starts at 3, 6"},
		{"events end 7 .size", "2", "“s”: last ended at 6, so 1@6. “ss” to “iss”: last ended at 4, so 2-3@4."},
		{"exists 9 10", "yes", "No pattern lies wholly inside “pp”."},
	} {
		if got := staged(t, setting+c.command).Judge(c.guess).Working; !strings.Contains(got, c.want) {
			t.Errorf("%s, guessed as %s: %s", c.command, c.guess, got)
		}
	}
	for command, guess := range map[string]string{"count": "13", "stats .classes": "0", "count 1 n .commas": "0", "events end 7 .2 .2": "0"} {
		if got := staged(t, setting+command).Judge(guess).Working; got != "" {
			t.Errorf("%s, guessed as %s, needs no working, or has none: %s", command, guess, got)
		}
	}
}

func TestAQuestionWhoseCommandFailsHasNoWorking(t *testing.T) {
	for _, command := range []string{"additions 1 .9", "events end 99", "count 4 2"} {
		stage, _ := Parse("", `ask "How many?" `+command, "").Begin(abbab(t)).Reach(t.Context(), 0, console.Env{})
		if working := stage.Judge("1").Working; stage.Errors == nil || working != "" {
			t.Errorf("%s: %v, %s", command, stage.Errors, working)
		}
	}
}
