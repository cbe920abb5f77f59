//go:build unix

// This file reads the terminal on Unix: first for the answer to the question about its
// background, and then on behalf of bubbletea.

package terminal

import (
	"bytes"
	"errors"
	"io"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

// answerWait is how long the screen waits for the terminal to tell its background.
const answerWait = 100 * time.Millisecond

// A keyboard reads a terminal and decodes what it sends.
type keyboard struct {
	*os.File
	// reading is held during a read. After a suspension bubbletea may start a new
	// read before the old one is over.
	reading sync.Mutex
	decoder decoder
	// cooked says that the next bytes may have been typed before the terminal was made raw.
	cooked bool
	early  []tea.Msg // what was typed while the background was awaited

	send func(tea.Msg)
	lost func()
}

// theKeyboard lasts from [Detect] to [Run], so that no key between the two is lost.
var theKeyboard keyboard

// askBackground asks the terminal for its background colour. It also asks for the device
// attributes, which nearly every terminal gives, so that one which ignores the first
// question need not be waited for.
func askBackground() (dark, answered bool) {
	tty, release, err := openTerminal()
	if err != nil {
		return false, false
	}
	defer release()
	restore, err := makeRaw(tty)
	if err != nil {
		return false, false
	}
	defer restore()
	if _, err := os.Stdout.WriteString(ansi.RequestBackgroundColor + ansi.RequestPrimaryDeviceAttributes); err != nil {
		return false, false
	}
	k := &theKeyboard
	k.File = tty
	k.cooked = true
	deadline := time.Now().Add(answerWait)
	for finished := false; !finished && time.Now().Before(deadline) && k.readable(time.Until(deadline)); {
		msgs, err := k.readMessages()
		finished = err != nil
		for _, msg := range msgs {
			switch msg := msg.(type) {
			case BackgroundMsg:
				dark, answered = msg.Dark, true
			case attributesMsg:
				finished = true
			default:
				k.early = append(k.early, msg)
			}
		}
	}
	return dark, answered
}

// makeRaw makes the terminal raw until restore is called. A signal to end the process is
// put off until then, so that the terminal is never left raw.
func makeRaw(tty *os.File) (restore func(), err error) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, endingSignals...)
	state, err := term.MakeRaw(tty.Fd())
	if err != nil {
		signal.Stop(signals)
		return nil, err
	}
	return func() {
		_ = term.Restore(tty.Fd(), state) // fails only if the terminal is gone
		signal.Stop(signals)
		if len(signals) > 0 {
			_ = syscall.Kill(os.Getpid(), (<-signals).(syscall.Signal))
		}
	}, nil
}

// takeKeyboard returns the input for bubbletea, and the keys typed until now. Later keys
// go to send, and lost is called if the terminal goes away.
func takeKeyboard(tty *os.File, send func(tea.Msg), lost func()) (io.Reader, []tea.Msg) {
	k := &theKeyboard
	k.File = tty
	k.cooked = true
	k.send = send
	k.lost = lost
	return k, k.early
}

// Read is called by bubbletea when the terminal has input. It sends the messages itself
// and returns no bytes, so bubbletea's own decoder never sees any.
func (k *keyboard) Read([]byte) (int, error) {
	k.reading.Lock()
	msgs, err := k.readMessages()
	k.reading.Unlock()
	if len(msgs) > 0 {
		k.send(inputMsg(msgs))
	}
	if err != nil {
		k.lost()
		return 0, io.EOF
	}
	return 0, nil
}

// readMessages reads the waiting input. If that ends in ESC, it waits to see what follows.
func (k *keyboard) readMessages() (msgs []tea.Msg, err error) {
	var buffer [4096]byte
	for {
		n, err := k.File.Read(buffer[:])
		if err != nil {
			return msgs, err
		}
		input := buffer[:n]
		if k.cooked {
			input = bytes.ReplaceAll(input, []byte("\n"), []byte("\r")) // Enter was turned into a line feed
			k.cooked = false
		}
		msgs = append(msgs, k.decoder.feed(input, time.Now())...)
		if !k.decoder.awaitsEscape() {
			return msgs, nil
		}
		if !k.readable(escapeWait) {
			return append(msgs, k.decoder.giveUpEscape(time.Now())...), nil
		}
	}
}

// readable waits for input. It uses select, since macOS cannot poll /dev/tty.
func (k *keyboard) readable(wait time.Duration) bool {
	fd := int(k.Fd())
	deadline := time.Now().Add(wait)
	for {
		var set unix.FdSet
		set.Set(fd)
		left := unix.NsecToTimeval(max(0, time.Until(deadline).Nanoseconds()))
		n, err := unix.Select(fd+1, &set, nil, nil, &left)
		if !errors.Is(err, unix.EINTR) {
			return err == nil && n > 0
		}
	}
}
