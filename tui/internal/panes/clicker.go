package panes

import (
	"bass/tui/internal/lesson"
	"bass/tui/internal/workspace"
)

// ClickerKeys drive a whole lesson, so they come before the keys of the focused pane. Forward
// shows the answer to a question, or else the page's next step, or else the next page.
func (p *Lesson) ClickerKeys(steps *Steps) []Binding {
	return []Binding{
		Bind("pgdown space", "pgdn space", "on: the answer, next step or next page", func(string) Action {
			if p.Asking() {
				return p.reveal()
			}
			if own, shown := p.stepRange(); shown && steps.step() < min(own.Last, len(steps.story.Steps)) {
				return steps.goTo(steps.step() + 1)
			}
			return p.onward()
		}),
		Bind("pgup", "pgup", "back: the step or the page before", func(string) Action {
			if own, shown := p.stepRange(); shown && steps.step() > own.First {
				return steps.goTo(steps.step() - 1)
			}
			return p.back()
		}),
	}
}

// stepRange returns the steps to go through, if any are shown and no page is being turned.
func (p *Lesson) stepRange() (own lesson.StepRange, shown bool) {
	if p.View.Tab != workspace.StepsTab || p.wanted != p.page || p.Spoiler {
		return own, false
	}
	if p.Spoils() {
		return lesson.StepRange{First: 1, Last: lesson.LastStep}, true
	}
	return p.Stage.Steps, true
}
