// The pseudocode. Each line has its value beside it, and the line that the step carries out is lit.

package stage

import (
	"strings"

	"bass/views/canvas"
)

// Code is the pseudocode as one step shows it.
type Code struct {
	Signature string
	Lines     []CodeLine
	Lit       int  // counted from 1; 0 if the step carries out no line
	Known     int  // so many lines have been introduced; the rest are blank
	Recap     bool // even a small screen shows all lines
}

// A CodeLine is a line of pseudocode.
type CodeLine struct {
	Text  string
	Value string // empty until it is known
}

const (
	litMark       = "▸ "
	markWidth     = 2
	valueGap      = 2
	narrowestCode = 36 // no line is wrapped to less
	hanging       = "    "
)

// codeColumns are the widths of the pseudocode's text and of its values.
type codeColumns struct{ text, value int }

func (k codeColumns) width() int { return markWidth + k.text + valueGap + k.value }

// codeColumns returns widths that are enough for every scene. Lines are wrapped to fit the room, if that can be done.
func (s Stage) codeColumns(room int) codeColumns {
	var k codeColumns
	for _, scene := range s {
		for _, line := range scene.Code.Lines {
			k.value = max(k.value, canvas.Width(line.Value))
		}
	}
	widest := max(room-k.width(), narrowestCode)
	for _, line := range s[0].Code.Lines {
		for _, row := range line.rows(widest) {
			k.text = max(k.text, canvas.Width(row))
		}
	}
	return k
}

// rows wraps a line, and indents what is carried over.
func (l CodeLine) rows(width int) []string {
	if canvas.Width(l.Text) <= width {
		return []string{l.Text}
	}
	text := strings.TrimLeft(l.Text, " ")
	indent := strings.TrimSuffix(l.Text, text)
	var rows []string
	for i, row := range wrap(text, max(width-len(indent+hanging), 1)) {
		if i > 0 {
			row = hanging + row
		}
		rows = append(rows, indent+row)
	}
	return rows
}

// height counts the signature's row too.
func (code Code) height(k codeColumns) int {
	height := 1
	for _, line := range code.Lines {
		height += len(line.rows(k.text))
	}
	return height
}

// draw writes the lines that are known. A dot stands for each that is still to come.
func (code Code) draw(c canvas.Canvas, k codeColumns) {
	c.Line(0, 0, code.Signature, canvas.Strong)
	y := 1
	for i, line := range code.Lines {
		if i < code.Known {
			line.draw(c.From(0, y), k, i+1 == code.Lit)
		} else {
			c.Set(markWidth, y, "·", canvas.Faint)
		}
		y += len(line.rows(k.text))
	}
}

// drawLit writes the lit line alone, on one row. Its value is left out if that would cut the line.
func (code Code) drawLit(c canvas.Canvas) {
	if code.Lit == 0 {
		return
	}
	line := code.Lines[code.Lit-1]
	line.Text = strings.TrimLeft(line.Text, " ")
	k := codeColumns{text: canvas.Width(line.Text), value: canvas.Width(line.Value)}
	if k.width() > c.W {
		line.Value = ""
	}
	line.draw(c.Sub(0, 0, c.W, 1), k, true)
}

func (l CodeLine) draw(c canvas.Canvas, k codeColumns, lit bool) {
	text, value := canvas.Plain, canvas.Faint
	rows := l.rows(k.text)
	if lit {
		text = canvas.Style{Bg: canvas.Wash, Bold: true}
		value = canvas.Lit
		value.Bg = canvas.Wash
		for y := range rows {
			c.Run(0, k.width()-1, y, "", text)
		}
		c.Put(0, 0, litMark, value)
	}
	for y, row := range rows {
		c.Line(markWidth, y, row, text)
	}
	c.Line(markWidth+k.text+valueGap, 0, l.Value, value)
}
