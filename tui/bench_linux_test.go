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
	rng, text, dir := rand.New(rand.NewPCG(1, 1)), randomDNA(n), b.TempDir()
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
	ranges := file("ranges", 100_000, func() string {
		l := 1 + rng.IntN(n-32)
		return fmt.Sprint(l, l+3+rng.IntN(29))
	})
	for command, dictionary := range map[string][]string{"count": {"--ranges", ranges}, "countdistinct": {"--generate", "all"}} {
		args := append([]string{"run", file("text", 1, func() string { return text }), "--script", file(command, queries, func() string {
			l, r := 1+rng.IntN(n), 1+rng.IntN(n)
			return fmt.Sprint(command, " ", min(l, r), max(l, r))
		})}, dictionary...)
		b.Run(command, func(b *testing.B) {
			var units []time.Duration
			for range 9 {
				start := time.Now()
				suffixarray.New([]byte(text))
				units = append(units, time.Since(start))
			}
			slices.Sort(units)
			var peak int64
			for b.Loop() {
				cmd := process(b, args...)
				if out, err := cmd.Output(); err != nil || bytes.Count(out, []byte("\n")) != queries {
					b.Fatal(err)
				}
				peak = max(peak, int64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss))
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N)/float64(units[4]), "U")
			b.ReportMetric(float64(peak)*1024/n, "peak-B/symbol")
		})
	}
}
