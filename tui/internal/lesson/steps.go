package lesson

import (
	"math"
	"slices"
)

// A StepRange is the steps of an explanation that a clicker goes through before it turns the page.
type StepRange struct{ First, Last int }

// LastStep stands for the last step of any explanation.
const LastStep = math.MaxInt32

// stepRange returns the steps of a page that shows the step first. They end where the next page
// takes the explanation over. If it does not, a page that opens an explanation and names no step
// has all of them, and any other has just its own. stepAfter tries a step command out.
func (l Lesson) stepRange(page, first int, stepAfter func(command string) int) StepRange {
	own := StepRange{First: first, Last: first}
	switch p := l.pages[page]; {
	case page+1 < len(l.pages) && l.pages[page+1].keepsExplanation():
		if command := l.pages[page+1].stepCommand(); command != "" {
			own.Last = max(first, stepAfter(command)-1)
		}
	case p.stepCommand() == "" && !p.keepsExplanation():
		own.Last = LastStep
	}
	return own
}

// keepsExplanation reports whether the page changes nothing but the step and the caption.
func (p page) keepsExplanation() bool {
	return !slices.ContainsFunc(p.lines, func(l line) bool { return !l.speaks() && l.command != "step" })
}

// stepCommand returns the line that names the page's step, or "".
func (p page) stepCommand() (text string) {
	for _, line := range p.lines {
		if line.command == "step" {
			text = line.text
		}
	}
	return text
}
