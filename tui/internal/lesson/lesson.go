// Package lesson is the home of lessons and practice: finding one, playing it page by page,
// and judging guesses. A lesson is a console script, whose pages end at a pause or a question.
package lesson

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/workspace"
)

// A Lesson is a script cut into pages.
type Lesson struct {
	Title   string
	Name    string // "" unless it is of the Syllabus
	Setting string // what makes a practice come out the same again
	Opening int    // the page to show first, counted from 0
	dir     string
	pages   []page
}

type page struct {
	heading string // from a comment that begins with ##
	lines   []line
}

type line struct {
	number  int
	command string // the first word, in lower case
	text    string
}

var firstWord = regexp.MustCompile(`^[A-Za-z]*`)

// Parse cuts a script, whose relative paths start from dir.
func Parse(title, script, dir string) Lesson {
	l := Lesson{Title: title, dir: dir}
	var p page
	for i, text := range strings.Split(strings.TrimPrefix(script, "\ufeff"), "\n") {
		text = strings.TrimSpace(text)
		word := strings.ToLower(firstWord.FindString(text))
		if heading, found := strings.CutPrefix(text, "## "); found {
			p.heading = heading
		} else if word != "pause" && text != "" && text[0] != '#' {
			p.lines = append(p.lines, line{number: i + 1, command: word, text: text})
		}
		if (word == "pause" || word == "ask") && len(p.lines) > 0 {
			l.pages, p = append(l.pages, p), page{}
		}
	}
	if len(p.lines) > 0 || len(l.pages) == 0 {
		l.pages = append(l.pages, p)
	}
	return l
}

// Len returns the number of pages, which is at least 1.
func (l Lesson) Len() int { return len(l.pages) }

var (
	firstLiteral = regexp.MustCompile(`"((?:[^"\\]|\\.)*)"`)
	inBraces     = regexp.MustCompile(`\{[^}]*\}`)
)

// Heading names a page, counted from 0, without playing it. One that has no heading goes by
// its first caption.
func (l Lesson) Heading(page int) string {
	p := l.pages[page]
	for _, line := range p.lines {
		if caption := firstLiteral.FindStringSubmatch(line.text); p.heading == "" && caption != nil && line.speaks() {
			return inBraces.ReplaceAllString(caption[1], "…")
		}
	}
	return p.heading
}

func (l line) speaks() bool { return l.command == "say" || l.command == "ask" }

// A Stage is what a page leaves on the screen.
type Stage struct {
	Workspace workspace.Workspace
	Captions  []string
	Cells     []engine.Range // of its last list
	Errors    []error

	Steps StepRange // that belong to the page, if it shows any

	Question, Answer string
	asked            string
}

// play runs a page on the workspace that the page before it left. The first page
// starts from the first view. A page cannot write files. A line that fails becomes
// a caption, and the rest still run.
func (l Lesson) play(ctx context.Context, page int, ws workspace.Workspace, env console.Env) Stage {
	env.Dir, env.ReadOnly = l.dir, true
	if page == 0 {
		ws.View = workspace.FirstView()
	}
	s := Stage{Workspace: ws}
	for _, line := range l.pages[page].lines {
		before := s.Workspace.Dict
		r, err := console.Do(ctx, &s.Workspace, line.text, env)
		if err != nil {
			s.Errors = append(s.Errors, fmt.Errorf("line %d: %w", line.number, err))
			s.Captions = append(s.Captions, fmt.Sprintf("(Line %d: %v)", line.number, err))
		}
		if r.Caption != "" {
			s.Captions = append(s.Captions, r.Caption)
		}
		if r.Cells != nil || before != s.Workspace.Dict {
			s.Cells = r.Cells
		}
		s.Question, s.Answer, s.asked = r.Question, r.Answer, r.Asked
	}
	if s.Workspace.Index == nil {
		s.Workspace = ws
	}
	s.Steps = l.stepRange(page, s.Workspace.View.Step, func(command string) int {
		ahead := s.Workspace
		_, _ = console.Do(ctx, &ahead, command, env) // a mistake shows on its own page
		return ahead.View.Step
	})
	s.Workspace.Edited = false // the lesson can make it again
	return s
}
