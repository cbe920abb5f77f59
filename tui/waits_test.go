package tui

// These tests and benchmarks are about how long a key waits on a long text.

import (
	"os"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/memory"
	"bass/tui/internal/panes"
	"bass/tui/internal/store"
	"bass/tui/internal/terminal"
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

// A session runs the explorer as bubbletea does, with each command on a goroutine of its own.
type session struct {
	*model
	messages chan tea.Msg
}

func (s *session) start(cmd tea.Cmd) {
	if cmd != nil {
		go func() { s.messages <- cmd() }()
	}
}

// runUntil takes messages, and draws a frame after each.
func (s *session) runUntil(done func() bool) {
	for !done() {
		select {
		case msg := <-s.messages:
			s.receive(msg)
		case <-time.After(10 * time.Millisecond):
		}
	}
}

func (s *session) receive(msg tea.Msg) {
	if batch, isBatch := msg.(tea.BatchMsg); isBatch {
		for _, cmd := range batch {
			s.start(cmd)
		}
		return
	}
	_, cmd := s.Update(msg)
	s.start(cmd)
	s.View()
}

// BenchmarkFirstExplanation times the key e on a genome, pressed two seconds after the first picture.
func BenchmarkFirstExplanation(b *testing.B) {
	launch := cli.Launch{Setup: console.Setup{File: os.Getenv("BASS_GENOME")}}
	if launch.Setup.File == "" {
		launch.Setup.Text = new(randomDNA(4_641_652))
	}
	var waited time.Duration
	for b.Loop() {
		s := &session{model: newModel(launch, terminal.Look{}, store.Dir(b.TempDir()), nil), messages: make(chan tea.Msg, 100)}
		s.receive(tea.WindowSizeMsg{Width: 200, Height: 50})
		s.start(s.Init())
		s.runUntil(s.scene.Loaded)
		shown := time.Now()
		s.runUntil(func() bool { return time.Since(shown) > 2*time.Second })
		pressed := time.Now()
		s.receive(keyOf("e"))
		s.runUntil(func() bool { return s.panes.steps.Count() > 0 })
		waited += time.Since(pressed)
	}
	b.ReportMetric(float64(waited)/float64(b.N), "ns/op")
}
