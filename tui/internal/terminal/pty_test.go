//go:build unix

package terminal

import (
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/creack/pty"
)

// A stage is a pseudo-terminal with the child on it. It answers no question unless told to.
type stage struct {
	t           *testing.T
	cmd         *exec.Cmd
	master, tty *os.File
	modes       *term.State
	report      string

	mu     sync.Mutex
	output strings.Builder
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newStage(t *testing.T, env ...string) *stage {
	t.Parallel()
	master, tty, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	if err := pty.Setsize(tty, &pty.Winsize{Rows: 24, Cols: 200}); err != nil {
		t.Fatal(err)
	}
	s := &stage{t: t, master: interruptible(master), tty: tty, modes: must(term.GetState(tty.Fd()))}
	s.report = filepath.Join(t.TempDir(), "report")
	s.cmd = exec.CommandContext(t.Context(), must(os.Executable()))
	s.cmd.Env = append([]string{reportVariable + "=" + s.report, "TERM=xterm-256color", "GORACE=atexit_sleep_ms=0"}, env...)
	s.cmd.Stdin, s.cmd.Stdout, s.cmd.Stderr = tty, tty, tty
	s.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 2}
	t.Cleanup(func() { s.master.Close(); tty.Close() })
	go s.record()
	return s
}

// interruptible reopens f so that closing it takes effect in the middle of a read.
func interruptible(f *os.File) *os.File {
	defer f.Close()
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	fd := must(syscall.Dup(int(f.Fd())))
	syscall.CloseOnExec(fd)
	if err := syscall.SetNonblock(fd, true); err != nil {
		panic(err)
	}
	return os.NewFile(uintptr(fd), f.Name())
}

func (s *stage) record() {
	b := make([]byte, 4096)
	for {
		n, err := s.master.Read(b)
		if err != nil {
			return
		}
		s.mu.Lock()
		s.output.Write(b[:n])
		s.mu.Unlock()
	}
}

func (s *stage) shown() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.output.String()
}

func (s *stage) start() *stage {
	if err := s.cmd.Start(); err != nil {
		s.t.Fatal(err)
	}
	return s
}

// open starts the child and types two keys, which stand for unsaved work.
func (s *stage) open() *stage {
	s.t.Helper()
	s.start().await("sized=true")
	s.send("ab")
	s.await("<a b>")
	return s
}

func (s *stage) send(keys string) { must(s.master.WriteString(keys)) }

// until gives up only to keep a broken test from hanging.
func (s *stage) until(what string, done func() bool) {
	s.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !done(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			s.t.Fatalf("waited in vain for %s; the terminal got %q", what, s.shown())
		}
	}
}

func (s *stage) await(text string) {
	s.t.Helper()
	s.until(text, func() bool { return strings.Contains(s.shown(), text) })
}

// ends waits for the child's report, which must have all the given parts.
func (s *stage) ends(parts ...string) {
	s.t.Helper()
	var report []byte
	s.until("the report", func() bool {
		report, _ = os.ReadFile(s.report)
		return len(report) > 0
	})
	if err := s.cmd.Wait(); err != nil {
		s.t.Errorf("%v; the terminal got %q", err, s.shown())
	}
	for _, part := range parts {
		if !strings.Contains(string(report), part) {
			s.t.Errorf("no %q in the report %q", part, report)
		}
	}
}

// screenIs waits until the alternate screen, mouse, paste and hidden cursor are all on, or all off.
func (s *stage) screenIs(on bool) {
	s.t.Helper()
	s.until("the screen's modes", func() bool {
		return s.has("1049") == on && s.has("1002") == on && s.has("1006") == on && s.has("2004") == on && s.has("25") != on
	})
}

// has reports whether a private mode of the terminal is set.
func (s *stage) has(mode string) bool {
	shown := s.shown()
	return strings.LastIndex(shown, "\x1b[?"+mode+"h") > strings.LastIndex(shown, "\x1b[?"+mode+"l")
}

func (s *stage) isRestored() {
	s.t.Helper()
	s.screenIs(false)
	// macOS revokes a terminal when its session ends, and leaves nothing to check.
	if modes, err := term.GetState(s.tty.Fd()); err == nil && !reflect.DeepEqual(modes, s.modes) {
		s.t.Errorf("the terminal's modes are %v, and were %v", modes, s.modes)
	}
}
