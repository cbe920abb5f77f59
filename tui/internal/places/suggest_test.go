package places

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
)

func read(t testing.TB, s string, options input.Options) Text {
	text, err := input.Literal(s, options)
	if err != nil {
		t.Fatal(err)
	}
	ix, _ := engine.New(text.Symbols)
	return NewText(ix, text)
}

func suggested(t *testing.T, text Text, limit int) (spelled []string) {
	suggestions, err := text.Suggest(t.Context(), limit)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range suggestions {
		spelled = append(spelled, text.about.text.Rules.String(text.Substring(s.First)))
	}
	return spelled
}

func TestUnevennessIsTheStatisticOfAScan(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 100 {
		s := random(rng, 1+rng.IntN(300))
		suggestions, _ := textOf(s).Suggest(t.Context(), 1000)
		if len(s) > 4 && len(suggestions) == 0 {
			t.Fatalf("%s has no suggestions", s)
		}
		for i, got := range suggestions {
			pattern := s[got.First.L-1 : got.First.R]
			var counts, sizes [parts]float64
			total := 0
			for p := range len(s) {
				sizes[p*parts/len(s)]++
				if strings.HasPrefix(s[p:], pattern) {
					counts[p*parts/len(s)]++
					total++
				}
			}
			want := 0.0
			for part, count := range counts {
				if count > 0 {
					want += 2 * count * math.Log(count*float64(len(s))/(float64(total)*sizes[part]))
				}
			}
			inOrder := i == 0 || suggestions[i-1].unevenness >= got.unevenness
			if got.Count != total || math.Abs(got.unevenness-want) > 1e-6 || !inOrder {
				t.Fatalf("%s in %s: got %+v, want %d and %f", pattern, s, got, total, want)
			}
		}
	}
}

func TestACrowdedMotifComesFirstAndOnceAndAGapDoesNotCount(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	s := random(rng, 20_000)
	for range 60 {
		s += "gattcagc" + random(rng, 9)
	}
	text := read(t, s+strings.Repeat("n", 9000)+random(rng, 9000), input.Options{Format: "raw"})
	got := suggested(t, text, 3)
	if got[0] != "GATTCAGC" || slices.Contains(got, "GATTCAG") || slices.Contains(got, "ATTCAGC") {
		t.Errorf("the suggestions are %q", got)
	}
	if best, _ := text.Suggest(t.Context(), 1); best[0].Peak.R < 20_000 || best[0].Peak.L > len(s) {
		t.Errorf("the peak is %v", best[0].Peak)
	}
}

// book has a walrus in one chapter. Its licence repeats itself more than anything in the book does.
func book() string {
	rng := rand.New(rand.NewPCG(5, 5))
	var b strings.Builder
	b.WriteString("\n\nThe Project Gutenberg eBook\n*** START OF THE PROJECT GUTENBERG EBOOK ***\n\n     ")
	for i := range 4000 {
		b.WriteString(random(rng, 4) + " ")
		if 1000 < i && i < 1200 && i%8 == 0 {
			b.WriteString("Walrus ")
		}
	}
	b.WriteString("\n*** END OF THE PROJECT GUTENBERG EBOOK ***\n")
	b.WriteString(strings.Repeat("Project Gutenberg grants a licence to its donors.\n", 60))
	return b.String()
}

func TestProseGivesWholeWordsAndNothingFromTheLicence(t *testing.T) {
	words := strings.Fields(book())
	for _, options := range []input.Options{{}, {Words: true}} {
		got := suggested(t, read(t, book(), options), 200)
		all := strings.Fields(strings.Join(got, " "))
		isFragment := func(s string) bool { return !slices.Contains(words, s) }
		if got[0] != "Walrus" || slices.ContainsFunc(all, isFragment) || slices.Contains(all, "Gutenberg") {
			t.Errorf("%+v: the suggestions are %q", options, got)
		}
	}
}

func TestABookOpensOnALetterOutsideItsLicence(t *testing.T) {
	text := read(t, book(), input.Options{})
	for _, patterns := range [][]string{nil, {"Gutenberg"}, {" "}} {
		d, _ := text.DictionaryOf(patterns...)
		w, err := text.Opening(t.Context(), d)
		if err != nil || !text.about.licences.Book(text.Len()).Contains(w) || text.isBlank(text.Substring(w)[0]) {
			t.Errorf("with %q it opens on %v, %v", patterns, w, err)
		}
	}
}

func TestSuggestStopsAtARefusal(t *testing.T) {
	refusal := errors.New("refused")
	ctx := budget.With(t.Context(), func(string, int64) error { return refusal })
	if _, err := textOf("abbab").Suggest(ctx, 1); !errors.Is(err, refusal) {
		t.Errorf("the error is %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := textOf("abbab").Suggest(ctx, 1); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

func BenchmarkSuggest(b *testing.B) {
	const bases = 4_600_000
	text := textOf(random(rand.New(rand.NewPCG(6, 6)), bases))
	b.Run(fmt.Sprint(bases), func(b *testing.B) {
		for b.Loop() {
			if _, err := text.Suggest(b.Context(), 20); err != nil {
				b.Fatal(err)
			}
		}
	})
}
