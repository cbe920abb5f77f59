// This file words a command's result, its error and its notices for the Console pane.

package panes

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"weak"

	"bass/engine/input"
	"bass/tui/console"
	"bass/tui/internal/display"
	"bass/tui/internal/notice"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Limits on what the scrollback keeps of one answer.
const (
	keptLines     = 300
	keptLineBytes = 2000
)

// neverJoined are the kinds of result whose lines stay apart, however few they are.
var neverJoined = []display.Kind{display.Page, display.Classes, display.Nodes, display.Sweep, display.Extremes}

// ListsCells reports whether a kind of result is a list of cells.
func ListsCells(kind display.Kind) bool {
	return kind == display.Occurrences || kind == display.Distinct || kind == display.Patterns
}

// Warn adds a line with its error.
func (p *Console) Warn(typed string, err error) {
	failure := span{text: "✗ " + clip(err.Error()), style: canvas.Style{Fg: canvas.Bad}}
	p.add(entry{append(echo(typed), failure)})
}

// Answer adds a line with its result. A short result shares the line.
func (p *Console) Answer(typed string, r console.Result) {
	head := echo(typed)
	var body entry
	kind := r.Display().Kind
	switch lines := r.Lines(); {
	case kind == display.Explanation:
		// The steps are on the screen.
	case ListsCells(kind):
		body = entry{p.cellSpans(r)}
	case !slices.Contains(neverJoined, kind) && fitsOnALine(lines):
		head = append(head, span{text: strings.Join(lines, ", "), style: canvas.Strong})
	default:
		body = lineByLine(lines, int(r.Total))
	}
	if remark := r.Remark(); remark != "" {
		head = append(head, faint(remark))
	}
	if len(r.Notices) > 0 {
		body = append(body, paragraph{faint(Abridge(r.Notes(), p.Path()))})
	}
	p.add(append(entry{head}, body...))
	p.showsPage = kind == display.Page
}

func echo(typed string) paragraph {
	return paragraph{{text: "›", style: canvas.Lit}, {text: clip(typed) + " "}}
}

func faint(text string) span { return span{text: clip(text), style: canvas.Faint} }

func clip(s string) string {
	if len(s) > keptLineBytes {
		return strings.ToValidUTF8(s[:keptLineBytes], "") + "…"
	}
	return s
}

func fitsOnALine(lines []string) bool {
	const maxItems, maxWidth = 8, 120
	return len(lines) > 0 && len(lines) <= maxItems && canvas.Width(strings.Join(lines, ", ")) < maxWidth
}

// lineByLine returns the first lines of a result. The command may already have cut them from a total.
func lineByLine(lines []string, total int) (body entry) {
	for _, text := range lines[:min(len(lines), keptLines)] {
		body = append(body, paragraph{{text: clip(text)}})
	}
	if len(lines) > keptLines {
		more := max(total, len(lines)) - keptLines
		body = append(body, paragraph{faint("and " + glyph.Number(more) + " more lines")})
	}
	return body
}

// cellSpans returns the cells of a result as spans that can be clicked.
func (p *Console) cellSpans(r console.Result) (spans paragraph) {
	const stringWidth = 12
	const fewCells, sampleCells = 12, 3
	allAlike := r.Display().Kind == display.Occurrences && p.Dict.Len() <= 1
	kept := keptLines
	if r.Display().Kind != display.Patterns && len(r.Cells) > fewCells {
		kept = sampleCells // The concordance has them all.
	}
	for _, cell := range r.Cells[:min(len(r.Cells), kept)] {
		text := fmt.Sprintf("[%d,%d]", cell.L, cell.R)
		if !allAlike {
			text = p.Subject().Spell(cell, stringWidth) + text
		}
		spans = append(spans, span{text: text, style: canvas.Style{Fg: canvas.Good}, cell: cell, index: weak.Make(p.Index)})
	}
	if more := r.Total - int64(len(spans)); more > 0 {
		spans = append(spans, faint("and "+glyph.Number(more)+" more"))
	}
	return spans
}

// Abridge joins notices for the console's few lines. It leaves out their details and the name
// of the text's own file, which is at path, and it gives their advice as keys and commands.
func Abridge(notices []notice.Notice, path string) string {
	byUrgency := func(a, b notice.Notice) int { return urgency(b) - urgency(a) }
	var short []string
	for _, n := range slices.SortedStableFunc(slices.Values(notices), byUrgency) {
		n.Detail = ""
		if path != "" && filepath.Base(n.File) == filepath.Base(path) {
			n.File = ""
		}
		short = append(short, n.Advising(howToFollow(n)))
	}
	return strings.Join(short, " · ")
}

// urgency is highest for a rule that is off and would change the answers, and lowest for the
// news that a file was read as expected.
func urgency(n notice.Notice) int {
	switch {
	case n.Option == notice.Strand || n.Option == notice.IUPAC:
		return 3
	case n.Kind == input.NoticeLayout:
		return 1
	case n.Kind == input.NoticeFormat:
		return 0
	}
	return 2
}

// howToFollow returns the key or the command with which to follow a notice's advice.
func howToFollow(n notice.Notice) string {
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
