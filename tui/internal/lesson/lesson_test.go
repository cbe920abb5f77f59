package lesson

import (
	"slices"
	"strings"
	"testing"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/workspace"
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

func TestTheOpeningCommentsStateTheFacts(t *testing.T) {
	for script, want := range map[string]string{
		"# Title\n# Needs: grid, trees\n# Minutes: 15\n# Paper: 3.4,A.1\ncount": "15 min · needs grid, trees · paper §3.4, §A.1",
		"\ufeff#minutes:5\r\n\r\n  # NEEDS : nothing \r\n":                      "5 min · needs nothing",
		"# Minutes: a few\n# Minutes: -3\n# Needs:\n## Paper: a heading":        "",
		"count\n# Minutes: 15": "",
	} {
		if got := Parse("", script, "").Facts.String(); got != want {
			t.Errorf("%q states %q, not %q", script, got, want)
		}
	}
	for script, want := range map[string]string{"# Mine\n# Minutes: 5": "Mine", "# Minutes: 5": "file", "count": "file"} {
		if got := titleOf(script, "some/file.bass"); got != want {
			t.Errorf("%q has the title %q, not %q", script, got, want)
		}
	}
}

func TestALessonNeedsOnlyLessonsThatComeBeforeIt(t *testing.T) {
	known := []string{"nothing"}
	for _, entry := range Syllabus(nil) {
		for _, need := range entry.Facts.Needs {
			if !slices.Contains(known, need) {
				t.Errorf("%s needs %s, which is not above it on the list", entry.Name, need)
			}
		}
		known = append(known, entry.Name)
	}
}

func TestAPageGoesByItsHeadingOrItsCaption(t *testing.T) {
	l := Parse("", "# Title\n## First\nsay \"a\"\npause\nsettext \"x\"\nask \"Is {text} one?\" count\nclear", "")
	for page, want := range []string{"First", "Is … one?", ""} {
		if got := l.Heading(page); got != want {
			t.Errorf("page %d is headed %q, not %q", page+1, got, want)
		}
	}
}

// staged plays a script, whose lines are parted by |, on abbab, and returns its first page.
func staged(t *testing.T, script string) Stage {
	t.Helper()
	stage, err := Parse("", strings.ReplaceAll(script, "|", "\n"), "").Begin(abbab(t)).Reach(t.Context(), 0, console.Env{})
	if err != nil || stage.Errors != nil {
		t.Fatal(script, err, stage.Errors)
	}
	return stage
}

func abbab(t *testing.T) workspace.Workspace {
	ws, _, err := console.Setup{Sample: "abbab"}.Open(t.Context(), console.Env{})
	if err != nil {
		t.Fatal(err)
	}
	return ws
}

func TestTheStepsOfAPageEndWhereTheNextTakesOver(t *testing.T) {
	for script, want := range map[string]StepRange{
		`step 2|pause|Step(5) # on|say ""`: {First: 2, Last: 4},
		`step 2|pause|step 1`:              {First: 2, Last: 2},
		`step 2|pause|step nowhere`:        {First: 2, Last: 2},
		`step 2|pause|window 1 2|step 5`:   {First: 2, Last: 2},
		`pause|ask "" count`:               {First: 1, Last: 1},
		`pause|view steps a2|step 5`:       {First: 1, Last: LastStep},
		``:                                 {First: 1, Last: LastStep},
	} {
		if got := staged(t, "view steps count|"+script).Steps; got != want {
			t.Errorf("%s: got %v, want %v", script, got, want)
		}
	}
}

func TestTheNextLessonFollowsTheLatest(t *testing.T) {
	all := samples.Lessons()
	var every []string
	for _, l := range all {
		every = append(every, l.Name)
	}
	for _, c := range []struct{ done, next []string }{
		{done: nil, next: every[:1]},
		{done: []string{"no longer shipped"}, next: every[:1]},
		{done: []string{every[3], every[2]}, next: every[4:5]},
		{done: every[1:], next: every[:1]},
		{done: every, next: nil},
	} {
		var next []string
		for _, entry := range Syllabus(c.done) {
			if entry.Standing == Next {
				next = append(next, entry.Name)
			}
			if (entry.Standing == Done) != slices.Contains(c.done, entry.Name) {
				t.Errorf("after %v, %s is %q", c.done, entry.Name, entry.Standing)
			}
		}
		if !slices.Equal(next, c.next) {
			t.Errorf("after %v, the next is %v, not %v", c.done, next, c.next)
		}
	}
}

func TestALessonSaysTheSameWhateverTheLearnerHadOpen(t *testing.T) {
	odd := staged(t, `settext "Two Words" ignore-case|words on|add "two"|other "x"|threshold 50`).Workspace
	for _, s := range samples.Lessons() {
		l := Shipped(s)
		plain, other := l.Begin(abbab(t)), l.Begin(odd)
		for page := range min(l.Len(), 4) {
			want, _ := plain.Reach(t.Context(), page, console.Env{})
			got, err := other.Reach(t.Context(), page, console.Env{})
			// The learner's threshold may leave edits pending, which only the steps show.
			showsPending := got.Workspace.View.Tab == workspace.StepsTab && got.Workspace.Dict.Pending() != want.Workspace.Dict.Pending()
			if err != nil || !slices.Equal(got.Captions, want.Captions) || got.Question+got.Answer != want.Question+want.Answer ||
				got.Workspace.Text.Rules.IgnoreCase || showsPending {
				t.Errorf("%s, page %d: %v %v, not %v", s.Name, page+1, err, got.Captions, want.Captions)
			}
		}
	}
}
