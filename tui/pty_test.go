//go:build unix

package tui

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"

	"bass/tui/internal/store"
)

const (
	enterScreen = "\x1b[?1049h"
	leaveScreen = "\x1b[?1049l"
)

// A silent terminal runs the whole program, and answers none of its questions.
type silentTerminal struct {
	*testing.T
	cmd    *exec.Cmd
	master *os.File
	output chan string
	seen   string
}

func onTerminal(t *testing.T, cmd *exec.Cmd) *silentTerminal {
	master, err := pty.StartWithAttrs(cmd, &pty.Winsize{Cols: 80, Rows: 24}, &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1})
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	t.Cleanup(func() { master.Close() })
	s := &silentTerminal{T: t, cmd: cmd, master: master, output: make(chan string, 1<<10)}
	go func() {
		defer close(s.output)
		for buf := make([]byte, 1<<16); ; {
			n, err := master.Read(buf)
			if s.output <- string(buf[:n]); err != nil {
				return
			}
		}
	}()
	return s
}

// awaits gives up only to end a test that would otherwise hang.
func (s *silentTerminal) awaits(text string) *silentTerminal {
	s.Helper()
	for !strings.Contains(s.seen, text) {
		select {
		case more, open := <-s.output:
			if s.seen += more; !open {
				s.Fatalf("the program ended without %q:\n%q", text, s.seen)
			}
		case <-time.After(time.Minute):
			s.Fatalf("no %q in:\n%q", text, s.seen)
		}
	}
	return s
}

func (s *silentTerminal) types(keys string) *silentTerminal {
	if _, err := s.master.WriteString(keys); err != nil {
		s.Fatal(err)
	}
	return s
}

func TestStartOnASilentTerminalAndQuit(t *testing.T) {
	s := onTerminal(t, process(t)).awaits(enterScreen).awaits("3 classes")
	s.types("lljj").awaits("T[3,3] = b").types("q").awaits(leaveScreen)
	if err := s.cmd.Wait(); err != nil {
		t.Error(err)
	}
}

func TestPipedTextTakesKeysFromTheTerminal(t *testing.T) {
	cmd := process(t, "-", "-p", "ana")
	cmd.Stdin = strings.NewReader("banana\n")
	onTerminal(t, cmd).awaits("T[1,6] = banana").types("m").awaits("T[2,4] = ana").types("\x03").awaits(leaveScreen)
	if err := cmd.Wait(); err != nil {
		t.Error(err)
	}
}

func TestASignalRestoresTheScreenAndKeepsEdits(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGHUP, syscall.SIGTERM} {
		cmd, home := process(t), t.TempDir()
		cmd.Env = append(cmd.Env, "XDG_STATE_HOME="+home)
		s := onTerminal(t, cmd).awaits("3 classes").types("a").awaits("4 patterns")
		if err := cmd.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		s.awaits(leaveScreen)
		if cmd.Wait(); len(store.Dir(home+"/bass").Unsaved()) != 1 {
			t.Errorf("after %v the edit is lost", signal)
		}
	}
}

func TestNoTerminalPointsToRun(t *testing.T) {
	if out, err := process(t).CombinedOutput(); err == nil || !strings.Contains(string(out), "bass run") {
		t.Errorf("%v: %s", err, out)
	}
}
