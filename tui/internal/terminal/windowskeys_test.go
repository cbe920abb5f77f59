package terminal

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestWindowsKeys(t *testing.T) {
	alt := func(r rune) tea.Msg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: true} }
	enter := tea.KeyMsg{Type: tea.KeyEnter}
	left := tea.KeyMsg{Type: tea.KeyLeft}
	for want, sent := range map[string][]tea.Msg{
		"":             {typed(0), alt(0)},
		"@|ą":          {alt(0), alt('@'), alt('ą'), pauseMsg(2)},
		"alt+b":        {alt('b')},
		"q|enter":      {typed('q'), enter, pauseMsg(1), pauseMsg(2)},
		"a|b|c":        {typed('a'), pauseMsg(1), typed('b'), pauseMsg(2), typed('c'), pauseMsg(3)},
		"[q \rx]":      {typed('q'), typed(' '), pauseMsg(1), enter, typed('x'), pauseMsg(4)},
		"j|j|j|j|left": {typed('j'), typed('j'), typed('j'), typed('j'), left},
		"🙂":            {typed(0xd83d), typed(0xde42), pauseMsg(2)},
	} {
		var w windowsKeys
		var got []tea.Msg
		for _, msg := range sent {
			msgs, _ := w.correct(msg)
			got = append(got, msgs...)
		}
		if describe(got) != want {
			t.Errorf("got %q, want %q", describe(got), want)
		}
	}
}

func TestAHeldWindowsKeyIsReleasedByItsOwnCommand(t *testing.T) {
	var w windowsKeys
	_, cmd := w.correct(typed('q'))
	if msgs, _ := w.correct(cmd()); describe(msgs) != "q" {
		t.Errorf("got %q", describe(msgs))
	}
}
