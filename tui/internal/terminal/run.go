// This file runs the screen, and puts the terminal back however the program ends.

package terminal

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
)

// ErrHangUp says that the terminal went away, with or without a SIGHUP.
var ErrHangUp = errors.New("the terminal hung up")

// A SignalError says that SIGINT, SIGTERM or SIGQUIT ended the program.
type SignalError struct{ Signal syscall.Signal }

func (e SignalError) Error() string { return "ended by a signal: " + e.Signal.String() }

// A PanicError says that the model, or one of its commands, panicked.
type PanicError struct{ Message, Stack string }

func (e PanicError) Error() string { return "internal error: " + e.Message + "\n\n" + e.Stack }

var endingSignals = []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT}

// quitWait is how long a model that is busy in Update or View may delay a forced end. Tests shorten it.
var quitWait = 2 * time.Second

// Run runs a model on the alternate screen, with the mouse and bracketed paste.
// Keys reach it one at a time, and only after the first size; a paste stays whole.
// To suspend, the model returns [tea.Suspend]. It releases the mouse with [tea.DisableMouse],
// which outlasts a suspension, and takes it back with [tea.EnableMouseCellMotion].
//
// However it ends, the terminal is put back as it was and last is the latest model.
// The error is nil after [tea.Quit]. Otherwise it is [ErrHangUp], a [SignalError],
// a [PanicError], or what kept the screen from opening, such as [ErrNoTerminal].
// SIGHUP is ignored from then on: a closing terminal may send several, and the
// caller has work to store.
func Run(model tea.Model) (last tea.Model, err error) {
	tty, release, err := openTerminal()
	if err != nil {
		return model, err
	}
	defer release()
	modes, err := term.GetState(tty.Fd())
	if err != nil {
		return model, fmt.Errorf("reading the terminal's modes: %w", err)
	}
	ended, end := context.WithCancelCause(context.Background())
	defer end(nil)
	releaseSignals := endOnSignals(ended, end)
	defer releaseSignals()

	var program *tea.Program
	send := func(msg tea.Msg) { program.Send(msg) }
	input, early := takeKeyboard(tty, send, func() { end(ErrHangUp) })
	s := newSupervisor(model, early, ended, end)
	program = tea.NewProgram(s, tea.WithInput(input), tea.WithAltScreen(), tea.WithMouseCellMotion(),
		tea.WithoutSignalHandler(), tea.WithFilter(s.filter))
	finished := make(chan error, 1)
	go func() {
		_, err := program.Run()
		finished <- err
	}()

	select {
	case err = <-finished:
	case <-ended.Done():
		go program.Quit()
		if !endsSoon(finished) {
			reset(tty, modes)
		}
	}
	if ended.Err() != nil {
		err = context.Cause(ended)
	}
	return s.latest(), err
}

// endsSoon waits for quitWait in short steps, so that time in which the process is stopped hardly
// counts. A job that is killed in the background stops again when it touches the terminal, and
// after fg it needs its time to leave the screen in good order.
func endsSoon(finished <-chan error) bool {
	const steps = 20
	for range steps {
		select {
		case <-finished:
			return true
		case <-time.After(quitWait / steps):
		}
	}
	return false
}

// endOnSignals calls end at the first signal, and ignores later ones until release is called.
func endOnSignals(ended context.Context, end context.CancelCauseFunc) (release func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, endingSignals...)
	go func() {
		select {
		case <-ended.Done():
		case s := <-signals:
			if s == syscall.SIGHUP {
				end(ErrHangUp)
			} else {
				end(SignalError{s.(syscall.Signal)})
			}
		}
	}()
	return func() {
		signal.Ignore(syscall.SIGHUP)
		signal.Stop(signals)
	}
}

// reset puts the terminal back when bubbletea is stuck. The cause may be a
// terminal that takes no output, so the write is not waited for long.
func reset(tty *os.File, modes *term.State) {
	_ = term.Restore(tty.Fd(), modes) // fails only if the terminal is gone
	written := make(chan struct{})
	go func() {
		defer close(written)
		_, _ = os.Stdout.WriteString(ansi.ResetStyle + ansi.ResetModeBracketedPaste + ansi.ResetModeMouseButtonEvent +
			ansi.ResetModeMouseExtSgr + ansi.ResetModeAltScreenSaveCursor + ansi.ShowCursor)
	}()
	select {
	case <-written:
	case <-time.After(quitWait / 4):
	}
}
