package steps

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// The colours that mean the same in every picture.
const (
	blue   = 0 // what is counted, or the string in question
	orange = 1 // what is taken away, or stands in the way
	yellow = 2
	green  = 3 // what is found
)

func fill(colour int) canvas.Style { return canvas.Style{Bg: canvas.Block(colour)} }

// listed is how many items of a list get a line before the rest are folded.
const listed = 24

// A teller writes one story.
type teller struct {
	Subject
	ix    *engine.Index
	w     engine.Range
	story Story
	// ahead are the pending changes that the story has not come to yet.
	ahead []engine.Correction
}

func (t *teller) step(caption, formula string, pictures ...picture) {
	t.story.Steps = append(t.story.Steps, Step{caption, formula, pictures})
}

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

// at writes a range as the paper does.
func at(w engine.Range) string { return fmt.Sprintf("T[%d,%d]", w.L, w.R) }

func (t *teller) call(query string) string { return fmt.Sprintf("%s(%d,%d)", query, t.w.L, t.w.R) }

func (t *teller) spell(w engine.Range) string { return glyph.Short(t.ix.Substring(w), t.Bytes, 16) }

func (t *teller) quote(w engine.Range) string { return "“" + t.spell(w) + "”" }

// suffix returns the suffix of the window's row that has a given length.
func (t *teller) suffix(length int) engine.Range { return span(t.w.R-length+1, t.w.R) }

var (
	num   = glyph.Number[int64]
	count = glyph.Count[int64]
	few   = glyph.Count[int]
)

func signed(value int64) string { return choose(value < 0, "−", "+") + num(max(value, -value)) }

// sum writes terms with plus signs, and leaves out the middle of a long list.
func sum(terms []string) string {
	if len(terms) > 9 {
		terms = slices.Concat(terms[:4], []string{"…"}, terms[len(terms)-2:])
	}
	if len(terms) == 0 {
		return "0"
	}
	return strings.Join(terms, " + ")
}

// totalled writes a sum and its value, which is lit.
func totalled(terms []string, value int64) string {
	if written := sum(terms); written != num(value) {
		return written + " = «" + num(value) + "»"
	}
	return "«" + num(value) + "»"
}

// some returns the first items of a query's answer, sorted.
func some(answer iter.Seq[engine.Range]) (cells []engine.Range) {
	for w := range answer {
		if cells = append(cells, w); len(cells) == listed {
			break
		}
	}
	slices.SortFunc(cells, engine.Range.Compare)
	return cells
}

// named writes a stretch of rows, columns or lengths, such as "row 3" or "rows 3…5".
func named(noun string, from, to int) string {
	return noun + choose(from == to, " ", "s ") + lengths(from, to)
}

// lengths writes a stretch of numbers.
func lengths(from, to int) string {
	if from == to {
		return strconv.Itoa(to)
	}
	return fmt.Sprintf("%d…%d", from, to)
}

// choose picks the wording that agrees with a fact.
func choose(fact bool, yes, no string) string {
	if fact {
		return yes
	}
	return no
}

// corrections adds the step for pending patterns, if there are any. Each changes
// the stored answer by its worth.
func (t *teller) corrections(all []engine.Correction, stored int64, worth func(engine.Correction) int) {
	if len(all) == 0 {
		return
	}
	t.ahead = nil
	var lanes []lane
	change := pending(all, worth)
	slices.SortStableFunc(all, func(a, b engine.Correction) int { return worth(b) - worth(a) })
	for _, c := range all {
		by, colour := worth(c), green
		if !c.Added {
			by, colour = -by, orange
		}
		l := lane{label: choose(c.Added, "+ ", "− ") + t.spell(c.Pattern), note: signed(int64(by))}
		for from := t.w.L; len(l.bars) < min(worth(c), listed) && len(lanes) < listed; {
			w := t.occurrenceFrom(c.Pattern, from)
			l.bars, from = append(l.bars, bar{w, fill(colour)}), w.L+1
		}
		lanes = append(lanes, l)
	}
	t.step(fmt.Sprintf("The dictionary has %s since its tables were built, so each is looked up in the window by itself, and together they change the answer by %s.",
		few(len(all), "pending change", "pending changes"), signed(change)),
		fmt.Sprintf("stored %s + «pending %s» = %s", num(stored), signed(change), num(stored+change)), t.tape(t.w, lanes...))
}

func byOccurrence(c engine.Correction) int { return c.Occurrences }

func byPattern(c engine.Correction) int { return min(c.Occurrences, 1) }

// occurrenceFrom returns the first occurrence of a string that starts at l or later.
func (t *teller) occurrenceFrom(pattern engine.Range, l int) engine.Range {
	before := 0
	if end := l + pattern.Len() - 2; end > 0 {
		before = t.ix.CountIn(pattern, span(1, end))
	}
	return t.ix.Occurrence(pattern, before)
}

// occurrences draws cells, of which there are total, one pattern a line.
func (t *teller) occurrences(cells []engine.Range, total int64) picture {
	var lanes []lane
	var patterns []engine.Range
	for _, w := range cells {
		if first := t.ix.First(w); !slices.Contains(patterns, first) {
			patterns = append(patterns, first)
		}
	}
	for k, pattern := range patterns {
		own, colour := len(lanes), (green+k)%7
		if t.Colours != nil {
			colour = t.classColour(pattern)
		}
		for _, w := range cells {
			if t.ix.First(w) != pattern {
				continue
			}
			// Occurrences that touch go on different lines.
			i := own + slices.IndexFunc(lanes[own:], func(l lane) bool { return l.bars[len(l.bars)-1].R+1 < w.L })
			if i < own {
				i, lanes = len(lanes), append(lanes, lane{})
			}
			lanes[i].bars = append(lanes[i].bars, bar{w, fill(colour)})
		}
		lanes[own].label = t.spell(pattern)
	}
	if rest := total - int64(len(cells)); rest > 0 {
		lanes = append(lanes, lane{remark: "and " + num(rest) + " more", pinned: true})
	} else if total == 0 {
		lanes = append(lanes, lane{remark: "no pattern occurs here"})
	}
	return t.tape(t.w, lanes...)
}
