// This file turns the bytes that a terminal sends into bubbletea's messages.
//
// bubbletea's own decoder lacks sequences that real terminals send, and takes the end
// of a read for the end of a key. What it does not understand it passes on as letters,
// and letters are commands. So ultraviolet decodes the sequences, and this file only
// holds back those that are not yet complete. An unknown sequence is dropped.
//
// Alt with [, O, ], P or _ sends the same two bytes that begin a sequence. Such a key means nothing
// here, and is dropped as soon as what follows it cannot be the rest of a sequence.

package terminal

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
)

const (
	// escapeWait is how long an ESC waits for the rest of a sequence before it counts as the Esc key.
	escapeWait = 100 * time.Millisecond
	// sequenceWait is how long any other start of a sequence waits before it is dropped, and how
	// long a paste may pause.
	sequenceWait = time.Second
	// longRead is more than anyone types between two reads.
	longRead = 64
	// afterEscape holds the bytes that can follow the ESC of a sequence. The last two
	// are those of Option+arrow on macOS.
	afterEscape = "[O]P_bf"
)

// unfinished matches input that stops inside an escape sequence.
var unfinished = regexp.MustCompile(`^\x1b?\x1b(` + strings.Join([]string{
	``,                                 // nothing yet
	`\[[0-?]*[ -#%-/]*`,                // most keys, and the mouse
	`O[0-9;]*`,                         // arrows, Home and End in application mode
	`\[\[`,                             // a function key of the Linux console
	`\[M[^\x1b]{0,2}`,                  // the mouse of an old terminal
	`\][0-9]*|P|_`,                     // the start of an answer that is a string
	answerStart + `[^\x00-\x1f]*\x1b?`, // and the rest of it
}, "|") + `)$`)

// answerStart is how the strings begin that a terminal sends.
const answerStart = `(\][0-9]+;|P[>!01]|_G)`

// Input that matches introducer and not sequenceStart begins with an Alt key.
var (
	introducer    = regexp.MustCompile(`^\x1b[\[\]P_X^]`)
	sequenceStart = regexp.MustCompile(`^\x1b(\[[0-9<=>?A-Z\[a-d]|` + answerStart + `)`)
)

// These keys do not follow the standard, and ultraviolet misjudges where they end.
var (
	linuxFunctionKey = regexp.MustCompile(`^\x1b\[\[[A-E]`)
	shiftedRxvtKey   = regexp.MustCompile(`^\x1b\[[0-9]+\$`)
	modifiedSS3Key   = regexp.MustCompile(`^\x1bO1;`)
)

// A decoder takes input in pieces of any size.
type decoder struct {
	events  uv.EventDecoder
	pending []byte    // input that is not yet decoded
	since   time.Time // when the first pending byte came, or the latest of a paste
	escaped time.Time // when an ESC was taken for the Esc key, if nothing has come since
	pasting bool      // the pending bytes are the start of a paste
	paste   []byte    // the part of that paste which cannot hold its end
}

// feed takes the bytes of one read, and returns the messages that they complete.
func (d *decoder) feed(input []byte, now time.Time) (msgs []tea.Msg) {
	if len(input) == 0 {
		return nil
	}
	switch {
	case d.pasting:
		if d.pasteIsAbandoned(input, now) {
			msgs = d.endPaste(d.pending)
			d.pending = nil
		}
	case d.awaitsEscape() && strings.IndexByte(afterEscape, input[0]) < 0:
		msgs = d.giveUpEscape(now)
	case now.Sub(d.escaped) < sequenceWait && lostItsEscape(input):
		d.pending = []byte{ansi.ESC}
		d.since = now
	case !d.awaitsEscape() && d.sequenceIsAbandoned(input, now):
		d.pending = nil
	}
	d.escaped = time.Time{}
	if len(d.pending) == 0 || d.pasting {
		d.since = now
	}
	d.pending = append(d.pending, input...)
	for len(d.pending) > 0 {
		size, decoded := d.next()
		if size == 0 {
			break
		}
		d.pending = d.pending[size:]
		d.since = now
		msgs = append(msgs, decoded...)
	}
	return msgs
}

