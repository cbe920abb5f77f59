package steps

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
)

func subject(t *testing.T, text string, w engine.Range, patterns ...string) Subject {
	t.Helper()
	ix, err := engine.New([]rune(text))
	if err != nil {
		t.Fatal(err)
	}
	d, _ := ix.Dictionary(nil)
	for _, p := range patterns {
		found, _ := ix.Find([]rune(p))
		d, _ = d.Add(found)
	}
	pair, _ := engine.NewPair(t.Context(), []rune("sipping ab"), ix.Text(), nil)
	return Subject{Dict: d, Pair: pair, Window: w}
}

func someSubject(t *testing.T, rng *rand.Rand) Subject {
	letters := []rune([]string{"ab", "a", "abc", "漢a\n\x1b"}[rng.IntN(4)])
	text := make([]rune, 1+rng.IntN([]int{6, 16, 200}[rng.IntN(3)]))
	for i := range text {
		text[i] = letters[rng.IntN(len(letters))]
	}
	window := func(longest int) engine.Range {
		l := 1 + rng.IntN(len(text))
		return span(l, l+rng.IntN(min(len(text)-l+1, longest)))
	}
	s := subject(t, string(text), window(200))
	s.Dict = s.Dict.WithThreshold(1 + 3*rng.IntN(2))
	for range rng.IntN(12) {
		s.Dict, _ = s.Dict.Add(window(4))
		s.Dict, _ = s.Dict.Remove(window(3))
	}
	if rng.IntN(8) == 0 {
		s.Dict = s.Dict.Index().AllSubstrings()
	}
	return s
}

func TestEveryStepDrawsAtEverySize(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	themes := []*canvas.Theme{canvas.NewTheme(termenv.Ascii, true), canvas.NewTheme(termenv.ANSI, false)}
	for range 150 {
		s := someSubject(t, rng)
		for _, topic := range Topics {
			story := Tell(topic, s)
			for i, step := range story.Steps {
				c := canvas.New(rng.IntN(120), rng.IntN(40), themes[rng.IntN(2)])
				story.Draw(c, i)
				if len(story.Steps) < 2 || step.Caption == "" || len(step.pictures) == 0 || strings.ContainsAny(step.Caption, "\n\x1b") ||
					strings.Contains(step.Caption+step.Formula(), "%!") || strings.Count(c.String(), "\n") != max(c.H-1, 0) {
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
		tr, trace := (&teller{Subject: s, ix: s.Dict.Index(), w: s.Window}).newTrie(), s.Dict.TraceCountDistinct(s.Window, 0)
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

func TestLongListsFold(t *testing.T) {
	s := subject(t, strings.Repeat("abcab", 2000)+"bca", span(1, 10_000))
	s.Dict = s.Dict.Index().AllSubstrings()
	for _, topic := range Topics {
		if story := Tell(topic, s); len(story.Steps) > 16 {
			t.Errorf("%s has %d steps", topic, len(story.Steps))
		}
	}
	if handout := string(Tell("countdistinct", s).Markdown()); !strings.Contains(handout, "and 50,004,976 more") {
		t.Errorf("no folded list in:\n%s", handout)
	}
}

func TestPendingPatternsGetAStep(t *testing.T) {
	s := subject(t, "mississippi", span(1, 11), "ss", "p")
	s.Dict, _ = s.Dict.WithThreshold(9).Add(span(2, 2))
	s.Dict, _ = s.Dict.Remove(span(3, 4))
	for topic, want := range map[string]string{"count": "stored 4 + «pending +2» = 6", "countdistinct": "stored 2 + «pending +0» = 2"} {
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
	for step, want := range map[int]int{4: 7 + 1, len(story.Steps) - 1: 4 + 1} {
		c := canvas.New(100, 40, canvas.NewTheme(termenv.Ascii, true))
		story.Steps[step].drawPictures(c)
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
