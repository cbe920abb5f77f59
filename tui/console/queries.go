// The queries whose answer is small.

package console

import (
	"fmt"
	"iter"

	"bass/engine"
	"bass/tui/console/internal/syntax"
	"bass/views/glyph"
)

func (c *call) exists() error {
	w, err := c.query(0)
	if err != nil {
		return err
	}
	return c.answer(truth(c.ws.Dict.Exists(w)), glossWindow)
}

func (c *call) count() error {
	w, err := c.query(0)
	if err != nil {
		return err
	}
	return c.answer(number(c.ws.Dict.Count(w)), glossWindow)
}

func glossWindow(r Result) string {
	if r.dict.Len() == 0 {
		return "the dictionary is empty: see add and generate"
	}
	return fmt.Sprintf("in T[%d,%d]", r.window.L, r.window.R)
}

func (c *call) countDistinct() error {
	w, err := c.query(engine.ForCountDistinct)
	if err != nil {
		return err
	}
	return c.answer(number(c.ws.Dict.CountDistinct(w)), glossTerms)
}

// glossTerms uses that A1 counts the occurrences that start at or before the key position.
func glossTerms(r Result) string {
	w, a1 := r.window, r.dict.Count(r.window)
	if pos := r.dict.Index().KeyPosition(w); pos < w.R {
		a1 -= r.dict.Count(engine.Range{L: pos + 1, R: w.R})
	}
	return fmt.Sprintf("= A1 %s − A2 %s", glyph.Number(a1), glyph.Number(a1-r.dict.CountDistinct(w)))
}

func (c *call) keyPosition() error {
	w, err := c.query(engine.ForKeyPosition)
	if err != nil {
		return err
	}
	return c.answer(number(c.ws.Index.KeyPosition(w)), glossKey)
}

func glossKey(r Result) string {
	pos := r.dict.Index().KeyPosition(r.window)
	return fmt.Sprintf("T[%d,%d] is the shortest suffix that occurs once in the window", pos, r.window.R)
}

type block struct {
	Ext         cell `json:"ext"`
	Occurrences int  `json:"occurrences"`
	Width       int  `json:"width"`
	Height      int  `json:"height"`
}

func (b block) lines() iter.Seq[string] {
	return linesOf(fmt.Sprint("ext ", b.Ext), fmt.Sprint("occurrences ", b.Occurrences),
		fmt.Sprint("width ", b.Width), fmt.Sprint("height ", b.Height))
}

func (c *call) locate() error {
	w, err := c.query(0)
	if err != nil {
		return err
	}
	at := c.ws.Index.Locate(w)
	return c.answer(block{cellOf(at.Ext), at.Occurrences, at.Width, at.Height}, nil)
}

// A substring is raw in plain form. In JSON, which cannot hold bytes, byte b is U+00b.
type substring struct {
	raw     string
	symbols []rune
}

func (s substring) lines() iter.Seq[string] { return linesOf(s.raw) }

func (s substring) MarshalText() ([]byte, error) { return []byte(string(s.symbols)), nil }

func (c *call) text() error {
	w, err := c.query(0)
	if err != nil {
		return err
	}
	return c.answer(substring{c.ws.spell(w), c.ws.Index.Substring(w)}, nil)
}

type sizes struct {
	Length     int   `json:"length"`
	Classes    int   `json:"classes"`
	PreTree    int   `json:"pretree"`
	SufTree    int   `json:"suftree"`
	Substrings int64 `json:"substrings"`
	Patterns   int64 `json:"patterns"`
	Absent     int   `json:"absent"`
}

func (s sizes) lines() iter.Seq[string] {
	return linesOf(fmt.Sprint("length ", s.Length), fmt.Sprint("classes ", s.Classes),
		fmt.Sprint("pretree ", s.PreTree), fmt.Sprint("suftree ", s.SufTree),
		fmt.Sprint("substrings ", s.Substrings), fmt.Sprint("patterns ", s.Patterns), fmt.Sprint("absent ", s.Absent))
}

func (c *call) stats() error {
	if err := c.end(); err != nil {
		return err
	}
	s := c.ws.Index.Stats()
	return c.answer(sizes{s.Length, s.Classes, s.PreTree, s.SufTree, s.Substrings, c.ws.Dict.Len(), len(c.ws.Absent)}, nil)
}

// find goes to the first occurrence that starts at or after the window's start and is not
// the window itself. After the last one it starts again.
func (c *call) find() error {
	pattern, err := c.pattern()
	if err != nil {
		return err
	}
	if err := c.end(); err != nil {
		return err
	}
	ix := c.ws.Index
	first, ok := ix.Find(pattern)
	if !ok {
		return fmt.Errorf("%s does not occur in the text", syntax.Excerpt(c.ws.Text.Rules.String(pattern)))
	}
	if err := c.prepare(engine.ForOccurrences); err != nil {
		return err
	}
	total, k := ix.CountIn(first, c.ws.whole()), 0
	if end := min(c.ws.Window.L+first.Len()-2, ix.Len()); end > 0 {
		k = ix.CountIn(first, engine.Range{L: 1, R: end}) % total
	}
	if ix.Occurrence(first, k) == c.ws.Window {
		k = (k + 1) % total
	}
	c.ws.Window = ix.Occurrence(first, k)
	c.result.Cells, c.result.Total = []engine.Range{c.ws.Window}, 1
	return c.answer(cellOf(c.ws.Window), remark("occurrence %s of %s", glyph.Number(int64(k+1)), glyph.Number(int64(total))))
}
