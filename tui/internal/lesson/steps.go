package lesson

import (
	"math"
	"strconv"
	"strings"
)

// A StepRange is the steps of an explanation that a clicker goes through before it turns the page.
type StepRange struct{ First, Last int }

// LastStep stands for the last step of any explanation.
const LastStep = math.MaxInt32

// stepRange returns the steps of a page that shows the step first. They end where the next page
// takes the explanation over. If it does not, a page that names its step has just that one, and
// any other has all the rest.
func (l Lesson) stepRange(page, first int) StepRange {
	if page+1 < len(l.pages) && l.pages[page+1].onlySteps() {
		return StepRange{First: first, Last: max(first, l.pages[page+1].step()-1)}
	}
	if p := l.pages[page]; p.step() > 0 || p.onlySteps() {
		return StepRange{First: first, Last: first}
	}
	return StepRange{First: first, Last: LastStep}
}

// onlySteps reports whether the page keeps the explanation that the page before it shows.
func (p page) onlySteps() bool {
	for _, line := range p.lines {
		if !line.speaks() && line.command != "step" {
			return false
		}
	}
	return true
}

// step returns the step that the page names, or 0.
func (p page) step() (k int) {
	for _, line := range p.lines {
		if line.command == "step" {
			argument, _, _ := strings.Cut(line.text[len(line.command):], "#")
			k, _ = strconv.Atoi(strings.Trim(argument, " \t()"))
		}
	}
	return k
}
