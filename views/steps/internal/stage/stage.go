// Package stage lays out and draws the steps of an explanation. It knows nothing of queries.
//
// Every step of every topic has the same parts in the same places:
//
//	The caption, in a few lines.
//	         1  2  3  4  5
//	T        a [b  b  a  b]
//	         the picture, whose columns            the running
//	         line up with the text                 totals
//	The formula.
//	The legend.
//
// The room for each part is measured over all the steps, so nothing moves when the step changes.
package stage

import (
	"strings"

	"bass/views/canvas"
)

// A Scene is what one step shows.
type Scene struct {
	Caption  string
	Formula  string // The term that the step is about stands between « and ».
	Hint     string // It says what the reader can do here.
	Text     Text
	Focus    []int     // These positions stay in view when the text is folded, the first ones first.
	Pictures []Picture // They stand one under another.
	Totals   []Total
}

// A Picture is a Table, a Grid, a Tree or Gauges.
type Picture interface {
	needs() needs
	// draw folds what does not fit on c, and returns the lines that it took.
	draw(p *painter, c canvas.Canvas) int
}

// needs is what a picture asks of the text above it.
type needs struct {
	beside int  // This many cells stay free to the right of the text.
	cells  bool // Each position must be wide enough for a cell of the grid.
}

// A Stage is the scenes of one explanation.
type Stage []Scene

const (
	widestStage   = 136
	widestCaption = 104
	// captionLines is the room that is always kept for a caption, so that a lecturer's own fits too.
	captionLines = 3
	// roomyHeight is the height from which blank lines set the parts off from each other.
	roomyHeight = 26
)

// Draw paints a scene with the layout that suits all scenes of the stage.
func (s Stage) Draw(c canvas.Canvas, scene Scene) {
	c = c.Sub((c.W-widestStage)/2, 0, widestStage, c.H)
	space := 0
	if c.H >= roomyHeight {
		space = 1
	}

	prose := c.Sub(0, 0, widestCaption, c.H)
	caption := wrap(scene.Caption, prose.W)
	for y, line := range caption {
		prose.Put(0, y, line, canvas.Plain)
	}
	top := max(len(caption), s.captionHeight(prose.W)) + space
	// The formula follows the caption on a tall screen, where the foot is too far away.
	legend := c.H - 1
	formula := legend - 1
	foot := formula
	if space > 0 {
		formula = top - 1
		top += 2
	}

	totalsWidth := s.totalsWidth(scene)
	area := c.Sub(0, top, c.W-totalsWidth, foot-top)
	p := &painter{scene: scene, roomy: space > 0, plain: c.Theme.Plain(), used: map[Role]bool{}}
	p.axis = s.axis(scene, c, p.roomy)
	p.drawText(area)
	y := textLines + space
	drawTotals(c.Sub(area.W, top+y, totalsWidth, area.H-y), scene.Totals, space)
	for _, picture := range scene.Pictures {
		y += picture.draw(p, area.From(0, y)) + 1
	}

	drawFormula(c.From(0, formula), scene.Formula)
	p.drawLegend(c.From(0, legend))
}

func (s Stage) captionHeight(width int) int {
	lines := captionLines
	for _, scene := range s {
		lines = max(lines, len(wrap(scene.Caption, width)))
	}
	return lines
}

const noBreakSpace = "\u00a0"

// glue keeps a relation such as "r = 7" on one line.
var glue = strings.NewReplacer(
	" = ", noBreakSpace+"="+noBreakSpace,
	" ≤ ", noBreakSpace+"≤"+noBreakSpace,
	" − ", noBreakSpace+"−"+noBreakSpace,
	" ●", noBreakSpace+"●",
	" ◆", noBreakSpace+"◆",
	" log n", noBreakSpace+"log"+noBreakSpace+"n",
)

func wrap(caption string, width int) []string {
	lines := canvas.Wrap(glue.Replace(caption), width)
	for i := range lines {
		lines[i] = strings.ReplaceAll(lines[i], noBreakSpace, " ")
	}
	return lines
}

// drawFormula lights the term between « and ». Without colour it keeps those marks.
func drawFormula(c canvas.Canvas, formula string) {
	before, rest, found := strings.Cut(formula, "«")
	if !found || c.Theme.Plain() {
		c.Line(0, 0, formula, canvas.Strong)
		return
	}
	term, after, _ := strings.Cut(rest, "»")
	x := c.Put(0, 0, before, canvas.Strong)
	x = c.Line(x, 0, " "+term+" ", Current.look().style)
	c.Line(x, 0, after, canvas.Strong)
}
