//go:build unix

package cli

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"testing"
	"time"
)

// TestAsAProcess is bass itself, when startBass runs the test binary.
func TestAsAProcess(t *testing.T) {
	args := os.Getenv("BASS_TEST_ARGS")
	if args == "" {
		t.Skip("only runs as a child of other tests")
	}
	os.Exit(Main(strings.Split(args, "\n"), os.Stdin, os.Stdout, os.Stderr, nil))
}

func startBass(t *testing.T, dir string, args ...string) (*exec.Cmd, io.Writer, *bufio.Reader) {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), self, "-test.run=^TestAsAProcess$")
	cmd.Env = append(os.Environ(), "BASS_TEST_ARGS="+strings.Join(args, "\n"))
	cmd.Dir = dir
	stdin, _ := cmd.StdinPipe()
	stdout, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	return cmd, stdin, bufio.NewReader(stdout)
}

func endsBy(t *testing.T, cmd *exec.Cmd, s syscall.Signal) {
	t.Helper()
	cmd.Process.Signal(s)
	cmd.Wait()
	status := cmd.ProcessState.Sys().(syscall.WaitStatus)
	if status.Signal() != s && status.ExitStatus() != 128+int(s) {
		t.Errorf("after %v: %v", s, cmd.ProcessState)
	}
}

func TestAnInterruptedExportLeavesTheFolderAsItWas(t *testing.T) {
	for _, s := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		if signal.Ignored(s) {
			continue // the child would ignore it too
		}
		dir := t.TempDir()
		cmd, _, stdout := startBass(t, dir, "run", "--sample", "unary:2500", "--generate", "all",
			"-e", "count", "-e", "export matches m.bed", "-e", "save later")
		if got, _ := stdout.ReadString('\n'); got != "3126250\n" {
			t.Fatalf("printed %q", got)
		}
		for begun, _ := os.ReadDir(dir); len(begun) == 0; begun, _ = os.ReadDir(dir) {
			time.Sleep(time.Millisecond)
		}
		endsBy(t, cmd, s)
		if left, _ := os.ReadDir(dir); len(left) > 0 {
			t.Errorf("%v left %v", s, left)
		}
	}
}

func TestASignalEndsTheWaitForCommands(t *testing.T) {
	cmd, stdin, stdout := startBass(t, t.TempDir(), "run")
	io.WriteString(stdin, "count\n")
	if got, _ := stdout.ReadString('\n'); got != "3\n" {
		t.Fatalf("printed %q", got)
	}
	endsBy(t, cmd, syscall.SIGTERM)
}
