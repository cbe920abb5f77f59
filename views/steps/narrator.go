package steps

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
	"bass/views/steps/internal/picture"
)

// The fills. Each story gives one meaning to each that it uses.
var (
	blue   = canvas.Marker(0)
	orange = canvas.Marker(1)
	yellow = canvas.Marker(2)
	green  = canvas.Marker(3)
	lime   = canvas.Marker(5)
	cyan   = canvas.Marker(7)
)

// A narrator writes one story.
type narrator struct {
	Subject
	ix    *engine.Index
	w     engine.Range
	text  tape.Text
	story Story
	// legend holds for the whole story. A step shows those keys that its pictures use.
	legend []picture.Key
	// pathMeaning is what the lit edges of a tree stand for.
	pathMeaning string
	// ahead are the pending changes that the story has not come to yet.
	ahead []engine.Correction
}

func newNarrator(s Subject) *narrator {
	ix := s.Dict.Index()
	text := tape.Text{Symbols: ix.Text(), Spelling: glyph.Spelling{Bytes: s.Bytes, Words: s.Words}}
	return &narrator{Subject: s, ix: ix, w: s.Window, text: text}
}

// means gives a fill its meaning.
func (n *narrator) means(ink canvas.Ink, meaning string) {
	n.legend = append(n.legend, picture.Fill(ink, meaning))
}

// step adds a step. Its pictures come in order of importance.
func (n *narrator) step(name, caption, formula string, pictures ...picture.Picture) {
	sheet := picture.Sheet{Pictures: pictures, Legend: n.legend}
	n.story.Steps = append(n.story.Steps, Step{Name: name, Caption: caption, formula: formula, sheet: sheet})
}

func (n *narrator) call(query string) string { return fmt.Sprintf("%s(%d,%d)", query, n.w.L, n.w.R) }

func (n *narrator) short(w engine.Range, width int) string {
	return n.text.Spelling.Short(n.text.Symbols[w.L-1:w.R], width)
}

func (n *narrator) spell(w engine.Range) string { return n.short(w, choose(n.Words != nil, 22, 12)) }

func (n *narrator) quote(w engine.Range) string { return "“" + n.spell(w) + "”" }

// symbols writes a number of symbols, or of words.
func (n *narrator) symbols(k int) string {
	noun := n.text.Spelling.Noun()
	return few(k, noun, noun+"s")
}

// suffix returns the suffix of the window's row that has a given length.
func (n *narrator) suffix(length int) engine.Range { return span(n.w.R-length+1, n.w.R) }

// small reports whether the text is short enough to show its whole grid and trees.
func (n *narrator) small() bool { return n.ix.Len() <= 24 }

// stored tells the patterns that the story's numbers are about at this point.
func (n *narrator) stored() func(cell engine.Range) bool {
	changed := map[engine.Range]bool{}
	for _, c := range n.ahead {
		changed[c.Pattern] = true
	}
	return func(cell engine.Range) bool { return n.Dict.Has(cell) != changed[n.ix.First(cell)] }
}

// dotMeaning says what the patterns of stored are.
func (n *narrator) dotMeaning() string {
	return choose(len(n.ahead) > 0, "pattern, before the edits", "pattern")
}

// endingBy returns how many occurrences of a string end at r or before.
func (n *narrator) endingBy(s engine.Range, r int) int {
	if r < 1 {
		return 0
	}
	return n.ix.CountIn(s, span(1, min(r, n.ix.Len())))
}

// occurrenceFrom returns the first occurrence of a string that starts at l or later, or the zero range.
func (n *narrator) occurrenceFrom(s engine.Range, l int) engine.Range {
	if k := n.endingBy(s, l+s.Len()-2); k < n.ix.Locate(s).Occurrences {
		return n.ix.Occurrence(s, k)
	}
	return engine.Range{}
}

// occurrenceBy returns the last occurrence of a string that ends at r or before, or the zero range.
func (n *narrator) occurrenceBy(s engine.Range, r int) engine.Range {
	if k := n.endingBy(s, r); k > 0 {
		return n.ix.Occurrence(s, k-1)
	}
	return engine.Range{}
}

// setting says what a reader without the screen needs to know.
func (n *narrator) setting() string {
	text := fmt.Sprintf("The text T is “%s”, and the window is %s = %s.",
		n.short(span(1, n.ix.Len()), 80), at(n.w), n.quote(n.w))
	var patterns []string
	for w := range n.Dict.Patterns(0) {
		if patterns = append(patterns, n.quote(w)); len(patterns) == listed {
			break
		}
	}
	switch rest := n.Dict.Len() - int64(len(patterns)); {
	case n.Dict.Implicit():
		text += " Every substring is a pattern."
	case len(patterns) > 0:
		text += " The dictionary holds " + strings.Join(patterns,
			", ") + choose(rest > 0, " and "+num(rest)+" more.", ".")
	}
	return text + " In each formula, « and » mark the term that the step is about."
}
