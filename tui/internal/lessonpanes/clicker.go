// This file lets a presenter's clicker drive a whole lesson. Clickers differ in the keys that they send.

package lessonpanes

import (
	"bass/tui/internal/lesson"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
)

// A Continued is a pane whose caption is shown in parts if it does not fit.
type Continued interface {
	// Parts returns their number, which is at least 1.
	Parts() int
	// Part returns the one that is shown, counted from 0.
	Part() int
	ShowPart(part int)
}

// ClickerKeys come before the keys of the focused pane, so they never move the window.
func (p *Lesson) ClickerKeys() []ui.Binding {
	return append(p.answerKeys(),
		ui.BindFunc("right pgdown space .", "→ pgdn", "on: more text, the answer, next step or page (or space, .)", p.clickForward),
		ui.BindFunc("left pgup", "← pgup", "back; h j k l still move the window", p.clickBack),
	)
}

func (p *Lesson) clickForward() ui.Action {
	if p.guess.Value() == "" && p.turnText(+1) {
		return ui.Action{}
	}
	if p.Asking() {
		return p.reveal()
	}
	if own, shown := p.stepRange(); shown && p.steps.Step() < min(own.Last, p.steps.Count()) {
		return p.steps.GoTo(p.steps.Step() + 1)
	}
	return p.nextPage()
}

func (p *Lesson) clickBack() ui.Action {
	if p.turnText(-1) {
		return ui.Action{}
	}
	if own, shown := p.stepRange(); shown && p.steps.Step() > own.First {
		return p.steps.GoTo(p.steps.Step() - 1)
	}
	return p.previousPage()
}

// turnText shows the next (+1) or the previous (−1) part or passage, and reports whether there is one.
func (p *Lesson) turnText(direction int) bool {
	switch pane, hasPart := p.paneWithPart(direction); {
	case hasPart:
		pane.ShowPart(pane.Part() + direction)
	case p.hasPassage(direction):
		passages := p.passages()
		p.passage, p.passageOf = p.passageAmong(passages)+direction, passages[0]
	default:
		return false
	}
	return true
}

// hasPassage reports whether the page's text is on the screen, and has a next (+1) or a previous (−1) passage.
func (p *Lesson) hasPassage(direction int) bool {
	shown := p.wanted == p.page && (p.onScreen || p.StepCaption() != "")
	passages := p.passages()
	passage := p.passageAmong(passages) + direction
	return shown && 0 <= passage && passage < len(passages)
}

// paneWithPart returns a pane on the screen whose caption has a next (+1) or a previous (−1) part.
func (p *Lesson) paneWithPart(direction int) (pane Continued, found bool) {
	has := func(pane Continued) bool {
		part := pane.Part() + direction
		return 0 <= part && part < pane.Parts()
	}
	if p.onScreen && p.wanted == p.page && has(p) {
		return p, true
	}
	_, shown := p.stepRange()
	return p.steps, shown && has(p.steps)
}

// stepRange returns the steps to go through, if any are shown and no page is being turned.
func (p *Lesson) stepRange() (own lesson.StepRange, shown bool) {
	if p.View.Tab != workspace.StepsTab || p.wanted != p.page || p.StepsHidden || p.Exhibiting() {
		return own, false
	}
	if p.OtherSteps() {
		return lesson.StepRange{First: 1, Last: lesson.LastStep}, true
	}
	return p.Stage.Steps, true
}
