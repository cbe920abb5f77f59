package generate_test

import (
	"flag"
	"runtime/debug"
	"testing"
)

// The tests make much garbage on a small heap, so the collector would take most of their time.
func TestMain(m *testing.M) {
	flag.Parse()
	if flag.Lookup("test.bench").Value.String() == "" { // Benchmarks keep the collector that users have.
		debug.SetGCPercent(800)
	}
	m.Run()
}
