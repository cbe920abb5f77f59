package engine_test

// docs/performance.md explains these benchmarks. U is the time of
// index/suffixarray.New on the same text, in the same run.

import (
	"bytes"
	"fmt"
	"index/suffixarray"
	"iter"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/coregx/ahocorasick"

	"bass/engine"
	"bass/engine/internal/texts"
)

const million = 1_000_000

var kinds = []string{"dna", "fibonacci", "unary", "english"}

func benchText(b *testing.B, kind string, n int) []byte {
	if kind != "english" {
		return []byte(string(texts.Large(kind, n)))
	}
	// Newton's Opticks, 567,198 bytes, comes with Go.
	root, _ := exec.Command("go", "env", "GOROOT").Output()
	text, err := os.ReadFile(filepath.Join(string(bytes.TrimSpace(root)), "src", "testdata", "Isaac.Newton-Opticks.txt"))
	if err != nil {
		b.Skip(err)
	}
	return text
}

func widen(text []byte) []rune {
	symbols := make([]rune, len(text))
	for i, c := range text {
		symbols[i] = rune(c)
	}
	return symbols
}

// median returns the middle of some timings of f, in nanoseconds.
func median(runs int, f func()) float64 {
	times := make([]float64, runs)
	for i := range times {
		start := time.Now()
		f()
		times[i] = float64(time.Since(start))
	}
	slices.Sort(times)
	return times[runs/2]
}

func perOp(b *testing.B) float64 { return float64(b.Elapsed()) / float64(b.N) }

func liveBytes() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

func randomRanges(rng *rand.Rand, n, count int, length func() int) []Range {
	ranges := make([]Range, count)
	for i := range ranges {
		size := min(length(), n)
		l := 1 + rng.IntN(n-size+1)
		ranges[i] = Range{L: l, R: l + size - 1}
	}
	return ranges
}

func between(rng *rand.Rand, low, high int) func() int {
	return func() int { return low + rng.IntN(high-low+1) }
}

// BenchmarkBuild times BASS alone, and then a dictionary of n/10 ranges with all
// its tables. B/symbol is what stays in memory.
func BenchmarkBuild(b *testing.B) {
	for _, c := range []struct {
		kind string
		n    int
	}{{"dna", million}, {"dna", 10 * million}, {"fibonacci", million}, {"unary", million}, {"english", 0}} {
		text := benchText(b, c.kind, c.n)
		symbols, rng := widen(text), seeded(2)
		patterns := randomRanges(rng, len(text), len(text)/10, between(rng, 4, 32))
		for _, part := range []string{"index", "all"} {
			b.Run(fmt.Sprintf("%s/%d/%s", c.kind, len(text), part), func(b *testing.B) {
				u, before := median(5, func() { suffixarray.New(text) }), liveBytes()
				var kept any
				for b.Loop() {
					kept = nil
					ix := must(engine.New(symbols))
					if kept = ix; part == "all" {
						d := must(ix.Dictionary(patterns))
						d.Prepare(b.Context(), engine.ForCountDistinct|engine.ForReport|engine.ForReportDistinct|engine.ForOccurrences, nil)
						kept = d
					}
				}
				b.ReportMetric(perOp(b)/u, "U")
				b.ReportMetric((liveBytes()-before)/float64(len(text)), "B/symbol")
				runtime.KeepAlive(kept)
			})
		}
	}
}

// BenchmarkTiny times a text of 20 symbols, of which a search for extremes builds a million.
func BenchmarkTiny(b *testing.B) {
	text := []rune("abbabaabbaababbabbab")
	b.Run("index", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			must(engine.New(text))
		}
	})
	b.Run("events", func(b *testing.B) {
		b.ReportAllocs()
		ix := must(engine.New(text))
		for b.Loop() {
			must(ix.CountEvents(b.Context()))
		}
	})
}

// A rival rescans a window with Aho–Corasick.
type rival struct {
	text      []byte
	automaton *ahocorasick.Automaton
	seen      []int
	round     int
}

func newRival(text []byte, d *engine.Dictionary) *rival {
	builder := ahocorasick.NewBuilder()
	for w := range d.Patterns(0) {
		builder.AddPattern(text[w.L-1 : w.R])
	}
	return &rival{text: text, automaton: must(builder.Build()), seen: make([]int, d.Len())}
}

func (r *rival) count(w Range) int64 {
	return int64(len(r.automaton.FindAllOverlapping(r.text[w.L-1 : w.R])))
}

func (r *rival) countDistinct(w Range) (distinct int64) {
	r.round++
	for _, m := range r.automaton.FindAllOverlapping(r.text[w.L-1 : w.R]) {
		if r.seen[m.PatternID] != r.round {
			r.seen[m.PatternID] = r.round
			distinct++
		}
	}
	return distinct
}

