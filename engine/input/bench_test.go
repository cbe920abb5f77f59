package input

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"strings"
	"testing"

	"bass/engine"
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
		{"one line", randomLines("ACGT", 1e6, 1e6)},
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
	file := randomLines("ACGT", 1e7, 20)
	b.ReportAllocs()
	for b.Loop() {
		if _, _, err := LoadPatterns(b.Context(), strings.NewReader(file), bases, ""); err != nil {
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
		if _, _, err := LoadRanges(b.Context(), strings.NewReader(file.String()), text, RangeOptions{}); err != nil {
			b.Fatal(err)
		}
	}
}

// book returns 5 MB of prose whose words follow Zipf's law, as a book's do.
func book() string {
	random := rand.New(rand.NewPCG(1, 2))
	words := make([]string, 30_000)
	for i := range words {
		for range 2 + bits.Len(uint(i))/3 + random.IntN(3) {
			words[i] += string("etaoinshrdlcumwfgypb"[random.IntN(20)])
		}
	}
	rank := rand.NewZipf(random, 1.1, 2, uint64(len(words)-1))
	var b strings.Builder
	for b.Len() < 5e6 {
		b.WriteString(words[rank.Uint64()])
		b.WriteString([]string{" ", " ", " ", " ", " ", " ", ", ", ".\n"}[random.IntN(8)])
	}
	return b.String()
}

func BenchmarkOpenBook(b *testing.B) {
	file := book()
	for _, words := range []bool{false, true} {
		b.Run(fmt.Sprint("words=", words), func(b *testing.B) {
			for b.Loop() {
				if _, err := engine.Build(b.Context(), mustLoad(b, file, Options{Words: words}).Symbols, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
