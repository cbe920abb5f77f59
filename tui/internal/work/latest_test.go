package work

import (
	"context"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine/budget"
	"bass/tui/internal/memory"
)

func deliver(msg tea.Msg) { msg.(Computed).Deliver() }

func giving(value string) func(context.Context) (string, error) {
	return func(context.Context) (string, error) { return value, nil }
}

func TestTheLatestQuestionWins(t *testing.T) {
	var l Latest[int, string]
	first := l.Ask(1, giving("one"))()
	second := l.Ask(2, giving("two"))()
	if l.Ask(2, giving("again")) != nil {
		t.Error("the running key was asked for twice")
	}
	deliver(second)
	deliver(first)
	if !l.Has(2) || l.Has(1) || l.Value != "two" {
		t.Errorf("holds %v: %q", l.Key, l.Value)
	}

	third := l.Ask(3, giving("three"))()
	if l.Ask(2, giving("again")) != nil {
		t.Error("the key that it holds was computed again")
	}
	deliver(third)
	fourth := l.Ask(4, giving("four"))()
	l.AskNow(5, giving("five"))
	deliver(fourth)
	if l.Value != "five" {
		t.Errorf("holds %q", l.Value)
	}
}

func TestCancelReachesTheComputation(t *testing.T) {
	var l Latest[int, string]
	cmd := l.Ask(1, func(ctx context.Context) (string, error) {
		if ctx.Err() == nil {
			t.Error("the context was not cancelled")
		}
		return "", nil
	})
	l.Cancel()
	deliver(cmd())
	if l.Has(1) {
		t.Error("a cancelled result was kept")
	}
}

func TestEveryComputationGoesThroughTheMemoryGuard(t *testing.T) {
	defer func(real func() int64) { memory.Available = real }(memory.Available)
	memory.Available = func() int64 { return 0 }
	large := func(ctx context.Context) (string, error) { return "", budget.Ask(ctx, "a list", 1<<30) }
	var later, now Latest[int, string]
	deliver(later.Ask(1, large)())
	now.AskNow(1, large)
	if later.Err == nil || now.Err == nil {
		t.Errorf("the errors are %v and %v", later.Err, now.Err)
	}
}