// BenchmarkQuery asks about 1,000 patterns of 8 to 16 symbols. Uniform windows
// have random ends; spread ones have lengths spread over the orders of magnitude.
// It reports how many times faster than a rescan a query is, and the window length
// from which it is faster at all.
func BenchmarkQuery(b *testing.B) {
	for _, kind := range kinds {
		b.Run(kind, func(b *testing.B) {
			text, rng := benchText(b, kind, million), seeded(3)
			n := len(text)
			var edit engine.Edit
			for i, p := range randomRanges(rng, n, 1000, between(rng, 8, 16)) {
				edit.Weigh = append(edit.Weigh, engine.Weighted{Pattern: p, Weight: i - 500})
			}
			d := must(must(engine.New(widen(text))).NewDictionary(b.Context(), edit))
			d.Prepare(b.Context(), engine.ForCountDistinct|engine.ForSum, nil)
			sum := func(w Range) int64 { return must(d.Sum(w)) }
			scan, uniform := newRival(text, d), make([]Range, 200_000)
			for i := range uniform {
				l, r := 1+rng.IntN(n), 1+rng.IntN(n)
				uniform[i] = Range{L: min(l, r), R: max(l, r)}
			}
			spread := randomRanges(rng, n, len(uniform), func() int { return int(math.Pow(float64(n), rng.Float64())) })
			exists := func(w Range) (found int64) {
				if d.Exists(w) {
					found = 1
				}
				return found
			}
			for _, q := range []struct {
				name         string
				ours, theirs func(Range) int64
			}{
				{name: "Exists", ours: exists},
				{name: "Count", ours: d.Count, theirs: scan.count},
				{name: "Sum", ours: sum},
				{name: "CountDistinct", ours: d.CountDistinct, theirs: scan.countDistinct},
			} {
				for i, asked := range [][]Range{uniform, spread} {
					b.Run(q.name+"/"+[]string{"uniform", "spread"}[i], func(b *testing.B) {
						b.ReportAllocs()
						for k := 0; b.Loop(); k++ {
							q.ours(asked[k%len(asked)])
						}
						if q.theirs == nil {
							return
						}
						b.ReportMetric(each(b, asked[:[]int{100, 500}[i]], q.theirs, q.ours)/perOp(b), "x-rescan")
						if i == 1 {
							b.ReportMetric(overtakes(b, rng, n, q.ours, q.theirs), "overtakes-at")
						}
					})
				}
			}
		})
	}
}

// each returns the mean time of a query, and then checks its answers against another's.
func each(b *testing.B, asked []Range, query, check func(Range) int64) float64 {
	answers := make([]int64, len(asked))
	total := median(1, func() {
		for i, w := range asked {
			answers[i] = query(w)
		}
	})
	for i, w := range asked {
		if check != nil && check(w) != answers[i] {
			b.Fatalf("the two answers for %v differ", w)
		}
	}
	return total / float64(len(asked))
}

func overtakes(b *testing.B, rng *rand.Rand, n int, ours, theirs func(Range) int64) float64 {
	length := 1
	for ; length < n; length = length*5/4 + 1 {
		if asked := randomRanges(rng, n, 20_000, func() int { return length }); each(b, asked, ours, nil) < each(b, asked, theirs, nil) {
			break
		}
	}
	return float64(length)
}

// BenchmarkReport gives the time for each result as the window grows. In "rare" a
// window holds a few occurrences whatever its length. In "frequent" it holds
// about two for each symbol, of the same 20 patterns.
func BenchmarkReport(b *testing.B) {
	ix, rng := must(engine.New(widen(benchText(b, "dna", million)))), seeded(4)
	for _, kind := range []string{"rare", "frequent"} {
		for _, length := range []int{1000, 30_000, million - 1000} {
			patterns := randomRanges(rng, million, 1000, between(rng, 1, 2))
			if kind == "rare" {
				patterns = randomRanges(rng, million, 10*million/length, between(rng, 24, 24))
			}
			d, asked := must(ix.Dictionary(patterns)), randomRanges(rng, million, 1000, between(rng, length, length))
			d.Prepare(b.Context(), engine.ForReport|engine.ForReportDistinct, nil)
			for i, query := range []func(Range) iter.Seq[Range]{d.Report, d.ReportDistinct} {
				b.Run(fmt.Sprintf("%s/%s/%d", []string{"Report", "ReportDistinct"}[i], kind, length), func(b *testing.B) {
					results := 0
					for k := 0; b.Loop(); k++ {
						for range query(asked[k%len(asked)]) {
							results++
						}
					}
					b.ReportMetric(float64(results)/float64(b.N), "results")
					b.ReportMetric(float64(b.Elapsed())/float64(results), "ns/result")
				})
			}
		}
	}
}

// BenchmarkUpdate times an update and a query at n = d = 10^6. One iteration is m
// of them, which includes one rebuild. It reports how many times cheaper that is
// than building the dictionary for each update.
func BenchmarkUpdate(b *testing.B) {
	ix, rng := must(engine.New(widen(benchText(b, "dna", million)))), seeded(5)
	patterns := randomRanges(rng, million, million+million/25, between(rng, 16, 40))
	for i, query := range []func(*engine.Dictionary, Range) int64{(*engine.Dictionary).Count, (*engine.Dictionary).CountDistinct} {
		b.Run([]string{"Count", "CountDistinct"}[i], func(b *testing.B) {
			var d *engine.Dictionary
			rebuild := median(3, func() {
				d = must(ix.Dictionary(patterns))
				query(d, patterns[0])
			})
			updates := 0
			for b.Loop() {
				for rebuilt := false; !rebuilt; updates++ {
					before := d
					if updates%2 == 0 {
						d = must(d.Add(randomRanges(rng, million, 1, between(rng, 4, 40))...))
					} else {
						d = must(d.Remove(patterns[rng.IntN(len(patterns))]))
					}
					query(d, someWindow(rng, million))
					rebuilt = d.Pending() < before.Pending()-1
				}
			}
			cost := float64(b.Elapsed()) / float64(updates)
			b.ReportMetric(cost, "ns/update")
			b.ReportMetric(rebuild/cost, "x-rebuild")
			b.ReportMetric(float64(d.Len()), "patterns")
		})
	}
}
