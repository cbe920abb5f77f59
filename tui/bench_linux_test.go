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
// U, the time of index/suffixarray.New on the text.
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
	for _, job := range []struct {
		name, text, command string
		flags               []string
	}{
		{name: "count", text: dna, command: "count", flags: []string{"--ranges", file("ranges", 100_000, someRange)}},
		{name: "sum", text: dna, command: "sum", flags: []string{"--ranges", weighted}},
		{name: "countdistinct", text: dna, command: "countdistinct", flags: all},
		{name: "fibonacci", text: fibonacciWord(n), command: "countdistinct", flags: all},
		{name: "lcs", text: dna, command: "lcs", flags: []string{"--other", other}},
	} {
		b.Run(job.name, func(b *testing.B) {
			text, script := file("text", 1, func() string { return job.text }), file("script", queries, func() string {
				l, r := 1+rng.IntN(n), 1+rng.IntN(n)
				return fmt.Sprint(job.command, " ", min(l, r), max(l, r))
			})
			unit := sortingTime(job.text)
			var peak int64
			var busy time.Duration
			for b.Loop() {
				cmd := process(b, append([]string{"run", text, "--script", script}, job.flags...)...)
				if out, err := cmd.Output(); err != nil || bytes.Count(out, []byte("\n")) < queries {
					b.Fatalf("%d bytes of answers, and the error %v", len(out), err)
				}
				peak = max(peak, int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss))
				busy += cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(unit), "U")
			b.ReportMetric(float64(busy)/float64(b.N)/float64(unit), "cpu-U")
			b.ReportMetric(float64(peak)*1024/n, "peak-B/symbol")
		})
	}
}

// sortingTime returns U, as the median of several timings.
func sortingTime(text string) time.Duration {
	units := make([]time.Duration, 9)
	for i := range units {
		start := time.Now()
		suffixarray.New([]byte(text))
		units[i] = time.Since(start)
	}
	slices.Sort(units)
	return units[len(units)/2]
}

func fibonacciWord(n int) string {
	short, long := "a", "ab"
	for len(long) < n {
		short, long = long, long+short
	}
	return long[:n]
}
