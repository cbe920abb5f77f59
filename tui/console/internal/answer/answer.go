// Package answer holds what commands answer: typed values with two spellings, plain lines
// and JSON.
package answer

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/tui/internal/notice"
)

// A Value is a result that encoding/json can spell too.
type Value interface{ Lines() iter.Seq[string] }

// Lines spells a result of a few lines.
func Lines(lines ...string) iter.Seq[string] { return slices.Values(lines) }

// LineEach spells a list, one item a line.
func LineEach[T any](items []T, spell func(T) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, item := range items {
			if !yield(spell(item)) {
				return
			}
		}
	}
}

// A Number is printed alone on its line, like a Truth and a Phrase.
type Number int64

func (n Number) Lines() iter.Seq[string] { return Lines(strconv.FormatInt(int64(n), 10)) }

type Truth bool

func (t Truth) Lines() iter.Seq[string] { return Lines(strconv.FormatBool(bool(t))) }

type Phrase string

func (p Phrase) Lines() iter.Seq[string] { return Lines(string(p)) }

// A Setting is a phrase that only JSON prints: the user has just typed it.
type Setting string

func (Setting) Lines() iter.Seq[string] { return Lines() }

// A Page is lines of text.
type Page []string

func (p Page) Lines() iter.Seq[string] { return Lines(p...) }

// A Cell is a range, spelled "l r" or [l,r].
type Cell [2]int

func CellOf(w engine.Range) Cell { return Cell{w.L, w.R} }

func (c Cell) String() string { return strconv.Itoa(c[0]) + " " + strconv.Itoa(c[1]) }

func (c Cell) Lines() iter.Seq[string] { return Lines(c.String()) }

// Cells are a list of ranges.
type Cells []engine.Range

// ranges is how the printer knows a value that embeds Cells.
func (list Cells) ranges() []engine.Range { return list }

func (list Cells) Lines() iter.Seq[string] {
	return LineEach(list, func(w engine.Range) string { return CellOf(w).String() })
}

func (list Cells) MarshalJSON() ([]byte, error) {
	b := []byte{'['}
	for i, w := range list {
		b = appendItem(b, i, w)
	}
	return append(b, ']'), nil
}

// appendItem appends the i-th item of a JSON list of cells.
func appendItem(b []byte, i int, w engine.Range) []byte {
	if i > 0 {
		b = append(b, ',')
	}
	return append(appendPair(append(b, '['), w, ','), ']')
}

func appendPair(b []byte, w engine.Range, between byte) []byte {
	b = append(strconv.AppendInt(b, int64(w.L), 10), between)
	return strconv.AppendInt(b, int64(w.R), 10)
}

// A Summary stands for a string that a command has brought.
type Summary struct {
	Name   string `json:"name"`
	Length int    `json:"length"`
}

func (s Summary) Lines() iter.Seq[string] {
	return Lines(s.Name + ": " + notice.Count(s.Length, "symbol"))
}

// A List makes its items one at a time, so that printing it takes no memory.
type List struct {
	Len  int
	Item func(i int) Value
}

func (list List) Lines() iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := range list.Len {
			for line := range list.Item(i).Lines() {
				if !yield(line) {
					return
				}
			}
		}
	}
}

func (list List) MarshalJSON() ([]byte, error) {
	var p Printer
	p.jsonValue(list)
	return p.Buf, nil
}

// A Match is a common substring, or none.
type Match engine.Match

func (m Match) Lines() iter.Seq[string] { return strings.SplitSeq(string(m.appendPlain(nil)), "\n") }

func (m Match) MarshalJSON() ([]byte, error) { return m.appendJSON(nil), nil }

func (m Match) appendPlain(b []byte) []byte {
	length := engine.Match(m).Len()
	if b = strconv.AppendInt(append(b, "length "...), int64(length), 10); length == 0 {
		return b
	}
	return appendPair(append(appendPair(append(b, "\nother "...), m.Other, ' '), "\ntext "...), m.Text, ' ')
}

func (m Match) appendJSON(b []byte) []byte {
	length := engine.Match(m).Len()
	if b = strconv.AppendInt(append(b, `{"length":`...), int64(length), 10); length == 0 {
		return append(b, `,"other":null,"text":null}`...)
	}
	b = appendItem(append(b, `,"other":`...), 0, m.Other)
	return append(appendItem(append(b, `,"text":`...), 0, m.Text), '}')
}
