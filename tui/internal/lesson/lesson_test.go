package lesson

import (
	"slices"
	"testing"
)

func TestPagesEndAtPausesAndQuestions(t *testing.T) {
	for script, want := range map[string]int{
		"":                                  1,
		"say \"a\"\npause\npause\n# end\n":  1,
		"say \"a\"\r\nPAUSE\r\nsay \"b\"":   2,
		"ask \"a\" count\npause\nsay \"b\"": 2,
		"say \"pause\"\npaused\nsay \"b\"":  1,
	} {
		if got := Parse("", script, "").Len(); got != want {
			t.Errorf("%q has %d pages, not %d", script, got, want)
		}
	}
}

func TestAGuessMayBeSpeltInAnyUsualWay(t *testing.T) {
	for _, c := range []struct {
		answer, guess string
		right         bool
	}{
		{"true", "Yes", true}, {"true", "n", false}, {"false", " no ", true},
		{"1200", "1,200", true}, {"12", "1 2", false}, {"3", "", false},
		{"2 3, 4 5", "(2,3) (4,5)", true}, {"y", "y", true}, {"abb", `"abb"`, true},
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
		"stats .classes":                nil,
	} {
		if got := (Stage{asked: asked}).Explanation(); !slices.Equal(got, want) {
			t.Errorf("%s: %q", asked, got)
		}
	}
}
