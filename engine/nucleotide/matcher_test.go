package nucleotide

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/budget"
)

func index(t testing.TB, text string) *engine.Index {
	t.Helper()
	ix, err := engine.Build(context.Background(), []rune(text), nil)
	if err != nil {
		t.Fatal(err)
	}
	return ix
}

func randomString(random *rand.Rand, alphabet string, n int) string {
	b := make([]byte, n)
	for i := range b {
		b[i] = alphabet[random.IntN(len(alphabet))]
	}
	return string(b)
}

var standsFor = map[byte]string{
	'A': "A", 'C': "C", 'G': "G", 'T': "TU", 'U': "TU", 'R': "AG", 'Y': "CTU", 'S': "CG", 'W': "ATU", 'K': "GTU",
	'M': "AC", 'B': "CGTU", 'D': "AGTU", 'H': "ACTU", 'V': "ACG", 'N': "ACGTU", '-': "-",
}

// byDefinition tries every substring, and the other strand of every substring.
func byDefinition(text, pattern string, both bool) (variants []Variant) {
	pairs := strings.NewReplacer("A", "T", "C", "G", "G", "C", "T", "A", "U", "A")
	for i := 0; i+len(pattern) <= len(text); i++ {
		s := text[i : i+len(pattern)]
		strands, paired := Forward|Reverse, pairs.Replace(s)
		for j := range len(s) {
			if !strings.Contains(standsFor[pattern[j]], s[j:j+1]) {
				strands &^= Forward
			}
			if !both || !strings.Contains(standsFor[pattern[len(s)-1-j]], paired[j:j+1]) {
				strands &^= Reverse
			}
		}
		if strands != 0 && strings.Index(text, s) == i {
			variants = append(variants, Variant{First: engine.Range{L: i + 1, R: i + len(s)}, Strands: strands})
		}
	}
	return variants
}

func TestVariantsFollowTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, alphabet := range []string{"ACGT", "ACGU", "ACGTU", "AACCGGTTNR-\n", "AT", "A", "CG"} {
		for range 20 {
			text := randomString(random, alphabet, 1+random.IntN(60))
			ix := index(t, text)
			for range 40 {
				pattern, both := randomString(random, "ACGTACGTACGTUURYSWKMBDHVNN-", 1+random.IntN(5)), random.IntN(2) == 0
				got, err := NewMatcher(ix, Rules{BothStrands: both, IUPAC: true}).Variants(t.Context(), []rune(pattern))
				if want := byDefinition(text, pattern, both); err != nil || !slices.Equal(got, want) {
					t.Fatalf("%q in %q, both strands %v: got %v, %v; want %v", pattern, text, both, got, err, want)
				}
			}
		}
	}
}

func TestVariants(t *testing.T) {
	both, codes := Rules{BothStrands: true}, Rules{IUPAC: true}
	for _, c := range []struct {
		name, text, pattern string
		rules               Rules
		want                string // each variant with its strands
		hasCodes            bool
	}{
		{"itself", "GGTCGACC", "GGTC", Rules{}, "GGTC+", false},
		{"both strands", "GACCGGTC", "GGTC", both, "GACC- GGTC+", false},
		{"its own reverse complement", "GAATTC", "GAATTC", both, "GAATTC+-", false},
		{"RNA", "GGUCGACC", "GACC", both, "GGUC- GACC+", false},
		{"RNA and its own reverse complement", "GAAUUC", "GAAUUC", both, "GAAUUC+-", false},
		{"DNA and RNA", "TT\nUU", "AA", both, "TT- UU-", false},
		{"a T is no U", "GAAUUC", "GAATTC", both, "", true},
		{"unless it is a code", "GAAUUC", "GAATTC", codes, "GAAUUC+", true},
		{"a code is itself", "AYNCAC", "GNRT", both, "AYNC-", true},
		{"or its bases", "ANAGA", "ANA", codes, "AGA+", true},
		{"case counts", "gaCgac", "gan", codes, "gac+", true},
		{"lower case pairs", "ggtc", "gacc", both, "ggtc-", false},
		{"empty", "A", "", codes, "", false},
	} {
		t.Run(c.name, func(t *testing.T) {
			ix := index(t, c.text)
			m := NewMatcher(ix, c.rules)
			variants, err := m.Variants(t.Context(), []rune(c.pattern))
			var got []string
			for _, v := range variants {
				got = append(got, string(ix.Substring(v.First))+[]string{"", "+", "-", "+-"}[v.Strands])
			}
			if err != nil || strings.Join(got, " ") != c.want || m.HasCodes([]rune(c.pattern)) != c.hasCodes {
				t.Errorf("got %q, %v, codes %v", got, err, m.HasCodes([]rune(c.pattern)))
			}
		})
	}
}

func TestReverseComplement(t *testing.T) {
	if got := string(ReverseComplement([]rune("ACGTURYSWKMBDHVN-é*ar"), false)); got != "yt*é-NBDHVKMWSRYAACGT" {
		t.Errorf("got %s", got)
	}
}

func TestVariantsCanBeRefusedAndCancelled(t *testing.T) {
	ix, anything := index(t, randomString(rand.New(rand.NewPCG(1, 2)), "ACGT", 40_000)), []rune(strings.Repeat("N", 20))
	m := NewMatcher(ix, Rules{IUPAC: true})
	if variants, err := m.Variants(t.Context(), anything); err != nil || len(variants) != 40_000-19 {
		t.Fatalf("got %d variants, %v", len(variants), err)
	}
	refused := errors.New("refused")
	if _, err := m.Variants(budget.With(t.Context(), func(string, int64) error { return refused }), anything); err != refused {
		t.Errorf("error = %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := m.Variants(budget.With(ctx, func(string, int64) error { cancel(); return nil }), anything); err != context.Canceled {
		t.Errorf("error = %v", err)
	}
}

func BenchmarkTwentyNs(b *testing.B) {
	m := NewMatcher(index(b, randomString(rand.New(rand.NewPCG(1, 2)), "ACGT", 1e6)), Rules{IUPAC: true, BothStrands: true})
	for b.Loop() {
		if _, err := m.Variants(b.Context(), []rune(strings.Repeat("N", 21)+"GG")); err != nil {
			b.Fatal(err)
		}
	}
}

// Each pattern has two letters among six Ns, so they all walk the top of the tree.
func BenchmarkOverlappingPatterns(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	ix := index(b, randomString(random, "ACGT", 200_000))
	patterns := make([][]rune, 100)
	for i := range patterns {
		patterns[i] = []rune("NNNNNN" + randomString(random, "ACGTRYSWKM", 2))
		random.Shuffle(8, func(x, y int) { patterns[i][x], patterns[i][y] = patterns[i][y], patterns[i][x] })
	}
	for b.Loop() {
		m := NewMatcher(ix, Rules{IUPAC: true})
		for _, pattern := range patterns {
			if _, err := m.Variants(b.Context(), pattern); err != nil {
				b.Fatal(err)
			}
		}
	}
}
