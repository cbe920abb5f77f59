// This file draws the inspector, which says in plain statements what is known about the window:
//
//	6 occurrences in the window
//	  at 1–2, 2–2, 2–3, 3–3 …
//	3 different in the window:
//	  ab, bb, b
//
// Each answer has a fixed line, so that nothing jumps while the window moves.

package views

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
)

// Inspector is the pane that gives the window's answers and describes its cell.
// An answer whose tables are not ready is left open, so drawing never waits.
type Inspector struct {
	Subject
	Unbuilt string // if the distinct tables are not on their way, how to get them
}

// A sheet writes statements, one below the other.
type sheet struct {
	canvas.Canvas
	y int
}

func (s *sheet) linesLeft() int { return s.H - s.y }

// say writes the first wording that fits the line, or else the last. A wording has {} in the place of the
// value, which stands out. If even the last is too wide the value is left out, since half a number
// would be a wrong one.
func (s *sheet) say(value string, wordings ...string) {
	fits := func(wording string) bool { return canvas.Width(strings.Replace(wording, "{}", value, 1)) <= s.W }
	wording := wordings[len(wordings)-1]
	if i := slices.IndexFunc(wordings, fits); i >= 0 {
		wording = wordings[i]
	} else {
		value = "…"
	}
	before, after, hasValue := strings.Cut(wording, "{}")
	x := s.Line(0, s.y, before, canvas.Plain)
	if hasValue {
		x = s.Put(x, s.y, value, canvas.Strong)
		s.Put(x, s.y, after, canvas.Plain)
	}
	s.y++
}

// termsFrom is the width from which statements have their terms beside them.
const termsFrom = 42

// term gives the last statement its command, or its name in the paper, where the line has room left.
func (s *sheet) term(name string) {
	if s.W < termsFrom {
		return
	}
	for x := s.W - len(name) - 2; x < s.W; x++ {
		if text, _ := s.At(x, s.y-1); text != "" {
			return
		}
	}
	s.Right(s.W, s.y-1, name, canvas.Faint)
}

// roomBeside returns the width that a statement has if it leaves room for a term.
func (s *sheet) roomBeside(term string) int {
	if s.W < termsFrom {
		return s.W
	}
	return s.W - len(term) - 2
}

// The lines that the statements on the cell take, and those on the key position.
const (
	cellLines        = 7
	keyPositionLines = 2
)

// Draw paints as much as fits, the answers first.
func (v Inspector) Draw(c canvas.Canvas) {
	s := &sheet{Canvas: c.Sub(1, 0, c.W-1, c.H)}
	if v.Hidden {
		s.Paragraph(0, "The answers are hidden until you have guessed.", canvas.Faint)
		return
	}
	if v.Records != nil {
		s.say(v.locus(v.Window, s.W-len("At ")), "It lies at {}", "At {}")
	}
	v.sayAnswers(s)
	if s.linesLeft() > cellLines+keyPositionLines {
		v.sayKeyPosition(s)
	}
	if s.linesLeft() >= cellLines-1 {
		s.y++
	}
	v.sayCell(s)
}

// ready reports whether queries that need some tables answer at once.
func (v Inspector) ready(tables engine.Tables) bool {
	if v.Dict.Pending() > 0 {
		tables |= engine.ForOccurrences
	}
	return v.Dict.Ready(tables)
}

// awaited stands for an answer that needs the distinct tables.
func (v Inspector) awaited() string { return cmp.Or(v.Unbuilt, "…") }

