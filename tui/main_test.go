package tui

import (
	"flag"
	"os"
	"os/exec"
	"runtime/debug"
	"testing"
)

// TestMain lets the test binary stand in for bass, for the tests that need a real process.
func TestMain(m *testing.M) {
	if os.Getenv("BASS_TEST_MAIN") != "" {
		os.Exit(Main())
	}
	flag.Parse()
	if flag.Lookup("test.bench").Value.String() == "" { // Benchmarks keep the collector that users have.
		debug.SetGCPercent(800) // The tests make much garbage on a small heap.
	}
	os.Exit(m.Run())
}

func process(t testing.TB, args ...string) *exec.Cmd {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), self, args...)
	cmd.Env = []string{"BASS_TEST_MAIN=1", "TERM=xterm-256color", "XDG_STATE_HOME=" + t.TempDir()}
	return cmd
}
