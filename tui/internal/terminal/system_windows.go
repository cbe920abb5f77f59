package terminal

import (
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"
)

const ttyName = "CONIN$"

// askBackground has no answer on Windows, where bubbletea reads console events,
// not bytes, and could not tell a late answer from keys.
func askBackground() string { return "" }

// takeKeyboard leaves early keys in the console's queue. A console that closes
// arrives as SIGTERM.
func takeKeyboard(tty *os.File, _ func()) (io.Reader, []tea.Msg) { return tty, nil }

// watchSuspension has nothing to watch, since Windows suspends no process.
func watchSuspension() (resumed func()) { return func() {} }
