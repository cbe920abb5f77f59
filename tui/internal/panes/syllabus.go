// The lists from which a lesson, or a page of one, is chosen.

package panes

import (
	"fmt"
	"strconv"

	"bass/tui/internal/lesson"
)

// Choose opens the list of lessons, at the next one.
func (p *Lesson) Choose() Action {
	var choices []Choice
	next := 0
	for i, entry := range lesson.Syllabus(p.Store.LessonsDone()) {
		if entry.Standing == lesson.Next {
			next = i
		}
		choices = append(choices, Choice{
			Name:  fmt.Sprintf("%-2s %s", entry.Number, entry.Name),
			About: fmt.Sprintf("%-4s  %s", entry.Standing, entry.Title),
			Take:  func() Action { return p.Begin(lesson.Shipped(entry.Lesson)) },
		})
	}
	other := func(name, about string, take func() Action) Choice {
		return Choice{Name: "   " + name, About: "      " + about, Take: take}
	}
	chooser := NewChooser("Lessons", append(choices,
		other("practice", "Guess the answers on small random texts", func() Action {
			return Action{Open: newPracticeForm(p.Begin)}
		}),
		other("glossary", "The paper's terms", func() Action { return Action{Open: &Help{sheet: glossarySheet}} }),
		other("costs", "What each query costs, and why", func() Action { return Action{Open: &Help{sheet: costsSheet}} }),
	))
	chooser.selected = next
	return Action{Open: chooser}
}

// choosePage opens the list of the lesson's pages, at this one.
func (p *Lesson) choosePage() Action {
	var choices []Choice
	for page := range p.Course.Len() {
		choices = append(choices, Choice{Name: strconv.Itoa(page + 1), About: p.Course.Heading(page), Take: func() Action {
			a := p.turn(page)
			a.Leave = true
			return a
		}})
	}
	chooser := NewChooser("Pages", choices)
	chooser.place, chooser.selected = "of "+p.Course.Title, p.page
	chooser.reveal(len(choices), minListRows)
	return Action{Open: chooser}
}

// minListRows is how many lines of a list the smallest screen shows.
const minListRows = 13

// nextLesson names the lesson to take after this one, or returns "".
func (p *Lesson) nextLesson() string {
	for _, entry := range lesson.Syllabus(append(p.Store.LessonsDone(), p.Course.Name)) {
		if entry.Standing == lesson.Next && p.Course.Name != "" {
			return entry.Name
		}
	}
	return ""
}
