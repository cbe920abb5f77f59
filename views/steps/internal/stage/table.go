// A table has a line for each item. A line may show ranges of the text in their columns, with
// words about them on the right.

package stage

import (
	"bass/engine"
	"bass/views/canvas"
	"bass/views/glyph"
	"bass/views/internal/tape"
)

// A Table is lines under the text.
type Table struct {
	Heading Line // names the label and the cells; not drawn if zero
	Lines   []Line
	Apart   bool // shows nothing of the text, so its cells start at the left edge
	Airy    bool // blank lines part its lines even on a small screen, if they fit
}

// A Line is one line of a Table.
type Line struct {
	Label string
	Bars  []Bar
	Cells []Cell
	Faded bool
	Keep  bool // among the last to be folded away
	// Omitted is not 0 for a line that only stands for so many others.
	Omitted int
}

// under returns what stands on a blank line under l.
func (l Line) under() Line {
	var blank Line
	for _, cell := range l.Cells {
		blank.Cells = append(blank.Cells, Cell{Text: cell.Under})
	}
	return blank
}

// A Bar is a range of the text, written in its columns.
type Bar struct {
	Range engine.Range
	Role  Role
}

// A Cell is an entry of a Table or of a Grid.
type Cell struct {
	Text  string
	Role  Role
	Dot   bool   // a cell of the grid that spells a pattern
	Under string // fills the blank lines under it in a table, as a bracket does
}

// Cells returns plain cells with the given texts.
func Cells(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// widths returns the cells that each column takes, with a blank on each side.
func (t Table) widths() []int {
	var widths []int
	for _, line := range append([]Line{t.Heading}, t.Lines...) {
		for i, cell := range line.Cells {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], canvas.Width(cell.Text)+2)
		}
	}
	return widths
}

func (t Table) needs() needs {
	var need needs
	if !t.Apart {
		for _, width := range t.widths() {
			need.beside += width
		}
	}
	return need
}

func (t Table) draw(p *painter, c canvas.Canvas) int {
	widths := t.widths()
	y := 0
	if t.Heading.Label != "" || t.Heading.Cells != nil {
		heading := t.Heading
		heading.Faded = true
		t.drawLine(p, c.Sub(0, y, c.W, 1), heading, widths)
		y++
	}
	lines := foldLines(t.Lines, c.H-y)
	step := 1
	if !t.Apart && len(lines) > 1 && len(p.scene.Pictures) == 1 {
		most := [...]int{small: 1, roomy: 3, large: 4}[p.size]
		if t.Airy {
			most = max(most, 2)
		}
		step = max(1, min(most, (c.H-y-1)/(len(lines)-1)))
	}
	height := max(step*(len(lines)-1)+1, 0)
	if !t.Apart {
		p.shadeWindow(c.Sub(0, y, c.W, height))
	}
	for i, line := range lines {
		t.drawLine(p, c.Sub(0, y+i*step, c.W, 1), line, widths)
		for blank := 1; blank < step; blank++ {
			t.drawLine(p, c.Sub(0, y+i*step+blank, c.W, 1), line.under(), widths)
		}
	}
	return y + height
}

// foldLines returns at most so many lines. One line stands for each run that is left out.
func foldLines(lines []Line, room int) []Line {
	if len(lines) <= room {
		return lines
	}
	var keep []int
	for i, line := range lines {
		if line.Keep {
			keep = append(keep, i)
		}
	}
	var folded []Line
	for _, slot := range tape.Fold(span(0, len(lines)-1), room, keep...) {
		for _, line := range lines[slot.L : slot.R+1] {
			if slot.Gap() {
				line = Line{Omitted: max(line.Omitted, 1)}
			}
			last := len(folded) - 1
			if line.Omitted > 0 && last >= 0 && folded[last].Omitted > 0 {
				folded[last].Omitted += line.Omitted
			} else {
				folded = append(folded, line)
			}
		}
	}
	return folded
}

// shadeWindow carries the window down through some lines, so that one sees what sticks out of it.
func (p *painter) shadeWindow(c canvas.Canvas) {
	first, last := p.axis.slotsOf(p.scene.Text.Window)
	if first > last {
		return
	}
	for y := range c.H {
		if c.Theme.Fades() {
			c.Run(p.axis.start(first), p.axis.start(last+1)-1, y, "", canvas.Style{Bg: canvas.Wash})
		} else if p.axis.pitch > 1 {
			c.Set(p.axis.start(first)-1+p.axis.pitch%2, y, "┊", canvas.Faint)
			c.Set(p.axis.start(last+1)-1, y, "┊", canvas.Faint)
		}
	}
}

func (t Table) drawLine(p *painter, c canvas.Canvas, line Line, widths []int) {
	if line.Omitted > 0 {
		c.Line(1, 0, "┆ "+glyph.Number(line.Omitted)+" more", canvas.Faint)
		return
	}
	// faded returns the role that a part of this line is drawn in.
	faded := func(role Role) Role {
		if line.Faded {
			return Faded
		}
		return role
	}
	x := 0
	if !t.Apart {
		c.Sub(0, 0, p.axis.left-1, 1).Line(0, 0, line.Label, faded(Plain).look().style)
		for _, bar := range line.Bars {
			bar.Role = faded(bar.Role)
			p.drawBar(c, bar)
		}
		x = p.axis.end()
	}
	for i, cell := range line.Cells {
		if cell.Text != "" {
			p.tag(c, x, 0, cell.Text, faded(cell.Role))
		}
		x += widths[i]
	}
}

func (p *painter) drawBar(c canvas.Canvas, bar Bar) {
	first, last := p.axis.slotsOf(bar.Range)
	if first > last {
		return
	}
	look := p.use(bar.Role)
	// The underline parts a bar from one on the next line.
	look.style.Underline = look.before != ""
	from, to := p.drawSymbols(c, 0, bar.Range, look.style)
	if window := p.scene.Text.Window; look.style.Bg == 0 && c.Theme.Fades() {
		washed := look.style
		washed.Bg = canvas.Wash
		p.drawSymbols(c, 0, span(max(bar.Range.L, window.L), min(bar.Range.R, window.R)), washed)
	}
	if c.Theme.Plain() && look.before != "" {
		c.Set(from-1, 0, look.before, look.style)
		c.Set(to, 0, look.after, look.style)
	} else if look.before != "" && to < p.axis.start(last+1) && from > p.axis.start(first) {
		c.Set(from-1, 0, "", look.style)
		c.Set(to, 0, "", look.style)
	}
}
