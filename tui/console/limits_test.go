package console

import (
	"strings"
	"testing"

	"bass/tui/internal/memory"
)

func withoutMemory(t *testing.T) {
	real := memory.Available
	t.Cleanup(func() { memory.Available = real })
	memory.Available = func() int64 { return 0 }
}

func TestLongStringsAndCaptionsAskForMemory(t *testing.T) {
	d := newDesk(t, "sample dna:20000")
	long := strings.Repeat("A", 1<<20)
	withoutMemory(t)
	for _, command := range []string{"add", "remove", "find", "locate", "other", "settext", "say"} {
		d.refuse(command+" "+long, "not enough memory")
		d.refuse(command+` "\t`+long+`"`, "not enough memory")
	}
	d.refuse(`say "`+strings.Repeat("{text 1 n}", 100)+`"`, "not enough memory")
	r := Runner{Out: &strings.Builder{}}
	if err := r.Script(t.Context(), "script", strings.NewReader("#"+strings.Repeat(long, 4))); err == nil {
		t.Error("a long line was read")
	} else {
		says(t, err.Error(), "not enough memory")
	}
}

func TestACaptionHasALimit(t *testing.T) {
	d := newDesk(t, "sample dna:20000")
	d.refuse(`say "`+strings.Repeat("{text 1 n}", 2000)+`"`, "16 MiB")
	d.refuse(`ask "`+strings.Repeat("{text 1 n}", 2000)+`" count`, "16 MiB")
}
