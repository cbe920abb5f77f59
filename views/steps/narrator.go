// The narrator collects the steps of one story, and knows how to spell its text.

package steps

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/glyph"
	"bass/views/steps/internal/stage"
)

// shortText is the longest text whose whole grid, and all of whose rectangles, a story shows.
const shortText = 24

type narrator struct {
	Subject
	ix   *engine.Index
	w    engine.Range
	text stage.Text

	// What the next step gets.
	chapter string
	lines   []codeLine
	code    stage.Code
	totals  []stage.Total

	story Story
}

func newNarrator(s Subject) *narrator {
	ix := s.Dict.Index()
	colours := sync.OnceValue(func() colouring.Colours {
		if s.Colours != nil {
			return *s.Colours
		}
		return colouring.New(ix)
	})
	text := stage.Text{
		Name:     "T",
		Symbols:  ix.Text(),
		Spelling: glyph.Spelling{Bytes: s.Bytes, Words: s.Words},
		Window:   s.Window,
		ColourOf: func(w engine.Range) int { return colours().Of(ix.Locate(w).Class) },
	}
	return &narrator{Subject: s, ix: ix, w: s.Window, text: text, chapter: byHandChapter, story: Story{index: ix}}
}

// A step is a Step as a topic writes it. Only its name and its caption are needed.
type step struct {
	name     string
	caption  string
	formula  string
	line     int    // of the pseudocode, from 1
	value    string // stands beside that line from now on
	recap    bool   // the step shows the whole pseudocode
	opens    string // if empty, what the line opens
	position int
	terms    []Term
	focus    []int        // the ends of the bars that a table keeps join these by themselves
	lit      engine.Range // a part of the text
	text     *stage.Text  // stands in for T with its window
}

// add adds a step with its pictures and the totals as they stand.
func (n *narrator) add(s step, pictures ...stage.Picture) {
	scene := stage.Scene{
		Formula:  s.formula,
		Code:     n.codeFor(s),
		Text:     n.text,
		Focus:    slices.Concat(s.focus, barEnds(pictures)),
		Pictures: pictures,
		Totals:   slices.Clone(n.totals),
	}
	if s.text != nil {
		scene.Text = *s.text
	}
	scene.Text.Lit = s.lit
	if s.opens == "" && s.line > 0 {
		s.opens = n.lines[s.line-1].opens
	}
	n.story.Steps = append(n.story.Steps, Step{
		Name:     s.name,
		Caption:  s.caption,
		Chapter:  n.chapter,
		Line:     s.line,
		Terms:    s.terms,
		Opens:    s.opens,
		position: s.position,
		scene:    scene,
	})
	for i := range n.totals {
		n.totals[i].Changed = false
	}
}

// barEnds returns where the bars of the tables' kept lines begin and end.
func barEnds(pictures []stage.Picture) []int {
	var ends []int
	for _, picture := range pictures {
		table, _ := picture.(stage.Table)
		for _, line := range table.Lines {
			for _, bar := range line.Bars {
				if line.Keep {
					ends = append(ends, bar.Range.L, bar.Range.R)
				}
			}
		}
	}
	return ends
}

// total sets a running total for the steps from the next one on.
func (n *narrator) total(label string, value int64) {
	next := stage.Total{Label: label, Value: num(value), Changed: true}
	i := slices.IndexFunc(n.totals, func(t stage.Total) bool { return t.Label == label })
	if i < 0 {
		n.totals = append(n.totals, next)
	} else if n.totals[i].Value != next.Value {
		n.totals[i] = next
	}
}

// needsPatterns notes that a story about the dictionary has nothing to show in an empty window.
func (n *narrator) needsPatterns() {
	if !n.Dict.Exists(n.w) {
		n.story.Lacks = "No pattern occurs here"
	}
}

// call writes a query on the window, as in "Count(2,8)".
func (n *narrator) call(query string) string { return fmt.Sprintf("%s(%d,%d)", query, n.w.L, n.w.R) }

// short spells a substring in at most so many cells.
func (n *narrator) short(w engine.Range, width int) string {
	return n.text.Spelling.Short(n.ix.Substring(w), width)
}

// quote spells a substring for a caption.
func (n *narrator) quote(w engine.Range) string {
	if n.Words != nil {
		return "“" + n.short(w, 22) + "”"
	}
	return "“" + n.short(w, 14) + "”"
}

// label names a substring in a picture. One that is too long goes by its range, since two strings
// that are cut may look alike.
func (n *narrator) label(w engine.Range, width int) string {
	if w.Len() <= width {
		whole := n.text.Spelling.Text(n.ix.Substring(w))
		if canvas.Width(whole) <= max(width, len(at(w))) {
			return whole
		}
	}
	return at(w)
}

// unit returns what one symbol is called.
func (n *narrator) unit() string {
	switch {
	case n.Words != nil:
		return "word"
	case n.Bytes:
		return "byte"
	}
	return "letter"
}

// letters writes a number of symbols, as in "3 letters" or "1 word".
func (n *narrator) letters(k int) string { return count(k, n.unit()) }

func (n *narrator) whole() engine.Range { return span(1, n.ix.Len()) }

// suffix returns the window's suffix from a start.
func (n *narrator) suffix(start int) engine.Range { return span(start, n.w.R) }

// occurrencesIn is Count for a range that may be empty.
func (n *narrator) occurrencesIn(l, r int) int64 {
	if l > r {
		return 0
	}
	return n.Dict.Count(span(l, r))
}

// prefixPatterns returns the number of patterns that a substring begins with: the paper's PreCount.
func (n *narrator) prefixPatterns(s engine.Range) int64 {
	return n.occurrencesIn(s.L, s.R) - n.occurrencesIn(s.L+1, s.R)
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
	text := fmt.Sprintf("The text T is “%s”, and the window is %s = %s.", n.short(n.whole(), 80), at(n.w), n.quote(n.w))
	if n.Dict.Implicit() {
		return text + " Every substring is a pattern."
	}
	var patterns []string
	for w := range n.Dict.Patterns(0) {
		if len(patterns) == listed {
			patterns = append(patterns, "and "+num(n.Dict.Len()-listed)+" more")
			break
		}
		patterns = append(patterns, n.quote(w))
	}
	if len(patterns) == 0 {
		return text
	}
	return text + " The dictionary holds " + strings.Join(patterns, ", ") + "."
}
