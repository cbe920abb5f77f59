package tui

import (
	"math/rand/v2"
	"testing"
	"time"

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

// BenchmarkScreen times a cursor move and the frame after it, at 200×50 in true
// colour, on 4.6 million symbols. It reports the ratio to the same on 1,000.
func BenchmarkScreen(b *testing.B) {
	open := func(n int) *user {
		text := randomDNA(n)
		u := sitAt(b, cli.Launch{Setup: console.Setup{Text: &text, Patterns: []string{"GAATTC", "ACGT"}}}, termenv.TrueColor, store.Dir(b.TempDir()))
		u.resize(200, 50)
		return u
	}
	small, large := open(1000), open(4_600_000)
	for _, projection := range []string{"skyline", "triangle"} {
		for _, zoom := range []string{"strings", "cells", "pixels", "1:4", "1:32", "1:256", "1:4096", "1:16384", "overview"} {
			b.Run(projection+"/"+zoom, func(b *testing.B) {
				var spent [2]time.Duration
				for _, u := range []*user{small, large} {
					u.commands("projection " + projection).commands("zoom " + zoom).commands("window 300 311")
				}
				for i := 0; b.Loop(); i++ {
					for k, u := range []*user{small, large} {
						start := time.Now()
						u.presses([]string{"right", "left"}[i/200%2]).View()
						spent[k] += time.Since(start)
					}
				}
				b.ReportMetric(float64(spent[1])/float64(b.N), "ns/op")
				b.ReportMetric(float64(spent[1])/float64(spent[0]), "x-small")
			})
		}
	}
}
