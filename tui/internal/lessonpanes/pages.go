// This file begins a lesson, turns its pages and leaves it.

package lessonpanes

import (
	"context"

	"bass/tui/console"
	"bass/tui/internal/lesson"
	"bass/tui/internal/panes"
	"bass/tui/internal/ui"
	"bass/tui/internal/undo"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
)

// A PageTurn is the task that plays a lesson up to a page, and takes that page's workspace.
type PageTurn struct {
	Stage lesson.Stage // the result

	course     *lesson.Course
	page       int
	toLastStep bool // the page is reached backward, so it opens at the last of its steps
	entering   bool // the workspace that it replaces is the user's own
}

func (t *PageTurn) Run(ctx context.Context, ws *workspace.Workspace, env console.Env) (err error) {
	t.Stage, err = t.course.Reach(ctx, t.page, env)
	*ws = t.Stage.Workspace
	return err
}

func (t *PageTurn) Change() undo.Change { return undo.Change{Replay: true, KeepOld: t.entering} }

// Begin plays a lesson from the page at which it opens.
func (p *Lesson) Begin(l lesson.Lesson) ui.Action {
	entering := !p.Playing()
	outside := p.Workspace()
	if !entering {
		outside = p.Course.Outside
	}
	p.Course = l.Begin(outside)
	p.Stage = lesson.Stage{}
	p.page = l.Opening
	action := p.start(PageTurn{page: l.Opening, entering: entering}).AndLeave()
	action.Cmd = p.watch(l)
	return action
}

func (p *Lesson) turnTo(page int) ui.Action { return p.start(PageTurn{page: page}) }

func (p *Lesson) start(turn PageTurn) ui.Action {
	turn.course = p.Course
	p.wanted = turn.page
	return ui.Action{Task: &turn}
}

// Arrive shows the page that a task has played.
func (p *Lesson) Arrive(turn *PageTurn) ui.Action {
	if turn.course != p.Course {
		return ui.Action{} // The user has left that lesson meanwhile.
	}
	p.page = turn.page
	p.Stage = turn.Stage
	p.explained = false
	p.guess.Reset()
	p.passage, p.part = 0, 0
	p.listing = nil
	if p.Stage.Exhibit != nil {
		p.listing = p.Stage.Exhibit.Listing()
	}
	if p.atEnd() {
		p.nextLesson = p.lessonAfter()
	}
	action := ui.Action{Home: true}
	switch {
	case p.Asking():
		action.Focus = p
	case p.listsBesideGrid():
		action.Focus = panes.NewStructure(p.Scene, p.Stage.Exhibit.Result)
	case turn.toLastStep && p.View.Tab == workspace.StepsTab:
		action.Step = p.Stage.Steps.Last
	}
	return action
}

func (p *Lesson) atEnd() bool { return p.wanted == p.Course.Len()-1 }

// nextPage turns the page. A lesson counts as done when its last page is reached in this way, and
// not by a jump.
func (p *Lesson) nextPage() ui.Action {
	if p.atEnd() {
		return ui.Notify("That was the last page" + p.score() + ". Press t for another, or X to leave.")
	}
	action := p.turnTo(p.wanted + 1)
	if p.atEnd() && p.Course.Name != "" {
		_ = p.Store.FinishLesson(p.Course.Name) // The record is only a convenience.
	}
	return action
}

// previousPage turns to the page before, at the last of its steps.
func (p *Lesson) previousPage() ui.Action {
	if p.wanted == 0 {
		return ui.Notify("This is the first page.")
	}
	return p.start(PageTurn{page: p.wanted - 1, toLastStep: true})
}

// replay sets the page up again, and asks its question anew.
func (p *Lesson) replay() ui.Action {
	p.Course.Reopen(p.page)
	return p.turnTo(p.wanted)
}

// leave ends the lesson, and brings back the workspace from before it.
func (p *Lesson) leave() ui.Action {
	restore := &work.Restore{Earlier: p.Course.Outside}
	p.Course = nil
	p.stopWatching()
	return ui.Action{Task: restore}
}

// PageKeys work in any pane during a lesson.
func (p *Lesson) PageKeys() []ui.Binding {
	next := ui.Bind("] enter", "]", "next page (or enter)", func(key string) ui.Action {
		if key == "enter" && p.Asking() {
			return ui.Action{Focus: p}
		}
		return p.nextPage()
	})
	return []ui.Binding{
		next,
		ui.BindFunc("[", "[", "previous page", func() ui.Action { return p.turnTo(max(p.wanted-1, 0)) }),
		ui.BindFunc("#", "#", "go to a page", p.choosePage),
		ui.BindFunc(`\`, `\`, "come back to this page", p.replay),
		ui.BindFunc("X", "X", "leave the lesson", p.leave),
	}
}
