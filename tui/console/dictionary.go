// The commands that edit the dictionary. Each answers with the number of patterns afterwards.

package console

import (
	"errors"
	"fmt"
	"slices"

	"bass/engine"
)

var errAll = errors.New("the dictionary of all substrings cannot be edited; clear it first")

func (c *call) add() error {
	ranges, patterns, err := c.operands()
	if err != nil {
		return err
	}
	return c.include(ranges, patterns)
}

// operands takes the rest of a line of ranges and literals. None means the window.
func (c *call) operands() (ranges []engine.Range, patterns [][]rune, err error) {
	if c.args.Done() {
		ranges = append(ranges, c.ws.Window)
	}
	for !c.args.Done() {
		w, given, err := c.span()
		if given {
			ranges = append(ranges, w)
		} else {
			var pattern []rune
			pattern, err = c.pattern()
			patterns = append(patterns, pattern)
		}
		if err != nil {
			return nil, nil, err
		}
	}
	return ranges, patterns, c.end()
}

// toEdit returns what an edit is about, as ranges and as the strings that do not occur.
func (c *call) toEdit(ranges []engine.Range, patterns [][]rune) (all []engine.Range, absent []string, err error) {
	if c.ws.Dict.Implicit() {
		return nil, nil, errAll
	}
	found, absent, err := c.search(patterns)
	return joined(ranges, found), absent, err
}

func (c *call) include(ranges []engine.Range, patterns [][]rune) error {
	ranges, absent, err := c.toEdit(ranges, patterns)
	if err != nil {
		return err
	}
	d, err := c.extended(ranges)
	if err != nil {
		return err
	}
	if len(absent) > 0 {
		c.noteAbsent(absent)
	}
	c.ws.recipe.added = c.ws.recipe.added.with(ranges)
	return c.edited(d, union(c.ws.Absent, absent))
}

func (c *call) extended(ranges []engine.Range) (*engine.Dictionary, error) {
	if err := affordPatterns(len(ranges)); err != nil {
		return nil, err
	}
	return c.ws.Dict.Add(ranges...)
}

// union merges two sorted sets, which stay as they are.
func union(a, b []string) []string {
	if len(b) == 0 {
		return a
	}
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

func (c *call) remove() error {
	ranges, patterns, err := c.operands()
	if err != nil {
		return err
	}
	ranges, absent, err := c.toEdit(ranges, patterns)
	if err != nil {
		return err
	}
	d, err := c.ws.Dict.Remove(ranges...)
	if err != nil {
		return err
	}
	left := c.ws.Absent
	if len(absent) > 0 {
		left = slices.DeleteFunc(slices.Clone(left), func(s string) bool {
			_, named := slices.BinarySearch(absent, s)
			return named
		})
	}
	c.ws.recipe.removed = c.ws.recipe.removed.with(ranges)
	return c.edited(d, left)
}

// edited installs a dictionary that has only grown or only shrunk.
func (c *call) edited(d *engine.Dictionary, absent []string) error {
	change := d.Len() - c.ws.Dict.Len()
	if change != 0 || len(absent) != len(c.ws.Absent) {
		c.ws.Edited, c.ws.recipe.borrowed = true, false
	}
	c.ws.Dict, c.ws.Absent = d, absent
	return c.answerSize(change)
}

func (c *call) answerSize(change int64) error {
	return c.answer(number(c.ws.Dict.Len()), func(Result) string {
		switch {
		case change > 0:
			return "in all; " + counted(change, "pattern") + " added"
		case change < 0:
			return "left; " + counted(-change, "pattern") + " removed"
		}
		return "in all, as before"
	})
}

func (c *call) generate() error {
	if c.args.Done() {
		return c.expected("the kind")
	}
	k, err := parseKind(c.args.Word())
	if err != nil {
		return err
	}
	if err := c.end(); err != nil {
		return err
	}
	return c.includeKind(k)
}

func (c *call) includeKind(k kind) error {
	d := c.ws.Dict
	switch {
	case d.Implicit():
		c.note("the dictionary holds all substrings already, and cannot be edited; clear it first")
		return c.answerSize(0)
	case k == allSubstrings:
		d = c.ws.Index.AllSubstrings()
	default:
		ranges, err := c.members(k)
		if err != nil {
			return err
		}
		if d, err = c.extended(ranges); err != nil {
			return err
		}
	}
	if !slices.Contains(c.ws.recipe.kinds, k) {
		c.ws.recipe.kinds = joined(c.ws.recipe.kinds, []kind{k})
		c.ws.Edited, c.ws.recipe.borrowed = true, false
	}
	return c.edited(d, c.ws.Absent)
}

func (c *call) clear() error {
	if err := c.end(); err != nil {
		return err
	}
	before := c.ws.Dict.Len()
	c.ws.Edited = c.ws.Edited || before > 0 || len(c.ws.Absent) > 0
	if err := c.fill(contents{threshold: c.ws.recipe.threshold}); err != nil {
		return err
	}
	return c.answerSize(-before)
}

func (c *call) dict() error {
	file, encoding, err := c.listFile()
	if err != nil {
		return err
	}
	patterns, err := c.readPatterns(file, c.ws.Text.Rules, encoding)
	if err != nil {
		return err
	}
	return c.include(nil, patterns)
}

func (c *call) ranges() error {
	file, encoding, err := c.listFile()
	if err != nil {
		return err
	}
	text := c.ws.Text
	ranges, err := c.readRanges(file, &text, encoding)
	if err != nil {
		return err
	}
	return c.include(ranges, nil)
}

// listFile takes the rest of a line that is FILE [encoding E].
func (c *call) listFile() (file, encoding string, err error) {
	encoding = c.ws.encoding
	if file, err = c.name("the file's name"); err == nil && c.args.Keyword("encoding") {
		encoding, err = c.name("the encoding")
	}
	if err == nil {
		err = c.end()
	}
	return file, encoding, err
}

func (c *call) threshold() error {
	if !c.args.Done() {
		m, err := c.number("M", 0)
		if err != nil {
			return err
		}
		c.setThreshold(m)
	}
	if err := c.end(); err != nil {
		return err
	}
	return c.answer(number(c.ws.Dict.Threshold()), func(r Result) string {
		return fmt.Sprintf("%s pending", counted(r.dict.Pending(), "edit"))
	})
}

func (c *call) setThreshold(m int) {
	c.ws.Dict, c.ws.recipe.threshold = c.ws.Dict.WithThreshold(m), m
}
