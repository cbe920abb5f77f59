package panes

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"weak"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console"
	"bass/tui/internal/notice"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Limits on what the scrollback keeps.
const (
	logEntries = 300
	entryLines = 300
	lineBytes  = 2000
)

// A Log is the console's scrollback.
type Log struct {
	entries []entry
	lines   []line // the entries, laid out
	laid    int    // how many of them
	width   int
	latest  int // the lines of the last entry
}

// A piece is a run of text in one style. One that names a cell can be clicked.
type piece struct {
	text  string
	style canvas.Style
	cell  engine.Range
	of    weak.Pointer[engine.Index] // the log must not keep an old text alive
}

// An entry is paragraphs, each of pieces that flow.
type entry [][]piece

type line []piece

func (l *Log) add(e entry) {
	if len(l.entries) == logEntries {
		l.entries, l.width = l.entries[logEntries/2:], 0
	}
	l.entries = append(l.entries, e)
}

// Say adds messages, each on a new line.
func (l *Log) Say(messages ...string) {
	var e entry
	for _, message := range messages {
		e = append(e, []piece{{text: message}})
	}
	l.add(e)
}

// Warn adds the error of a line, which may be empty.
func (l *Log) Warn(typed string, err error) {
	l.add(entry{append(echo(typed), piece{text: "✗ " + clip(err.Error()), style: canvas.Style{Fg: canvas.Bad}})})
}

func echo(typed string) []piece {
	if typed == "" {
		return nil
	}
	return []piece{{text: "›", style: canvas.Lit}, {text: clip(typed) + " "}}
}

func clip(s string) string {
	if len(s) > lineBytes {
		return strings.ToValidUTF8(s[:lineBytes], "") + "…"
	}
	return s
}

// Answer adds a line with its result on a text. A short result shares the line.
func (l *Log) Answer(typed string, r console.Result, s *Scene) {
	head, lines := echo(typed), r.Lines()
	var rest entry
	switch {
	case r.Command == "explain":
		lines = nil // the steps are on the screen
	case r.Command == "report" || r.Command == "reportdistinct" || r.Command == "patterns":
		lines, rest = nil, entry{cellPieces(r, s)}
	case len(lines) > 0 && len(lines) <= 8 && canvas.Width(strings.Join(lines, ", ")) < 120 && r.Command != "help" && r.Command != "tally":
		head, lines = append(head, piece{text: strings.Join(lines, ", "), style: canvas.Strong}), nil
	}
	if remark := r.Remark(); remark != "" {
		head = append(head, piece{text: clip(remark), style: canvas.Faint})
	}
	for _, text := range lines[:min(len(lines), entryLines)] {
		rest = append(rest, []piece{{text: clip(text)}})
	}
	if more := max(int(r.Total), len(lines)) - entryLines; len(lines) > entryLines {
		rest = append(rest, []piece{{text: "and " + glyph.Number(more) + " more lines", style: canvas.Faint}})
	}
	if len(r.Notices) > 0 {
		rest = append(rest, []piece{{text: clip(Abridge(r.Notes(), s.Path())), style: canvas.Faint}})
	}
	l.add(append(entry{head}, rest...))
}

// Abridge joins notices for the console's few lines. It leaves out their details and the
// name of the text's own file, and gives advice as keys and commands.
func Abridge(notices []notice.Notice, path string) string {
	// A rule that is off comes first, and what was read as expected last.
	routine := func(n notice.Notice) int {
		if n.Option == notice.Strand || n.Option == notice.IUPAC {
			return -2
		}
		return slices.Index([]input.NoticeKind{input.NoticeLayout, input.NoticeFormat}, n.Kind)
	}
	notices = slices.SortedStableFunc(slices.Values(notices), func(a, b notice.Notice) int { return routine(a) - routine(b) })
	short := make([]string, len(notices))
	for i, n := range notices {
		if n.Detail = ""; path != "" && filepath.Base(n.File) == filepath.Base(path) {
			n.File = ""
		}
		short[i] = n.Advising(setting(n))
	}
	return strings.Join(short, " · ")
}

// setting returns how the explorer's user follows a notice's advice.
func setting(n notice.Notice) string {
	switch {
	case n.OfOther:
		return ":other file FILE " + string(n.Option) + " " + n.Value
	case n.Option == input.OptionRecord:
		return "r"
	case n.Option == notice.Words:
		return "W"
	case n.Option == input.OptionFormat:
		return ":open FILE format " + n.Value
	case n.Option == input.OptionRangesFormat:
		return ":ranges FILE format " + n.Value
	}
	return ":" + string(n.Option) + " " + cmp.Or(n.Value, "on")
}

func cellPieces(r console.Result, s *Scene) (pieces []piece) {
	for _, w := range r.Cells[:min(len(r.Cells), entryLines)] {
		text := fmt.Sprintf("[%d,%d]", w.L, w.R)
		if r.Command != "report" || s.Dict.Len() > 1 {
			text = s.Subject().Spell(w, 12) + text
		}
		pieces = append(pieces, piece{text, canvas.Style{Fg: canvas.Good}, w, weak.Make(s.Index)})
	}
	if more := r.Total - int64(len(pieces)); more > 0 {
		pieces = append(pieces, piece{text: "and " + glyph.Number(more) + " more", style: canvas.Faint})
	}
	return pieces
}

// layOut breaks the entries into lines, and reports whether there are new ones.
func (l *Log) layOut(width int) (grew bool) {
	width, grew = max(width, 8), l.laid != len(l.entries)
	if width != l.width {
		l.width, l.lines, l.laid = width, nil, 0
	}
	for _, e := range l.entries[l.laid:] {
		before := len(l.lines)
		for _, paragraph := range e {
			l.lines = append(l.lines, flow(paragraph, width)...)
		}
		l.latest = len(l.lines) - before
	}
	l.laid = len(l.entries)
	return grew
}

// flow fills lines with pieces, a space apart, and wraps one that is too wide.
func flow(pieces []piece, width int) (lines []line) {
	used := width
	for _, p := range pieces {
		parts := []string{p.text}
		if canvas.Width(p.text) > width {
			parts = canvas.Wrap(p.text, width)
		}
		for _, p.text = range parts {
			if used += 1 + canvas.Width(p.text); used > width {
				lines, used = append(lines, nil), canvas.Width(p.text)
			}
			lines[len(lines)-1] = append(lines[len(lines)-1], p)
		}
	}
	return lines
}

func (l line) draw(c canvas.Canvas, ix *engine.Index, window engine.Range) {
	x := 0
	for _, p := range l {
		if p.cell == window && p.of.Value() == ix && ix != nil {
			p.style = canvas.Chosen
		}
		x = c.Put(x, 0, p.text, p.style) + 1
	}
}

func (l line) cellAt(x int, ix *engine.Index) (engine.Range, bool) {
	for _, p := range l {
		if x -= canvas.Width(p.text) + 1; x < 0 {
			return p.cell, ix != nil && p.of.Value() == ix
		}
	}
	return engine.Range{}, false
}
