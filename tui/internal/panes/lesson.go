package panes

import (
	"context"
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/lesson"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

// Lesson is the pane of a lesson's captions and questions.
type Lesson struct {
	box
	Course    *lesson.Course // nil outside a lesson
	Stage     lesson.Stage
	Store     store.Dir // keeps which lessons are done
	page      int       // that Stage is of
	wanted    int       // the page that was last turned to
	guess     field
	explained bool   // the steps to this page's answer have been opened
	next      string // the lesson to take after this one, once its last page is reached
}

// NewLesson returns the pane.
func NewLesson(s *Scene) *Lesson { return &Lesson{box: box{Scene: s}, guess: newField()} }

// Begin plays a lesson from the page at which it opens.
func (p *Lesson) Begin(l lesson.Lesson) Action {
	outside, entering := p.Workspace, p.Course == nil
	if !entering {
		outside = p.Course.Outside
	}
	p.Course, p.Stage, p.page = l.Begin(outside), lesson.Stage{}, l.Opening
	a := p.turn(l.Opening)
	a.Leave, a.Task.Shelves = true, entering
	return a
}

func (p *Lesson) turn(page int) Action {
	return p.turnTo(page, func(lesson.Stage) {})
}

// turnTo plays up to a page, shows it, and then calls arrived.
func (p *Lesson) turnTo(page int, arrived func(lesson.Stage)) Action {
	course := p.Course
	p.wanted = page
	run := func(ctx context.Context, ws *workspace.Workspace, env console.Env) (func() Action, error) {
		stage, err := course.Reach(ctx, page, env)
		*ws = stage.Workspace
		return func() Action {
			p.Window, p.View, p.Results = stage.Workspace.Window, stage.Workspace.View, stage.Cells
			p.page, p.Stage, p.explained = page, stage, false
			if arrived(stage); p.Course != nil && p.atEnd() {
				p.next = p.nextLesson()
			}
			if p.guess.Reset(); p.Asking() {
				return Action{Home: true, Focus: p}
			}
			return Action{Home: true}
		}, err
	}
	return Action{Task: &Task{Replays: true, Run: run}}
}

func (p *Lesson) atEnd() bool { return p.wanted+1 == p.Course.Len() }

// onward turns the page. A lesson is done when its last page is reached in this way, and not by a jump.
func (p *Lesson) onward() Action {
	if p.atEnd() {
		return Action{Notice: "That was the last page. Press t for another lesson, or X to leave."}
	}
	if name := p.Course.Name; name != "" && p.wanted+2 == p.Course.Len() {
		_ = p.Store.FinishLesson(name) // the record is a convenience
	}
	return p.turn(p.wanted + 1)
}

// back turns to the page before, at the last of its steps.
func (p *Lesson) back() Action {
	if p.wanted == 0 {
		return Action{Notice: "This is the first page."}
	}
	return p.turnTo(p.wanted-1, func(stage lesson.Stage) {
		if p.View.Tab == workspace.StepsTab && !p.Asking() {
			p.View.Step = stage.Steps.Last
		}
	})
}

// PageKeys work in any pane during a lesson.
func (p *Lesson) PageKeys() []Binding {
	hint := "next page"
	if p.Course != nil && p.atEnd() {
		hint = ""
	}
	return []Binding{
		Bind("] enter", "]", "next page (or enter)", func(key string) Action {
			if key == "enter" && p.Asking() {
				return Action{Focus: p}
			}
			return p.onward()
		}).Hint(hint),
		Bind("[", "[", "previous page", func(string) Action { return p.turn(max(p.wanted-1, 0)) }),
		Bind("#", "#", "go to a page", func(string) Action { return p.choosePage() }),
		Bind(`\`, `\`, "come back to this page", func(string) Action {
			delete(p.Course.Verdicts, p.page)
			return p.turn(p.wanted)
		}),
		Bind("X", "X", "leave the lesson", func(string) Action {
			outside := p.Course.Outside
			p.Course = nil
			return Action{Task: p.Restore(outside)}
		}),
	}
}

// Asking reports whether a question waits for a guess.
func (p *Lesson) Asking() bool { return p.Course != nil && p.Stage.Question != "" && p.verdict() == "" }

// Spoils reports whether the steps that are open are not the ones that the question is asked beside.
func (p *Lesson) Spoils() bool {
	asked := p.Stage.Workspace.View
	return asked.Tab != workspace.StepsTab || asked.Topic != p.View.Topic
}

func (p *Lesson) verdict() string {
	text := p.Course.Verdicts[p.page].Text
	if p.explained && text != "" {
		return text + " ← and → go through the steps."
	}
	return text
}

func (*Lesson) Title() string { return "Lesson" }

func (p *Lesson) Labels() (detail, note string) {
	const turning = "[ back  ] next  # go to  X leave"
	own, stepping := p.stepRange()
	switch note = turning; {
	case p.Asking() && !p.focused:
		note = "enter to guess  " + turning
	case p.Asking():
		note = "type a guess, then enter; enter alone shows it"
	case p.page == p.Course.Len()-1 && stepping && own.Last > own.First:
		note = "space step  " + p.ending()
	case p.page == p.Course.Len()-1:
		note = p.ending()
	case p.wandered():
		note = `\ come back  ` + turning
	case stepping && own.Last > own.First:
		note = "space step  " + turning
	}
	detail = fmt.Sprintf("page %d of %d · %s", p.page+1, p.Course.Len(), p.Course.Title)
	if p.Course.Setting != "" {
		detail += " · " + p.Course.Setting
	}
	return detail, note
}

func (p *Lesson) ending() string {
	end, lessons := "the end", "lessons"
	if score := p.Course.Score(); score != "" {
		end += ", " + score
	}
	if p.next != "" {
		lessons = "next: " + p.next
	}
	return end + "  [ back  t " + lessons + "  X leave"
}

// wandered reports whether the screen shows something other than the page and its steps.
func (p *Lesson) wandered() bool {
	staged, view := &p.Stage.Workspace, p.View
	if own := p.Stage.Steps; own.First <= view.Step && view.Step <= own.Last {
		view.Step = staged.View.Step
	}
	return p.Dict != staged.Dict || p.Window != staged.Window || view != staged.View
}

func (p *Lesson) text() string {
	if p.verdict() != "" {
		return p.Stage.Question
	}
	return strings.TrimSpace(strings.Join(p.Stage.Captions, " ") + " " + p.Stage.Question)
}

// captionWidth keeps the lines of a wide pane short enough to read.
func captionWidth(pane int) int { return clamp(pane-2, 1, 110) }

// Rows returns the height that the page needs inside a width.
func (p *Lesson) Rows(width int) int {
	rows := len(canvas.Wrap(p.text(), captionWidth(width)))
	if p.Stage.Question != "" {
		rows += len(canvas.Wrap(p.verdict(), captionWidth(width)))
	}
	return rows
}

func (p *Lesson) Typing() bool { return p.Asking() }

func (p *Lesson) Bindings() []Binding {
	if !p.Asking() {
		return nil
	}
	bindings := []Binding{
		Bind("enter", "enter", "check the guess", func(string) Action { return p.judge() }).Hint("check"),
		Bind("esc tab", "esc", "look around first; enter comes back", Always(Action{Leave: true})).Hint("look around first"),
		Bind("pgdown", "pgdn", "check the guess, or show the answer", func(string) Action { return p.reveal() }),
		Bind("pgup", "pgup", "the page before", func(string) Action { return p.back() }),
	}
	if p.guess.Value() != "" {
		return bindings // any other key is part of the guess
	}
	return append(bindings,
		Bind("space", "space", "show the answer", func(string) Action { return p.reveal() }),
		Bind("?", "?", "the glossary", Always(Action{Open: &Help{sheet: glossarySheet}})).Hint("glossary"))
}

func (p *Lesson) Type(k tea.KeyMsg) Action {
	bindings := p.Bindings()
	if p.guess.Value() == "" {
		bindings = append(bindings, p.PageKeys()...)
	}
	if b, ok := Match(k, bindings); ok {
		return b.Do(k.String())
	}
	p.guess.press(k)
	return Action{}
}

// reveal shows the answer beside the picture that the question was asked on, unless a guess has been typed.
func (p *Lesson) reveal() Action {
	if p.guess.Value() != "" {
		return p.judge()
	}
	p.Course.Verdicts[p.page] = p.Stage.Judge("")
	return Action{Leave: true}
}

// judge reveals the answer, and explains it unless the guess was right.
func (p *Lesson) judge() Action {
	guess, a := strings.TrimSpace(p.guess.Value()), Action{Leave: true}
	if wanted := p.Stage.Expects(guess); wanted != "" {
		p.guess.Reset()
		return Action{Notice: wanted}
	}
	verdict := p.Stage.Judge(guess)
	if !verdict.Right {
		a.Lines = p.Stage.Explanation()
	}
	p.Course.Verdicts[p.page], p.explained = verdict, a.Lines != nil
	return a
}

func (p *Lesson) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, captionWidth(c.W), c.H)
	y := c.Paragraph(0, p.text(), canvas.Plain)
	switch {
	case p.Asking():
		p.guess.draw(c.From(0, min(y, c.H-1)), "Your guess: ", p.focused)
	case p.Course.Verdicts[p.page].Right:
		c.Paragraph(y, p.verdict(), canvas.Style{Fg: canvas.Good, Bold: true})
	case p.Course.Verdicts[p.page].Guessed:
		c.Paragraph(y, p.verdict(), canvas.Style{Fg: canvas.Bad, Bold: true})
	default:
		c.Paragraph(y, p.verdict(), canvas.Lit)
	}
}
