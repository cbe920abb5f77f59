// A plain text is read a window at a time, whatever the length of its lines.

package letters

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/store"
	"bass/engine/input/internal/stream"
)

// A text of any format may fail in these ways.
var (
	ErrEmpty   = errors.New("the text is empty")
	ErrTooLong = errors.New("the text is too long")
)

// Read returns the rest of the input as at most maxSymbols symbols. Unless they are bytes,
// the line feeds at the very end are dropped.
func Read(ctx context.Context, in *lines.Reader, rules Rules, maxSymbols int) ([]rune, error) {
	kept := Buffer{Memory: store.NewAccount(ctx, "the text")}
	length := 0 // of kept, without the line feeds that are dropped if nothing follows them
	for len(in.Window) > 0 {
		cut := len(in.Window)
		if !in.Ended && !rules.Bytes {
			cut = lastBoundary(in.Window)
		}
		if cut == 0 {
			return nil, fmt.Errorf("over %d bytes of combining marks follow symbol %d; %s",
				lines.WindowSize, kept.Len, stream.BytesAdvice)
		}
		part := rules.Apply(in.Window[:cut])
		if err := kept.Write(part, rules.Count(part)); err != nil {
			return nil, err
		}
		if rules.Bytes {
			length = kept.Len
		} else if body := bytes.TrimRight(part, "\n"); len(body) > 0 {
			length = kept.Len - (len(part) - len(body))
		}
		if length > maxSymbols || kept.Len-length > limit.Symbols {
			return nil, ErrTooLong
		}
		if err := in.Slide(cut); err != nil {
			return nil, err
		}
	}
	if length == 0 {
		return nil, ErrEmpty
	}
	symbols, err := kept.Symbols(rules)
	if err != nil {
		return nil, err
	}
	return symbols[:length:length], nil
}
