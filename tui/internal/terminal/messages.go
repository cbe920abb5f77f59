// This file translates ultraviolet's events into bubbletea's messages.

package terminal

import (
	"cmp"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	uv "github.com/charmbracelet/ultraviolet"
)

// A BackgroundMsg gives the terminal's background, when it is told too late for [Detect].
type BackgroundMsg struct{ Dark bool }

// An attributesMsg is the terminal's answer to the last question of [Detect].
type attributesMsg struct{}

// translate returns the messages for an event. Most kinds of event have none.
func translate(event uv.Event) []tea.Msg {
	switch event := event.(type) {
	case uv.KeyPressEvent:
		if key, ok := translateKey(event.Key()); ok {
			return []tea.Msg{key}
		}
	case uv.MouseEvent:
		return []tea.Msg{translateMouse(event)}
	case uv.BackgroundColorEvent:
		if event.Color != nil {
			return []tea.Msg{BackgroundMsg{Dark: isDark(event.Color)}}
		}
	case uv.PrimaryDeviceAttributesEvent:
		return []tea.Msg{attributesMsg{}}
	}
	return nil
}

// keyTypes finds bubbletea's keys by their names, such as "ctrl+up", which ultraviolet shares.
var keyTypes = func() map[string]tea.KeyType {
	types := map[string]tea.KeyType{}
	for t := tea.KeyF20; t <= tea.KeyBackspace; t++ { // the least type and the greatest
		types[t.String()] = t
	}
	return types
}()

// translateKey reports false for a key that bubbletea has no name for.
func translateKey(k uv.Key) (key tea.KeyMsg, ok bool) {
	const altKeys = uv.ModAlt | uv.ModMeta // some terminals call Option the Meta key
	alt := k.Mod&altKeys != 0
	k.Mod &^= altKeys | uv.ModCapsLock | uv.ModNumLock
	if unicode.IsPrint(k.Code) && k.Mod&^uv.ModShift == 0 {
		letter := k.Code
		if k.Mod == uv.ModShift {
			letter = cmp.Or(k.ShiftedCode, unicode.ToUpper(k.Code))
		}
		key, ok = typed(letter), true
	} else {
		key.Type, ok = keyTypes[k.Keystroke()]
	}
	key.Alt = alt
	return key, ok
}

// typed returns the key that types a character.
func typed(r rune) tea.KeyMsg {
	if r == ' ' {
		return tea.KeyMsg{Type: tea.KeySpace, Runes: []rune{r}}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
}

func pasted(text []rune) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: text, Paste: true} }

func translateMouse(event uv.MouseEvent) tea.MouseMsg {
	m := event.Mouse()
	msg := tea.MouseMsg{
		X:      m.X,
		Y:      m.Y,
		Button: tea.MouseButton(m.Button), // both number the buttons as X11 does
		Action: tea.MouseActionPress,
		Shift:  m.Mod.Contains(uv.ModShift),
		Alt:    m.Mod.Contains(uv.ModAlt),
		Ctrl:   m.Mod.Contains(uv.ModCtrl),
	}
	switch event.(type) {
	case uv.MouseReleaseEvent:
		msg.Action = tea.MouseActionRelease
	case uv.MouseMotionEvent:
		msg.Action = tea.MouseActionMotion
	}
	return msg
}
