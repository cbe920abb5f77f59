package views

import (
	"fmt"
	"iter"
	"slices"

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

const labelWidth = 9

// A sheet writes labelled lines, one below the other.
type sheet struct {
	canvas.Canvas
	y int
}

func (s *sheet) room() int { return s.W - labelWidth }

func (s *sheet) line(label, value string, style canvas.Style) {
	s.Put(0, s.y, label, canvas.Faint)
	s.Line(labelWidth, s.y, value, style)
	s.y++
}

// Draw paints as much as fits, the answers first.
func (v Inspector) Draw(c canvas.Canvas) {
	const cellLines = 5
	s := &sheet{Canvas: c.Sub(1, 0, c.W-1, c.H)}
	if v.Records != nil {
		s.line("at", v.locus(v.Window, s.room()), canvas.Plain)
	}
	v.drawAnswers(s)
	if s.H-s.y > cellLines {
		v.answer(s, "key pos", engine.ForKeyPosition, func() string {
			pos := v.ix().KeyPosition(v.Window)
			return v.locus(span(pos, pos), s.room())
		})
	}
	if s.H-s.y > cellLines {
		s.y++
	}
	v.drawCell(s)
}

func (v Inspector) answer(s *sheet, label string, needs engine.Tables, value func() string) {
	const distinct = engine.ForKeyPosition | engine.ForCountDistinct | engine.ForReportDistinct
	if v.Dict.Pending() > 0 {
		needs |= engine.ForOccurrences
	}
	switch {
	case v.Hidden:
		s.line(label, "?", canvas.Lit)
	case v.Dict.Ready(needs):
		s.line(label, value(), canvas.Strong)
	case needs&distinct != 0 && v.Unbuilt != "":
		s.line(label, v.Unbuilt, canvas.Faint)
	default:
		s.line(label, "…", canvas.Faint)
	}
}

func (v Inspector) drawAnswers(s *sheet) {
	d, w, room := v.Dict, v.Window, s.room()
	v.answer(s, "exists", 0, func() string { return map[bool]string{true: "yes", false: "no"}[d.Exists(w)] })
	v.answer(s, "count", 0, func() string { return glyph.Number(d.Count(w)) })
	if d.HasWeights() {
		v.answer(s, "sum", engine.ForSum, func() string {
			sum, err := d.Sum(w)
			if err != nil {
				return "beyond 64 bits"
			}
			return glyph.Number(sum)
		})
	}
	v.answer(s, "distinct", engine.ForCountDistinct, func() string { return glyph.Number(d.CountDistinct(w)) })
	v.answer(s, "report", engine.ForReport, func() string { return list(d.Report(w), room, " ", v.occurrence(room)) })
	v.answer(s, "patterns", engine.ForReportDistinct, func() string {
		between := " "
		if v.Words != nil {
			between = ", "
		}
		return list(d.ReportDistinct(w), room, between, func(w engine.Range) string { return v.Spell(w, max(room-6, 3)) })
	})
}

// occurrence returns what names the items of a report in turn. It names a record once.
func (v Inspector) occurrence(room int) func(engine.Range) string {
	named := ""
	return func(w engine.Range) string {
		if v.Records == nil {
			return fmt.Sprintf("%d–%d", w.L, w.R)
		}
		record, at := v.Records.Locus(w.L)
		if last, end := v.Records.Locus(w.R); record == named && last == named {
			return fmt.Sprintf("%d–%d", at, end)
		}
		named, _ = v.Records.Locus(w.R)
		return v.locus(w, room-len("e.g. "))
	}
}

func (v Inspector) drawCell(s *sheet) {
	cell, room := v.ix().Locate(v.Window), s.room()
	if v.Hidden {
		s.line("class", "?", canvas.Lit)
		return
	}
	mark, swatch := s.Theme.Swatch(v.Colours.Of(cell.Class))
	s.Set(labelWidth-2, s.y, mark, swatch)
	if cell.Occurrences == 1 && cell.Ext.Len() > 2*room {
		s.line("class", "of the whole text", canvas.Plain)
	} else {
		s.line("class", "of "+v.Spell(cell.Ext, room-3), canvas.Plain)
	}
	times := "once"
	if cell.Occurrences > 1 {
		times = glyph.Number(cell.Occurrences) + " times"
	}
	s.line("occurs", times, canvas.Plain)
	shape, corner := fmt.Sprintf("%d×%d", cell.Width, cell.Height), fmt.Sprintf("%d,%d", cell.Ext.L, cell.Ext.R)
	switch spare := s.H-s.y > 3; {
	case spare && v.Records != nil && cell.Occurrences > 1:
		s.line("ext", v.locus(cell.Ext, room), canvas.Plain)
	case spare:
		s.line("ext", "T["+corner+"]", canvas.Plain)
	case v.Records == nil && canvas.Width(shape+corner+" at ()") <= room:
		shape += " at (" + corner + ")"
	}
	s.line("block", shape, canvas.Plain)
	tall := s.H-s.y >= 4
	for _, node := range v.nodes(cell) {
		switch own, parent := v.wording(node, room, tall); {
		case tall:
			s.line(node.name, own, canvas.Plain)
			s.line("  parent", parent, canvas.Plain)
		case canvas.Width(own+" → "+parent) > room: // half a number would be a wrong one
			s.line(node.name, own, canvas.Plain)
		default:
			s.line(node.name, own+" → "+parent, canvas.Plain)
		}
	}
}

// wording names a node and its parent: by their strings if those fit, and otherwise
// by their lengths. Unless apart is set, the two share the room.
func (v Inspector) wording(node nodeFacts, room int, apart bool) (own, parent string) {
	fits := func() bool {
		return canvas.Width(own) <= room && (apart || canvas.Width(own+parent)+3 <= room)
	}
	if parent = "root"; node.parent.Len() > 0 {
		parent = v.Spell(node.parent, room)
	}
	for _, to := range []string{" … ", "…"} {
		if own = v.Spell(node.longest, 2*room); node.shortest != node.longest {
			own = v.Spell(node.shortest, 2*room) + to + own
		}
		if own = "{" + own + "}"; fits() {
			return own, parent
		}
	}
	if own = fmt.Sprint("len ", node.longest.Len()); node.shortest != node.longest {
		own = fmt.Sprintf("len %d–%d", node.shortest.Len(), node.longest.Len())
	}
	if !fits() && node.parent.Len() > 0 {
		parent = fmt.Sprint(node.parent.Len())
	}
	return own, parent
}

type nodeFacts struct {
	name                      string
	shortest, longest, parent engine.Range
}

// nodes describes the cell's column and row, in the cell's own block.
func (s Subject) nodes(cell engine.Cell) [2]nodeFacts {
	l, r := s.Window.L, s.Window.R
	column, row := s.ix().PreTree().Node(cell.Column).Shortest, s.ix().SufTree().Node(cell.Row).Shortest
	return [2]nodeFacts{
		{"column", span(l, l+column-1), span(l, cell.Ext.R), span(l, l+column-2)},
		{"row", span(r-row+1, r), span(cell.Ext.L, r), span(r-row+2, r)},
	}
}

// list writes as many items of an answer as fit in a width.
func list(answer iter.Seq[engine.Range], width int, between string, name func(engine.Range) string) string {
	var items []engine.Range
	for w := range answer {
		if items = append(items, w); len(items) > width {
			break
		}
	}
	if len(items) == 0 {
		return "none"
	}
	slices.SortFunc(items, engine.Range.Compare)
	line, more := name(items[0]), " …"
	if len(items) > width && canvas.Width("e.g. "+line) <= width { // these are some of the answer, not its start
		line, more = "e.g. "+line, ""
	}
	if canvas.Width(line+more) > width { // a cut would fall inside the item
		more = ""
	}
	for i, w := range items[1:] {
		next, after := line+between+name(w), more
		if i == len(items)-2 {
			after = ""
		}
		if canvas.Width(next+after) > width {
			return line + more
		}
		line = next
	}
	return line
}
