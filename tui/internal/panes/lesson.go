package panes

import (
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/lesson"
	"bass/views/canvas"
)

// Lesson is the pane of a lesson's captions and questions.
type Lesson struct {
	box
	name        string
	page, pages int
	stage       lesson.Stage
	guess       field
	verdicts    map[int]verdict // by page
	explained   bool            // the steps to this page's answer have been opened
}

type verdict struct {
	text  string
	right bool
}

// NewLesson returns the pane.
func NewLesson(s *Scene) *Lesson { return &Lesson{box: box{Scene: s}, guess: newField()} }

// Begin forgets the guesses of the last lesson.
func (p *Lesson) Begin() { p.verdicts, p.stage = map[int]verdict{}, lesson.Stage{} }

// Reopen forgets the guess on this page.
func (p *Lesson) Reopen() { delete(p.verdicts, p.page) }

// Turn shows a page, counted from 0.
func (p *Lesson) Turn(l lesson.Lesson, page int, stage lesson.Stage) {
	p.name, p.page, p.pages, p.stage, p.explained = l.Title, page, l.Len(), stage, false
	p.guess.Reset()
}

// Asking reports whether a question waits for a guess.
func (p *Lesson) Asking() bool { return p.stage.Question != "" && p.verdict() == "" }

// Spoils reports whether the steps that are open are not the ones that the question is asked beside.
func (p *Lesson) Spoils() bool {
	asked := p.stage.Workspace.View
	return asked.Tab != "steps" || asked.Topic != p.View.Topic
}

func (p *Lesson) verdict() string {
	if p.explained && p.verdicts[p.page].text != "" {
		return p.verdicts[p.page].text + " Press → to follow the steps."
	}
	return p.verdicts[p.page].text
}

func (p *Lesson) score() string {
	right := 0
	for _, v := range p.verdicts {
		if v.right {
			right++
		}
	}
	if len(p.verdicts) == 0 {
		return ""
	}
	return fmt.Sprintf(", %d of %d right", right, len(p.verdicts))
}

func (*Lesson) Title() string { return "Lesson" }

func (p *Lesson) Labels() (detail, note string) {
	note = "[ back  ] next  X leave"
	switch {
	case p.Asking() && !p.focused:
		note = "enter to guess  " + note
	case p.Asking():
		note = "type a guess, then enter; enter alone shows it"
	case p.page == p.pages-1:
		note = "the end" + p.score() + "  [ back  t lessons  X leave"
	case p.Dict != p.stage.Workspace.Dict || p.Window != p.stage.Workspace.Window || p.View != p.stage.Workspace.View:
		note = "\\ come back  " + note
	}
	return fmt.Sprintf("page %d of %d · %s", p.page+1, p.pages, p.name), note
}

func (p *Lesson) text() string {
	if p.verdict() != "" {
		return p.stage.Question
	}
	return strings.TrimSpace(strings.Join(p.stage.Captions, " ") + " " + p.stage.Question)
}

// Rows returns the height that the page needs inside a width.
func (p *Lesson) Rows(width int) int {
	rows := len(canvas.Wrap(p.text(), max(width-2, 1)))
	if p.stage.Question != "" {
		rows += len(canvas.Wrap(p.verdict(), max(width-2, 1)))
	}
	return rows
}

func (p *Lesson) Typing() bool { return p.Asking() }

// Empty reports whether nothing of a guess has been typed.
func (p *Lesson) Empty() bool { return p.guess.Value() == "" }

func (p *Lesson) Bindings() []Binding {
	if !p.Asking() {
		return nil
	}
	return []Binding{
		Bind("enter", "enter", "check the guess", func(string) Action { return p.judge() }).Hint("check"),
		Bind("esc tab", "esc", "look around first; enter comes back", func(string) Action { return Action{Leave: true} }).Hint("look around first"),
	}
}

func (p *Lesson) Type(k tea.KeyMsg) Action {
	if b, ok := Match(k, p.Bindings()); ok {
		return b.Do(k.String())
	}
	p.guess.press(k)
	return Action{}
}

// judge reveals the answer, and explains it unless the guess was right.
func (p *Lesson) judge() Action {
	guess, answer, a := strings.TrimSpace(p.guess.Value()), p.stage.Spoken(), Action{Leave: true}
	if wanted := p.stage.Expects(guess); wanted != "" {
		p.guess.Reset()
		return Action{Notice: wanted}
	}
	v := verdict{text: "It is " + answer + ".", right: p.stage.Accepts(guess)}
	if v.right {
		v.text = "✓ Right: " + answer + "."
	} else if a.Lines = p.stage.Explanation(); guess != "" {
		v.text = "✗ Not " + guess + ": it is " + answer + "."
	}
	p.verdicts[p.page], p.explained = v, a.Lines != nil
	return a
}

func (p *Lesson) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, c.W-2, c.H)
	y := c.Paragraph(0, p.text(), canvas.Plain)
	switch {
	case p.Asking():
		p.guess.draw(c.From(0, min(y, c.H-1)), "Your guess: ", p.focused)
	case p.verdicts[p.page].right:
		c.Paragraph(y, p.verdict(), canvas.Style{Fg: canvas.Good, Bold: true})
	default:
		c.Paragraph(y, p.verdict(), canvas.Style{Fg: canvas.Bad, Bold: true})
	}
}
