// This file has what differs on Windows, where bubbletea reads the console's events itself.

package terminal

import (
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"
)

const ttyName = "CONIN$"

// askBackground does not ask, since bubbletea could not tell the answer from keys.
func askBackground() (dark, answered bool) { return false, false }

// takeKeyboard leaves the input to bubbletea. Early keys wait in the console's queue,
// and a console that closes arrives as SIGTERM.
func takeKeyboard(tty *os.File, _ func(tea.Msg), _ func()) (io.Reader, []tea.Msg) { return tty, nil }

// watchSuspension has nothing to watch, since Windows suspends no process.
func watchSuspension() (resumed func()) { return func() {} }
