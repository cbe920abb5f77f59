package glyph

import "testing"

type wordList []string

func (l wordList) Word(symbol rune) string { return l[symbol] }

func TestWordsAreCutBetweenWords(t *testing.T) {
	s, phrase := Spelling{Words: wordList{"said", "the", "Mock", "Turtle"}}, []rune{0, 1, 2, 3}
	for width, want := range map[int]string{
		20: "said the Mock Turtle", 19: "said the … Turtle", 13: "said … Turtle", 12: "said …", 5: "said…", 3: "sa…", 0: "…",
	} {
		if got := s.Short(phrase, width); got != want {
			t.Errorf("in %d cells: got %q, want %q", width, got, want)
		}
	}
	if got := s.Pitch(phrase); got != 6 {
		t.Errorf("the pitch is %d, want 6", got)
	}
}
