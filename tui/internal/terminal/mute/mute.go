// Package mute keeps bubbletea from questioning the terminal as the program starts.
//
// bubbletea's init asks for the background colour, waits five seconds on a
// terminal that stays silent, and drops the keys typed meanwhile. It asks
// nothing when TERM is dumb, so this package's init says that it is.
//
// Go initialises next the package with the least import path among those whose
// imports are ready. This one sorts before bubbletea and needs only syscall,
// which bubbletea needs too, so it runs first. It must import nothing else.
package mute

import "syscall"

var (
	original, wasSet = syscall.Getenv("TERM")
	muted            bool
)

func init() { muted = syscall.Setenv("TERM", "dumb") == nil }

// Restore puts TERM back as it was. Later calls do nothing.
func Restore() {
	// Neither call can fail on a name and a value that came from the environment.
	switch {
	case muted && wasSet:
		_ = syscall.Setenv("TERM", original)
	case muted:
		_ = syscall.Unsetenv("TERM")
	}
	muted = false
}
