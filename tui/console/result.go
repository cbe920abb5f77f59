// A result is a typed value with two spellings: plain lines, and the JSON of its fields.

package console

import (
	"fmt"
	"iter"
	"slices"
	"strconv"

	"bass/engine"
	"bass/views/glyph"
)

// A Result is what a command answered.
type Result struct {
	Command string         // its name in lower case; "" for a blank line or a comment
	Cells   []engine.Range // to light on the text, sorted
	Total   int64          // the length of a list before Env.Limit cut it
	Notices []string
	Caption string // of say

	Compared *Comparison // of affixlcs

	Question string // of ask
	Answer   string // the plain result of Asked, on one line
	Asked    string // the command line that answers Question
	Quit     bool   // the user asks to leave

	value  value // nil if there is nothing to print
	gloss  func(Result) string
	dict   *engine.Dictionary // with window, what a gloss may ask about
	window engine.Range
}

// Lines returns the plain form. Users' text in it is raw, and may hold any character.
func (r Result) Lines() []string {
	if r.value == nil {
		return nil
	}
	return slices.Collect(r.value.lines())
}

// Remark returns a short gloss to show beside the result, or "".
func (r Result) Remark() string {
	if r.gloss == nil {
		return ""
	}
	return r.gloss(r)
}

// answer sets the result. gloss may be nil.
func (c *call) answer(v value, gloss func(Result) string) error {
	r := &c.result
	r.value, r.gloss, r.dict, r.window = v, gloss, c.ws.Dict, c.ws.Window
	return nil
}

// remark is a gloss that is known already.
func remark(format string, args ...any) func(Result) string {
	return func(Result) string { return fmt.Sprintf(format, args...) }
}

// A value is a result that encoding/json can spell too.
type value interface{ lines() iter.Seq[string] }

func linesOf(lines ...string) iter.Seq[string] { return slices.Values(lines) }

// lineEach spells a list, one item a line.
func lineEach[T any](items []T, spell func(T) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, item := range items {
			if !yield(spell(item)) {
				return
			}
		}
	}
}

type number int64

func (n number) lines() iter.Seq[string] { return linesOf(strconv.FormatInt(int64(n), 10)) }

type truth bool

func (t truth) lines() iter.Seq[string] { return linesOf(strconv.FormatBool(bool(t))) }

type phrase string

func (p phrase) lines() iter.Seq[string] { return linesOf(string(p)) }

// A setting is a phrase that only JSON prints: the user has just typed it.
type setting string

func (setting) lines() iter.Seq[string] { return linesOf() }

type page []string

func (p page) lines() iter.Seq[string] { return linesOf(p...) }

// A cell is a range, spelled "l r" or [l,r].
type cell [2]int

func cellOf(w engine.Range) cell { return cell{w.L, w.R} }

func (c cell) String() string { return strconv.Itoa(c[0]) + " " + strconv.Itoa(c[1]) }

func (c cell) lines() iter.Seq[string] { return linesOf(c.String()) }

type cells []engine.Range

func (list cells) lines() iter.Seq[string] {
	return lineEach(list, func(w engine.Range) string { return cellOf(w).String() })
}

func (list cells) MarshalJSON() ([]byte, error) {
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

// counted spells "1 pattern" or "4,812 patterns".
func counted[N int | int64](n N, noun string) string { return glyph.Count(n, noun, noun+"s") }
