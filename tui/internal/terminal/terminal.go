// Package terminal stands between bubbletea and the real terminal. It decodes the keys,
// finds the colours, reaches the clipboard, and restores the terminal at the end.
//
// A program calls [Restore] first of all. To open a screen it then calls [Check],
// and [Detect] just before [Run]. These four belong to the main goroutine.
package terminal

import (
	"errors"
	"fmt"
	"os"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"

	"bass/tui/internal/terminal/mute"
)

// ErrNoTerminal says that there is no screen to draw on, or no keyboard.
var ErrNoTerminal = errors.New("the explorer needs a terminal; use `bass run` for the same commands without a screen")

// Restore undoes what importing this package does to the environment (see [mute]),
// and corrects the colour profile that the libraries took from it.
func Restore() {
	mute.Restore()
	profile := outputProfile()
	termenv.DefaultOutput().Profile = profile
	lipgloss.SetColorProfile(profile)
}

// Check returns an error that wraps [ErrNoTerminal] unless [Run] would find a terminal.
func Check() error {
	_, release, err := openTerminal()
	if err == nil {
		release()
	}
	return err
}

// openTerminal returns the file that keys come from: standard input or, when that
// is redirected, the process's own terminal.
func openTerminal() (tty *os.File, release func(), err error) {
	if !outputIsTerminal() {
		return nil, nil, fmt.Errorf("standard output is redirected: %w", ErrNoTerminal)
	}
	if term.IsTerminal(os.Stdin.Fd()) {
		return os.Stdin, func() {}, nil
	}
	tty, err = os.OpenFile(ttyName, os.O_RDWR, 0)
	if err != nil {
		return nil, nil, fmt.Errorf("no keyboard (%v): %w", err, ErrNoTerminal)
	}
	return tty, func() { _ = tty.Close() }, nil
}

func outputIsTerminal() bool { return term.IsTerminal(os.Stdout.Fd()) }
