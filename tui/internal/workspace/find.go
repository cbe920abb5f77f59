package workspace

import (
	"context"
	"fmt"

	"bass/engine"
	"bass/tui/internal/notice"
)

// Find moves the window to the first occurrence of a string that starts at or after the
// window's start and is not the window itself; after the last one it starts again. It
// returns which occurrence that is, from 1, of how many.
func (ws *Workspace) Find(ctx context.Context, pattern []rune, progress engine.Progress) (number, total int, err error) {
	ix := ws.Index
	first, ok := ix.Find(pattern)
	if !ok {
		return 0, 0, fmt.Errorf("%s does not occur in the text", notice.Excerpt(ws.Text.Rules.String(pattern)))
	}
	if err := ws.Prepare(ctx, engine.ForOccurrences, progress); err != nil {
		return 0, 0, err
	}
	total, k := ix.CountIn(first, ws.Whole()), 0
	if end := min(ws.Window.L+first.Len()-2, ix.Len()); end > 0 {
		k = ix.CountIn(first, engine.Range{L: 1, R: end}) % total
	}
	if ix.Occurrence(first, k) == ws.Window {
		k = (k + 1) % total
	}
	ws.Window = ix.Occurrence(first, k)
	return k + 1, total, nil
}