func times[N int | int64](n N) string {
	switch n {
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return glyph.Number(n) + " times"
}

func (v Inspector) sayAnswers(s *sheet) {
	end := s.y + 4
	if v.Dict.HasWeights() {
		end++
	}
	switch {
	case v.Dict.Len() == 0:
		s.say("", "There are no patterns to look for yet", "There are no patterns yet")
		return
	case !v.ready(0):
		s.say("", "Counting the patterns…")
	case !v.Dict.Exists(v.Window):
		s.say("", "No pattern occurs in the window", "No pattern in the window")
		s.term("exists")
	default:
		v.sayOccurrences(s)
		v.sayDistinct(s)
	}
	s.y = end
}

func (v Inspector) sayOccurrences(s *sheet) {
	if count := v.Dict.Count(v.Window); count == 1 {
		s.say("1", "{} occurrence in the window")
	} else {
		s.say(glyph.Number(count), "{} occurrences in the window", "{} in the window", "Window: {}")
	}
	s.term("count")

	places := "…"
	if v.ready(engine.ForReport) {
		room := s.roomBeside("report") - len("  at ")
		places = list(v.Dict.Report(v.Window), room, v.placeNamer(room))
	}
	s.say(places, "  at {}")
	s.term("report")

	if v.Dict.HasWeights() {
		s.say(v.sum(), "  their weights add up to {}", "  weights add up to {}", "  weighing {}", "{}")
		s.term("sum")
	}
}

func (v Inspector) sum() string {
	if !v.ready(engine.ForSum) {
		return "…"
	}
	sum, err := v.Dict.Sum(v.Window)
	if err != nil {
		return "over 64 bits"
	}
	return glyph.Number(sum)
}

func (v Inspector) sayDistinct(s *sheet) {
	if !v.ready(engine.ForCountDistinct) {
		s.say(v.awaited(), "Different patterns: {}")
		return
	}
	if distinct := v.Dict.CountDistinct(v.Window); distinct == 1 {
		s.say("1", "Only {} pattern in the window:", "{} pattern in the window:")
	} else {
		s.say(glyph.Number(distinct), "{} different patterns in the window:", "{} different in the window:", "{} different in it:")
	}
	s.term("countdistinct")

	patterns := v.awaited()
	if v.ready(engine.ForReportDistinct) {
		room := s.roomBeside("reportdistinct") - len("  ")
		spell := func(w engine.Range) string { return v.Spell(w, max(room-6, 3)) }
		patterns = list(v.Dict.ReportDistinct(v.Window), room, spell)
	}
	s.say(patterns, "  {}")
	s.term("reportdistinct")
}

func (v Inspector) sayKeyPosition(s *sheet) {
	if !v.ready(engine.ForKeyPosition) {
		s.say(v.awaited(), "Key position: {}")
		s.y++
		return
	}
	pos := v.ix().KeyPosition(v.Window)
	ending := v.Spell(span(pos, v.Window.R), max(s.W-len("Shortest unique ending: "), 3))
	s.say(ending, "Shortest ending found once in the window: {}", "The window's shortest unique ending: {}", "Shortest unique ending: {}")
	s.say(v.locus(span(pos, pos), s.W-len("  key position ")), "  which starts at key position {}", "  from key position {}", "  key position {}")
	s.term("keypos")
}

// placeNamer returns what names the items of a report in turn. It names a record only once.
func (v Inspector) placeNamer(room int) func(engine.Range) string {
	named := ""
	return func(w engine.Range) string {
		if v.Records == nil {
			return fmt.Sprintf("%d–%d", w.L, w.R)
		}
		first, from := v.Records.Locus(w.L)
		last, to := v.Records.Locus(w.R)
		if first == named && last == named {
			return fmt.Sprintf("%d–%d", from, to)
		}
		named = last
		return v.locus(w, room-len("e.g. "))
	}
}

// list writes as many items of an answer as fit in a width. It reads only a few more than that, so of
// a long answer they are examples, and not its start.
func list(answer iter.Seq[engine.Range], width int, name func(engine.Range) string) string {
	var items []engine.Range
	for w := range answer {
		items = append(items, w)
		if len(items) > width {
			break
		}
	}
	if len(items) == 0 {
		return "none"
	}
	slices.SortFunc(items, engine.Range.Compare)
	line := name(items[0])
	more := " …" // what ends a list that is cut
	if len(items) > width && canvas.Width("e.g. "+line) <= width {
		line = "e.g. " + line
		more = ""
	}
	if canvas.Width(line+more) > width {
		more = ""
	}
	for i := 1; i < len(items); i++ {
		longer := line + ", " + name(items[i])
		needed := canvas.Width(longer)
		if i < len(items)-1 {
			needed += canvas.Width(more)
		}
		if needed > width {
			return line + more
		}
		line = longer
	}
	return line
}
