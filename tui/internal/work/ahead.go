// This file prepares the explanation of CountDistinct on a long text before the user asks for it.
// Nothing waits for that work, so it shows no progress and reports no failure.

package work

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/tui/internal/memory"
	"bass/views/steps"
)

const (
	// aheadLength is the length of the longest text whose tables are built on a guess.
	aheadLength = 1 << 23
	// aheadRoom is the memory that must be free for it, in bytes a symbol. That is about twice
	// the tables, so they do not crowd out what the user does ask for.
	aheadRoom = 400
)

// An ahead builds the tables that the key e needs.
type ahead struct {
	dict *engine.Dictionary // the one on the screen
	work Latest[*engine.Dictionary, struct{}]
}

// start begins once the scene's own tables are built, unless those have failed or were stopped.
func (a *ahead) start(dict *engine.Dictionary, own *Tables) tea.Cmd {
	failed := own.failed.needs.dict == dict
	if dict != a.dict || failed {
		a.dict = dict
		a.work.Clear()
	}
	if dict == nil || failed || own.Running() {
		return nil
	}
	n := dict.Index().Len()
	if n <= instantLength || n > aheadLength {
		return nil
	}
	return a.work.Ask(dict, func(ctx context.Context) (none struct{}, err error) {
		if memory.Available() < aheadRoom*int64(n) {
			return none, nil
		}
		return none, dict.Prepare(ctx, steps.Needs("countdistinct"), nil)
	})
}
