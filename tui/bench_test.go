package tui

import (
	"math/rand/v2"
	"os"
	"testing"

	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/store"
)

func randomDNA(n int) string {
	rng, text := rand.New(rand.NewPCG(2, 2)), make([]byte, n)
	for i := range text {
		text[i] = "ACGT"[rng.IntN(4)]
	}
	return string(text)
}

// onAGenome opens the file that BASS_GENOME names, or else as many made-up bases as E. coli
// has, at 200×50 in true colour.
func onAGenome(b *testing.B, patterns ...string) *user {
	setup := console.Setup{File: os.Getenv("BASS_GENOME"), Patterns: patterns}
	if setup.File == "" {
		setup.Text = new(randomDNA(4_641_652))
	}
	u := sitAt(b, cli.Launch{Setup: setup}, termenv.TrueColor, store.Dir(b.TempDir()))
	u.resize(200, 50)
	return u
}

// BenchmarkScreen times a cursor move and the frame after it, with any new picture that
// scrolling needs.
func BenchmarkScreen(b *testing.B) {
	u := onAGenome(b, "GCTGGTGG", "GAATTC")
	for _, projection := range []string{"skyline", "triangle"} {
		for _, colouring := range []string{"class", "occurrences", "count"} {
			for _, zoom := range []string{"strings", "cells", "pixels", "1:32", "1:4096", "overview"} {
				b.Run(projection+"/"+colouring+"/"+zoom, func(b *testing.B) {
					u.commands("projection " + projection).commands("colour " + colouring)
					u.commands("zoom " + zoom).commands("window 2000000 2000011")
					for i := 0; b.Loop(); i++ {
						u.presses([]string{"right", "left"}[i/200%2]).View()
					}
				})
			}
		}
	}
}

// BenchmarkHeatMap times a key that changes the scale: every pixel's query, and the frame.
func BenchmarkHeatMap(b *testing.B) {
	u := onAGenome(b)
	for _, dictionary := range []string{"kmers:8", "all"} {
		u.commands("clear").commands("generate " + dictionary)
		for _, query := range []string{"count", "countdistinct"} {
			b.Run(dictionary+"/"+query, func(b *testing.B) {
				u.commands("colour " + query).commands("zoom overview").sees(query + " of")
				for i := 0; b.Loop(); i++ {
					u.presses([]string{"+", "-"}[i%2]).View()
				}
			})
		}
	}
}
