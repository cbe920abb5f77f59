// Sliding the window shows which windows have a fork. Each step tries one window: it shows the
// suffixes that meet at the fork, that piece of the trie, and a tick or a cross on the grid.

package steps

import (
	"fmt"
	"slices"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// A slide moves the window about one addition, and marks on the grid where its fork was seen.
type slide struct {
	*narrator
	addition engine.Addition
	line     int // of the pseudocode, for every step
	tried    []engine.Range
}

// to adds the step that tries a window.
func (s *slide) to(window engine.Range, name, caption string) {
	add := s.addition
	s.tried = append(s.tried, window)
	tried := slices.Clone(s.tried)
	firstColumn := s.left()
	if s.ix.Len() <= shortText {
		firstColumn = 1
	}
	grid := stage.Grid{
		Shown:     span(firstColumn, min(add.Ends.R+1, s.ix.Len())),
		LowestRow: add.Ends.L - 1,
		Pointer:   true,
		Cell: func(cell engine.Range) stage.Cell {
			switch {
			case !slices.Contains(tried, cell):
				return stage.Cell{}
			case covers(add, cell):
				return stage.Cell{Text: "✓", Role: stage.TakenBack}
			}
			return stage.Cell{Text: "✗"}
		},
	}
	text := s.text
	text.Window = window
	s.add(step{
		name:    name,
		caption: caption,
		line:    s.line,
		formula: fmt.Sprintf("in [%d,%d], does the suffix from %d add a branch here?  %s",
			window.L, window.R, add.Fork.L, lit(yesNo(covers(add, window)))),
		text:  &text,
		focus: []int{add.Fork.L, add.Ends.L, add.Ends.L - 1, add.Ends.R, add.Ends.R + 1},
	}, s.suffixes(window), s.fork(window), grid)
}

// suffixes draws the suffixes that meet at the fork, as far as a window shows them.
func (s *slide) suffixes(window engine.Range) stage.Table {
	var table stage.Table
	for _, start := range []int{s.addition.Fork.L, s.addition.Next, s.rival(s.addition)} {
		if start == 0 {
			continue
		}
		shared := copyAt(s.addition, start)
		line := kept(fmt.Sprint("from ", start), bar(shared, stage.Copy), bar(following(shared), stage.Current))
		if !window.Contains(following(shared)) {
			line.Bars[1].Role = stage.Faded
		}
		line.Faded = !window.Contains(shared)
		table.Lines = append(table.Lines, line)
	}
	return table
}

// fork draws the piece of a window's trie around the fork. Each branch names the suffix that adds it.
func (s *slide) fork(window engine.Range) stage.Tree {
	branch := func(start int) *stage.Node {
		symbol := following(copyAt(s.addition, start))
		return &stage.Node{
			Label:  func(width int) string { return s.short(symbol, width) },
			Badge:  fmt.Sprint("  from ", start),
			Hidden: start < window.L || symbol.R > window.R,
		}
	}
	own := branch(s.addition.Fork.L)
	if window.R > s.addition.Ends.R {
		own = branch(s.rival(s.addition))
	}
	fork := &stage.Node{
		Label:    func(width int) string { return s.short(s.addition.Fork, width) },
		Children: []*stage.Node{own, branch(s.addition.Next)},
	}
	if covers(s.addition, window) {
		fork.Role = stage.TakenBack
	}
	return stage.Tree{Name: "root", Children: []*stage.Node{fork}, Compact: true}
}

// left is the start of the windows in which only r moves.
func (s *slide) left() int { return min(s.w.L, s.addition.Fork.L) }

// beforeFirstRow tries the window that ends just too early for the fork.
func (s *slide) beforeFirstRow(name string) {
	add := s.addition
	s.to(span(s.left(), add.Ends.L-1), name, fmt.Sprintf(
		"Let the window end at r = %d. The suffix from %d reads just %s and stops, so it does not differ from the "+
			"suffix from %d yet. There is no fork between them.",
		add.Ends.L-1, add.Next, s.quote(add.Fork), add.Fork.L))
}

// lastRow tries the last window that has the fork.
func (s *slide) lastRow(name string) {
	add := s.addition
	own := s.quote(span(add.Fork.L, add.Fork.R+1))
	caption := fmt.Sprintf("Move r to the end of the text, %d. No later suffix begins with %s, so that branch "+
		"is always new when the suffix from %d is written. The fork stays.", add.Ends.R, own, add.Fork.L)
	if s.rival(add) > 0 {
		caption = fmt.Sprintf("Up to r = %d, no shorter suffix has spelt %s, so the branch is ours to add. But look at the "+
			"suffix from %d: one more step of r, and it will have.", add.Ends.R, own, s.rival(add))
	}
	s.to(span(s.left(), add.Ends.R), name, caption)
}

// afterLastRow tries the window in which the rival has taken over. The addition must have a rival.
func (s *slide) afterLastRow(name string) {
	add := s.addition
	s.to(span(s.left(), add.Ends.R+1), name, fmt.Sprintf(
		"Move r on to %d. Now the suffix from %d spells %s too, and it is written first. So the branch is "+
			"already there, and the suffix from %d adds none here.",
		add.Ends.R+1, s.rival(add), s.quote(span(add.Fork.L, add.Fork.R+1)), add.Fork.L))
}
