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
type Inspector struct{ Subject }

const labelWidth = 9

// Draw paints as much as fits, the answers first.
func (v Inspector) Draw(c canvas.Canvas) {
	c = c.Sub(1, 0, c.W-1, c.H)
	d, w, y := v.Dict, v.Window, 0
	room := c.W - labelWidth
	line := func(label, value string, style canvas.Style) {
		c.Put(0, y, label, canvas.Faint)
		c.Line(labelWidth, y, value, style)
		y++
	}
	answer := func(label string, needs engine.Tables, value func() string) {
		if d.Pending() > 0 {
			needs |= engine.ForOccurrences
		}
		switch {
		case v.Hidden:
			line(label, "?", canvas.Lit)
		case d.Ready(needs):
			line(label, value(), canvas.Strong)
		default:
			line(label, "…", canvas.Faint)
		}
	}
	gap := func(spare int) {
		if c.H >= spare {
			y++
		}
	}
	answer("exists", 0, func() string { return map[bool]string{true: "yes", false: "no"}[d.Exists(w)] })
	answer("count", 0, func() string { return glyph.Number(d.Count(w)) })
	answer("distinct", engine.ForCountDistinct, func() string { return glyph.Number(d.CountDistinct(w)) })
	reports := engine.ForReport
	if d.Pending() > 0 {
		reports |= engine.ForReportDistinct
	}
	answer("report", reports, func() string {
		return list(d.Report(w), room, func(w engine.Range) string { return fmt.Sprintf("%d–%d", w.L, w.R) })
	})
	answer("patterns", engine.ForReportDistinct, func() string {
		return list(d.ReportDistinct(w), room, func(w engine.Range) string { return v.Spell(w, max(room-5, 3)) })
	})
	if c.H >= 11 {
		answer("key pos", engine.ForKeyPosition, func() string { return fmt.Sprint(v.ix().KeyPosition(w)) })
	}
	gap(12)

	cell := v.ix().Locate(w)
	mark, swatch := c.Theme.Swatch(v.Colours.Of(cell.Class))
	c.Set(labelWidth-2, y, mark, swatch)
	line("class", "of "+v.Spell(cell.Ext, room-3), canvas.Plain)
	if v.Hidden {
		return
	}
	line("occurs", map[bool]string{true: "once", false: glyph.Number(cell.Occurrences) + " times"}[cell.Occurrences == 1], canvas.Plain)
	shape, corner := fmt.Sprintf("%d×%d", cell.Width, cell.Height), fmt.Sprintf("(%d,%d)", cell.Ext.L, cell.Ext.R)
	if c.H >= 13 {
		line("ext", "T["+corner[1:len(corner)-1]+"]", canvas.Plain)
	} else if len(shape+corner)+4 <= room {
		shape += " at " + corner
	}
	line("block", shape, canvas.Plain)
	tall := c.H-y >= 5
	for _, node := range v.nodes(cell) {
		own, parent := v.wording(node, room, tall)
		if tall {
			line(node.name, own, canvas.Plain)
			line("  parent", parent, canvas.Plain)
		} else {
			line(node.name, own+" → "+parent, canvas.Plain)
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
func list(answer iter.Seq[engine.Range], width int, name func(engine.Range) string) string {
	var items []engine.Range
	for w := range answer {
		if items = append(items, w); len(items) > width {
			break
		}
	}
	slices.SortFunc(items, engine.Range.Compare)
	line, more := "", "…"
	if len(items) > width { // these are some of the answer, not its start
		line, more = "e.g. ", ""
	}
	for i, w := range items {
		if next := line + name(w) + " "; i == 0 || canvas.Width(next) < width || i == len(items)-1 && canvas.Width(next) <= width+1 {
			line = next
		} else {
			return line + more
		}
	}
	if line == "" {
		return "none"
	}
	return line[:len(line)-1]
}
