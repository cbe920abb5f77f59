package steps

// These tests hold every topic to the rules that all share.

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

func TestEveryStepDrawsAtEverySize(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	themes := []*canvas.Theme{plain, coloured, canvas.NewTheme(termenv.ANSI, false)}
	for range 60 {
		s := someSubject(t, rng)
		for _, topic := range Topics {
			story := Tell(topic, s)
			if story.Steps[len(story.Steps)-1].Name != "cost" || story.Section == "" {
				t.Fatalf("%s lacks its cost or its section: %s", topic, names(story))
			}
			for i, step := range story.Steps {
				story.Draw(canvas.New(rng.IntN(170), rng.IntN(50), themes[rng.IntN(3)]), i)
				garbled := strings.ContainsAny(step.Caption, "\n\x1b") || strings.Contains(step.Caption+step.Formula(), "%!")
				if step.Caption == "" || garbled || step.Opens != "" && !slices.Contains(Topics, step.Opens) {
					t.Fatalf("%s, step %d of %v on %q: %+v", topic, i+1, s.Window, string(s.Dict.Index().Text()), step)
				}
			}
		}
	}
}

func TestCaptionsTakeThreeLinesAndFormulasOne(t *testing.T) {
	const width = 76
	for _, s := range []Subject{example(t), mississippi(t, 1, 11), mississippi(t, 2, 8), mississippi(t, 3, 7)} {
		for _, topic := range Topics {
			for _, step := range Tell(topic, s).Steps {
				if len(canvas.Wrap(step.Caption, width)) > 3 || canvas.Width(step.Formula()) > width {
					t.Errorf("%s, step %s:\n%s\n%s", topic, step.Name, step.Caption, step.Formula())
				}
			}
		}
	}
}

// textLine returns the number of the line that shows the text T, and the columns of its letters.
func textLine(screen string) string {
	for y, line := range strings.Split(screen, "\n") {
		if strings.HasPrefix(strings.TrimLeft(line, " "), "T  ") {
			return fmt.Sprint(y, strings.NewReplacer("[", " ", "]", " ").Replace(line))
		}
	}
	return ""
}

func TestTheTextKeepsItsPlaceFromStepToStep(t *testing.T) {
	for _, topic := range slices.DeleteFunc(slices.Clone(Topics), func(topic string) bool { return topic == "lcs" }) {
		story := Tell(topic, mississippi(t, 2, 8))
		for _, pane := range [][2]int{smallPane, largePane} {
			places := map[string]bool{}
			for i := range story.Steps {
				screen := drawn(story, i, pane, plain).String()
				places[textLine(strings.NewReplacer("‹", " ", "›", " ").Replace(screen))] = true
			}
			if len(places) != 1 || places[""] {
				t.Errorf("%s moves its text at %v: %v", topic, pane, places)
			}
		}
	}
}

func TestWhatIsLitComesToTheNumberInTheCaption(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 150 {
		s := someSubject(t, rng)
		s.Window.R = min(s.Window.R, s.Window.L+7)
		if s.Dict.Index().Len() > shortWindow || s.Words != nil {
			continue
		}
		terms := s.Dict.TraceCount(s.Window).Terms
		a1 := s.Dict.A1(s.Window)
		for _, want := range []struct {
			topic, name, mark string
			count             int64
		}{
			{"count", "question", "(●", terms.Sum()},
			{"count", "right", "(●", terms.Right},
			{"count", "below", "(●", terms.Below},
			{"count", "inside", "(●", terms.Inside},
			{"countdistinct", "columns", "(●", a1},
			{"countdistinct", "tail", "(●", a1},
			{"countdistinct", "tail", "~●", terms.Sum() - a1},
		} {
			story := Tell(want.topic, s)
			screen := drawn(story, find(t, story, want.name, 1), smallPane, plain).String()
			if got := strings.Count(screen, want.mark); int64(got) != want.count {
				t.Fatalf("%s %s lights %d of %q, want %d:\n%s", want.topic, want.name, got, want.mark, want.count, screen)
			}
		}
	}
}

func TestTheReleasedNamesLeadToSteps(t *testing.T) {
	for topic, released := range map[string]string{
		"countdistinct":  "question trie leaves forks pos whole tail addition addition sum result cost",
		"keypos":         "goal path events probe probe y firstarm secondarm result cost",
		"events":         "tree " + strings.Repeat("stroke ", 9) + "hand rows turns bound cost",
		"fevents":        "tree " + strings.Repeat("stroke ", 9) + "hand rows turns bound cost",
		"a2":             "forks set start end addition set start end addition list sum corners cost",
		"count":          "question block right below inside result cost",
		"exists":         "question block outside result cost",
		"report":         "plan " + strings.Repeat("row ", 7) + "result boundary cost",
		"reportdistinct": "plan s1 s1 s2 s2 s2 result boundary cost",
		"construction":   "string ext class column row bass cost",
		"lcs":            "joined classes border result cost",
	} {
		story := Tell(topic, example(t))
		seen := map[string]int{}
		for _, name := range strings.Fields(released) {
			seen[name]++
			find(t, story, name, seen[name])
		}
	}
}

func TestALongWindowFoldsItsLists(t *testing.T) {
	s := subject(t, strings.Repeat("abcab", 2000)+"bca", span(1, 10_000))
	s.Dict = s.Dict.Index().AllSubstrings()
	for _, topic := range Topics {
		if story := Tell(topic, s); len(story.Steps) > 34 {
			t.Errorf("%s has %d steps", topic, len(story.Steps))
		}
	}
	shows(t, Tell("countdistinct", s), "question", 1, "50,005,000 occurrences", " more")
}

