// This file plays a lesson's file again whenever it is saved.

package lessonpanes

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/lesson"
	"bass/tui/internal/ui"
)

// Saved is the message that the file of a lesson has changed.
type Saved struct {
	course *lesson.Course // that was playing
	lesson lesson.Lesson
	err    error
}

// watch returns the command that waits until the file of the playing lesson, last read as l, is saved.
func (p *Lesson) watch(l lesson.Lesson) tea.Cmd {
	p.stopWatching()
	if !l.HasFile() {
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	p.stopWatching = cancel
	course := p.Course
	return p.Wait(func() tea.Msg {
		saved, err := l.AwaitSave(ctx)
		return Saved{course: course, lesson: saved, err: err}
	})
}

// Reload begins the saved lesson on the page that is shown, or on its last if it has fewer.
func (p *Lesson) Reload(saved Saved) ui.Action {
	if saved.course != p.Course {
		return ui.Action{} // The user has left that lesson meanwhile.
	}
	if saved.err != nil {
		return ui.Action{Notice: "Not reloaded: " + saved.err.Error(), Cmd: p.watch(saved.lesson)}
	}
	saved.lesson.Opening = min(p.wanted, saved.lesson.Len()-1)
	action := p.Begin(saved.lesson)
	action.Notice = "The lesson was saved, and has been reloaded."
	return action
}
