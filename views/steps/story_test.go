package steps

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
)

func TestEveryStepDrawsAtEverySize(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	themes := []*canvas.Theme{canvas.NewTheme(termenv.Ascii, true), canvas.NewTheme(termenv.ANSI, false)}
	for range 40 {
		s := someSubject(t, rng)
		for _, topic := range Topics {
			story := Tell(topic, s)
			for i, step := range story.Steps {
				c := canvas.New(rng.IntN(120), rng.IntN(40), themes[rng.IntN(2)])
				story.Draw(c, i)
				if story.Steps[len(story.Steps)-1].Name != "cost" || step.Caption == "" || len(step.sheet.Pictures) == 0 ||
					strings.ContainsAny(step.Caption, "\n\x1b") ||
					strings.Contains(step.Caption+step.Formula(),
						"%!") || strings.Count(c.String(), "\n") != max(c.H-1, 0) {
					t.Fatalf("%s, step %d of %v on %q: %+v", topic, i+1, s.Window, string(s.Dict.Index().Text()), step)
				}
			}
		}
	}
}

func TestTheTrieAgreesWithTheEngine(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		s := someSubject(t, rng)
		s.Window.R = min(s.Window.R, s.Window.L+trieLimit-1)
		tr, trace := newNarrator(s).newTrie(s.Dict.Has), s.Dict.TraceCountDistinct(s.Window, 0)
		var a1, a2 int64
		for _, n := range tr.leaves {
			a1 += int64(n.f)
		}
		for _, n := range tr.forks {
			a2 += int64((len(n.children) - 1) * n.f)
		}
		if a1 != trace.A1 || a2 != trace.A2 || len(tr.leaves) != trace.Pos-s.Window.L+1 {
			t.Fatalf("the trie has A1 = %d and A2 = %d; the engine has %+v", a1, a2, trace)
		}
	}
}

func TestTheBoundariesAgreeWithTheRowsThatAreFound(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		s := someSubject(t, rng)
		s.Window.R = min(s.Window.R, s.Window.L+trieLimit-1)
		w := newNarrator(s).walk(s.Dict.TraceReport(s.Window, traced))
		for _, b := range w.lastPatterns() {
			if b.column >= s.Window.L != w.found(engine.FromR, b.end) {
				t.Fatalf("Report%v on %q: %+v", s.Window, string(s.Dict.Index().Text()), b)
			}
		}
		w = newNarrator(s).walk(s.Dict.TraceReportDistinct(s.Window, traced))
		for _, b := range w.earlierCopies() {
			if passes := b.pattern.L > 0 && b.column < s.Window.L; !s.Dict.Implicit() && passes != w.found(engine.FromS2, b.end) {
				t.Fatalf("ReportDistinct%v on %q: %+v", s.Window, string(s.Dict.Index().Text()), b)
			}
		}
	}
}

func TestLongListsFold(t *testing.T) {
	s := subject(t, strings.Repeat("abcab", 2000)+"bca", span(1, 10_000))
	s.Dict = s.Dict.Index().AllSubstrings()
	for _, topic := range Topics {
		if story := Tell(topic, s); len(story.Steps) > 20 {
			t.Errorf("%s has %d steps", topic, len(story.Steps))
		}
	}
	if handout := string(Tell("countdistinct", s).Markdown()); !strings.Contains(handout, "50,005,000 in all") {
		t.Errorf("no folded list in:\n%s", handout)
	}
}

func TestPendingPatternsGetAStep(t *testing.T) {
	s := subject(t, "mississippi", span(1, 11), "ss", "p")
	s.Dict, _ = s.Dict.WithThreshold(9).Add(span(2, 2))
	s.Dict, _ = s.Dict.Remove(span(3, 4))
	for topic, want := range map[string]string{
		"count":         "stored 4 + «pending +2» = 6",
		"countdistinct": "stored 2 + «pending +0» = 2",
	} {
		if handout := string(Tell(topic, s).Markdown()); !strings.Contains(handout, want) {
			t.Errorf("%s lacks %q:\n%s", topic, want, handout)
		}
	}
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	handout := string(Tell("keypos", subject(t, "<b>*"+strings.Repeat("`", 70), span(1, 5))).Markdown())
	if !strings.Contains(handout, "“\\<b\\>\\*\\`”") {
		t.Errorf("unescaped text in:\n%s", handout)
	}
}

func TestTheDotsAgreeWithTheNumbersWhileEditsArePending(t *testing.T) {
	s := subject(t, "mississippi", span(2, 8), "i", "s")
	s.Dict, _ = s.Dict.WithThreshold(8).Remove(span(2, 2))
	story := Tell("count", s)
	// The legend has one dot more.
	for step, want := range map[int]int{4: 7 + 1, len(story.Steps) - 2: 4 + 1} {
		c := canvas.New(100, 40, canvas.NewTheme(termenv.Ascii, true))
		story.Steps[step].sheet.Draw(c)
		if got := strings.Count(c.String(), "●"); got != want {
			t.Errorf("step %d has %d dots, want %d:\n%s", step+1, got, want, c.String())
		}
	}
}

