// This file draws the bottom line: a notice, or else the progress of work and the keys that matter most.

package tui

import (
	"slices"

	"bass/tui/internal/panes"
	"bass/tui/internal/ui"
	"bass/views/canvas"
)

func (m *model) drawBottomLine(c canvas.Canvas) {
	if m.notice != "" {
		c.Line(0, 0, m.notice, canvas.Lit)
		return
	}
	c = c.From(m.drawProgress(c), 0)
	if m.panes.lesson.Playing() && m.dialog == nil && !m.hasFocus(m.panes.console) {
		m.drawLessonKeys(c)
	} else {
		m.drawHints(c)
	}
}

// drawLessonKeys puts the page's keys at the right, and other keys in the room that is left. Under
// a step view, a question's guess or verdict comes first.
func (m *model) drawLessonKeys(c canvas.Canvas) {
	lesson := m.panes.lesson
	note := lesson.KeyNote(m.hasFocus(lesson))
	answerWidth := 0
	if m.stepsFillScreen() {
		answerWidth = lesson.DrawAnswerLine(c, m.hasFocus(lesson))
	}
	room := func() int { return c.W - canvas.Width(hintGap+note+" ") }
	if answerWidth > room() && !lesson.Asking() {
		note = "] next"
	}
	if answerWidth <= room() {
		c.Right(c.W-1, 0, note, canvas.Style{Fg: canvas.Accent})
	}
	if answerWidth == 0 {
		m.drawHints(c.Sub(0, 0, room(), 1))
	}
}

// drawHints writes as many keys as fit.
func (m *model) drawHints(c canvas.Canvas) {
	optional, kept := m.hints()
	fits := func() bool { return hintsWidth(optional)+hintsWidth(kept) <= c.W+len(hintGap) }
	for len(optional) > 1 && !fits() {
		optional = optional[:len(optional)-1]
	}
	for len(kept) > 0 && !fits() {
		kept = kept[1:]
	}
	x := 0
	for _, hint := range slices.Concat(optional, kept) {
		x = c.Put(x, 0, hint.Help().Key, canvas.Style{Fg: canvas.Accent})
		x = c.Put(x, 0, " "+hint.Brief+hintGap, canvas.Plain)
	}
}

// drawProgress draws a bar and the phase of the running work, if any, and returns the x after them.
func (m *model) drawProgress(c canvas.Canvas) int {
	const barWidth = 10
	progress := m.work.Progress()
	if progress.Phase == "" {
		return 0
	}
	filled := ui.Clamp(int(progress.Done*barWidth+0.5), 0, barWidth)
	c.Run(0, filled-1, 0, "█", canvas.Style{Fg: canvas.Accent})
	c.Run(filled, barWidth-1, 0, "░", canvas.Faint)
	x := c.Put(barWidth+1, 0, progress.Phase, canvas.Faint)
	if m.escStopsWork() {
		x = c.Put(x, 0, " (esc stops)", canvas.Plain)
	}
	return x + len(hintGap)
}

const hintGap = "  "

// hintsWidth counts a gap after each hint.
func hintsWidth(hints []ui.Binding) (width int) {
	for _, hint := range hints {
		width += canvas.Width(hint.Help().Key + " " + hint.Brief + hintGap)
	}
	return width
}

// hints returns the keys for the bottom line: those that are dropped from the end if it is too
// short, and those that stay as long as possible.
func (m *model) hints() (optional, kept []ui.Binding) {
	own := m.focused().Bindings()
	_, typing := m.typist()
	_, listing := m.sideList()
	switch {
	case m.editsInPlace():
		return nil, []ui.Binding{ui.BindAction("enter", "enter", "", ui.Action{}).Hint("done")}
	case typing || m.dialog != nil:
		optional = own
	case !m.scene.Loaded() || listing:
		optional = own
		kept = m.screenKeys()
	default:
		optional = slices.Concat(own, panes.Jumps(m.shown), m.editKeys(), m.viewKeys())
		kept = m.screenKeys()
	}
	return m.hinted(optional), m.hinted(kept)
}

// hinted returns the bindings that have a hint, unless their key now does something else.
func (m *model) hinted(bindings []ui.Binding) (hints []ui.Binding) {
	var taken []string
	if m.escStopsWork() {
		taken = []string{"esc"}
	}
	if m.panes.lesson.Playing() && m.dialog == nil {
		taken = append(taken, "left", "right") // They are the clicker's.
	}
	for _, b := range bindings {
		if b.Brief != "" && !slices.Contains(taken, b.Keys()[0]) {
			hints = append(hints, b)
		}
		taken = append(taken, b.Keys()...)
	}
	return hints
}
