package input

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// randomLines returns n symbols of alphabet, width to a line.
func randomLines(alphabet string, n, width int) string {
	random, symbols := rand.New(rand.NewPCG(1, 2)), []rune(alphabet)
	var b strings.Builder
	for i := 1; i <= n; i++ {
		if b.WriteRune(symbols[random.IntN(len(symbols))]); i%width == 0 {
			b.WriteByte('\n')
		}
	}
	return b.String()
}

func BenchmarkReadText(b *testing.B) {
	for _, c := range []struct{ name, file string }{
		{"ASCII", randomLines("abcde ", 1e6, 70)},
		{"FASTA", ">s\n" + randomLines("ACGTacgt", 1e6, 70)},
		{"Cyrillic", randomLines("абвгд ", 1e6, 70)},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := ReadText(strings.NewReader(c.file), Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkReadPatterns(b *testing.B) {
	file := randomLines("ACGT", 1e6, 10)
	b.ReportAllocs()
	for b.Loop() {
		if _, _, err := ReadPatterns(strings.NewReader(file), dna, ""); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkReadRanges(b *testing.B) {
	text := &Text{Symbols: make([]rune, 1e6)}
	var file strings.Builder
	for i := range 100_000 {
		fmt.Fprintln(&file, 9*i+1, 9*i+20)
	}
	b.ReportAllocs()
	for b.Loop() {
		if _, _, err := ReadRanges(strings.NewReader(file.String()), false, text, ""); err != nil {
			b.Fatal(err)
		}
	}
}