func TestPendingEditsGetAStep(t *testing.T) {
	s := subject(t, "mississippi", span(1, 11), "ss", "p")
	s.Dict, _ = s.Dict.WithThreshold(9).Add(span(2, 2))
	s.Dict, _ = s.Dict.Remove(span(3, 4))
	shows(t, Tell("count", s), "pending", 1, "stored 4 + «edits +2» = 6")
	shows(t, Tell("countdistinct", s), "pending", 1, "stored 2 + «edits +0» = 2")
	// The walk finds the rows of the stored patterns, so its dots are those.
	shows(t, Tell("report", s), "row", 3, "gives “ss”", "(The latest edits come later.)", "‹●")
}

func TestAStoryWithNothingToShowSaysSo(t *testing.T) {
	for _, want := range []struct {
		topic string
		s     Subject
		lacks string
	}{
		{"countdistinct", subject(t, "banana", span(1, 6)), "No pattern occurs here"},
		{"countdistinct", subject(t, "banana", span(1, 6), "an"), "No fork follows a pattern here"},
		{"keypos", subject(t, "banana", span(1, 3)), "No suffix repeats here"},
		{"countdistinct", mississippi(t, 2, 8), ""},
	} {
		if got := Tell(want.topic, want.s).Lacks; got != want.lacks {
			t.Errorf("%s lacks %q, want %q", want.topic, got, want.lacks)
		}
	}
}

func TestAStepIsMatchedInTheStoryOfAnotherWindow(t *testing.T) {
	before := Tell("countdistinct", mississippi(t, 2, 8))
	after := Tell("countdistinct", mississippi(t, 2, 9))
	if got, want := after.Matching(before, find(t, before, "tail", 1)), find(t, after, "tail", 1); got != want {
		t.Errorf("tail is matched with step %d, want %d", got, want)
	}
	// The suffix from 6 is the third from 8, and the fourth from 9.
	if got, want := after.Matching(before, find(t, before, "suffix", 3)), find(t, after, "suffix", 4); got != want {
		t.Errorf("the suffix from 6 is matched with step %d, want %d", got, want)
	}
	forkless := Tell("countdistinct", mississippi(t, 2, 3))
	if got, want := forkless.Matching(before, find(t, before, "slide", 2)), find(t, forkless, "sum", 1); got != want {
		t.Errorf("a slide is matched with step %d, want %d", got, want)
	}
}

func TestALecturersCaptionTakesThePlaceOfTheSteps(t *testing.T) {
	c := canvas.New(smallPane[0], smallPane[1], plain)
	Tell("count", mississippi(t, 2, 8)).DrawWith(c, 0, Notes{Caption: "My own words.", Hint: "a hint"})
	if screen := c.String(); !strings.Contains(screen, "My own words.") || !strings.Contains(screen, "a hint") ||
		strings.Contains(screen, "By hand, you") {
		t.Errorf("the notes are not drawn as they should be:\n%s", screen)
	}
}

func TestWordsAreSpeltAndCounted(t *testing.T) {
	s := subject(t, "\x00\x01\x02\x00\x01\x03", span(1, 6), "\x00\x01")
	s.Words = numbered{}
	story := Tell("countdistinct", s)
	shows(t, story, "suffix", 6, "shares “w0 w1”", "~w0 w1●~")
	shows(t, story, "cost", 1, "a scan reads 6 words")
	for _, topic := range Topics {
		if handout := string(Tell(topic, s).Markdown()); strings.ContainsAny(handout, "␀␁␂␃") {
			t.Errorf("%s shows a word's number as a letter:\n%s", topic, handout)
		}
	}
}

func TestALineIsBlankUntilItIsReached(t *testing.T) {
	story := Tell("countdistinct", mississippi(t, 2, 8))
	screen := strings.Join(strings.Fields(drawn(story, find(t, story, "tail", 1), largePane, plain).String()), " ")
	if !strings.Contains(screen, "pos ← KeyPosition(l, r) 4") || !strings.Contains(screen, "▸ A1 ← Count(l, r) − Count(pos+1, r) 13 − 7 = 6") ||
		strings.Contains(screen, "A2 ←") {
		t.Errorf("the listing is wrong: %s", screen)
	}
	shows(t, story, "tail", 1, "[A1: triangles]", "▸ A1 ←")
	shows(t, story, "result", 1, "CountDistinct(l, r) pos ←", "▸ return A1 − A2")
}

func TestALongCaptionIsContinuedAndNoWordIsLost(t *testing.T) {
	story := Tell("count", mississippi(t, 2, 8))
	var words []string
	for i := range 150 {
		words = append(words, fmt.Sprintf("w%dw%s", i, strings.Repeat(".", i%40/39)))
	}
	for _, pane := range [][2]int{{58, 14}, smallPane, {118, 32}} {
		notes := Notes{Caption: strings.Join(words, " ")}
		parts := story.Parts(pane[0], pane[1], 0, notes)
		seen := ""
		for notes.Part = range parts {
			c := canvas.New(pane[0], pane[1], plain)
			story.DrawWith(c, 0, notes)
			if strings.Contains(c.String(), "more →") != (notes.Part < parts-1) {
				t.Errorf("part %d of %d has the wrong mark:\n%s", notes.Part+1, parts, c.String())
			}
			seen += c.String()
		}
		for _, word := range words {
			if strings.Count(seen, word) != 1 {
				t.Fatalf("at %v, %s is shown %d times", pane, word, strings.Count(seen, word))
			}
		}
	}
}
