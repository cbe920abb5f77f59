// This file corrects the keys that bubbletea reads from a Windows console. It is built
// on every system, so that it is tested on every system.

package terminal

import (
	"slices"
	"time"
	"unicode"
	"unicode/utf16"

	tea "github.com/charmbracelet/bubbletea"
)

// The console sends a paste as if it were typed. So text is held until there is a pause,
// and a burst that is too quick for fingers is taken for a paste.
const (
	burstPause    = 25 * time.Millisecond // bubbletea looks at the console every 16 ms
	shortestPaste = 3
)

// A pauseMsg says that burstPause has passed since a key. It holds that key's number.
type pauseMsg int

// windowsKeys is what the correction remembers from key to key.
type windowsKeys struct {
	burst []tea.KeyMsg // text that is being held
	count int          // of all the keys that were ever held
}

// correct takes any message, and returns those that the model should get now.
func (w *windowsKeys) correct(msg tea.Msg) ([]tea.Msg, tea.Cmd) {
	switch msg := msg.(type) {
	case pauseMsg:
		if int(msg) == w.count {
			return w.endBurst(), nil
		}
		return nil, nil
	case tea.MouseMsg:
		return append(w.endBurst(), msg), nil
	case tea.KeyMsg:
		return w.correctKey(msg)
	}
	return []tea.Msg{msg}, nil
}

func (w *windowsKeys) correctKey(key tea.KeyMsg) ([]tea.Msg, tea.Cmd) {
	if key.Type == tea.KeyRunes && len(key.Runes) == 1 {
		r := key.Runes[0]
		if r == 0 {
			return nil, nil // Ctrl, Alt or a dead key was pressed alone
		}
		// AltGr is reported as Alt. It types such characters as @, [ and ą, never a–z or 0–9.
		if r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			key.Alt = false
		}
	}
	if key.Alt || key.Paste || textOf(key) == nil {
		return append(w.endBurst(), key), nil
	}
	w.burst = append(w.burst, key)
	w.count++
	pause := pauseMsg(w.count)
	return nil, tea.Tick(burstPause, func(time.Time) tea.Msg { return pause })
}

// textOf returns what a key stands for in a paste, or nil if it cannot be part of one.
func textOf(key tea.KeyMsg) []rune {
	switch key.Type {
	case tea.KeyRunes:
		return key.Runes
	case tea.KeySpace:
		return []rune{' '}
	case tea.KeyEnter, tea.KeyTab, tea.KeyCtrlJ:
		return []rune{rune(key.Type)} // these types are the characters' codes
	}
	return nil
}

// endBurst returns the held text, as one paste or as its keys.
func (w *windowsKeys) endBurst() (msgs []tea.Msg) {
	var units []uint16 // the console sends an emoji as two keys, which are its halves in UTF-16
	for _, key := range w.burst {
		for _, r := range textOf(key) {
			if utf16.IsSurrogate(r) {
				units = append(units, uint16(r))
			} else {
				units = utf16.AppendRune(units, r)
			}
		}
	}
	w.burst = nil
	text := utf16.Decode(units)
	heldDown := !slices.ContainsFunc(text, func(r rune) bool { return r != text[0] })
	if len(text) >= shortestPaste && !heldDown {
		return []tea.Msg{pasted(text)}
	}
	for _, r := range text {
		if r < ' ' {
			msgs = append(msgs, tea.KeyMsg{Type: tea.KeyType(r)})
		} else {
			msgs = append(msgs, typed(r))
		}
	}
	return msgs
}
