// Which steps of an explanation belong to a page.

package lesson

import (
	"math"
	"slices"
)

// A StepRange is the steps of an explanation that a clicker goes through before it turns the page.
type StepRange struct{ First, Last int }

// LastStep stands for the last step of any explanation.
const LastStep = math.MaxInt32

// stepRange returns the steps of a page that opens at the step first. If a page shows step 2 and
// the next only moves on to step 5, the first page has the steps 2 to 4. Otherwise a page that
// opens an explanation and names no step has all the steps, and any other page has just one.
// stepAfter returns the step that a step command would go to.
func (l Lesson) stepRange(page, first int, stepAfter func(command string) int) StepRange {
	steps := StepRange{First: first, Last: first}
	this := l.pages[page]
	switch {
	case page+1 < len(l.pages) && l.pages[page+1].keepsExplanation():
		if command := l.pages[page+1].stepCommand(); command != "" {
			steps.Last = max(first, stepAfter(command)-1)
		}
	case this.stepCommand() == "" && !this.keepsExplanation():
		steps.Last = LastStep
	}
	return steps
}

// keepsExplanation reports whether the page changes nothing but the step and the caption.
func (p page) keepsExplanation() bool {
	return !slices.ContainsFunc(p.lines, func(l line) bool { return !l.isCaption() && l.command != "step" })
}

// stepCommand returns the line that names the page's step, or "".
func (p page) stepCommand() string {
	for _, line := range slices.Backward(p.lines) {
		if line.command == "step" {
			return line.text
		}
	}
	return ""
}
