// The second string S, and its longest common substrings with the text.
//
// lcs and shared go by matching statistics, and so never need the text's index. affixlcs and the
// explanation of lcs use the paper's structure on both strings.

package commands

import (
	"fmt"
	"iter"

	"bass/engine"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/console/internal/load"
	"bass/tui/internal/display"
	"bass/tui/internal/files"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

var lcsCommands = []language.Command{
	{Usage: `other ["STRING" | file FILE [record R] | none]`, Example: `other "babba"`,
		Summary: "Sets, drops or names the second string S.",
		Run:     other, Traits: language.NeedsNoIndex,
		Complete: language.Branch([]string{"file", "none"}, map[string]language.Completer{"file": load.CompleteRequest})},
	{Usage: "lcs [L R]", Example: "lcs 2 5",
		Summary: "A longest common substring of S and the window.",
		Run:     lcs, Scope: language.TextInWindow, Traits: language.SmallQuery | language.NeedsNoIndex},
	{Usage: "affixlcs prefix|suffix I prefix|suffix J", Example: "affixlcs prefix 3 suffix 2",
		Summary: "The same for a prefix or suffix of S, then one of the text. " +
			"Prefix I is 1..I, suffix I starts at I, and m is the length of S.",
		Run: affixLCS, Traits: language.NeedsNoIndex, Complete: completeSides},
	{Usage: "shared [limit K]", Example: "shared limit 3",
		Summary: "The passages of the text that occur in S and cannot grow, the longest first: l and r in the text, then in S.",
		Run:     shared, Scope: language.WholeText, Traits: language.NeedsNoIndex, Complete: language.OneOf("limit"), Shows: display.Chart},
}

func other(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	switch {
	case c.Args.Keyword("none"):
		ws.DropOther()
		return nil, nil
	case c.Args.Keyword("file"):
		r, err := load.ParseRequest(c, ws.OtherOptions())
		if err != nil {
			return nil, err
		}
		if err := load.Other(c, r); err != nil {
			return nil, err
		}
	case c.Args.More():
		s := c.Literal()
		name := ""
		if c.Args.Keyword("name") {
			name = c.Args.Name("the name")
		}
		c.Args.Fail(ws.TypeOther(s, name))
	case ws.Other.Symbols == nil:
		return nil, workspace.ErrNoOther
	}
	return answer.Summary{Name: ws.Other.Name, Length: len(ws.Other.Symbols)}, nil
}

func lcs(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	tellThatRulesSkipOther(c)
	index, err := c.Workspace.LCSIndex(c.Ctx, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	c.Workspace.View.Tab = workspace.LCSTab
	return commonSubstring(c, index.LCS(w)), nil
}

// A passageRow is one shared passage. Its plain form is: 7 11 1 5
type passageRow struct {
	Text  answer.Cell `json:"text"`
	Other answer.Cell `json:"other"`
}

func (row passageRow) Lines() iter.Seq[string] {
	return answer.Lines(row.Text.String() + " " + row.Other.String())
}

func shared(c *language.Call) (answer.Value, error) {
	limits, err := c.Limits()
	if err != nil {
		return nil, err
	}
	tellThatRulesSkipOther(c)
	index, err := c.Workspace.LCSIndex(c.Ctx, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	passages, err := index.Shared(c.Ctx)
	if err != nil {
		return nil, err
	}
	c.Workspace.View.Tab = workspace.LCSTab
	c.Remark(notice.Count(passages.Len(), "passage") + " in all")
	asked := int(limits.Total(int64(passages.Len())))
	return answer.List{Len: c.Keep(asked), Item: func(i int) answer.Value {
		m := passages.At(i)
		return passageRow{Text: answer.CellOf(m.Text), Other: answer.CellOf(m.Other)}
	}}, nil
}

// pairLCS is lcs by the paper's structure, for its explanation. Where several longest common
// substrings tie, the two may pick different ones.
func pairLCS(c *language.Call) (answer.Value, error) {
	w, err := c.Window()
	if err != nil {
		return nil, err
	}
	tellThatRulesSkipOther(c)
	pair, err := c.Workspace.Pair(c.Ctx, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	return commonSubstring(c, pair.LCS(w)), nil
}

// tellThatRulesSkipOther gives its notice once, with the first answer.
func tellThatRulesSkipOther(c *language.Call) {
	if !c.Workspace.HasCompared() && c.Workspace.Expands() {
		c.Reporter.Tell("strands and codes apply to patterns only: the second string is compared as it is written")
	}
}

// commonSubstring answers with a match, which the explorer lights and spells.
func commonSubstring(c *language.Call, m engine.Match) answer.Value {
	if m.Len() == 0 {
		c.Remark("nothing in common")
		return answer.Match{}
	}
	c.Result.Cells, c.Result.Total = []engine.Range{m.Text}, 1
	symbols, rules := c.Workspace.Substring(m.Text), c.Workspace.Text.Rules
	c.RemarkLater(func(*engine.Dictionary, engine.Range) string { return files.StartOf(symbols, rules) })
	return answer.Match(m)
}

func affixLCS(c *language.Call) (answer.Value, error) {
	ws := &c.Workspace
	if ws.Other.Symbols == nil {
		return nil, workspace.ErrNoOther
	}
	ofOther, inOther := parseAffix(c, "the second string", len(ws.Other.Symbols))
	ofText, inText := parseAffix(c, "the text", ws.Len())
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	tellThatRulesSkipOther(c)
	pair, err := ws.Pair(c.Ctx, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	if err := pair.PrepareAffixLCS(c.Ctx, ofOther, ofText); err != nil {
		return nil, err
	}
	m, err := pair.AffixLCS(ofOther, ofText)
	if err != nil {
		return nil, err
	}
	c.Result.Compared = &language.Comparison{Other: inOther, Text: inText, Match: m}
	return commonSubstring(c, m), nil
}

var sides = []string{"prefix", "suffix"}

func completeSides(before []string) (words []string, file bool) {
	if len(before) == 0 || len(before) == 2 {
		return sides, false
	}
	return nil, false
}

// parseAffix reads a side and a position in a string of the given length, which messages call
// what. It returns the affix, and the range that it covers.
func parseAffix(c *language.Call, what string, length int) (engine.Affix, engine.Range) {
	side := language.Choice(&c.Args, sides...)
	at, given := c.Args.Position('n', c.Workspace.Len())
	if !given {
		at, given = c.Args.Position('m', len(c.Workspace.Other.Symbols))
	}
	if !given {
		c.Args.Missing("a position in " + what)
	} else if at < 1 || at > length {
		c.Args.Fail(fmt.Errorf("%s %d is outside %s: the valid range is 1..%d", side, at, what, length))
	}
	if side == "suffix" {
		return engine.Affix{Suffix: true, At: at}, engine.Range{L: at, R: length}
	}
	return engine.Affix{At: at}, engine.Range{L: 1, R: at}
}
