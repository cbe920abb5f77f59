// This file decides how each letter of the Text pane is marked.

package views

import (
	"cmp"

	"bass/engine"
	"bass/views/canvas"
)

// Text is the text pane: the window, the other occurrences of its string, the
// patterns, and the cells of the last result.
type Text struct {
	Subject
	Page    Page
	Results []engine.Range
	Picked  engine.Range // the place of a list's selected line, if any; it stands out more than the window
}

const (
	lookBack       = 32  // how far before the page a marked occurrence may start
	longestPattern = 64  // that is underlined
	longestLit     = 200 // the letters of a window that is lit on a page without rulers
	resultColour   = 3   // among the blocks' colours
)

// Draw paints the pane.
func (t Text) Draw(c canvas.Canvas) {
	page := t.Page.layout()
	letters := page.letters()
	styles := make([]canvas.Style, letters.Len())
	mark := func(ranges []engine.Range, change func(*canvas.Style)) {
		for _, w := range ranges {
			w = t.Page.lettersOf(w)
			for p := max(w.L, letters.L); p <= min(w.R, letters.R); p++ {
				change(&styles[p-letters.L])
			}
		}
	}
	starts := page.shown()
	starts.L = max(starts.L-lookBack, 1)
	tint := canvas.Faded(t.Colours.Of(t.ix().Locate(t.Window).Class))
	light := func(s *canvas.Style) { s.Bg, s.Bold = canvas.Accent, true }
	lit := cmp.Or(t.Picked, t.Window)
	mark(t.patterns(starts), func(s *canvas.Style) { s.Underline, s.Bold = true, true })
	mark(t.copies(starts), func(s *canvas.Style) { s.Bg = tint })
	markResults := func() { mark(t.Results, func(s *canvas.Style) { s.Bg = canvas.Block(resultColour) }) }
	if t.Page.Setting == UnderRulers && lit == t.Window {
		mark([]engine.Range{lit}, light)
		markResults() // They lie inside the window.
	} else {
		if t.Window.Len() < t.ix().Len() {
			mark([]engine.Range{t.Window}, func(s *canvas.Style) { s.Bg = canvas.Wash })
		}
		markResults()
		// A long window stays shaded, since it would light every line of a page that is there to be read.
		if lit == t.Picked || t.Page.lettersOf(lit).Len() <= longestLit {
			mark([]engine.Range{lit}, light)
		}
	}
	for i, s := range styles {
		if isPattern := s.Underline; isPattern && t.Page.Setting != UnderRulers && (s.Bg == 0 || s.Bg == canvas.Wash) {
			styles[i].Fg = canvas.Good
		}
	}
	page.draw(c, lit, func(letter int) canvas.Style { return styles[letter-letters.L] })
}

// patterns returns what is covered by the patterns that start in a range.
func (t Text) patterns(starts engine.Range) (covered []engine.Range) {
	if t.Dict.Implicit() || t.Hidden {
		return nil
	}
	const stretch = 32
	for from := starts.L; from <= starts.R; from += stretch {
		to := min(from+stretch-1, starts.R)
		if !t.mayStartPatterns(from, to) {
			continue
		}
		for p := from; p <= to; p++ {
			for w := range t.Dict.Prefixes(t.reach(p, p), 1) {
				covered = cover(covered, w)
			}
		}
	}
	return covered
}

// reach returns the part of the text that holds the underlined patterns of some starts.
func (t Text) reach(from, to int) engine.Range {
	return span(from, min(to+longestPattern-1, t.ix().Len()))
}

// mayStartPatterns rules out most stretches by two Counts. While edits are pending, that would be too slow.
func (t Text) mayStartPatterns(from, to int) bool {
	if t.Dict.Pending() > 0 {
		return true
	}
	all := t.reach(from, to)
	return to == all.R || t.Dict.Count(all) > t.Dict.Count(span(to+1, all.R))
}

// copies returns what is covered by the occurrences of the window's string that start in a range, if it repeats.
func (t Text) copies(starts engine.Range) (covered []engine.Range) {
	if t.ix().Locate(t.Window).Occurrences == 1 {
		return nil
	}
	first := t.ix().First(t.Window)
	for p := starts.L; p <= starts.R; p++ {
		if w := span(p, p+first.Len()-1); w.R <= t.ix().Len() && t.ix().First(w) == first {
			covered = cover(covered, w)
		}
	}
	return covered
}

// cover adds w to ranges that start no later, and merges it with the last if they overlap.
func cover(ranges []engine.Range, w engine.Range) []engine.Range {
	if last := len(ranges) - 1; last >= 0 && w.L <= ranges[last].R {
		ranges[last].R = max(ranges[last].R, w.R)
		return ranges
	}
	return append(ranges, w)
}
