// This file reads mouse events.

package ui

import tea "github.com/charmbracelet/bubbletea"

// Wheel returns −1 for a turn up or left, +1 for down or right, and 0 for any other event.
func Wheel(m tea.MouseMsg) int {
	switch m.Button {
	case tea.MouseButtonWheelUp, tea.MouseButtonWheelLeft:
		return -1
	case tea.MouseButtonWheelDown, tea.MouseButtonWheelRight:
		return 1
	}
	return 0
}

// Clicked reports whether the left button has gone down.
func Clicked(m tea.MouseMsg) bool {
	return m.Button == tea.MouseButtonLeft && m.Action == tea.MouseActionPress
}

// Held reports whether the left button is down, in a click or a drag.
func Held(m tea.MouseMsg) bool {
	return m.Button == tea.MouseButtonLeft && m.Action != tea.MouseActionRelease
}
