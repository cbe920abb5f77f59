package places

import (
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/input"
)

func TestASuggestionsCountIsNearlyAllWholeWords(t *testing.T) {
	written := strings.Repeat("the cat and the dog and the other Queen. ", 40) + "Queens. " + strings.Repeat("so it goes on and on. ", 200)
	text, _, err := input.LoadLiteral(t.Context(), written, input.Options{})
	if err != nil {
		t.Fatal(err)
	}
	ix, _ := engine.New(text.Symbols)
	suggestions, err := NewText(ix, text).Suggest(t.Context(), 50)
	counts := map[string]int{}
	for _, s := range suggestions {
		counts[string(ix.Substring(s.First))] = s.Count
	}
	// A quarter of the occurrences of "the" lie in "other", and one of "Queen" in "Queens".
	if err != nil || counts["the"] != 0 || counts["Queen"] != 41 {
		t.Errorf("the suggestions are %v: %v", counts, err)
	}
}
