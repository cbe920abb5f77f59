// This file moves through a list that may be longer than its pane.

package ui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"
)

// A List is a place in a list of lines. Its methods take the number of lines as size, and the
// number that the pane can show as height.
type List struct {
	Selected int
	Top      int // the first line in view
}

// Move moves the selection by one of ListKeys, and brings it into view.
func (l *List) Move(key string, size, height int) {
	l.Selected += Distance(key, size, height)
	l.Reveal(size, height)
}

// Reveal scrolls as little as it takes to bring the selected line into view.
func (l *List) Reveal(size, height int) {
	l.Selected = Clamp(l.Selected, 0, size-1)
	l.Top = Clamp(l.Top, l.Selected-height+1, l.Selected)
	l.Scroll(0, size, height)
}

// Scroll moves the view down by some lines, and keeps it within the list.
func (l *List) Scroll(by, size, height int) { l.Top = Clamp(l.Top+by, 0, size-height) }

// ScrollByWheel scrolls if the event is a turn of the wheel.
func (l *List) ScrollByWheel(m tea.MouseMsg, size, height int) {
	const linesPerTurn = 3
	l.Scroll(linesPerTurn*Wheel(m), size, height)
}

// Distance returns by how many lines one of ListKeys moves down.
func Distance(key string, size, height int) int {
	switch key {
	case "pgup", "pgdown":
		return Direction(key, "pgup") * height
	case "home", "end":
		return Direction(key, "home") * size
	}
	return Direction(key, "up", "k")
}

// Visible returns the lines that are in view.
func Visible[Line any](lines []Line, top, height int) []Line {
	return lines[min(top, len(lines)):min(top+height, len(lines))]
}

// Cycle returns the value that comes after (+1) or before (−1) another, going round at the ends.
func Cycle[T comparable](values []T, value T, by int) T {
	return values[(slices.Index(values, value)+by+len(values))%len(values)]
}

// Clamp returns the number from low to high that is nearest to v, or low if there is none.
func Clamp(v, low, high int) int { return max(min(v, high), low) }
