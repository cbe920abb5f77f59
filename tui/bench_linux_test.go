package tui

import (
	"bytes"
	"fmt"
	"index/suffixarray"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
	"time"
)

// BenchmarkRun times a whole process of bass run with 200,000 uniform windows, in
// U, the time of index/suffixarray.New on the text. A machine's speed drifts, so each run
// has its own U, and the figures are medians.
func BenchmarkRun(b *testing.B) {
	const n, queries = 1_000_000, 200_000
	rng, dir := rand.New(rand.NewPCG(1, 1)), b.TempDir()
	file := func(name string, lines int, line func() string) string {
		var content bytes.Buffer
		for range lines {
			content.WriteString(line() + "\n")
		}
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, content.Bytes(), 0o600); err != nil {
			b.Fatal(err)
		}
		return path
	}
	someRange := func() string {
		l := 1 + rng.IntN(n-32)
		return fmt.Sprint(l, "\t", l+3+rng.IntN(29))
	}
	header := "start\tend\tweight\n"
	weighted := file("weighted", 100_000, func() (row string) {
		row, header = fmt.Sprint(header, someRange(), "\t", rng.IntN(2001)-1000), ""
		return row
	})
	bases := randomDNA(2 * n)
	dna, other, all := bases[:n], file("other", 1, func() string { return bases[n:] }), []string{"--generate", "all"}
	list := file("list", 1_500_000, func() string {
		start := rng.IntN(n - 32)
		return dna[start : start+8+rng.IntN(23)]
	})
	for _, job := range []struct {
		name, text, command string
		flags               []string
	}{
		{name: "count", text: dna, command: "count", flags: []string{"--ranges", file("ranges", 100_000, someRange)}},
		{name: "sum", text: dna, command: "sum", flags: []string{"--ranges", weighted}},
		{name: "countdistinct", text: dna, command: "countdistinct", flags: all},
		{name: "fibonacci", text: fibonacciWord(n), command: "countdistinct", flags: all},
		{name: "dict", text: dna, command: "count", flags: []string{"--dict", list}},
		{name: "lcs", text: dna, command: "lcs", flags: []string{"--other", other}},
	} {
		b.Run(job.name, func(b *testing.B) {
			text, script := file("text", 1, func() string { return job.text }), file("script", queries, func() string {
				l, r := 1+rng.IntN(n), 1+rng.IntN(n)
				return fmt.Sprint(job.command, " ", min(l, r), max(l, r))
			})
			var wall, busy, peak []float64
			for b.Loop() {
				unit, start := sortingTime(job.text), time.Now()
				cmd := process(b, append([]string{"run", text, "--script", script}, job.flags...)...)
				out, err := cmd.Output()
				if wall = append(wall, time.Since(start).Seconds()/unit); err != nil || bytes.Count(out, []byte("\n")) < queries {
					b.Fatalf("%d bytes of answers, and the error %v", len(out), err)
				}
				busy = append(busy, (cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime()).Seconds()/unit)
				peak = append(peak, float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)*1024/n)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(wall), "U")
			b.ReportMetric(median(busy), "cpu-U")
			b.ReportMetric(median(peak), "peak-B/symbol")
		})
	}
}

// sortingTime returns U in seconds.
func sortingTime(text string) float64 {
	units := make([]float64, 3)
	for i := range units {
		start := time.Now()
		suffixarray.New([]byte(text))
		units[i] = time.Since(start).Seconds()
	}
	return median(units)
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

func fibonacciWord(n int) string {
	short, long := "a", "ab"
	for len(long) < n {
		short, long = long, long+short
	}
	return long[:n]
}
