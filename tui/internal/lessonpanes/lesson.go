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

// Lesson is the pane of a lesson's captions and questions.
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

func (p *Lesson) Labels() (detail, note string) {
	detail = fmt.Sprintf("page %d of %d · %s", p.page+1, p.Course.Len(), p.Course.Title)
	if p.Course.Setting != "" {
		detail += " · " + p.Course.Setting
	}
	return detail, p.keyNote(p.Focused)
}

// keyNote names the keys that matter on this page.
func (p *Lesson) keyNote(focused bool) string {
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
		return p.Stage.Question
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
		p.guess.Draw(c.From(0, min(y, c.H-1)), "Your guess: ", p.Focused)
	} else {
		c.Paragraph(y, p.verdict(), p.verdictStyle())
	}
}

// DrawKeyLine writes the bottom line of a page that has no pane of its own: the guess or its
// verdict, and the page's keys if they fit beside it.
func (p *Lesson) DrawKeyLine(c canvas.Canvas, focused bool) {
	const prompt = "Your guess: "
	used := 0
	if p.Asking() {
		p.guess.Draw(c, prompt, focused)
		used = canvas.Width(prompt + p.guess.Value())
	} else {
		used = c.Line(0, 0, p.verdict(), p.verdictStyle())
	}
	note := p.keyNote(focused)
	if used+2+canvas.Width(note) >= c.W && !p.Asking() {
		note = "] next"
	}
	if used+2+canvas.Width(note) < c.W {
		c.Right(c.W-1, 0, note, canvas.Faint)
	}
}
