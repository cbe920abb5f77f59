// This file lets a presenter's clicker, which has only Page Up and Page Down, drive a whole lesson.

package lessonpanes

import (
	"bass/tui/internal/lesson"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
)

// ClickerKeys come before the keys of the focused pane.
func (p *Lesson) ClickerKeys() []ui.Binding {
	return append(p.answerKeys(),
		ui.BindFunc("pgdown space", "pgdn space", "on: the answer, next step or next page", p.clickForward),
		ui.BindFunc("pgup", "pgup", "back: the step or the page before", p.clickBack),
	)
}

func (p *Lesson) clickForward() ui.Action {
	if p.Asking() {
		return p.reveal()
	}
	if own, shown := p.stepRange(); shown && p.steps.Step() < min(own.Last, p.steps.Count()) {
		return p.steps.GoTo(p.steps.Step() + 1)
	}
	return p.nextPage()
}

func (p *Lesson) clickBack() ui.Action {
	if own, shown := p.stepRange(); shown && p.steps.Step() > own.First {
		return p.steps.GoTo(p.steps.Step() - 1)
	}
	return p.previousPage()
}

// stepRange returns the steps to go through, if any are shown and no page is being turned.
func (p *Lesson) stepRange() (own lesson.StepRange, shown bool) {
	if p.View.Tab != workspace.StepsTab || p.wanted != p.page || p.StepsHidden {
		return own, false
	}
	if p.OtherSteps() {
		return lesson.StepRange{First: 1, Last: lesson.LastStep}, true
	}
	return p.Stage.Steps, true
}
