// Progress on a terminal: one line that is rewritten, and erased before anything else is printed.

package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
)

// A meter is safe for concurrent use, since builds report from their own goroutines.
type meter struct {
	out   io.Writer
	mutex sync.Mutex
	width int // of the line that is showing
}

func (m *meter) show(phase string, done float64) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	line := fmt.Sprintf("%3.0f%% %s", 100*done, phase)
	m.width = max(m.width, len(line))
	fmt.Fprintf(m.out, "\r%-*s\r", m.width, line)
}

func (m *meter) erase() {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.width > 0 {
		fmt.Fprintf(m.out, "%s\r", strings.Repeat(" ", m.width))
		m.width = 0
	}
}

// before returns a writer that erases the line, then writes to w.
func (m *meter) before(w io.Writer) io.Writer { return erasingWriter{meter: m, w: w} }

type erasingWriter struct {
	meter *meter
	w     io.Writer
}

func (e erasingWriter) Write(p []byte) (int, error) {
	e.meter.erase()
	return e.w.Write(p)
}