func TestAHandoutStatesItsTextAndDictionary(t *testing.T) {
	handout := string(Tell("count", subject(t, "abbab", span(2, 5), "ab", "bb")).Markdown())
	for _, want := range []string{"“abbab”", "= “bbab”", "holds “ab”, “bb”."} {
		if !strings.Contains(handout, want) {
			t.Errorf("%s is not in\n%s", want, handout)
		}
	}
}

// Lessons name steps by number, so the older topics keep their order, and the cost comes after it.
func TestTheOrderOfTheSteps(t *testing.T) {
	for topic, want := range map[string]string{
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
		if got := names(Tell(topic, example(t))); got != want {
			t.Errorf("%s has the steps\n%s, want\n%s", topic, got, want)
		}
	}
}

func TestCaptionsTakeTwoLinesAndFormulasOne(t *testing.T) {
	for _, s := range []Subject{example(t), subject(t, "mississippi", span(1, 11), "i", "s", "si", "ssi", "issi")} {
		for _, topic := range Topics {
			for i, step := range Tell(topic, s).Steps {
				if width := smallPane[0] - 2; len(wrap(step.Caption, width)) > 2 || canvas.Width(step.formula) > width {
					t.Errorf("%s, step %d:\n%s\n%s", topic, i+1, step.Caption, step.formula)
				}
			}
		}
	}
}

func TestEachColourHasOneMeaningAndAKey(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 12 {
		s := someSubject(t, rng)
		for _, topic := range Topics {
			meanings := map[canvas.Ink]string{canvas.Wash: "the window"}
			for i, step := range Tell(topic, s).Steps {
				explained := map[canvas.Ink]bool{0: true, canvas.Wash: true}
				for _, key := range step.sheet.Legend {
					for _, ink := range key.Inks {
						if earlier, known := meanings[ink]; known && earlier != key.Meaning {
							t.Fatalf("%s: ink %d means %q and %q", topic, ink, earlier, key.Meaning)
						}
						meanings[ink], explained[ink] = key.Meaning, true
					}
				}
				c := canvas.New(largePane[0], largePane[1], coloured)
				step.sheet.Draw(c)
				for cell := range c.W * c.H {
					if _, style := c.At(cell%c.W, cell/c.W); !explained[style.Bg] {
						t.Fatalf("%s, step %d: ink %d has no key:\n%s", topic, i+1, style.Bg, c)
					}
				}
			}
		}
	}
}

func TestALargeScreenShowsGridTreeAndTextTogether(t *testing.T) {
	const grid, text = "r↑ l", "T a"
	for _, want := range []struct {
		topic string
		step  int
		tree  string
	}{
		{"keypos", 4, "SufTree"}, {"countdistinct", 8, "trie"}, {"a2", 2, "PreTree"}, {"count", 3, "SufTree"},
		{"count", 4, "PreTree"}, {"reportdistinct", 3, "SufTree"},
		{"construction", 4, "PreTree"}, {"fevents", 4, "PreTree"},
	} {
		shows(t, Tell(want.topic, example(t)), want.step, largePane, grid, text, want.tree+" ")
	}
}

func TestWordsAreSpelledAndCounted(t *testing.T) {
	s := subject(t, "\x00\x01\x02\x00\x01\x03", span(1, 6), "\x00\x01")
	s.Words = numbered{}
	story := Tell("countdistinct", s)
	shows(t, story, 8, largePane, "after “w0 w1”", "T [w0 w1 w2 w0 w1 w3]", "{w0 w1●:1}◀ fork")
	shows(t, story, len(story.Steps), smallPane, "a scan reads 6 words")
	for _, topic := range Topics {
		if handout := string(Tell(topic, s).Markdown()); strings.ContainsAny(handout, "␀␁␂␃") {
			t.Errorf("%s shows a word's number as a letter:\n%s", topic, handout)
		}
	}
}

func TestLCSDrawsItsSeparatorsByName(t *testing.T) {
	shows(t, Tell("lcs", subject(t, "a|$", span(1, 3))), 1, largePane, "a b c1 s i p", "a b c2 [a | $]")
}

func TestANodeThatGivesAPatternAndStopsTheLiftShowsBoth(t *testing.T) {
	story := Tell("reportdistinct", subject(t, "mississippi", span(3, 8), "i", "s", "si", "ssi", "issi"))
	shows(t, story, 4, largePane, "<issi>◀ stop at ssi")
}

func TestALiftStopsAtAPatternSeenBefore(t *testing.T) {
	story := Tell("reportdistinct", example(t))
	shows(t, story, 4, smallPane, "S2: “aba”", "The lift stops at “a”, seen before", "{a}◀ stop", "{▒} seen")
	if screen := drawn(story, 1, smallPane, plain).String(); strings.Contains(screen, "seen") {
		t.Errorf("the legend lists a colour that is not used:\n%s", screen)
	}
}
