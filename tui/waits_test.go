package tui

// These tests and benchmarks are about how long a key waits on a long text.

import (
	"testing"

	"bass/tui/console"
	"bass/tui/internal/memory"
	"bass/tui/internal/panes"
	"bass/views/steps"
)

func TestTheTablesOfTheStepsAreBuiltAheadIfThereIsRoom(t *testing.T) {
	defer func(real func() int64) { memory.Available = real }(memory.Available)
	for room, want := range map[int64]bool{1 << 40: true, 399 * 100_000: false} {
		memory.Available = func() int64 { return 1 << 40 }
		u := sit(t, console.Setup{})
		u.holding = true
		u.presses(":").types("sample dna:100000").presses("enter").finishesTask()
		memory.Available = func() int64 { return room }
		u.release()
		u.misses("not enough memory")
		if got := u.scene.Dict.Ready(steps.Needs("countdistinct")); got != want {
			t.Errorf("with %d bytes free, the tables are ready: %v", room, got)
		}
	}
}

func TestAPreviewIsAPendingPattern(t *testing.T) {
	u := openBook(t).presses("down").sees("count of Walrus")
	preview := u.focus.(*panes.Places).GridMode().Preview
	if preview.Pending() != 1 || preview.Count(u.scene.Whole()) != 124 {
		t.Errorf("the preview has %d pending patterns, and counts %d", preview.Pending(), preview.Count(u.scene.Whole()))
	}
}

// BenchmarkPlaces times ↓ in the list of suggestions: the preview, and the frame that shows it.
func BenchmarkPlaces(b *testing.B) {
	u := onAGenome(b).sees("Places suggestions")
	for i := 0; b.Loop(); i++ {
		u.presses([]string{"down", "up"}[i/10%2]).View()
	}
	u.sees("preview ·")
}
