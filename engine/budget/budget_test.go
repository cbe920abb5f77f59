package budget

import (
	"context"
	"errors"
	"testing"
)

func TestAsk(t *testing.T) {
	if err := Ask(t.Context(), "anything", 1<<60); err != nil {
		t.Errorf("without a guard: %v", err)
	}
	refusal := errors.New("no room")
	ctx, cancel := context.WithCancel(With(t.Context(), func(_ string, bytes int64) error {
		if bytes > 100 {
			return refusal
		}
		return nil
	}))
	if small, large := Ask(ctx, "a table", 100), Ask(ctx, "a table", 101); small != nil || large != refusal {
		t.Errorf("got %v and %v, want only the second refused", small, large)
	}
	cancel()
	if err := Ask(ctx, "a table", 1); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}
