// This file keeps what the Console pane has shown, and breaks it into lines.

package panes

import (
	"weak"

	"bass/engine"
	"bass/views/canvas"
)

// keptEntries is how many commands and messages the scrollback keeps.
const keptEntries = 300

// A Scrollback is the commands that have been run with their answers, and other messages.
type Scrollback struct {
	entries   []entry
	showsPage bool // the last entry is a page, such as help, which should be seen whole

	lines      []line // the entries, broken into lines
	width      int    // of those lines; 0 if they must be made again
	laidOut    int    // how many of the entries are in them
	lastHeight int    // how many of them the last entry takes
}

// An entry is a command with its answer, or a message.
type entry []paragraph

// A paragraph starts on a new line. Its spans follow one another a space apart.
type paragraph []span

// A line is the part of a paragraph that fits across the pane.
type line []span

// A span is a run of text in one style. One that names a cell of the grid can be clicked.
type span struct {
	text  string
	style canvas.Style
	cell  engine.Range
	index weak.Pointer[engine.Index] // of the cell; weak, so as not to keep an old text alive
}

// Say adds messages, each on a new line.
func (s *Scrollback) Say(messages ...string) {
	var e entry
	for _, message := range messages {
		e = append(e, paragraph{{text: message}})
	}
	s.add(e)
}

func (s *Scrollback) add(e entry) {
	if len(s.entries) == keptEntries {
		s.entries = s.entries[keptEntries/2:]
		s.width = 0
	}
	s.entries = append(s.entries, e)
	s.showsPage = false
}

// layOut breaks the entries into lines, and reports whether there are new entries.
func (s *Scrollback) layOut(width int) (grew bool) {
	const minWidth = 8
	width = max(width, minWidth)
	grew = s.laidOut != len(s.entries)
	if width != s.width {
		s.width = width
		s.lines = nil
		s.laidOut = 0
	}
	for _, e := range s.entries[s.laidOut:] {
		before := len(s.lines)
		for _, p := range e {
			s.lines = append(s.lines, p.wrap(width)...)
		}
		s.lastHeight = len(s.lines) - before
	}
	s.laidOut = len(s.entries)
	return grew
}

// wrap fills lines with the spans. It breaks only a span that is wider than a line.
func (p paragraph) wrap(width int) (lines []line) {
	used := width // The first span then begins a line.
	for _, whole := range p {
		texts := []string{whole.text}
		if canvas.Width(whole.text) > width {
			texts = canvas.Wrap(whole.text, width)
		}
		for _, text := range texts {
			used += 1 + canvas.Width(text)
			if used > width {
				lines = append(lines, nil)
				used = canvas.Width(text)
			}
			part := whole
			part.text = text
			lines[len(lines)-1] = append(lines[len(lines)-1], part)
		}
	}
	return lines
}

// namesCellOf reports whether the span names a cell of the text that ix indexes.
func (s span) namesCellOf(ix *engine.Index) bool { return ix != nil && s.index.Value() == ix }

// draw writes the line, and lights the span that names the window.
func (l line) draw(c canvas.Canvas, ix *engine.Index, window engine.Range) {
	x := 0
	for _, s := range l {
		if s.namesCellOf(ix) && s.cell == window {
			s.style = canvas.Chosen
		}
		x = c.Put(x, 0, s.text, s.style) + 1
	}
}

// cellAt returns the cell that the span in column x names, if it names one.
func (l line) cellAt(x int, ix *engine.Index) (engine.Range, bool) {
	end := 0
	for _, s := range l {
		end += canvas.Width(s.text) + 1
		if x < end {
			return s.cell, s.namesCellOf(ix)
		}
	}
	return engine.Range{}, false
}
