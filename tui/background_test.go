package tui

// These tests hold work back, or deliver its results late and out of order.

import (
	"reflect"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"bass/tui/console"
	"bass/tui/internal/cli"
	"bass/tui/internal/store"
	"bass/tui/internal/terminal"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
)

// computed does the panes' work that is held back, and returns its messages undelivered.
func (u *user) computed() (messages []tea.Msg) {
	u.Helper()
	for len(u.held) > 0 {
		cmd := u.held[0]
		u.held = u.held[1:]
		switch msg := cmd().(type) {
		case tea.BatchMsg:
			u.held = append(u.held, msg...)
		case work.Computed:
			messages = append(messages, msg)
		}
	}
	if messages == nil {
		u.Fatal("no pane has asked for work")
	}
	return messages
}

// finishesTask does the task that is held back, and holds back whatever follows from it.
func (u *user) finishesTask() *user {
	for {
		cmd := u.held[0]
		u.held = u.held[1:]
		switch msg := cmd().(type) {
		case tea.BatchMsg:
			u.held = append(msg, u.held...)
		case work.TaskDone:
			u.send(msg)
			return u
		}
	}
}

func (u *user) receives(messages []tea.Msg) *user {
	for _, msg := range messages {
		u.send(msg)
	}
	return u
}

// reportsProgress tells the screen of the running task's phase, as its next report would.
func (u *user) reportsProgress() *user {
	u.work.Task.Phase = "sorting"
	return u
}

func TestTheDictionaryNeverShowsAnEarlierList(t *testing.T) {
	text := strings.Repeat("A", 20) + randomDNA(5000) + strings.Repeat("T", 20)
	u := sit(t, console.Setup{Text: &text, Generate: []string{"kmers:8"}}).commands("window 100 120").commands("sort window")
	u.presses("tab")
	u.holding = true
	atStart := u.presses("home").computed()
	atEnd := u.presses("end").computed()
	u.receives(atEnd).lists("TTTTTTTT", "AAAAAAAA").receives(atStart).lists("TTTTTTTT", "AAAAAAAA")

	// A list of other patterns does not stand in, even for a moment.
	older := u.presses("tab /").types("AAAAAAA").sees("Listing…").computed()
	u.presses("ctrl+u").types("CC").receives(older).sees("Listing…")
}

func TestALongTextIsShownBeforeItsColours(t *testing.T) {
	u := sit(t, console.Setup{})
	u.holding = true
	u.presses(":").types("sample dna:30000").presses("enter tab").finishesTask().sees("Grid overview", "╵10k")
	if u.scene.Colours.Built() {
		t.Error("the first picture waited for the colours")
	}
	u.perform(ui.Run("zoom cells"))
	u.presses("left").sees("Colouring the blocks…").release()
	u.misses("Colouring").sees("Grid cells")
}

func TestTheTextIsShownAsSoonAsItIsReadAndNotItsLicence(t *testing.T) {
	launch := cli.Launch{Setup: console.Setup{File: write(t, "book.txt", gutenbergBook())}}
	u := &user{TB: t, model: newModel(launch, terminal.Look{Profile: termenv.Ascii}, store.Dir(t.TempDir()), nil)}
	u.resize(80, 24)
	u.sees("Reading book.txt…")

	task := newOpening(launch.Setup)
	if err := task.Run(t.Context(), new(workspace.Workspace), console.Env{}); err != nil {
		t.Fatal(err)
	}
	u.send(task.awaitText())
	u.sees("Basic Substring Structure", "Once upon a time").misses("Gutenberg")
}

func TestEscInTheConsoleStopsTheWorkThatSaysSo(t *testing.T) {
	u := sit(t, console.Setup{})
	u.holding = true
	u.presses(":").types("sample dna:30000").presses("enter").reportsProgress().sees("(esc stops)").misses("esc leave")
	u.presses("esc").release()
	u.sees("cancelled", "n 5", "esc leave")
}

func TestEscClosesADialogFirstAndDoesNotClaimOtherwise(t *testing.T) {
	u := sit(t, console.Setup{})
	u.holding = true
	u.presses("a ?").reportsProgress().sees("sorting").misses("esc stops").presses("esc").sees("Grid", "esc stops").release()
	u.sees("3 patterns")
}

func TestPanesOnlyReadTheScene(t *testing.T) {
	u := sit(t, mississippi).commands(`other "sippy"`)
	for _, keys := range []string{"1", "2", "3", "4", "5"} {
		u.presses(keys)
		for _, section := range u.sections() {
			if section.Title == "Anywhere" || section.Title == "In a lesson" {
				continue
			}
			for _, binding := range section.Bindings {
				for _, key := range binding.Keys() {
					before := *u.scene
					binding.Do(key)
					if !reflect.DeepEqual(before, *u.scene) {
						t.Fatalf("%s: the key %q wrote to the scene", section.Title, key)
					}
				}
			}
		}
		u.presses("esc esc")
	}
}
