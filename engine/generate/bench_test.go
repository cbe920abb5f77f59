package generate_test

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"bass/engine/generate"
)

var length = flag.Int("length", 1_000_000, "the length of the benchmarks' texts")

func randomDNA(n int) []rune {
	rng := rand.New(rand.NewPCG(1, 2))
	text := make([]rune, n)
	for i := range text {
		text[i] = rune("ACGT"[rng.IntN(4)])
	}
	return text
}

// prose draws made-up words with the frequencies of Zipf's law.
func prose(n int) []rune {
	zipf := rand.NewZipf(rand.New(rand.NewPCG(1, 2)), 1.1, 2, 50_000)
	var text []rune
	for len(text) < n {
		for word := 7 * (zipf.Uint64() + 2); word > 0; word /= 12 {
			text = append(text, rune("etaoinshrdlu"[word%12]))
		}
		text = append(text, ' ')
	}
	return text[:n]
}

func BenchmarkGenerate(b *testing.B) {
	for _, text := range []struct {
		name string
		make func(n int) []rune
	}{
		{"unary", func(n int) []rune { return slices.Repeat([]rune{'a'}, n) }},
		{"fibonacci", fibonacci},
		{"dna", randomDNA},
		{"prose", prose},
	} {
		b.Run(text.name, func(b *testing.B) {
			ix := index(b, text.make(*length))
			for _, k := range slices.Concat(kinds[:4], []kind{kmers(12), {name: "words", generate: generate.Words}}) {
				b.Run(k.name, func(b *testing.B) {
					patterns := 0
					for b.Loop() {
						patterns = len(k.generate(ix))
					}
					b.ReportMetric(float64(patterns), "patterns")
				})
			}
		})
	}
}
