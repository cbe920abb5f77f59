// The commands that look inside the structure: its sizes, a cell's block, and the terms from
// which CountDistinct is made.

package commands

import (
	"fmt"
	"iter"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

var structureCommands = []language.Command{
	{Usage: "stats",
		Summary: "The length, and the numbers of classes, tree nodes, distinct substrings, patterns and absent patterns.",
		Run:     stats, Scope: language.WholeText},
	{Usage: `locate [L R | "STRING"]`, Example: "locate 2 3",
		Summary: "The block of the window's cell, or of the string's first occurrence: its top-left cell ext, its occurrences, its width and its height.",
		Run:     locate},
	{Usage: "keypos [L R]", Example: "keypos 1 5",
		Summary: "The key position: where the shortest suffix of the window that occurs only once in it starts.",
		Run:     keyPosition, Traits: language.SmallQuery, Tables: engine.ForKeyPosition},
	{Usage: "a1 [L R]", Example: "a1 1 5",
		Summary: "A1: the occurrences in the window that start at or before the key position.",
		Run:     a1, Scope: language.PatternsInWindow, Traits: language.SmallQuery, Tables: engine.ForKeyPosition},
	{Usage: "a2 [L R]", Example: "a2 1 5",
		Summary: "A2: how many of those repeat a pattern, so that CountDistinct is A1 − A2.",
		Run:     a2, Scope: language.PatternsInWindow, Traits: language.SmallQuery, Tables: engine.ForCountDistinct},
}

// sizes are the answer of stats.
type sizes struct {
	Length     int   `json:"length"`
	Classes    int   `json:"classes"`
	PreTree    int   `json:"pretree"`
	SufTree    int   `json:"suftree"`
	Substrings int64 `json:"substrings"`
	Patterns   int64 `json:"patterns"`
	Absent     int   `json:"absent"`
}

func (s sizes) Lines() iter.Seq[string] {
	return answer.Lines(
		fmt.Sprint("length ", s.Length),
		fmt.Sprint("classes ", s.Classes),
		fmt.Sprint("pretree ", s.PreTree),
		fmt.Sprint("suftree ", s.SufTree),
		fmt.Sprint("substrings ", s.Substrings),
		fmt.Sprint("patterns ", s.Patterns),
		fmt.Sprint("absent ", s.Absent),
	)
}

func stats(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	s := ws.Index.Stats()
	return sizes{
		Length: s.Length, Classes: s.Classes, PreTree: s.PreTree, SufTree: s.SufTree, Substrings: s.Substrings,
		Patterns: ws.Dict.Len(), Absent: ws.AbsentLen(),
	}, nil
}

// A block is the answer of locate.
type block struct {
	Ext         answer.Cell `json:"ext"`
	Occurrences int         `json:"occurrences"`
	Width       int         `json:"width"`
	Height      int         `json:"height"`
}

func (b block) Lines() iter.Seq[string] {
	return answer.Lines(
		fmt.Sprint("ext ", b.Ext),
		fmt.Sprint("occurrences ", b.Occurrences),
		fmt.Sprint("width ", b.Width),
		fmt.Sprint("height ", b.Height),
	)
}

func locate(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	if c.Args.AtString(ws) {
		moveToFirstOccurrence(c)
	} else {
		c.Args.MoveWindow(ws)
	}
	at := ws.Index.Locate(ws.Window)
	return block{Ext: answer.CellOf(at.Ext), Occurrences: at.Occurrences, Width: at.Width, Height: at.Height}, nil
}

// moveToFirstOccurrence takes a string, and moves the window to where it first occurs.
func moveToFirstOccurrence(c *language.Call) {
	ws := &c.Workspace
	pattern := c.Pattern()
	if c.Args.Err() == nil && !ws.Nucleotides {
		// This gives the notice for a ligature or a soft hyphen that hides an occurrence.
		_, err := ws.StringsOf(c.Ctx, []patterns.Pattern{pattern}, &c.Reporter)
		c.Args.Fail(err)
	}
	symbols, err := ws.Symbols(pattern.Spelling)
	c.Args.Fail(err)
	first, found := ws.Index.Find(symbols)
	if !found {
		c.Args.Fail(fmt.Errorf("%s does not occur in the text", notice.Excerpt(pattern.Spelling)))
	}
	if c.Args.Err() == nil {
		ws.Window = first
	}
}

func keyPosition(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	c.RemarkLater(func(dict *engine.Dictionary, w engine.Range) string {
		return fmt.Sprintf("T[%d,%d] is the shortest suffix that occurs once in the window", dict.Index().KeyPosition(w), w.R)
	})
	return answer.Number(c.Workspace.Index.KeyPosition(w)), nil
}

func a1(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	c.RemarkLater(func(dict *engine.Dictionary, w engine.Range) string {
		return fmt.Sprintf("occurrences that start at %d..%d, up to the key position", w.L, dict.Index().KeyPosition(w))
	})
	return answer.Number(c.Workspace.Dict.A1(w)), nil
}

func a2(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	c.RemarkLater(func(dict *engine.Dictionary, w engine.Range) string {
		return "of A1's " + notice.Count(dict.A1(w), "occurrence") + " repeat a pattern"
	})
	return answer.Number(c.Workspace.Dict.A2(w)), nil
}
