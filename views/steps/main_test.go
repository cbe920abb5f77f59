package steps

import (
	"runtime/debug"
	"testing"
)

// The tests make much garbage on a small heap, so the collector would take most of their time.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	m.Run()
}
