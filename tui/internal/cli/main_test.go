package cli

import (
	"os"
	"runtime/debug"
	"testing"
)

// Main tunes the collector for large texts unless GOGC is set. On the tests' small heap it would
// then take most of their time.
func TestMain(m *testing.M) {
	os.Setenv("GOGC", "800")
	debug.SetGCPercent(800)
	m.Run()
}
