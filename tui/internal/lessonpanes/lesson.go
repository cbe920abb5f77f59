// Package lessonpanes puts lessons on the screen: the pane of a page's captions and question, the
// list of lessons, and the form that sets up a practice. Package lesson plays the scripts.
package lessonpanes

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/lesson"
	"bass/tui/internal/scene"
	"bass/tui/internal/store"
	"bass/tui/internal/ui"
)

const guessPrompt = "Your guess: "

// Lesson is the pane of a lesson's captions and questions. It has no border. It stands over the
// picture, where a step has its caption, and the top and bottom lines show its heading and its keys.
type Lesson struct {
	ui.Base
	Course *lesson.Course // nil outside a lesson
	Stage  lesson.Stage   // what the page that is shown has set up
	Store  store.Dir      // keeps which lessons are done
	// Wait wraps a command that blocks until something happens outside. Tests replace it.
	Wait func(tea.Cmd) tea.Cmd

	stopWatching func() // ends the wait for the lesson's file to be saved

	steps  Stepper
	page   int // that is shown, counted from 0
	wanted int // the page that was last turned to; it differs while that is being played

	onScreen  bool
	listing   []string // of the page's exhibit
	passage   int      // of the page's text, counted from 0
	passageOf string   // the first passage of the text for which that one was turned to
	part      int      // of that passage
	partOf    string   // the text for which that part was turned to

	guess      ui.Field
	explained  bool   // a wrong guess has opened the steps to this page's answer
	nextLesson string // the lesson to take after this one, once its last page is reached
}

// A Stepper is the pane of an explanation, as far as a lesson needs it.
type Stepper interface {
	Continued
	// Step returns the step that is shown, counted from 1.
	Step() int
	// Count returns the number of steps.
	Count() int
	GoTo(step int) ui.Action
}

// NewLesson returns the pane.
func NewLesson(s *scene.Scene, state store.Dir, steps Stepper) *Lesson {
	return &Lesson{
		Base: ui.Base{Scene: s}, Store: state, steps: steps, guess: ui.NewField(),
		Wait:         func(cmd tea.Cmd) tea.Cmd { return cmd },
		stopWatching: func() {},
	}
}

// Playing reports whether a lesson is open.
func (p *Lesson) Playing() bool { return p.Course != nil }

func (*Lesson) Title() string { return "Lesson" }

// Heading says which page of which lesson is shown.
func (p *Lesson) Heading() string {
	heading := fmt.Sprintf("page %d of %d · %s", p.page+1, p.Course.Len(), p.Course.Title)
	if p.Course.Setting != "" {
		heading += " · " + p.Course.Setting
	}
	return heading
}

// KeyNote names the keys that matter on this page.
func (p *Lesson) KeyNote(focused bool) string {
	const turning = "← back  ] next page  # go to  X leave"
	_, hasPart := p.paneWithPart(+1)
	own, shown := p.stepRange()
	hasSteps := shown && p.steps.Step() < min(own.Last, p.steps.Count())
	switch {
	case (hasPart || p.hasPassage(+1)) && p.guess.Value() == "":
		return "→ more  " + turning
	case p.Asking() && focused:
		return "type a guess, then enter; enter alone shows it"
	case p.Asking():
		return "enter to guess  " + turning
	case p.page == p.Course.Len()-1 && !hasSteps:
		return p.ending()
	case p.offPage():
		return `\ come back  ` + turning
	}
	return "→ on  " + turning
}

// ending is the note of the last page.
func (p *Lesson) ending() string {
	lessons := "lessons"
	if p.nextLesson != "" {
		lessons = "next: " + p.nextLesson
	}
	return "the end" + p.score() + "  ← back  t " + lessons + "  X leave"
}

// score returns a clause on how many guesses were right, or "" if there were none.
func (p *Lesson) score() string {
	if score := p.Course.Score(); score != "" {
		return ", " + score
	}
	return ""
}

// offPage reports whether the screen shows something other than the page and its steps.
func (p *Lesson) offPage() bool {
	staged := &p.Stage.Workspace
	view := p.View
	if own := p.Stage.Steps; own.First <= view.Step && view.Step <= own.Last {
		view.Step = staged.View.Step
	}
	return p.Dict != staged.Dict || p.Window != staged.Window || view != staged.View
}
