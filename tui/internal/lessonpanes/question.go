// This file takes the guess at a page's question, and judges it.

package lessonpanes

import (
	"cmp"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/dialogs"
	"bass/tui/internal/lesson"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

// Asking reports whether a question waits for a guess.
func (p *Lesson) Asking() bool { return p.Playing() && p.Stage.Question != "" && p.verdict() == "" }

// OtherSteps reports whether the topic of the steps is another than the one that the page shows.
// Such steps could give its answer away.
func (p *Lesson) OtherSteps() bool {
	staged := p.Stage.Workspace.View
	return staged.Tab != workspace.StepsTab || staged.Topic != p.View.Topic
}

// verdict returns what the learner has been told of their guess on this page, or "".
func (p *Lesson) verdict() string {
	text := p.Course.Verdicts[p.page].Text
	switch {
	case p.explained && text != "":
		return text + " ← and → go through the steps."
	case p.offersSteps():
		return text + " Press e for the steps."
	}
	return text
}

// answeredText returns what a page says once it is answered: the working, until the steps take over.
func (p *Lesson) answeredText() string {
	if p.explained {
		return p.Stage.Question
	}
	return cmp.Or(p.Course.Verdicts[p.page].Working, p.Stage.Question)
}

// answerKeys work in any pane while the working is shown.
func (p *Lesson) answerKeys() []ui.Binding {
	if !p.offersSteps() {
		return nil
	}
	return []ui.Binding{ui.BindFunc("e", "e", "the steps to the answer", p.openSteps)}
}

// offersSteps reports whether the working is shown, and steps that are not yet open lead to the same answer.
func (p *Lesson) offersSteps() bool {
	return p.Playing() && p.Course.Verdicts[p.page].Working != "" && p.View.Tab != workspace.StepsTab && p.Stage.Explanation() != nil
}

func (p *Lesson) openSteps() ui.Action {
	lines := p.Stage.Explanation()
	p.explained = lines != nil
	return ui.Action{Lines: lines, Leave: true}
}

func (p *Lesson) verdictStyle() canvas.Style {
	switch p.Course.Verdicts[p.page].Outcome {
	case lesson.RightGuess:
		return canvas.Style{Fg: canvas.Good, Bold: true}
	case lesson.WrongGuess:
		return canvas.Style{Fg: canvas.Bad, Bold: true}
	}
	return canvas.Lit
}

func (p *Lesson) Bindings() []ui.Binding {
	if !p.Asking() {
		return nil
	}
	bindings := []ui.Binding{
		ui.BindFunc("enter", "enter", "check the guess", p.judge),
		ui.BindAction("esc tab", "esc", "look around first; enter comes back", ui.Action{Leave: true}).Hint("look around"),
		ui.BindFunc("pgdown", "pgdn", "check the guess, or show the answer", p.clickForward),
		ui.BindFunc("pgup", "pgup", "the page before", p.clickBack),
	}
	if p.guess.Value() != "" {
		return bindings // Any other key is part of the guess.
	}
	return append(bindings,
		ui.BindFunc("space", "space", "show the answer", p.clickForward),
		ui.BindFunc("?", "?", "the glossary", openHelp(dialogs.GlossarySheet)).Hint("glossary"))
}

func (p *Lesson) Typing() bool { return p.Asking() }

// Type adds a key to the guess. While the guess is empty, the keys of a presenter's remote and
// those that turn the pages do their usual work, unless an answer could begin with them.
func (p *Lesson) Type(k tea.KeyMsg) ui.Action {
	bindings := p.Bindings()
	if k.Type == tea.KeyRunes && len(k.Runes) > 0 && p.Stage.MayBeginWith(k.Runes[0]) {
		bindings = nil
	} else if p.guess.Value() == "" {
		bindings = slices.Concat(bindings, p.ClickerKeys(), p.PageKeys())
	}
	action, bound := ui.Press(k, bindings)
	if !bound {
		p.guess.Press(k)
	}
	return action
}

// reveal judges a guess that has been typed. Without one, it shows the answer beside the picture
// on which the question was asked.
func (p *Lesson) reveal() ui.Action {
	if p.guess.Value() != "" {
		return p.judge()
	}
	p.Course.Record(p.page, p.Stage.Judge(""))
	return ui.Action{Leave: true}
}

// judge shows the answer. After any but a right guess it shows the working, or if there is none, opens the steps.
func (p *Lesson) judge() ui.Action {
	guess := strings.TrimSpace(p.guess.Value())
	if expected := p.Stage.Expects(guess); expected != "" {
		p.guess.Reset()
		return ui.Notify(expected)
	}
	verdict := p.Stage.Judge(guess)
	p.Course.Record(p.page, verdict)
	if verdict.Right || verdict.Working != "" {
		return ui.Action{Leave: true}
	}
	return p.openSteps()
}
