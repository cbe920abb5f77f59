package undo

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bass/tui/console"
	"bass/tui/internal/files"
	"bass/tui/internal/patterns"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
)

// numbered returns a workspace that differs from every other, with a text of some length.
func numbered(t *testing.T, number, length int) (ws workspace.Workspace) {
	text := files.Text{Name: fmt.Sprint(number)}
	text.Symbols = make([]rune, length)
	if err := ws.InstallLater(t.Context(), text, patterns.Contents{}); err != nil {
		t.Fatal(err)
	}
	if err := ws.TypeOther("s", ""); err != nil {
		t.Fatal(err)
	}
	ws.Edited = false
	return ws
}

// undoable makes changes to workspaces 1, 2 and so on, and returns the names that undo gives back.
func undoable(t *testing.T, length int, changes ...Change) (names []string) {
	var h History
	for i, change := range changes {
		if err := h.Record(numbered(t, i, length), numbered(t, i+1, length), change); err != nil {
			t.Fatal(err)
		}
	}
	for ws, ok := h.Undo(); ok; ws, ok = h.Undo() {
		names = append(names, ws.Name)
	}
	return names
}

func TestOnlyTheOldestAreDroppedAtTheCap(t *testing.T) {
	names := undoable(t, 1, make([]Change, maxDepth+10)...)
	if len(names) != maxDepth || names[0] != fmt.Sprint(maxDepth+9) || names[maxDepth-1] != "10" {
		t.Errorf("undo gives %v", names)
	}
	for length, want := range map[int]string{maxSymbols / 2: "4 3 2", maxSymbols + 1: "4"} {
		if got := strings.Join(undoable(t, length, make([]Change, 5)...), " "); got != want {
			t.Errorf("on %d symbols undo gives %s, want %s", length, got, want)
		}
	}
}

func TestTypingIsOneChangeAndAReplayIsNone(t *testing.T) {
	typed := Change{Typed: true}
	if got := strings.Join(undoable(t, 1, Change{}, typed, typed, typed, Change{Replay: true}, Change{}), " "); got != "5 1 0" {
		t.Errorf("undo gives %s", got)
	}
}

func TestUnsavedWorkIsOfferedOnceAndOnlyOnItsOwnText(t *testing.T) {
	open := func(setup console.Setup) *workspace.Workspace {
		ws, _, err := setup.Open(t.Context(), console.Env{})
		if err != nil {
			t.Fatal(err)
		}
		ws.Edited = true
		return &ws
	}
	book := func() *workspace.Workspace {
		path := filepath.Join(t.TempDir(), "book.txt")
		if err := os.WriteFile(path, []byte("a book"), 0o600); err != nil {
			t.Fatal(err)
		}
		return open(console.Setup{File: path})
	}
	mine, namesake := book(), book()
	typed, sample := open(console.Setup{Text: new("banana")}), open(console.Setup{})

	h := History{Store: store.Dir(t.TempDir())}
	for _, ws := range []*workspace.Workspace{mine, typed} {
		if _, err := h.KeepUnsaved(*ws); err != nil {
			t.Fatal(err)
		}
	}
	for i, c := range []struct {
		on           *workspace.Workspace
		noTextChosen bool
		want         string
	}{
		{namesake, false, ""}, {sample, false, ""},
		{mine, false, "book.txt"}, {sample, true, "banana"},
		{mine, false, ""}, {typed, false, ""},
	} {
		unsaved, _ := h.Offer(c.on, c.noTextChosen)
		if got, _, _ := strings.Cut(unsaved.About(), " "); got != c.want {
			t.Errorf("offer %d is %q, want %q", i, got, c.want)
		}
	}
}
