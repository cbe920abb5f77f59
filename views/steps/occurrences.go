// The pictures of patterns in the window: under the text, and as dots on the grid.

package steps

import (
	"iter"
	"slices"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

const (
	// shortWindow is the longest window that is drawn in full, with its trie.
	shortWindow = 12
	// labelWidth is the room for a string at the left of a table.
	labelWidth = 8
)

// firstOf returns the first items of a query's answer, sorted. They are all, for a short window.
func (n *narrator) firstOf(answer iter.Seq[engine.Range]) []engine.Range {
	most := listed / 2
	if n.w.Len() <= shortText {
		most = shortText * shortText
	}
	var cells []engine.Range
	for w := range answer {
		if len(cells) == most {
			break
		}
		cells = append(cells, w)
	}
	slices.SortFunc(cells, engine.Range.Compare)
	return cells
}

func bar(w engine.Range, role stage.Role) stage.Bar { return stage.Bar{Range: w, Role: role} }

// kept returns a line of bars that stays in view.
func kept(label string, bars ...stage.Bar) stage.Line {
	return stage.Line{Label: label, Bars: bars, Keep: true}
}

// heading returns the heading of a table.
func heading(label string, columns ...string) stage.Line {
	return stage.Line{Label: label, Cells: stage.Cells(columns...)}
}

// occurrenceTable draws some of a total of occurrences, pattern by pattern. Occurrences of one
// pattern that overlap or touch go on different lines.
func (n *narrator) occurrenceTable(cells []engine.Range, total int64) stage.Table {
	var patterns []engine.Range
	byPattern := map[engine.Range][]stage.Line{}
	for _, cell := range cells {
		pattern := n.ix.First(cell)
		lines := byPattern[pattern]
		if lines == nil {
			patterns = append(patterns, pattern)
		}
		free := slices.IndexFunc(lines, func(l stage.Line) bool { return l.Bars[len(l.Bars)-1].Range.R+1 < cell.L })
		if free < 0 {
			free = len(lines)
			lines = append(lines, kept(""))
		}
		lines[free].Bars = append(lines[free].Bars, bar(cell, stage.Counted))
		byPattern[pattern] = lines
	}

	table := stage.Table{Airy: true}
	for _, pattern := range patterns {
		table.Heading = heading("pattern")
		byPattern[pattern][0].Label = n.short(pattern, labelWidth)
		table.Lines = append(table.Lines, byPattern[pattern]...)
	}
	if rest := total - int64(len(cells)); rest > 0 {
		table.Lines = append(table.Lines, stage.Line{Omitted: int(rest)})
	}
	return table
}

// allOccurrences draws the occurrences in the window, as a person would find them.
func (n *narrator) allOccurrences() stage.Table {
	return n.occurrenceTable(n.firstOf(n.Dict.Report(n.w)), n.Dict.Count(n.w))
}

// triangle draws the window's part of the grid. look gives the role of each cell, given whether it
// spells a pattern.
func (n *narrator) triangle(look func(cell engine.Range, isPattern bool) stage.Role) stage.Grid {
	dict := n.Dict // The narrator's may be another by the time that the cells are drawn.
	return stage.Grid{Shown: n.w, Cell: func(cell engine.Range) stage.Cell {
		isPattern := dict.Has(cell)
		return stage.Cell{Dot: isPattern, Role: look(cell, isPattern)}
	}}
}

// inRegion returns the role of a cell in a region whose patterns have a given role.
func inRegion(isPattern bool, role stage.Role) stage.Role {
	if isPattern {
		return role
	}
	return stage.Region
}

// someDots returns the columns and rows of a few patterns, for a folded grid to keep.
func (n *narrator) someDots() []int {
	var focus []int
	for _, cell := range n.firstOf(n.Dict.Report(n.w)) {
		focus = append(focus, cell.L, cell.R)
	}
	return focus
}

// gridIntroduction tells a reader who meets the grid how to read it.
const gridIntroduction = "Each substring has a cell, in the column of its start and the row of its end. A ● is a pattern."
