package steps

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bass/engine"
	"bass/views/canvas"
)

var plain, coloured = canvas.NewTheme(termenv.Ascii, true), canvas.NewTheme(termenv.TrueColor, true)

// The room of the Steps pane on screens of 80×24 and 160×48.
var smallPane, largePane = [2]int{78, 20}, [2]int{158, 44}

// numbered spells each symbol as a word.
type numbered struct{}

func (numbered) Word(symbol rune) string { return fmt.Sprint("w", symbol) }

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
	if rng.IntN(5) == 0 {
		s.Words = numbered{}
	}
	if rng.IntN(8) == 0 {
		s.Dict = s.Dict.Index().AllSubstrings()
	}
	return s
}

// example has an event of several nodes, and an addition that ends before the text does.
func example(t *testing.T) Subject {
	return subject(t, "abaababaab", span(2, 9), "a", "ab", "aba", "baa", "abab")
}

func drawn(s Story, i int, pane [2]int, theme *canvas.Theme) canvas.Canvas {
	c := canvas.New(pane[0], pane[1], theme)
	s.Draw(c, i)
	return c
}

func mississippi(t *testing.T, l, r int) Subject {
	return subject(t, "mississippi", span(l, r), "i", "s", "si", "ssi", "issi")
}

// find returns the index of the kth step with a name, counted from 1.
func find(t *testing.T, s Story, name string, k int) int {
	t.Helper()
	same := s.named(name, len(s.Steps))
	if len(same) < k {
		t.Fatalf("%s has no step %s %d: %s", s.Title, name, k, names(s))
	}
	return same[k-1]
}

// shows fails unless the kth step of a name has each of these pieces at 80×24 without colour.
// Runs of white space count as one space.
func shows(t *testing.T, s Story, name string, k int, pieces ...string) {
	t.Helper()
	screen := drawn(s, find(t, s, name, k), smallPane, plain).String()
	for _, piece := range pieces {
		if !strings.Contains(strings.Join(strings.Fields(screen), " "), piece) {
			t.Errorf("step %s %d of %s lacks %q:\n%s", name, k, s.Title, piece, screen)
		}
	}
}

func names(s Story) string {
	var all []string
	for _, step := range s.Steps {
		all = append(all, step.Name)
	}
	return strings.Join(all, " ")
}
