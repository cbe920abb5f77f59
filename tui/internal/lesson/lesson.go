// Package lesson finds lessons, plays them page by page, judges guesses, and makes up practice
// questions. A lesson is a console script whose pages end at a pause or a question.
//
//	lesson.go, facts.go            a script cut into pages, and what its opening comments state
//	find.go, syllabus.go           a lesson by its name, and the list of the shipped ones
//	watch.go                       waiting for a lesson's file to be saved
//	results.go                     what a page shows of its commands' results
//	stage.go, steps.go, course.go  playing one page, the steps that belong to it, and playing them all
//	guess.go, verdict.go           judging a guess, and what the learner is told
//	solution*.go, answersteps.go   the working of an answer, and the steps to it
//	practice*.go, randomtexts.go   a lesson of random questions, and the texts that they are on
//	questions*.go                  the kinds of question
//	handout.go, sheet.go           a lesson on paper, and a practice as a problem sheet with its key
package lesson

import (
	"regexp"
	"strings"
)

// A Lesson is a script cut into pages.
type Lesson struct {
	Title   string
	Facts   Facts
	Name    string // "" unless it is of the Syllabus
	Setting string // what makes a practice come out the same again
	Opening int    // the page to show first, counted from 0
	dir     string // the base of its relative paths
	source  source
	pages   []page
}

type page struct {
	heading  string // from a comment that begins with ##
	lines    []line
	solution solution // of a practice's question
}

// A line is one command of a script.
type line struct {
	number  int
	command string // the first word, in lower case
	text    string
}

// isCaption reports whether the line shows a sentence to the learner.
func (l line) isCaption() bool { return l.command == "say" || l.command == "ask" }

var firstWord = regexp.MustCompile(`^[A-Za-z]*`)

// Parse cuts a script into pages. Its relative paths start from dir.
func Parse(title, script, dir string) Lesson {
	script = strings.TrimPrefix(script, "\ufeff")
	l := Lesson{Title: title, Facts: readFacts(script), dir: dir}
	var current page
	for i, text := range strings.Split(script, "\n") {
		text = strings.TrimSpace(text)
		command := strings.ToLower(firstWord.FindString(text))
		if heading, found := strings.CutPrefix(text, "## "); found {
			current.heading = heading
		} else if command != "pause" && text != "" && text[0] != '#' {
			current.lines = append(current.lines, line{number: i + 1, command: command, text: text})
		}
		endsPage := command == "pause" || command == "ask"
		if endsPage && len(current.lines) > 0 {
			l.pages = append(l.pages, current)
			current = page{}
		}
	}
	if len(current.lines) > 0 || len(l.pages) == 0 {
		l.pages = append(l.pages, current)
	}
	return l
}

// Len returns the number of pages, which is at least 1.
func (l Lesson) Len() int { return len(l.pages) }

var (
	firstLiteral = regexp.MustCompile(`"((?:[^"\\]|\\.)*)"`)
	inBraces     = regexp.MustCompile(`\{[^}]*\}`)
)

// Heading names a page, counted from 0, without playing it. A page that has no heading is named
// by its first caption.
func (l Lesson) Heading(page int) string {
	if heading := l.pages[page].heading; heading != "" {
		return heading
	}
	for _, line := range l.pages[page].lines {
		if caption := firstLiteral.FindStringSubmatch(line.text); caption != nil && line.isCaption() {
			return inBraces.ReplaceAllString(caption[1], "…")
		}
	}
	return ""
}
