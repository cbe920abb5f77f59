package places

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/input"
)

func textOf(s string) Text {
	ix, _ := engine.New([]rune(s))
	return NewText(ix, &input.Text{Symbols: ix.Text()})
}

func random(rng *rand.Rand, n int) string {
	text := make([]byte, n)
	for i := range text {
		text[i] = "acgt"[rng.IntN(4)]
	}
	return string(text)
}

func TestTheTopFewAreTheHeadOfTheWholeRanking(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	long := func(w engine.Range) bool { return w.Len() > 2 }
	for range 200 {
		ix, order := textOf(random(rng, 1+rng.IntN(200))).Index, []Order{Longest, MostFrequent}[rng.IntN(2)]
		var all []Repeat
		for id := range Total(ix) {
			if class := ix.Class(id); long(class.Rep) {
				all = append(all, Repeat{First: class.Rep, Occurrences: class.Occurrences})
			}
		}
		slices.SortFunc(all, order)
		few := rng.IntN(80)
		if got, _ := Top(t.Context(), ix, order, few, long); !slices.Equal(got, all[:min(few, len(all))]) {
			t.Fatalf("the top %d of %v are %v", few, all, got)
		}
	}
}

func TestRunsAndBlanksAreNotReadable(t *testing.T) {
	for s, want := range map[string]bool{
		"NNNNNNNN": false, " ": false, "\n\n   *     *    *": false, "AAAAAAAAAAAT": false,
		"a": true, " the ": true, "GCTGGTGG": true, "ACACACAC": true,
	} {
		if got := textOf(s).Readable(engine.Range{L: 1, R: len(s)}); got != want {
			t.Errorf("%q: got %v", s, got)
		}
	}
}

func TestAHeatMapOpensWhereThePatternsAreDensestUnlessThatIsARun(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	text := textOf(random(rng, 3000) + strings.Repeat("x", 400) + random(rng, 3000) + "xaxcxgxtxaxc" + random(rng, 3000))
	d, _ := text.Dictionary([]engine.Range{{L: 3001, R: 3001}})
	if w, err := text.Opening(t.Context(), d); err != nil || !text.Readable(w) || !d.Exists(engine.Range{L: w.L, R: w.L}) {
		t.Errorf("it opens on %v, %v", w, err)
	}
}