// sequenceIsAbandoned reports whether a read is a new key, and not the rest of what is pending.
func (d *decoder) sequenceIsAbandoned(input []byte, now time.Time) bool {
	const lastOfCursorKeys = "ABCDFHZ"
	pause := now.Sub(d.since)
	isOneKey := utf8.RuneCount(input) == 1 && !bytes.ContainsAny(input, lastOfCursorKeys)
	isAltKey := len(d.pending) == 2 && d.pending[0] == ansi.ESC && d.pending[1] < utf8.RuneSelf
	isControlKey := input[0] < ' ' && input[0] != ansi.ESC && input[0] != ansi.BEL
	return pause > sequenceWait || isControlKey || isAltKey && (input[0] == ansi.ESC || isOneKey && pause > escapeWait)
}

// pasteIsAbandoned reports whether a read is a key, which comes after a paste that has lost its end.
func (d *decoder) pasteIsAbandoned(input []byte, now time.Time) bool {
	const ctrlC = "\x03"
	if len(input) >= longRead || bytes.Contains(slices.Concat(d.pending, input), []byte(ansi.BracketedPasteEnd)) {
		return false
	}
	return now.Sub(d.since) > sequenceWait || len(bytes.Trim(input, ctrlC)) == 0
}

// lostItsEscape reports whether a read that follows the Esc key is really the rest of a
// sequence, such as "[A". Nobody types two keys so quickly that they come in one read.
func lostItsEscape(input []byte) bool {
	return len(input) > 1 && strings.IndexByte("[O]", input[0]) >= 0
}

// awaitsEscape reports whether nothing but ESC is pending. Unless more input comes
// within escapeWait, the caller must then call giveUpEscape.
func (d *decoder) awaitsEscape() bool {
	return !d.pasting && len(d.pending) > 0 && len(bytes.Trim(d.pending, "\x1b")) == 0
}

// giveUpEscape takes each pending ESC for a press of the Esc key.
func (d *decoder) giveUpEscape(now time.Time) (msgs []tea.Msg) {
	for range d.pending {
		msgs = append(msgs, tea.KeyMsg{Type: tea.KeyEsc})
	}
	d.pending = nil
	d.escaped = now
	return msgs
}

// next decodes the start of the pending input, and returns how many bytes that took.
// It returns 0 if it needs more.
func (d *decoder) next() (size int, msgs []tea.Msg) {
	b := d.pending
	switch {
	case d.pasting:
		return d.nextOfPaste()
	case unfinished.Match(b) || !utf8.FullRune(bytes.TrimPrefix(b, []byte{ansi.ESC})):
		return 0, nil
	case b[0] >= utf8.RuneSelf:
		r, size := utf8.DecodeRune(b)
		if size == 1 {
			return 1, nil // it is not UTF-8
		}
		return size, []tea.Msg{typed(r)}
	case b[0] == ansi.ESC && b[1] == ansi.ESC && b[2] != '[' && b[2] != 'O':
		return 1, []tea.Msg{tea.KeyMsg{Type: tea.KeyEsc}} // and not the Alt of the next key
	case introducer.Match(b) && !sequenceStart.Match(b):
		return 2, nil
	case linuxFunctionKey.Match(b):
		return 4, []tea.Msg{tea.KeyMsg{Type: tea.KeyF1 - tea.KeyType(b[3]-'A')}} // the types count down
	case shiftedRxvtKey.Match(b):
		b = shiftedRxvtKey.Find(b)
	case modifiedSS3Key.Match(b):
		b[1] = '[' // which is how other terminals send the same key
	}
	size, event := d.events.Decode(b)
	if _, ok := event.(uv.PasteStartEvent); ok {
		d.pasting = true
	}
	return max(size, 1), translate(event)
}

// nextOfPaste is next inside a paste, where every byte is text until the closing sequence.
func (d *decoder) nextOfPaste() (size int, msgs []tea.Msg) {
	text, _, closed := bytes.Cut(d.pending, []byte(ansi.BracketedPasteEnd))
	if !closed {
		size = max(len(text)-len(ansi.BracketedPasteEnd), 0)
		d.paste = append(d.paste, text[:size]...)
		return size, nil
	}
	return len(text) + len(ansi.BracketedPasteEnd), d.endPaste(text)
}

// endPaste returns the paste whose last part is rest.
func (d *decoder) endPaste(rest []byte) []tea.Msg {
	whole := bytes.ToValidUTF8(append(d.paste, rest...), nil)
	d.paste = nil
	d.pasting = false
	return []tea.Msg{pasted(bytes.Runes(whole))}
}
