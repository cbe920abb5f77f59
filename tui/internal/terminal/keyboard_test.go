//go:build unix

package terminal

import (
	"os"
	"strings"
	"testing"
)

func TestNoReadEndsInsideAKeyOrAnAnswer(t *testing.T) {
	for sent, want := range map[string]string{
		"🙂":                   "🙂",
		"\x1bOP":              "\x1bOP",
		"\x1b[1;5A":           "\x1b[1;5A",
		"\x1b[<32;100;10M":    "\x1b[<32;100;10M",
		"\x1b[M !!":           "\x1b[M !!",
		white:                 "",
		"\x1b]11;rgb:0/0/0\a": "",
		attributes:            "",
	} {
		for cut := 1; cut < len(sent); cut++ {
			r, w, err := os.Pipe()
			if err != nil {
				t.Fatal(err)
			}
			before := strings.Repeat("x", readSize-spare-cut)
			must(w.WriteString(before + sent + "after"))
			b := make([]byte, readSize)
			n := must((&keyboard{File: r, awaited: true}).Read(b))
			if got := strings.TrimPrefix(string(b[:n]), before); got != want {
				t.Errorf("%q cut after %d bytes is read as %q", sent, cut, got)
			}
			r.Close()
			w.Close()
		}
	}
}
