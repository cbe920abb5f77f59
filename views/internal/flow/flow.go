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
	Rewrap  bool // paragraphs that were wrapped to a greater width are wrapped anew

	made map[int]Line // by their first letters
}

// A Glyph is what a reader takes for one character, or a run of white space.
type Glyph struct {
	engine.Range
	Text     string
	X, Width int
	Feed     bool // it is a line feed

	mayStartLine bool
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

// fill takes glyphs until one does not fit, and then goes back to the last place where a line may break.
func (f *Flow) fill(start int) Line {
	line := make(Line, 0, max(f.Width, 0)+1)
	lastBreak := 0
	for g := range f.glyphs(start) {
		if g.mayStartLine {
			lastBreak = len(line)
		}
		blankAtEnd := g.X <= f.Width && (g.Text == " " || g.Feed)
		if g.X+g.Width > f.Width && len(line) > 0 && !blankAtEnd {
			if lastBreak > 0 {
				return line[:lastBreak]
			}
			return line
		}
		line = append(line, g)
		if g.Feed && !f.Running {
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
		if g.X > 0 && (g.mayStartLine || g.X+g.Width > f.Width) {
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
	// Wrapping begins at the start of the paragraph, or at the origin if that is nearer. The origin is
	// a round number, so that letters nearby share it and agree on their lines.
	origin := max(letter/reach-1, 0)*reach + 1
	for f.Tight && letter > origin && unicode.IsSpace(f.Letters[letter-1]) {
		letter--
	}
	start := letter
	for start > origin && !f.breaksLine(start-1) {
		start--
	}
	for next := f.Next(start); next <= letter; next = f.Next(start) {
		start = next
	}
	return start
}

// breaksLine reports whether a letter is a line feed that is kept. Rewrap makes a space of one that
// wrapped a paragraph: its line is too wide, but no longer than wrapped lines are, and a sentence runs on over it.
func (f *Flow) breaksLine(letter int) bool {
	const longestWrapped = 100
	if f.Letters[letter-1] != '\n' {
		return false
	}
	if !f.Rewrap || letter == len(f.Letters) || unicode.IsSpace(f.Letters[letter]) {
		return true
	}
	if last := f.Letters[max(letter-2, 0)]; !unicode.IsLetter(last) && last != ',' && !unicode.IsLower(f.Letters[letter]) {
		return true
	}
	length := 0
	for length <= longestWrapped && length < letter-1 && f.Letters[letter-2-length] != '\n' {
		length++
	}
	return length <= f.Width || length > longestWrapped
}

// lettersPerCell bounds what is read for a line, however many letters take no room.
const lettersPerCell = 8

// glyphs yields more than fill a line, from a letter on.
func (f *Flow) glyphs(start int) iter.Seq[Glyph] {
	return func(yield func(Glyph) bool) {
		end := min(start-1+lettersPerCell*(max(f.Width, 0)+2), len(f.Letters))
		rest := string(f.Letters[start-1 : end])
		state := -1 // uniseg's, from one cluster to the next
		g := Glyph{Range: engine.Range{L: start}}
		for rest != "" {
			var cluster string
			var boundaries int
			cluster, _, boundaries, state = uniseg.StepString(rest, state)
			blank := strings.TrimSpace(cluster) == ""
			if blank && f.Tight {
				cluster = strings.TrimSuffix(rest, strings.TrimLeftFunc(rest, unicode.IsSpace))
				boundaries = uniseg.LineCanBreak
				state = -1
			}
			g.R = g.L + utf8.RuneCountInString(cluster) - 1
			switch {
			case !blank:
				// Symbols that cannot be drawn as one are taken a part at a time.
				if joined := glyph.ClusterLen(f.Letters[g.L-1:]); joined < g.Len() {
					g.R = g.L + joined - 1
					cluster = string(f.Letters[g.L-1 : g.R])
					boundaries = uniseg.LineDontBreak
					state = -1
				}
				g.Text = cluster
				if g.Len() == 1 {
					g.Text = glyph.Symbol(f.Letters[g.L-1], false)
				}
			case f.Tight && g.L == start: // Indentation and empty lines take no room.
			case strings.Contains(cluster, "\n") && (g.Len() > 1 || f.breaksLine(g.L)):
				g.Text = glyph.Symbol('\n', false)
				g.Feed = true
			default:
				g.Text = " "
			}
			g.Width = glyph.Width(g.Text)
			if !yield(g) {
				return
			}
			rest = rest[len(cluster):]
			mayBreak := boundaries&uniseg.MaskLine != uniseg.LineDontBreak && g.Width > 0
			g = Glyph{Range: engine.Range{L: g.R + 1}, X: g.X + g.Width, mayStartLine: mayBreak}
		}
	}
}
