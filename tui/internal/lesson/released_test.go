package lesson

import (
	"fmt"
	"hash/crc32"
	"testing"
)

// The checksum is of the texts and windows that release 8cc3085 asks about, with the patterns that matter.
func TestASeedKeepsItsReleasedDraws(t *testing.T) {
	sum := crc32.NewIEEE()
	for _, difficulty := range []Difficulty{Normal, Hard} {
		for _, topic := range []Topic{AllTopics, CountTopic, A2Topic} {
			questions, _ := Practice{Topic: topic, Difficulty: difficulty, Seed: 7}.firstDraws()
			for _, q := range questions {
				fmt.Fprintln(sum, string(q.index.Text()), q.patterns, q.window.L, q.window.R)
			}
		}
	}
	if got, want := sum.Sum32(), uint32(2881830470); got != want {
		t.Errorf("the checksum is %d, not %d", got, want)
	}
}
