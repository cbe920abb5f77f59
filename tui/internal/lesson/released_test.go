package lesson

import (
	"fmt"
	"hash/crc32"
	"testing"
)

// The checksum is that of release 5dae393: the texts, patterns, windows and commands of its questions.
func TestASeedKeepsItsReleasedQuestions(t *testing.T) {
	sum := crc32.NewIEEE()
	for _, topic := range []Topic{"all", "grid", "count", "distinct", "events", "a2"} {
		for _, difficulty := range Difficulties {
			for seed := range uint64(3) {
				questions := Practice{Topic: topic, Difficulty: difficulty, Seed: 7 * seed}.questions()
				for _, q := range questions[:min(len(questions), 24)] {
					fmt.Fprintln(sum, string(q.index.Text()), q.patterns, q.window.L, q.window.R, q.command)
				}
			}
		}
	}
	if got, want := sum.Sum32(), uint32(4018880247); got != want {
		t.Errorf("the checksum is %d, not %d", got, want)
	}
}
