// The commands that try every string of some lengths.

package commands

import (
	"encoding/json"
	"fmt"
	"iter"
	"strings"

	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/language"
	"bass/tui/internal/display"
	"bass/tui/internal/experiment"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

var searchCommands = []language.Command{
	{Usage: "extremes max|min NAME LENGTH|A..B [letters K]", Example: "extremes max events 1..10",
		Summary: "Tries every string of a and b, or of K letters: the extreme at each length, how many strings reach it, and the first.",
		Run:     extremes, Traits: language.NeedsNoText | language.NeedsNoIndex, Shows: display.Extremes,
		Complete: language.Branch([]string{"max", "min"}, map[string]language.Completer{"max": completeExtremes, "min": completeExtremes})},
	{Usage: `check "NAME < NAME" LENGTH|A..B [letters K]`, Example: `check "pretree = suftree" 10`,
		Summary: "Tries a claim on every string up to LENGTH, and gives the shortest counterexample. It may compare with < <= = != >= >.",
		Run:     check, Traits: language.NeedsNoText | language.NeedsNoIndex, Shows: display.Extremes,
		Complete: completeLetters},
}

// completeLetters offers the keyword that may follow a formula or a claim, and the lengths.
var completeLetters = language.AfterFirst(language.AfterFirst(language.OneOf("letters")))

func completeExtremes(before []string) (words []string, file bool) {
	if len(before) == 0 {
		return experiment.Names(), false
	}
	return completeLetters(before)
}

// readStrings takes LENGTH or A..B, and then any letters K. One length is both From and To.
func readStrings(c *language.Call) (set experiment.Strings, isRange bool) {
	set.From = c.Args.AtLeast("LENGTH", 1)
	set.To = set.From
	if isRange = c.Args.More() && !c.Args.AtKeyword("letters"); isRange {
		c.Args.Link()
		set.To = c.Args.AtLeast("B", 1)
	}
	set.Letters = 2
	if c.Args.Keyword("letters") {
		set.Letters = c.Args.AtLeast("K", 1)
	}
	return set, isRange
}

// orNull returns nil for "", which JSON spells as null.
func orNull(s string) *string {
	if s == "" {
		return nil
	}
	return &s
}

// An extreme is the answer of extremes for one length.
type extreme struct {
	Length  int               `json:"length,omitempty"` // only in a list
	Value   experiment.Number `json:"value"`
	Strings int64             `json:"strings"`
	First   *string           `json:"first"`
}

func (e extreme) first() string {
	if e.First == nil {
		return "null"
	}
	return *e.First
}

func (e extreme) Lines() iter.Seq[string] {
	return answer.Lines(fmt.Sprint("value ", e.Value), fmt.Sprint("strings ", e.Strings), "first "+e.first())
}

// An extremesTable is the answer for a range of lengths.
type extremesTable []extreme

func (t extremesTable) Lines() iter.Seq[string] {
	table := [][]string{{"length", "value", "strings", "first"}}
	for _, e := range t {
		table = append(table, []string{fmt.Sprint(e.Length), e.Value.String(), fmt.Sprint(e.Strings), e.first()})
	}
	return aligned(table)
}

func extremes(c *language.Call) (answer.Value, error) {
	goal := language.Choice(&c.Args, experiment.Max, experiment.Min)
	formula := readFormula(c)
	set, isRange := readStrings(c)
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	all, err := experiment.Extremes(c.Ctx, goal, formula, set, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	if !isRange {
		e := all[0]
		c.Result.Display.Text = e.First
		c.Remark(formula.About() + ", over " + notice.Count(set.Count(), "string"))
		return extreme{Value: e.Value, Strings: e.Strings, First: orNull(e.First)}, nil
	}
	var rows extremesTable
	var sequence []string
	for _, e := range all {
		rows = append(rows, extreme{Length: e.Length, Value: e.Value, Strings: e.Strings, First: orNull(e.First)})
		sequence = append(sequence, e.Value.String())
		c.Result.Display.Firsts = append(c.Result.Display.Firsts, e.First)
	}
	showChart(c, experiment.ExtremesChart(goal, formula, set, all))
	c.Remark(strings.Join(sequence, ","))
	return rows, nil
}

// A verdict is the answer of check.
type verdict struct {
	experiment.Verdict
	claim experiment.Claim
	set   experiment.Strings
}

func (v verdict) MarshalJSON() ([]byte, error) {
	var out struct {
		Holds          bool               `json:"holds"`
		Counterexample *string            `json:"counterexample"`
		Left           *experiment.Number `json:"left"`
		Right          *experiment.Number `json:"right"`
	}
	out.Holds = v.Counterexample == ""
	if !out.Holds {
		out.Counterexample = &v.Counterexample
		out.Left, out.Right = &v.Left, &v.Right
	}
	return json.Marshal(out)
}

func (v verdict) Lines() iter.Seq[string] {
	if v.Counterexample != "" {
		return answer.Lines("fails on "+v.Counterexample,
			v.claim.Left.Name+" is "+v.Left.Exact(), v.claim.Right.Name+" is "+v.Right.Exact())
	}
	return answer.Lines(fmt.Sprintf("holds on %s of %s, at the lengths %d to %d",
		notice.Count(v.set.Count()-v.PassedOver, "string"), v.set.Alphabet(), v.set.From, v.set.To))
}

func check(c *language.Call) (answer.Value, error) {
	claim := readParsed(c, "the claim", experiment.ParseClaim)
	set, isRange := readStrings(c)
	if !isRange {
		set.From = 1
	}
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	found, err := experiment.Check(c.Ctx, claim, set, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	if found.Counterexample == "" && found.PassedOver > 0 {
		c.Reporter.Tell(fmt.Sprintf("passed over %s of %s, on which a side has no value",
			glyph.Number(found.PassedOver), notice.Count(set.Count(), "string")))
	}
	if found.Counterexample != "" {
		c.Remark("the shortest counterexample to " + claim.Name)
	}
	c.Result.Display.Text = found.Counterexample
	return verdict{Verdict: found, claim: claim, set: set}, nil
}
