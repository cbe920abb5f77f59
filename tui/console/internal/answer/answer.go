// Package answer holds what commands answer: typed values with two spellings, plain lines
// and JSON.
package answer

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/internal/notice"
)

// ItemBytes is the memory that an item of a few numbers takes while its list is made and printed.
const ItemBytes = 100

// A Value is a result. Lines is its plain form, and encoding/json gives its other form.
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

// UTF8 spells symbols for JSON, which cannot hold raw bytes: the byte b becomes the code point b.
func UTF8(symbols []rune, rules input.Rules) string {
	rules.Bytes = false
	return rules.String(symbols)
}

// A Number is printed alone on its line.
type Number int64

func (n Number) Lines() iter.Seq[string] { return Lines(strconv.FormatInt(int64(n), 10)) }

// A Truth is printed as true or false.
type Truth bool

func (t Truth) Lines() iter.Seq[string] { return Lines(strconv.FormatBool(bool(t))) }

// A Phrase is one string.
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

// CellOf returns the cell of a range.
func CellOf(w engine.Range) Cell { return Cell{w.L, w.R} }

func (c Cell) String() string { return strconv.Itoa(c[0]) + " " + strconv.Itoa(c[1]) }

func (c Cell) Lines() iter.Seq[string] { return Lines(c.String()) }

// Triples are a list whose items have three numbers.
type Triples [][3]int64

func (list Triples) Lines() iter.Seq[string] {
	return LineEach(list, func(t [3]int64) string { return fmt.Sprint(t[0], t[1], t[2]) })
}

// Cells are a list of ranges.
type Cells []engine.Range

// ranges is how the printer knows a value that embeds Cells.
func (list Cells) ranges() []engine.Range { return list }

func (list Cells) Lines() iter.Seq[string] {
	return LineEach(list, func(w engine.Range) string { return CellOf(w).String() })
}

func (list Cells) MarshalJSON() ([]byte, error) { return printedJSON(list), nil }

// A Summary is the name and the length of a text, a record or the second string.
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

func (list List) MarshalJSON() ([]byte, error) { return printedJSON(list), nil }

// A Match is a common substring, or none.
type Match engine.Match

func (m Match) Lines() iter.Seq[string] {
	var p Printer
	p.plainMatch(engine.Match(m))
	return strings.SplitSeq(strings.TrimSuffix(string(p.Buf), "\n"), "\n")
}

func (m Match) MarshalJSON() ([]byte, error) { return printedJSON(m), nil }
