package syntax

import (
	"strings"
	"testing"

	"bass/engine/budget"
)

// The guard counts a grant as taken, so asking for the same memory again and again would stall it.
func TestALongLineAsksForItsMemoryOnce(t *testing.T) {
	const length = 40 * blockSize
	var asked int64
	ctx := budget.With(t.Context(), func(_ string, bytes int64) error {
		asked += bytes
		return nil
	})
	lines, err := NewScript(ctx, strings.NewReader(strings.Repeat("a", length)+"\n")).Next()
	if err != nil || len(lines[0]) != length || asked < 2*length || asked > 3*length {
		t.Errorf("error %v; %d bytes were asked for a line of %d", err, asked, length)
	}
}
