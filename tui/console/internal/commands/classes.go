// The commands that list the classes and the trees' nodes, as the paper's tables do.

package commands

import (
	"fmt"
	"iter"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/display"
	"bass/tui/internal/experiment"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

var classCommands = []language.Command{
	{Usage: "classes [limit K]", Example: "classes",
		Summary: "Each class at its first block: its longest string, its occurrences, the block's size, and the lowest row of each column.",
		Run:     listClasses, Complete: language.OneOf("limit"), Scope: language.WholeText, Shows: display.Classes},
	{Usage: "nodes pretree|suftree [limit K]", Example: "nodes pretree",
		Summary: "Each node of a tree but the root: its strings, their occurrences, and its parent's longest string.",
		Run:     listNodes, Scope: language.WholeText, Shows: display.Nodes, Complete: language.Branch([]string{"pretree", "suftree"},
			map[string]language.Completer{"pretree": language.OneOf("limit"), "suftree": language.OneOf("limit")})},
}

// A classRow is one class. Its plain form is: 1 2 "ab": 2 occurrences, width 1, height 2, bottoms 1
type classRow struct {
	block
	Bottoms []int `json:"bottoms"`

	ws        *workspace.Workspace
	forScreen bool
}

func (row classRow) Lines() iter.Seq[string] {
	const shown = 12
	bottoms := row.Bottoms
	ellipsis := ""
	if row.forScreen && len(bottoms) > shown {
		bottoms = bottoms[:shown]
		ellipsis = " …"
	}
	longest := quoteBriefly(row.ws, engine.Range{L: row.Ext[0], R: row.Ext[1]})
	return answer.Lines(fmt.Sprintf("%s %s: %s, width %d, height %d, bottoms %s%s",
		row.Ext, longest, notice.Count(row.Occurrences, "occurrence"), row.Width, row.Height,
		strings.Trim(fmt.Sprint(bottoms), "[]"), ellipsis))
}

func listClasses(c *language.Call) (answer.Value, error) {
	const columnBytes = 64 // its bottom as a number, and as it is printed
	ws := c.Workspace      // a copy, since the call moves on to the next line
	total := ws.Index.Stats().Classes
	count, err := rowsToList(c, total, func(i int) engine.Range { return ws.Index.Class(i).Rep })
	if err != nil {
		return nil, err
	}
	// The rows are made one at a time, as they are printed, so only the widest needs memory.
	widest := 0
	for i := range count {
		widest = max(widest, ws.Index.Class(i).Width)
	}
	if err := budget.Ask(c.Ctx, "the widest class", columnBytes*int64(widest)); err != nil {
		return nil, err
	}
	c.Remark(glyph.Count(total, "class", "classes"))
	forScreen := c.Env.Limit > 0
	return answer.List{Len: count, Item: func(i int) answer.Value {
		class := ws.Index.Class(i)
		return classRow{
			block:   block{Ext: answer.CellOf(class.Rep), Occurrences: class.Occurrences, Width: class.Width, Height: class.Height},
			Bottoms: experiment.Bottoms(ws.Index, class),
			ws:      &ws, forScreen: forScreen,
		}
	}}, nil
}

// A nodeRow is one node. Its plain form is: 2 5 {"bb", "bba", "bbab"}: 1 occurrence, parent "b"
type nodeRow struct {
	Longest     answer.Cell  `json:"longest"`
	Shortest    int          `json:"shortest"`
	Occurrences int          `json:"occurrences"`
	Parent      *answer.Cell `json:"parent"` // nil under the root

	ws      *workspace.Workspace
	sufTree bool
}

func (row nodeRow) Lines() iter.Seq[string] {
	longest := row.Longest[1] - row.Longest[0] + 1
	var members []string
	if longest-row.Shortest >= 3 {
		members = []string{row.member(row.Shortest), "…", row.member(longest)}
	} else {
		for length := row.Shortest; length <= longest; length++ {
			members = append(members, row.member(length))
		}
	}
	parent := "the root"
	if row.Parent != nil {
		parent = quoteBriefly(row.ws, engine.Range{L: row.Parent[0], R: row.Parent[1]})
	}
	return answer.Lines(fmt.Sprintf("%s {%s}: %s, parent %s",
		row.Longest, strings.Join(members, ", "), notice.Count(row.Occurrences, "occurrence"), parent))
}

// member spells the node's string of a length: a prefix of the longest in PreTree, and a suffix in SufTree.
func (row nodeRow) member(length int) string {
	l, r := row.Longest[0], row.Longest[1]
	if row.sufTree {
		return quoteBriefly(row.ws, engine.Range{L: r - length + 1, R: r})
	}
	return quoteBriefly(row.ws, engine.Range{L: l, R: l + length - 1})
}

func listNodes(c *language.Call) (answer.Value, error) {
	ws := c.Workspace // a copy, since the call moves on to the next line
	sufTree := language.Choice(&c.Args, "pretree", "suftree") == "suftree"
	tree := ws.Index.PreTree()
	if sufTree {
		tree = ws.Index.SufTree()
	}
	total := tree.Len() - 1 // node 0 is the root, so row i is node i+1
	count, err := rowsToList(c, total, func(i int) engine.Range { return tree.Node(i + 1).Longest })
	if err != nil {
		return nil, err
	}
	c.Result.Display.SufTree = sufTree
	c.Remark(notice.Count(total, "node"))
	return answer.List{Len: count, Item: func(i int) answer.Value {
		node := tree.Node(i + 1)
		row := nodeRow{
			Longest: answer.CellOf(node.Longest), Shortest: node.Shortest, Occurrences: node.Occurrences,
			ws: &ws, sufTree: sufTree,
		}
		if node.Parent != 0 {
			row.Parent = new(answer.CellOf(tree.Node(node.Parent).Longest))
		}
		return row
	}}, nil
}

// rowsToList reads an optional limit K, and returns how many of total rows to list. For the
// explorer, it also notes the place that picking each row leads to.
func rowsToList(c *language.Call, total int, place func(row int) engine.Range) (int, error) {
	limits, err := c.Limits()
	if err != nil {
		return 0, err
	}
	if limits.Asked != workspace.NoLimit {
		total = min(total, limits.Asked)
	}
	count := c.Keep(total)
	if c.Env.Limit > 0 {
		for row := range count {
			c.Result.Display.Places = append(c.Result.Display.Places, place(row))
		}
	}
	return count, nil
}

// quoteBriefly quotes a substring, or the two ends of a long one.
func quoteBriefly(ws *workspace.Workspace, w engine.Range) string {
	const end = 10
	if w.Len() <= 3*end {
		return syntax.Quote(ws.Spell(w))
	}
	head := engine.Range{L: w.L, R: w.L + end - 1}
	tail := engine.Range{L: w.R - end + 1, R: w.R}
	return syntax.Quote(ws.Spell(head)) + "…" + syntax.Quote(ws.Spell(tail))
}
