package panes

import (
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/lesson"
	"bass/views/canvas"
)

// A practiceForm asks for the topic, the difficulty and the seed. It lies over the other panes.
type practiceForm struct {
	box
	practice lesson.Practice
	row      int
	typed    bool // the seed is no longer the one that was offered
	begin    func(lesson.Lesson) Action
}

// The form's rows.
const (
	topicRow = iota
	difficultyRow
	seedRow
)

func newPracticeForm(begin func(lesson.Lesson) Action) *practiceForm {
	return &practiceForm{practice: lesson.NewPractice(), begin: begin}
}

func (*practiceForm) Title() string { return "Practice" }

func (p *practiceForm) Bindings() []Binding {
	return []Binding{
		Bind("enter", "enter", "begin", func(string) Action { return p.begin(p.practice.Lesson()) }).Hint("begin"),
		Bind("up down k j tab", "↑↓", "choose a line", func(key string) Action {
			p.row = cycled([]int{topicRow, difficultyRow, seedRow}, p.row, direction(key, "up", "k"))
			return Action{}
		}).Hint("line"),
		Bind("left right h l", "←→", "change it", p.change).Hint("change"),
		Bind("0 1 2 3 4 5 6 7 8 9 backspace", "0-9", "type a seed", p.typeSeed).Hint("seed"),
		Bind("esc q", "esc", "cancel", Always(Action{Leave: true})).Hint("cancel"),
	}
}

func cycled[T comparable](values []T, value T, by int) T {
	return values[(slices.Index(values, value)+by+len(values))%len(values)]
}

func (p *practiceForm) change(key string) Action {
	switch by := direction(key, "left", "h"); p.row {
	case topicRow:
		p.practice.Topic = cycled(lesson.Topics, p.practice.Topic, by)
	case difficultyRow:
		p.practice.Difficulty = cycled(lesson.Difficulties, p.practice.Difficulty, by)
	case seedRow:
		p.practice.Seed, p.typed = lesson.NewPractice().Seed, false
	}
	return Action{}
}

// typeSeed replaces the seed that was offered, and then edits it.
func (p *practiceForm) typeSeed(key string) Action {
	digits := key
	if p.typed {
		digits = strconv.FormatUint(p.practice.Seed, 10) + key
	}
	if seed, err := strconv.ParseUint(digits, 10, 64); err == nil {
		p.practice.Seed = seed
	} else if key == "backspace" {
		p.practice.Seed /= 10
	}
	p.row, p.typed = seedRow, true
	return Action{}
}

const rowPitch = 3

func (p *practiceForm) Mouse(m tea.MouseMsg) Action {
	if row := (m.Y - 1) / rowPitch; pressed(m) && row <= seedRow {
		p.row = row
		return p.change("right")
	}
	return Action{}
}

func (p *practiceForm) Draw(c canvas.Canvas) {
	c = c.Sub(1, 1, c.W-2, c.H)
	row := func(row int, label string, values []string, chosen, about string) {
		const indent = 14
		y, x := row*rowPitch, indent
		if c.Put(2, y, label, canvas.Strong); row == p.row {
			c.Put(0, y, "›", canvas.Lit)
		}
		for _, value := range values {
			switch {
			case value != chosen:
				x = c.Put(x, y, " "+value+" ", canvas.Plain)
			case c.Theme.Plain():
				x = c.Put(x, y, "["+value+"]", canvas.Plain)
			default:
				x = c.Put(x, y, " "+value+" ", canvas.Chosen)
			}
		}
		c.Line(indent+1, y+1, about, canvas.Faint)
	}
	topic, difficulty, seed := p.practice.Topic, p.practice.Difficulty, strconv.FormatUint(p.practice.Seed, 10)
	row(topicRow, "Topic", lesson.Names(lesson.Topics), string(topic), topic.About())
	row(difficultyRow, "Difficulty", lesson.Names(lesson.Difficulties), string(difficulty), difficulty.About())
	row(seedRow, "Seed", []string{seed}, seed, "type your class's number")
	y := c.Paragraph((seedRow+1)*rowPitch, "Everyone who chooses the same three gets the same questions:", canvas.Plain)
	command := []string{"bass practice --topic", string(topic), "--difficulty", string(difficulty), "--seed", seed}
	c.Paragraph(y, strings.Join(command, " "), canvas.Lit)
}
