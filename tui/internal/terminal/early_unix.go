//go:build unix

package terminal

import (
	"bytes"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
)

// early is what [Detect] leaves for [Run]. Like the terminal, it is one to a process.
var early struct {
	reads   [][]byte // of keys typed before the screen opened
	awaited bool     // the terminal's answers are still to come
}

const answerPatience = 100 * time.Millisecond

// askBackground returns the background colour as the terminal spells it, or "".
// It also asks for the device attributes, which nearly every terminal gives, so
// that one which ignores the first question need not be waited for.
func askBackground() string {
	tty, release, err := openTerminal()
	if err != nil {
		return ""
	}
	defer release()
	k := &keyboard{File: tty}
	inRawMode(tty, func() {
		_, err := os.Stdout.WriteString(ansi.RequestBackgroundColor + ansi.RequestPrimaryDeviceAttributes)
		k.awaited = err == nil
		for deadline := time.Now().Add(answerPatience); k.awaited && time.Now().Before(deadline); {
			if !k.readEarly(time.Until(deadline)) {
				break
			}
		}
	})
	early.awaited = k.awaited
	return k.background
}

// takeKeyboard returns the input for bubbletea, and the keys typed until now.
func takeKeyboard(tty *os.File, lost func()) (io.Reader, []tea.Msg) {
	k := &keyboard{File: tty, awaited: early.awaited, lost: lost}
	inRawMode(tty, func() {
		for deadline := time.Now().Add(answerPatience); time.Now().Before(deadline); {
			if !k.readEarly(0) {
				break
			}
		}
	})
	keys := decode(early.reads)
	early.reads, early.awaited = nil, false
	return k, keys
}

// readEarly adds one read to the early ones, and reports whether there was any.
func (k *keyboard) readEarly(patience time.Duration) bool {
	if !k.readable(patience) {
		return false
	}
	b := make([]byte, readSize)
	n, err := k.Read(b)
	if n > 0 {
		// Until it was made raw, the terminal turned Enter into a line feed.
		early.reads = append(early.reads, bytes.ReplaceAll(b[:n], []byte("\n"), []byte("\r")))
	}
	return err == nil
}

// inRawMode calls f if it can make the terminal raw. A signal to end the process
// is put off until the terminal is as it was.
func inRawMode(tty *os.File, f func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, endingSignals...)
	if state, err := term.MakeRaw(tty.Fd()); err == nil {
		f()
		_ = term.Restore(tty.Fd(), state) // fails only if the terminal is gone
	}
	signal.Stop(signals)
	if len(signals) > 0 {
		_ = syscall.Kill(os.Getpid(), (<-signals).(syscall.Signal))
	}
}

// decode turns reads into messages. bubbletea does not export its parser, so
// they are played to a program that has no screen.
func decode(reads [][]byte) []tea.Msg {
	if len(reads) == 0 {
		return nil
	}
	r := &recorder{reads: reads}
	program := tea.NewProgram(r, tea.WithInput(r), tea.WithoutRenderer(), tea.WithoutSignalHandler())
	r.finish = program.Quit
	_, _ = program.Run() // with neither terminal nor file, nothing can fail
	return r.msgs
}

// A recorder is both the input and the model of the program in [decode].
type recorder struct {
	reads  [][]byte
	finish func()
	msgs   []tea.Msg
}

func (r *recorder) Read(p []byte) (int, error) {
	if len(r.reads) == 0 {
		r.finish()
		return 0, io.EOF
	}
	n := copy(p, r.reads[0])
	r.reads = r.reads[1:]
	return n, nil
}

func (r *recorder) Init() tea.Cmd { return nil }

func (r *recorder) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	r.msgs = append(r.msgs, msg)
	return r, nil
}

func (r *recorder) View() string { return "" }
