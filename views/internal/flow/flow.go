// Package flow breaks prose into lines as it was written. A line costs what it shows,
// wherever in the prose it starts. Positions count letters from 1.
package flow

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"bass/engine"
	"bass/views/glyph"
)

// A Flow is prose and the rules of its lines, which must not change once it has made one.
type Flow struct {
	Letters []rune
	Width   int
	Running bool // there is one line, which runs on past line feeds and can start at any word
	Tight   bool // a run of white space counts as one space or line feed

	made map[int]Line // by their first letters
}

// A Glyph is what a reader takes for one character, or a run of white space.
type Glyph struct {
	engine.Range
	Text     string
	X, Width int
	Feed     bool // it is a line feed
	opens    bool // a line may start with it
}

// A Line has at least one glyph. A space or line feed at its end may lie just past the width.
type Line []Glyph

// Letters returns those of the line.
func (l Line) Letters() engine.Range { return engine.Range{L: l[0].L, R: l[len(l)-1].R} }

// Line returns the line that starts at a letter.
func (f *Flow) Line(start int) Line {
	if f.made == nil {
		f.made = map[int]Line{}
	}
	if f.made[start] == nil {
		f.made[start] = f.fill(start)
	}
	return f.made[start]
}

func (f *Flow) fill(start int) Line {
	line := make(Line, 0, max(f.Width, 0)+1)
	opening := 0
	for g := range f.glyphs(start) {
		if g.opens {
			opening = len(line)
		}
		hangs := g.X <= f.Width && (g.Text == " " || g.Feed)
		if g.X+g.Width > f.Width && len(line) > 0 && !hangs {
			if opening > 0 {
				return line[:opening]
			}
			return line
		}
		if line = append(line, g); g.Feed && !f.Running {
			break
		}
	}
	return line
}

// Next returns where the line after the one at start begins or, if the flow is Running, where
// that line can begin next. After the last, that is past the end.
func (f *Flow) Next(start int) int {
	if !f.Running {
		return f.Line(start).Letters().R + 1
	}
	next := start
	for g := range f.glyphs(start) {
		if g.X > 0 && (g.opens || g.X+g.Width > f.Width) {
			break
		}
		next = g.R + 1
	}
	return next
}

// longParagraph is how many letters are wrapped at the least to find where a line starts.
const longParagraph = 1024

// Start returns where the line that holds a letter begins.
func (f *Flow) Start(letter int) int {
	reach := longParagraph
	if f.Running {
		reach = max(f.Width, 1)
	}
	// The origin is round so that letters nearby share it, and so agree on their lines.
	origin := max(letter/reach-1, 0)*reach + 1
	for f.Tight && letter > origin && unicode.IsSpace(f.Letters[letter-1]) {
		letter--
	}
	start := letter
	for start > origin && f.Letters[start-2] != '\n' {
		start--
	}
	for next := f.Next(start); next <= letter; next = f.Next(start) {
		start = next
	}
	return start
}

// lettersPerCell bounds what is read for a line, however many letters take no room.
const lettersPerCell = 8

// glyphs yields more than fill a line, from a letter on.
func (f *Flow) glyphs(start int) iter.Seq[Glyph] {
	return func(yield func(Glyph) bool) {
		end := min(start-1+lettersPerCell*(max(f.Width, 0)+2), len(f.Letters))
		rest, state := string(f.Letters[start-1:end]), -1
		for g := (Glyph{Range: engine.Range{L: start}}); rest != ""; {
			cluster, _, boundaries, next := uniseg.StepString(rest, state)
			blank := strings.TrimSpace(cluster) == ""
			if state = next; blank && f.Tight {
				cluster, state, boundaries = strings.TrimSuffix(rest, strings.TrimLeftFunc(rest, unicode.IsSpace)), -1, uniseg.LineCanBreak
			}
			rest, g.R = rest[len(cluster):], g.L+utf8.RuneCountInString(cluster)-1
			switch {
			case !blank:
				g.Text, g.Width = visible(cluster, boundaries>>uniseg.ShiftWidth)
			case f.Tight && g.L == start: // indentation, or an empty line
			case strings.Contains(cluster, "\n"):
				g.Text, g.Width, g.Feed = glyph.Symbol('\n', false), 1, true
			default:
				g.Text, g.Width = " ", 1
			}
			if !yield(g) {
				return
			}
			opens := boundaries&uniseg.MaskLine != uniseg.LineDontBreak && g.Width > 0
			g = Glyph{Range: engine.Range{L: g.R + 1}, X: g.X + g.Width, opens: opens}
		}
	}
}

// visible returns what stands for a cluster of some width, in one or two cells.
func visible(cluster string, width int) (string, int) {
	if (width == 1 || width == 2) && glyph.Clean(cluster) == cluster {
		return cluster, width
	}
	first, _ := utf8.DecodeRuneInString(cluster)
	symbol := glyph.Symbol(first, false)
	return symbol, uniseg.StringWidth(symbol)
}
