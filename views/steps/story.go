// Package steps turns the engine's traces into steps that a person can follow.
// A step is a sentence with the query's own numbers, the formula with the current
// term lit, and a picture. Every number that makes up an answer comes from the
// trace.
package steps

import (
	"fmt"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
)

// A Subject is what a story is about.
type Subject struct {
	Dict    *engine.Dictionary
	Pair    *engine.Pair // for "lcs" only
	Window  engine.Range
	Bytes   bool
	Colours *colouring.Colours // computed when first drawn, if nil
}

// Topics lists what can be explained.
var Topics = []string{"countdistinct", "keypos", "count", "exists", "report", "reportdistinct", "construction", "lcs"}

var topics = map[string]struct {
	tell  func(*teller)
	needs engine.Tables
}{
	"countdistinct":  {(*teller).countDistinct, engine.ForCountDistinct | engine.ForReportDistinct},
	"keypos":         {(*teller).keyPosition, engine.ForKeyPosition},
	"count":          {(*teller).count, 0},
	"exists":         {(*teller).exists, 0},
	"report":         {(*teller).report, 0},
	"reportdistinct": {(*teller).reportDistinct, engine.ForReportDistinct},
	"construction":   {(*teller).construction, 0},
	"lcs":            {(*teller).lcs, 0},
}

// Needs returns the tables that Tell would otherwise build on the spot.
func Needs(topic string) engine.Tables {
	return topics[topic].needs | engine.ForReport | engine.ForOccurrences
}

// Tell explains one of Topics for a valid window.
func Tell(topic string, s Subject) Story {
	t := &teller{Subject: s, ix: s.Dict.Index(), w: s.Window}
	topics[topic].tell(t)
	t.story.setting = t.setting
	return t.story
}

// A Story explains one query.
type Story struct {
	Title string
	Steps []Step
	Terms []Term // the named parts of the answer

	setting func() string
}

// A Term is a named part of an answer.
type Term struct {
	Name  string
	Value int64
}

// A Step is one screen of a story.
type Step struct {
	Caption  string
	formula  string // with the current term between « and »
	pictures []picture
}

// A picture takes least to most rows. A step's first picture is always drawn,
// and the others as far as there is room.
type picture struct {
	least, most int
	draw        func(c canvas.Canvas)
}

// Formula returns the step's formula, with the current term between « and ».
func (s Step) Formula() string { return s.formula }

// Draw paints step i. The formula and the picture stay in place from step to step.
func (s Story) Draw(c canvas.Canvas, i int) {
	c = c.Sub(1, 0, c.W-2, c.H)
	prose := c.Sub(0, 0, min(c.W, 110), c.H)
	y := prose.Paragraph(0, s.Steps[i].Caption, canvas.Plain)
	for _, step := range s.Steps {
		y = max(y, min(len(canvas.Wrap(step.Caption, prose.W)), 3))
	}
	if c.H > 20 {
		y++
	}
	y = s.Steps[i].drawFormula(c, y)
	s.drawRecap(s.Steps[i].drawPictures(c.From(0, y+1)), i)
}

// drawRecap keeps the formulas before step i at the bottom, where there is room to spare.
func (s Story) drawRecap(c canvas.Canvas, i int) {
	const spare = 9
	if i == 0 || c.H < spare {
		return
	}
	rows := min(i, c.H-2)
	c = c.From(0, c.H-rows-1)
	c.Put(c.Put(0, 0, "so far ", canvas.Faint), 0, strings.Repeat("─", c.W), canvas.Faint)
	for y := 1; y <= rows; y++ {
		k := i - rows + y
		c.Line(0, y, fmt.Sprintf("%2d  %s", k, unlit.Replace(s.Steps[k-1].formula)), canvas.Faint)
	}
}

var unlit = strings.NewReplacer("«", "", "»", "")

func (s Step) drawFormula(c canvas.Canvas, y int) int {
	style := canvas.Strong
	for _, line := range canvas.Wrap(s.formula, c.W) {
		x := 0
		for _, r := range line {
			mark := string(r)
			if r == '«' {
				style = canvas.Chosen
			}
			if (r == '«' || r == '»') && !c.Theme.Plain() {
				mark = " "
			}
			if x = c.Put(x, y, mark, style); r == '»' {
				style = canvas.Strong
			}
		}
		y++
	}
	return y
}

// drawPictures returns the room that is left.
func (s Step) drawPictures(c canvas.Canvas) canvas.Canvas {
	for i, p := range s.pictures {
		if i == 0 || p.least <= c.H {
			p.draw(c.Sub(0, 0, c.W, p.most))
			c = c.From(0, p.most+1)
		}
	}
	return c
}
