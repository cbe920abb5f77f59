package panes

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/lesson"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

// Lesson is the pane of a lesson's captions and questions.
type Lesson struct {
	box
	Course    *lesson.Course // nil outside a lesson
	Stage     lesson.Stage
	page      int // that Stage is of
	wanted    int // the page that was last turned to
	guess     field
	explained bool // the steps to this page's answer have been opened
}

// NewLesson returns the pane.
func NewLesson(s *Scene) *Lesson { return &Lesson{box: box{Scene: s}, guess: newField()} }

// Choose opens the list of lessons.
func (p *Lesson) Choose() Action {
	choice := func(name, about string, open func() lesson.Lesson) Choice {
		return Choice{Name: name, About: about, Take: func() Action { return p.Begin(open()) }}
	}
	var choices []Choice
	for _, l := range samples.Lessons() {
		choices = append(choices, choice(l.Name, l.Title, func() lesson.Lesson { return lesson.Parse(l.Title, l.Script, "") }))
	}
	practice := func() lesson.Lesson { return lesson.Practice(rand.Uint64()) }
	return Action{Open: NewChooser("Lessons", append(choices, choice("practice", "Guess the answers on small random texts", practice)))}
}

// Begin plays a lesson from its first page.
func (p *Lesson) Begin(l lesson.Lesson) Action {
	outside, entering := p.Workspace, p.Course == nil
	if !entering {
		outside = p.Course.Outside
	}
	p.Course, p.Stage = l.Begin(outside), lesson.Stage{}
	a := p.turn(0)
	a.Leave, a.Task.Shelves = true, entering
	return a
}

func (p *Lesson) turn(page int) Action {
	course := p.Course
	p.wanted = page
	return Action{Task: &Task{Replays: true, Run: func(ctx context.Context, ws *workspace.Workspace, env console.Env) (func() Action, error) {
		stage, err := course.Reach(ctx, page, env)
		*ws = stage.Workspace
		return func() Action {
			p.Window, p.View, p.Results = stage.Workspace.Window, stage.Workspace.View, stage.Cells
			p.page, p.Stage, p.explained = page, stage, false
			if p.guess.Reset(); p.Asking() {
				return Action{Home: true, Focus: p}
			}
			return Action{Home: true}
		}, err
	}}}
}

// PageKeys work in any pane during a lesson.
func (p *Lesson) PageKeys() []Binding {
	onward := "next page"
	if p.Course != nil && p.wanted+1 == p.Course.Len() {
		onward = ""
	}
	return []Binding{
		Bind("] enter", "]", "next page (or enter)", func(key string) Action {
			switch {
			case key == "enter" && p.Asking():
				return Action{Focus: p}
			case onward != "":
				return p.turn(p.wanted + 1)
			}
			return Action{Notice: "That was the last page. Press t for another lesson, or X to leave."}
		}).Hint(onward),
		Bind("[", "[", "previous page", func(string) Action { return p.turn(max(p.wanted-1, 0)) }),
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
		return text + " Press → to follow the steps."
	}
	return text
}

func (*Lesson) Title() string { return "Lesson" }

func (p *Lesson) Labels() (detail, note string) {
	const turning = "[ back  ] next  X leave"
	staged, guesses := &p.Stage.Workspace, len(p.Course.Verdicts)
	switch note = turning; {
	case p.Asking() && !p.focused:
		note = "enter to guess  " + turning
	case p.Asking():
		note = "type a guess, then enter; enter alone shows it"
	case p.page == p.Course.Len()-1 && guesses > 0:
		note = fmt.Sprintf("the end, %d of %d right  [ back  t lessons  X leave", p.Course.Right(), guesses)
	case p.page == p.Course.Len()-1:
		note = "the end  [ back  t lessons  X leave"
	case p.Dict != staged.Dict || p.Window != staged.Window || p.View != staged.View:
		note = `\ come back  ` + turning
	}
	return fmt.Sprintf("page %d of %d · %s", p.page+1, p.Course.Len(), p.Course.Title), note
}

func (p *Lesson) text() string {
	if p.verdict() != "" {
		return p.Stage.Question
	}
	return strings.TrimSpace(strings.Join(p.Stage.Captions, " ") + " " + p.Stage.Question)
}

// Rows returns the height that the page needs inside a width.
func (p *Lesson) Rows(width int) int {
	rows := len(canvas.Wrap(p.text(), max(width-2, 1)))
	if p.Stage.Question != "" {
		rows += len(canvas.Wrap(p.verdict(), max(width-2, 1)))
	}
	return rows
}

func (p *Lesson) Typing() bool { return p.Asking() }

func (p *Lesson) Bindings() []Binding {
	if !p.Asking() {
		return nil
	}
	return []Binding{
		Bind("enter", "enter", "check the guess", func(string) Action { return p.judge() }).Hint("check"),
		Bind("esc tab", "esc", "look around first; enter comes back", Always(Action{Leave: true})).Hint("look around first"),
	}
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
	c = c.Sub(1, 0, c.W-2, c.H)
	y := c.Paragraph(0, p.text(), canvas.Plain)
	switch {
	case p.Asking():
		p.guess.draw(c.From(0, min(y, c.H-1)), "Your guess: ", p.focused)
	case p.Course.Verdicts[p.page].Right:
		c.Paragraph(y, p.verdict(), canvas.Style{Fg: canvas.Good, Bold: true})
	default:
		c.Paragraph(y, p.verdict(), canvas.Style{Fg: canvas.Bad, Bold: true})
	}
}
