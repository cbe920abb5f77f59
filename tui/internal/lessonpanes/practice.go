// This file is the form that sets up a practice.

package lessonpanes

import (
	"fmt"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/lesson"
	"bass/tui/internal/ui"
	"bass/views/canvas"
)

// A practiceForm is the dialog that asks for the topic, the difficulty and the seed.
type practiceForm struct {
	ui.Base
	lesson    *Lesson
	practice  lesson.Practice
	row       formRow
	seedTyped bool // the seed is no longer the one that was offered
}

type formRow int

const (
	topicRow formRow = iota
	difficultyRow
	seedRow
)

// rowHeight is the number of lines that a row of the form takes.
const rowHeight = 3

func (p *Lesson) openPracticeForm() ui.Action {
	return ui.Action{Open: &practiceForm{lesson: p, practice: lesson.NewPractice()}}
}

func (*practiceForm) Title() string { return "Practice" }

func (f *practiceForm) Bindings() []ui.Binding {
	return []ui.Binding{
		ui.BindFunc("enter", "enter", "begin", func() ui.Action { return f.lesson.Begin(f.practice.Lesson()) }).Hint("begin"),
		ui.Bind("up down k j tab", "↑↓", "choose a line", func(key string) ui.Action {
			f.row = ui.Cycle([]formRow{topicRow, difficultyRow, seedRow}, f.row, ui.Direction(key, "up", "k"))
			return ui.Action{}
		}).Hint("line"),
		ui.Bind("left right h l", "←→", "change it", func(key string) ui.Action {
			f.change(ui.Direction(key, "left", "h"))
			return ui.Action{}
		}).Hint("change"),
		ui.Bind("0 1 2 3 4 5 6 7 8 9 backspace", "0-9", "type a seed", f.typeSeed).Hint("seed"),
		ui.BindAction("esc q", "esc", "cancel", ui.Action{Leave: true}).Hint("cancel"),
	}
}

// change takes the next (+1) or the previous (−1) value of the selected row, or a new seed.
func (f *practiceForm) change(by int) {
	switch f.row {
	case topicRow:
		f.practice.Topic = ui.Cycle(lesson.Topics, f.practice.Topic, by)
	case difficultyRow:
		f.practice.Difficulty = ui.Cycle(lesson.Difficulties, f.practice.Difficulty, by)
	case seedRow:
		f.practice.Seed = lesson.NewPractice().Seed
		f.seedTyped = false
	}
}

// typeSeed takes a digit or Backspace. The first digit replaces the seed that was offered.
func (f *practiceForm) typeSeed(key string) ui.Action {
	digits := key
	if f.seedTyped {
		digits = strconv.FormatUint(f.practice.Seed, 10) + key
	}
	if key == "backspace" {
		f.practice.Seed /= 10
	} else if seed, err := strconv.ParseUint(digits, 10, 64); err == nil {
		f.practice.Seed = seed
	}
	f.row = seedRow
	f.seedTyped = true
	return ui.Action{}
}

func (f *practiceForm) Mouse(m tea.MouseMsg) ui.Action {
	if row := formRow((m.Y - 1) / rowHeight); ui.Clicked(m) && row <= seedRow {
		f.row = row
		f.change(1)
	}
	return ui.Action{}
}

func (f *practiceForm) Draw(c canvas.Canvas) {
	c = c.Sub(1, 1, c.W-2, c.H)
	topic, difficulty := f.practice.Topic, f.practice.Difficulty
	seed := strconv.FormatUint(f.practice.Seed, 10)
	rowOf := func(row formRow) canvas.Canvas { return c.From(0, int(row)*rowHeight) }
	drawRow(rowOf(topicRow), "Topic", lesson.Names(lesson.Topics), string(topic), topic.About())
	drawRow(rowOf(difficultyRow), "Difficulty", lesson.Names(lesson.Difficulties), string(difficulty), difficulty.About())
	drawRow(rowOf(seedRow), "Seed", []string{seed}, seed, "type your class's number")
	rowOf(f.row).Put(0, 0, "›", canvas.Lit)

	below := rowOf(seedRow + 1)
	y := below.Paragraph(0, "Everyone who chooses the same three gets the same questions:", canvas.Plain)
	below.Paragraph(y, fmt.Sprintf("bass practice --topic %s --difficulty %s --seed %s", topic, difficulty, seed), canvas.Lit)
}

// drawRow writes a label, the values to choose from, and under them a note on the chosen one.
func drawRow(c canvas.Canvas, label string, values []string, chosen, about string) {
	const indent = 14
	c.Put(2, 0, label, canvas.Strong)
	x := indent
	for _, value := range values {
		x = ui.DrawOption(c, x, value, value == chosen, canvas.Plain)
	}
	c.Line(indent+1, 1, about, canvas.Faint)
}
