// This file has the lists from which a lesson, or a page of one, is chosen.

package lessonpanes

import (
	"fmt"
	"strconv"

	"bass/tui/internal/dialogs"
	"bass/tui/internal/lesson"
	"bass/tui/internal/ui"
)

// Choose opens the list of lessons, at the one to take next.
func (p *Lesson) Choose() ui.Action {
	const (
		nameFormat  = "%-2s %s"      // the number and the name
		aboutFormat = "%-4s %6s  %s" // done or next, the time, and the title
	)
	var choices []dialogs.Choice
	next := 0
	for i, entry := range lesson.Syllabus(p.Store.LessonsDone()) {
		if entry.Standing == lesson.Next {
			next = i
		}
		time, _, _ := entry.Facts.Phrases()
		choices = append(choices, dialogs.Choice{
			Name:  fmt.Sprintf(nameFormat, entry.Number, entry.Name),
			About: fmt.Sprintf(aboutFormat, entry.Standing, time, entry.Title),
			Note:  entry.Facts.String(),
			Take:  func() ui.Action { return p.Begin(lesson.Shipped(entry.Lesson)) },
		})
	}
	extra := func(name, about string, take func() ui.Action) {
		choices = append(choices, dialogs.Choice{
			Name:  fmt.Sprintf(nameFormat, "", name),
			About: fmt.Sprintf(aboutFormat, "", "", about),
			Take:  take,
		})
	}
	extra("practice", "Guess the answers on small random texts", p.openPracticeForm)
	extra("glossary", "The paper's terms", openHelp(dialogs.GlossarySheet))
	extra("costs", "What each query costs, and why", openHelp(dialogs.CostsSheet))
	chooser := dialogs.NewChooser("Lessons", choices)
	chooser.Selected = next
	return ui.Action{Open: chooser}
}

// openHelp returns the function that opens a sheet of the help.
func openHelp(sheet dialogs.Sheet) func() ui.Action {
	return func() ui.Action { return ui.Action{Open: dialogs.NewHelp(sheet, nil)} }
}

// choosePage opens the list of the lesson's pages, at this one.
func (p *Lesson) choosePage() ui.Action {
	var choices []dialogs.Choice
	for page := range p.Course.Len() {
		choices = append(choices, dialogs.Choice{
			Name:  strconv.Itoa(page + 1),
			About: p.Course.Heading(page),
			Take:  func() ui.Action { return p.turnTo(page).AndLeave() },
		})
	}
	chooser := dialogs.NewChooser("Pages", choices)
	chooser.Detail = "of " + p.Course.Title
	chooser.Selected = p.page
	return ui.Action{Open: chooser}
}

// lessonAfter names the lesson to take after this one, or returns "".
func (p *Lesson) lessonAfter() string {
	if p.Course.Name == "" {
		return ""
	}
	for _, entry := range lesson.Syllabus(append(p.Store.LessonsDone(), p.Course.Name)) {
		if entry.Standing == lesson.Next {
			return entry.Name
		}
	}
	return ""
}
