// The table of copies, which the key position, the events and A2 all start from.
//
// Take the suffixes that end at r, and note where each last ended before. Neighbours that agree
// form an event, and E_r is the list of them. F_l is the same in a mirror: it takes the prefixes
// that start at l, and notes where each next starts.

package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/internal/tape"
	"bass/views/steps/internal/stage"
)

// A side is E or F, with the words in which their stories differ.
type side struct {
	mirrored  bool // true for F
	set       string
	letter    string // names the position
	affix     string
	affixes   string
	end       string // what the strings of a set all do at its position
	lastEnded string
	copyEnds  string // heads the column of the copies' positions
	line      string // the part of the grid that a set covers
	tree      string
}

var sideE = side{
	set: "E", letter: "r", affix: "suffix", affixes: "suffixes",
	end: "end", lastEnded: "last ended", copyEnds: "copy ends", line: "row", tree: "SufTree",
}

var sideF = side{
	mirrored: true,
	set:      "F", letter: "l", affix: "prefix", affixes: "prefixes",
	end: "start", lastEnded: "next starts", copyEnds: "next start", line: "column", tree: "PreTree",
}

// piece returns the string of a given length that ends at a position, or for F starts there.
func (s side) piece(position, length int) engine.Range {
	if s.mirrored {
		return span(position, position+length-1)
	}
	return span(position-length+1, position)
}

// An eventSet is E_r or F_l.
type eventSet struct {
	*narrator
	side
	position int
	events   []engine.Event
}

func (n *narrator) eventSet(s side, position int) eventSet {
	set := eventSet{narrator: n, side: s, position: position}
	if s.mirrored {
		set.events = n.ix.EventsStarting(position)
	} else {
		set.events = n.ix.EventsEnding(position)
	}
	return set
}

// name returns the paper's name for the set.
func (s eventSet) name() string { return fmt.Sprintf("%s_%d", s.set, s.position) }

// longest returns the length of the set's longest string, which reaches an end of the text.
func (s eventSet) longest() int { return s.events[len(s.events)-1].Longest }

// own returns the set's string of a given length.
func (s eventSet) own(length int) engine.Range { return s.piece(s.position, length) }

// holding returns the index of the event that holds a length.
func (s eventSet) holding(length int) int {
	i, _ := slices.BinarySearchFunc(s.events, length, func(e engine.Event, length int) int { return e.Longest - length })
	return i
}

// copyOf returns the nearest other copy of the string of a given length, or the zero range.
func (s eventSet) copyOf(length int) engine.Range {
	previous := s.events[s.holding(length)].Previous
	if previous == 0 {
		return engine.Range{}
	}
	return s.piece(previous, length)
}

// bounds returns the shortest and the longest length of the set's first and last few events.
func (s eventSet) bounds() []int {
	var lengths []int
	for i, e := range s.events {
		if i < walked || i >= len(s.events)-walked {
			lengths = append(lengths, e.Shortest, e.Longest)
		}
	}
	return lengths
}

// place writes where an event's copies are.
func place(e engine.Event) string {
	if e.Previous == 0 {
		return "no copy"
	}
	return fmt.Sprint("at ", e.Previous)
}

// copyLine returns the line for one length: the copy under the text, the string, and the copy's place.
func (s eventSet) copyLine(length int) stage.Line {
	line := stage.Line{
		Label: fmt.Sprint(length),
		Cells: stage.Cells(s.short(s.own(length), labelWidth), place(s.events[s.holding(length)])),
	}
	if other := s.copyOf(length); other.L > 0 {
		line.Bars = []stage.Bar{bar(other, stage.Copy)}
	}
	return line
}

// copyTable has a line for each length up to a limit. Of many, it keeps the wanted lengths and the
// ends of the events. dress adds the last column to each line, and may change its look.
func (s eventSet) copyTable(upTo int, lastColumn string, wanted []int, dress func(length int, line *stage.Line)) stage.Table {
	keys := slices.Clone(wanted)
	for _, e := range s.events {
		keys = append(keys, e.Longest, e.Shortest)
	}
	table := stage.Table{Heading: heading("length", padded(s.affix), s.copyEnds, lastColumn)}
	for _, slot := range tape.Fold(span(1, upTo), listed, keys...) {
		line := stage.Line{Omitted: slot.Len()}
		if !slot.Gap() {
			line = s.copyLine(slot.L)
			line.Keep = slices.Contains(wanted, slot.L) || len(wanted) == 0 && slices.Contains(keys, slot.L)
			dress(slot.L, &line)
		}
		table.Lines = append(table.Lines, line)
	}
	return table
}

// padded gives a column of strings one width in all steps.
func padded(heading string) string { return fmt.Sprintf("%-*s", labelWidth, heading) }

// eventTable is the table of copies with a bracket around the lengths of each event.
func (s eventSet) eventTable(wanted ...int) stage.Table {
	return s.copyTable(s.longest(), "event", wanted, func(length int, line *stage.Line) {
		i := s.holding(length)
		e := s.events[i]
		cell := stage.Cell{Text: bracket(length, e.Shortest, e.Longest)}
		if length < e.Longest {
			cell.Under = "│"
		}
		if length == e.Shortest {
			cell.Text += fmt.Sprint(" ", i+1)
			line.Cells[1].Role = stage.Counted
		} else {
			line.Cells[1].Role = stage.Faded
		}
		line.Cells = append(line.Cells, cell)
	})
}

// bracket returns the piece, on line i, of a bracket around the lines from first to last.
func bracket(i, first, last int) string {
	switch {
	case first == last:
		return "─"
	case i == first:
		return "┐"
	case i == last:
		return "┘"
	}
	return "│"
}

// sharing names an event with more than one length, as an example of what an event is.
func (s eventSet) sharing() string {
	for _, e := range s.events {
		if e.Shortest < e.Longest && e.Previous > 0 {
			return fmt.Sprintf("The copies of lengths %d to %d all %s at %d.", e.Shortest, e.Longest, s.end, e.Previous)
		}
	}
	if last := s.events[len(s.events)-1]; last.Shortest < last.Longest {
		return fmt.Sprintf("Lengths %d to %d all have no copy.", last.Shortest, last.Longest)
	}
	return "Neighbouring lengths often agree, though none do here."
}
