// Package lessonpanes puts lessons on the screen: the pane of a page's captions and question, the
// list of lessons, and the form that sets up a practice. Package lesson plays the scripts.
package lessonpanes

import (
	"fmt"
	"strings"

	"bass/tui/internal/lesson"
	"bass/tui/internal/scene"
	"bass/tui/internal/store"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

const guessPrompt = "Your guess: "

// Lesson is the pane of a lesson's captions and questions. It has no border. It stands over the
// picture, where a step has its caption, and the top and bottom lines show its heading and its keys.
type Lesson struct {
	ui.Base
	Course *lesson.Course // nil outside a lesson
	Stage  lesson.Stage   // what the page that is shown has set up
	Store  store.Dir      // keeps which lessons are done

	steps  Stepper
	page   int // that is shown, counted from 0
	wanted int // the page that was last turned to; it differs while that is being played

	guess      ui.Field
	explained  bool   // a wrong guess has opened the steps to this page's answer
	nextLesson string // the lesson to take after this one, once its last page is reached
}

// A Stepper is the pane of an explanation, as far as a lesson needs it.
type Stepper interface {
	// Step returns the step that is shown, counted from 1.
	Step() int
	// Count returns the number of steps.
	Count() int
	GoTo(step int) ui.Action
}

// NewLesson returns the pane.
func NewLesson(s *scene.Scene, state store.Dir, steps Stepper) *Lesson {
	return &Lesson{Base: ui.Base{Scene: s}, Store: state, steps: steps, guess: ui.NewField()}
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
	const turning = "[ back  ] next  # go to  X leave"
	stepping := ""
	if own, shown := p.stepRange(); shown && own.Last > own.First {
		stepping = "space step  "
	}
	switch {
	case p.Asking() && focused:
		return "type a guess, then enter; enter alone shows it"
	case p.Asking():
		return "enter to guess  " + turning
	case p.page == p.Course.Len()-1:
		return stepping + p.ending()
	case p.offPage():
		return `\ come back  ` + turning
	}
	return stepping + turning
}

// ending is the note of the last page.
func (p *Lesson) ending() string {
	lessons := "lessons"
	if p.nextLesson != "" {
		lessons = "next: " + p.nextLesson
	}
	return "the end" + p.score() + "  [ back  t " + lessons + "  X leave"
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

// text returns what the page says. Once its question is answered, the verdict takes the room of
// the captions.
func (p *Lesson) text() string {
	if p.verdict() != "" {
		return p.answeredText()
	}
	return strings.TrimSpace(strings.Join(p.Stage.Captions, " ") + " " + p.Stage.Question)
}

// StepCaption returns the page's text while the screen shows the very step that the page was
// written for, and otherwise "". The step then has that text in place of its own caption.
func (p *Lesson) StepCaption() string {
	if !p.Playing() || p.explained {
		return ""
	}
	staged := p.Stage.Workspace.View
	if staged.Tab != workspace.StepsTab || p.offPage() || p.View.Step != staged.Step {
		return ""
	}
	return p.text()
}

// textWidth keeps the lines of a wide pane short enough to read.
func textWidth(paneWidth int) int { return ui.Clamp(paneWidth-2, 1, 110) }

// Rows returns the height that the page needs inside a width.
func (p *Lesson) Rows(width int) int {
	rows := len(canvas.Wrap(p.text(), textWidth(width)))
	if p.Stage.Question != "" {
		rows += len(canvas.Wrap(p.verdict(), textWidth(width)))
	}
	return rows
}

func (p *Lesson) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, textWidth(c.W), c.H)
	y := c.Paragraph(0, p.text(), canvas.Plain)
	if p.Asking() {
		p.guess.Draw(c.From(0, min(y, c.H-1)), guessPrompt, p.Focused)
	} else {
		c.Paragraph(y, p.verdict(), p.verdictStyle())
	}
}

// DrawAnswerLine writes the guess, or its verdict, on one line, for a page that is shown without
// this pane. It returns the x after it, which is 0 if the page has no question.
func (p *Lesson) DrawAnswerLine(c canvas.Canvas, focused bool) int {
	if !p.Asking() {
		return c.Line(0, 0, p.verdict(), p.verdictStyle())
	}
	p.guess.Draw(c, guessPrompt, focused)
	return canvas.Width(guessPrompt+p.guess.Value()) + 1
}
