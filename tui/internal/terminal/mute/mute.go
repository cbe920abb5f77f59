// Package mute keeps the terminal's libraries from acting on two variables as the program starts.
//
// bubbletea's init asks for the background colour, waits five seconds on a
// terminal that stays silent, and drops the keys typed meanwhile. It asks
// nothing when TERM is dumb, so this package's init says that it is.
//
// Under RUNEWIDTH_EASTASIAN, or a CJK locale, some libraries count two cells for
// borders, blocks and Cyrillic where the canvas counts one, and so cut its lines.
// They all count one when that variable is 0.
//
// Go initialises next the package with the least import path among those whose
// imports are ready. This one sorts before those libraries and needs only syscall,
// which they need too, so it runs first. It must import nothing else.
package mute

import "syscall"

// A variable records an environment variable as it was before the change.
type variable struct {
	name, value string
	set         bool
}

var changed []variable

func init() {
	change("TERM", "dumb")
	change("RUNEWIDTH_EASTASIAN", "0")
}

func change(name, value string) {
	original, set := syscall.Getenv(name)
	if syscall.Setenv(name, value) == nil {
		changed = append(changed, variable{name: name, value: original, set: set})
	}
}

// Restore puts the environment back as it was. Later calls do nothing.
func Restore() {
	// Neither call can fail on a name and a value that came from the environment.
	for _, v := range changed {
		if v.set {
			_ = syscall.Setenv(v.name, v.value)
		} else {
			_ = syscall.Unsetenv(v.name)
		}
	}
	changed = nil
}
