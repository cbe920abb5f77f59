package colouring

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"bass/engine"
)

func recolour(t *testing.T, before Text, colours Colours, after Text) (Colours, *Edit) {
	t.Helper()
	colours, edit, err := Recolour(t.Context(), before, colours, after)
	if err != nil {
		t.Fatal(err)
	}
	return colours, edit
}

// classNames names each class by its longest string, and that of the unique strings by "".
func classNames(ix *engine.Index) []string {
	names := make([]string, ix.Stats().Classes)
	for class := range len(names) - 1 {
		names[class] = string(ix.Substring(ix.Class(class).Rep))
	}
	return names
}

func TestSurvivorsKeepTheirColoursAndNeighboursDiffer(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 100 {
		old := index(t, random(rng, 2+rng.IntN(60), 2+rng.IntN(3), 0.2))
		oldColours := New(old)
		for range 8 {
			at := rng.IntN(old.Len())
			now := index(t, slices.Concat(old.Text()[:at], random(rng, 1+rng.IntN(2), 3, 0), old.Text()[at+rng.IntN(2):]))
			colours, _ := recolour(t, Text{Index: old}, oldColours, Text{Index: now})
			checkGrid(t, now, colours)
			oldNames, names := classNames(old), classNames(now)
			for class, name := range names[:len(names)-1] {
				was := slices.Index(oldNames, name)
				if was < 0 || colours.Of(class) == oldColours.Of(was) {
					continue
				}
				taken := false // by a class that it touches, or by any while each can have its own
				for child := range names {
					taken = taken || colours.Of(child) == oldColours.Of(was) && slices.Contains(oldNames, names[child]) &&
						(len(names) <= Count || slices.Contains(parentClasses(now, child), class))
				}
				if !taken {
					t.Fatalf("from %q to %q, the class of %q changes colour", string(old.Text()), string(now.Text()), name)
				}
			}
			old, oldColours = now, colours
		}
	}
}

func changedCells(ix *engine.Index, edit *Edit) (cells []string) {
	for l := 1; l <= ix.Len(); l++ {
		for r := l; r <= ix.Len(); r++ {
			if w := (engine.Range{L: l, R: r}); edit.Changed(w) {
				cells = append(cells, fmt.Sprint(l, string(ix.Substring(w))))
			}
		}
	}
	return cells
}

func TestTheCellsThatChangeClass(t *testing.T) {
	for _, c := range []struct{ before, after, want string }{
		{"abbab", "abbabc", "[]"},
		{"abbab", "cabbab", "[]"},
		{"abbab", "abbaba", "[1a 3ba 4a 5ba 6a]"}, // ab is still the longest string of its class
		{"abbab", "abcab", "[2b 3c 5b]"},
		{"abbab", "abba", "[1a 1ab 4a]"},
	} {
		old, now := index(t, []rune(c.before)), index(t, []rune(c.after))
		_, edit := recolour(t, Text{Index: old}, New(old), Text{Index: now})
		if got := fmt.Sprint(changedCells(now, edit)); got != c.want {
			t.Errorf("from %s to %s the changed cells are %s, not %s", c.before, c.after, got, c.want)
		}
	}
}

type wordList []string

func (l wordList) Word(symbol rune) string { return l[symbol] }

func TestWordsAreComparedByTheirSpelling(t *testing.T) {
	before := Text{Index: index(t, []rune{0, 1, 0, 2, 1}), Words: wordList{"to", "be", "or"}}
	after := Text{Index: index(t, []rune{0, 1, 2, 1, 3, 2}), Words: wordList{"so", "to", "be", "or"}}
	old := New(before.Index)
	colours, edit := recolour(t, before, old, after)
	to := func(text Text, at int) int { return text.Index.Locate(engine.Range{L: at, R: at}).Class }
	if colours.Of(to(after, 2)) != old.Of(to(before, 1)) || changedCells(after.Index, edit) != nil {
		t.Errorf("a word in front changes %q", changedCells(after.Index, edit))
	}
}

func TestColoursThatAreNotBuiltAreNeutral(t *testing.T) {
	if none := (Colours{}); none.Built() || none.Of(3) != Neutral || !New(index(t, []rune("a"))).Built() {
		t.Error("the zero Colours do not stand in")
	}
}
