// The commands that measure: the open text, a family of words, or all binary strings of a length.

package commands

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"text/tabwriter"

	"bass/samples"
	"bass/tui/console/internal/answer"
	"bass/tui/console/internal/export"
	"bass/tui/console/internal/language"
	"bass/tui/internal/display"
	"bass/tui/internal/experiment"
	"bass/tui/internal/notice"
)

var experimentCommands = []language.Command{
	{Usage: "measure [NAME...]", Example: "measure classes events",
		Summary: "Sizes of the open text; alone, all of them. The measures are " + strings.Join(experiment.Names(), ", ") + ".",
		Run:     measure, Complete: language.Keywords(experiment.Names()...), Scope: language.WholeText, Shows: display.Page},
	{Usage: "sweep FAMILY FROM TO NAME... [csv [FILE [overwrite]]]", Example: "sweep thue-morse 16 4096 events",
		Summary: "Those measures on a sample, or on rules such as a=ab,b=a, at the lengths FROM, 2·FROM, … up to TO. " +
			"The explorer plots them against n and n log n.",
		Run: sweep, Complete: completeSweep, Traits: language.NeedsNoText | language.NeedsNoIndex, Shows: display.Sweep},
	{Usage: "extremes max|min NAME LENGTH", Example: "extremes max classes 10",
		Summary: fmt.Sprintf("Tries every string of a and b of a length up to %d: the extreme of a measure, "+
			"how many strings reach it, and the first of them.", experiment.MaxLength),
		Run: extremes, Traits: language.NeedsNoText | language.NeedsNoIndex, Shows: display.Extremes,
		Complete: language.Branch([]string{"max", "min"}, map[string]language.Completer{
			"max": language.OneOf(experiment.Names()...), "min": language.OneOf(experiment.Names()...)})},
}

// readMeasure takes the name of a measure.
func readMeasure(c *language.Call) experiment.Measure {
	m, _ := experiment.Find(language.Choice(&c.Args, experiment.Names()...)) // Choice records a mistake
	return m
}

// measured is the answer of measure: a name and a number on each line.
type measured struct{ experiment.Values }

func (m measured) Lines() iter.Seq[string] {
	return answer.LineEach(m.Values, func(v experiment.Value) string { return fmt.Sprint(v.Name, " ", v.Number) })
}

func measure(c *language.Call) (answer.Value, error) {
	var measures []experiment.Measure
	for c.Args.More() {
		measures = append(measures, readMeasure(c))
	}
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	if measures == nil {
		measures = experiment.Measures()
	}
	values, err := experiment.Take(c.Ctx, c.Workspace.Index, measures, c.Env.Progress)
	return measured{values}, err
}

// A sweepRequest is the arguments of sweep.
type sweepRequest struct {
	experiment.Sweep
	csv       bool
	file      string // where the CSV goes; "" prints it
	overwrite bool
}

func readSweep(c *language.Call) (sweepRequest, error) {
	var r sweepRequest
	r.Family = c.Args.Name("the family")
	r.From = c.Args.AtLeast("FROM", 1)
	r.To = c.Args.AtLeast("TO", 1)
	r.Measures = append(r.Measures, readMeasure(c))
	for c.Args.More() && !r.csv {
		if c.Args.Keyword("csv") {
			r.csv = true
		} else {
			r.Measures = append(r.Measures, readMeasure(c))
		}
	}
	if c.Args.More() {
		r.file = c.Args.File()
		r.overwrite = c.Args.Keyword("overwrite")
	}
	if r.file != "" && c.Env.ReadOnly {
		c.Args.Fail(errors.New("a lesson or a saved workspace cannot write files; leave out the file's name"))
	}
	return r, c.Args.End()
}

func sweep(c *language.Call) (answer.Value, error) {
	r, err := readSweep(c)
	if err != nil {
		return nil, err
	}
	var rows experiment.Rows
	if r.file == "" {
		rows, err = r.Run(c.Ctx, c.Env.Progress)
	} else {
		rows, err = sweepToFile(c, r)
	}
	if err != nil {
		return nil, err
	}
	c.Result.Display.Family = r.Family
	c.Result.Display.Plot = rows.Plot()
	if r.csv && r.file == "" {
		return sweepCSV(rows), nil
	}
	return sweepTable(rows), nil
}

// sweepToFile opens the file first, so that a bad name is refused before the work and not after it.
func sweepToFile(c *language.Call, r sweepRequest) (rows experiment.Rows, err error) {
	_, err = export.File(c, r.file, r.overwrite, func(out io.Writer) (err error) {
		rows, err = r.Run(c.Ctx, c.Env.Progress)
		if err == nil {
			_, err = io.WriteString(out, strings.Join(rows.Join(","), "\n")+"\n")
		}
		return err
	})
	return rows, err
}

// A sweepTable prints a sweep in aligned columns.
type sweepTable experiment.Rows

func (t sweepTable) Lines() iter.Seq[string] {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, line := range experiment.Rows(t).Join("\t") {
		fmt.Fprint(columns, line, "\t\n")
	}
	_ = columns.Flush() // a strings.Builder takes everything
	return strings.SplitSeq(strings.TrimSuffix(text.String(), "\n"), "\n")
}

// A sweepCSV prints a sweep as CSV. Its names and numbers need no quotes.
type sweepCSV experiment.Rows

func (t sweepCSV) Lines() iter.Seq[string] { return answer.Lines(experiment.Rows(t).Join(",")...) }

func completeSweep(before []string) (words []string, file bool) {
	const beforeNames = 3 // FAMILY FROM TO
	switch {
	case len(before) == 0:
		for _, sample := range samples.List() {
			if sample.DefaultLength > 0 {
				words = append(words, sample.Name)
			}
		}
		return words, false
	case len(before) < beforeNames:
		return nil, false
	case slices.Contains(before, "csv"):
		return language.FileThen(language.OneOf("overwrite"))(before[slices.Index(before, "csv")+1:])
	}
	return language.Keywords(append(experiment.Names(), "csv")...)(before)
}

// extreme is the answer of extremes.
type extreme experiment.Extreme

func (e extreme) Lines() iter.Seq[string] {
	return answer.Lines(fmt.Sprint("value ", e.Value), fmt.Sprint("strings ", e.Strings), "first "+e.First)
}

func extremes(c *language.Call) (answer.Value, error) {
	goal := language.Choice(&c.Args, experiment.Max, experiment.Min)
	m := readMeasure(c)
	length := c.Args.AtLeast("LENGTH", 1)
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	found, err := experiment.Extremes(c.Ctx, goal, m, length, c.Env.Progress)
	if err != nil {
		return nil, err
	}
	c.Result.Display.Text = found.First
	c.Remark(m.About + ", over " + notice.Count(int64(1)<<length, "string"))
	return extreme(found), nil
}
