//go:build unix

package terminal

import (
	"errors"
	"io"
	"os"
	"regexp"
	"time"
	"unicode/utf8"

	"golang.org/x/sys/unix"
)

// A keyboard reads a terminal in whole keys, leaving out its answers to
// [askBackground].
//
// bubbletea takes the end of a read for the end of a key, so an escape sequence
// or a character cut in two would become a burst of wrong keys. It also waits on
// the file before each read, so a keyboard may never hold bytes back.
type keyboard struct {
	*os.File
	// awaited says that the answers are still to come.
	awaited    bool
	background string
	// lost, unless nil, is called when the terminal has gone away.
	lost func()
}

const (
	// readSize is the size of bubbletea's buffer. A read that fills it is not acted on.
	readSize = 256
	// spare is the room kept for finishing a sequence.
	spare = 48
	// How long the rest of a sequence may take: a lone Esc or Alt+[ is more
	// likely a key, and must not feel slow.
	keyPatience      = 15 * time.Millisecond
	sequencePatience = 250 * time.Millisecond
)

var (
	backgroundAnswer = regexp.MustCompile(`\x1b\]11;([^\a\x1b]*)(?:\a|\x1b\\)`)
	attributesAnswer = regexp.MustCompile(`\x1b\[\?[0-9;]*c`)
	cutSequence      = regexp.MustCompile(`\x1b(?:\[[0-?]+|\[M[^\x1b]{0,2}|\](?:11?|11;[^\a\x1b]*\x1b?))$`)
	keyOrCutSequence = regexp.MustCompile(`\x1b[\[\]O]?$`)
)

// Read requires len(p) ≥ readSize. It returns 0 bytes if only answers came.
func (k *keyboard) Read(p []byte) (int, error) {
	n, err := k.File.Read(p[:readSize-spare])
	for err == nil && n < readSize-1 && k.continues(p[:n]) {
		var more int
		more, err = k.File.Read(p[n : n+1])
		n += more
	}
	if err != nil {
		if k.lost != nil {
			k.lost()
		}
		return 0, io.EOF
	}
	return copy(p, k.withoutAnswers(p[:n])), nil
}

// continues reports whether b stops in the middle of a key, and more has come.
func (k *keyboard) continues(b []byte) bool {
	tail := b[max(0, len(b)-spare):]
	switch {
	case cutSequence.Match(tail) || cutCharacter(tail):
		return k.readable(sequencePatience)
	case keyOrCutSequence.Match(tail):
		return k.readable(keyPatience)
	}
	return false
}

func cutCharacter(b []byte) bool {
	for i := len(b) - 1; i >= max(0, len(b)-utf8.UTFMax); i-- {
		if utf8.RuneStart(b[i]) {
			return !utf8.FullRune(b[i:])
		}
	}
	return false
}

func (k *keyboard) withoutAnswers(b []byte) []byte {
	if !k.awaited {
		return b
	}
	if answer := backgroundAnswer.FindSubmatch(b); answer != nil {
		k.background = string(answer[1])
	}
	k.awaited = !attributesAnswer.Match(b)
	return attributesAnswer.ReplaceAll(backgroundAnswer.ReplaceAll(b, nil), nil)
}

// readable waits for input. It uses select, since macOS cannot poll /dev/tty.
func (k *keyboard) readable(patience time.Duration) bool {
	fd, deadline := int(k.Fd()), time.Now().Add(patience)
	for {
		var set unix.FdSet
		set.Set(fd)
		left := unix.NsecToTimeval(max(0, time.Until(deadline).Nanoseconds()))
		if n, err := unix.Select(fd+1, &set, nil, nil, &left); !errors.Is(err, unix.EINTR) {
			return err == nil && n > 0
		}
	}
}
