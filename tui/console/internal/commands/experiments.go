// The commands that measure the open text, or families of words. Those that search all strings
// are in searches.go.

package commands

import (
	"encoding/csv"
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
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/display"
	"bass/tui/internal/experiment"
	"bass/tui/internal/notice"
	"bass/views/growth"
)

var experimentCommands = slices.Concat(measureCommands, searchCommands)

var measureCommands = []language.Command{
	{Usage: "measure [NAME...]", Example: "measure classes events/n",
		Summary: "Sizes of the open text; alone, all of them. A NAME is " + strings.Join(experiment.Names(), ", ") +
			`, or a formula such as "events/(n*log2(n))".`,
		Run: measure, Complete: language.Keywords(experiment.Names()...), Scope: language.WholeText, Shows: display.Page},
	{Usage: "sweep FAMILY... FROM TO [by K] NAME... [csv [FILE [overwrite]]]", Example: "sweep thue-morse fibonacci 16 4096 events",
		Summary: "Measures and plots samples, rules such as a=ab,b=a, or the prefixes of the open text (text), " +
			"at lengths that double or grow by K.",
		Run: sweep, Complete: completeSweep, Traits: language.NeedsNoText | language.NeedsNoIndex, Shows: display.Sweep},
}

// readParsed takes a formula or a claim. Only one with spaces must be quoted.
func readParsed[T experiment.Formula | experiment.Claim](c *language.Call, what string, parse func(string) (T, error)) (parsed T) {
	var typed string
	var err error
	switch {
	case c.Args.Done():
		c.Args.Missing(what)
		return parsed
	case c.Args.AtLiteral() || strings.ContainsAny(c.Args.BareAhead(), "()"):
		typed, err = c.Args.QuotedOrBare()
		c.Args.Fail(err)
	default:
		typed = c.Args.Word()
	}
	parsed, err = parse(typed)
	if mistake, ok := errors.AsType[*experiment.Mistake](err); ok {
		if near := syntax.Nearest(mistake.Unknown, experiment.Names()); near != "" {
			mistake.Problem += "; did you mean " + near + "?"
		}
	}
	c.Args.Fail(err)
	return parsed
}

func readFormula(c *language.Call) experiment.Formula {
	return readParsed(c, "a formula or a measure ("+strings.Join(experiment.Names(), ", ")+")", experiment.Parse)
}

// measured is the answer of measure: a name and a number on each line.
type measured struct{ experiment.Values }

func (m measured) Lines() iter.Seq[string] {
	return answer.LineEach(m.Values, func(v experiment.Value) string { return fmt.Sprint(v.Name, " ", v.Number) })
}

func measure(c *language.Call) (answer.Value, error) {
	var formulas []experiment.Formula
	for c.Args.More() {
		formulas = append(formulas, readFormula(c))
	}
	if err := c.Args.End(); err != nil {
		return nil, err
	}
	if formulas == nil {
		formulas = experiment.Measures()
	}
	values, err := experiment.Take(c.Ctx, c.Workspace.Index, formulas, c.Env.Progress)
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
	r.Text = c.Workspace.Text.Symbols
	r.Families = []string{c.Args.Name("the family")}
	for c.Args.More() && !atNumber(c.Args.Scanner) {
		r.Families = append(r.Families, c.Args.Name("the family"))
	}
	r.From = c.Args.AtLeast("FROM", 1)
	if c.Args.Keyword("n") {
		r.To = len(r.Text)
	} else {
		r.To = c.Args.AtLeast("TO", 1)
	}
	if c.Args.Keyword("by") {
		r.By = c.Args.AtLeast("K", 1)
	}
	r.Formulas = append(r.Formulas, readFormula(c))
	for c.Args.More() && !r.csv {
		if c.Args.Keyword("csv") {
			r.csv = true
		} else {
			r.Formulas = append(r.Formulas, readFormula(c))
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

// atNumber reports whether a whole number comes next.
func atNumber(ahead syntax.Scanner) bool {
	_, ok := ahead.Number()
	return ok
}

func sweep(c *language.Call) (answer.Value, error) {
	r, err := readSweep(c)
	if err != nil {
		return nil, err
	}
	var rows sweepTable
	if r.file == "" {
		rows, err = r.Run(c.Ctx, c.Env.Progress)
	} else {
		rows, err = sweepToFile(c, r)
	}
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(r.Families, experiment.IsText) && r.To > len(r.Text) {
		c.Reporter.Tell("the open text has " + notice.Count(len(r.Text), "symbol") + ", so it has no longer rows")
	}
	showChart(c, r.Chart(rows))
	showReleasedPlot(&c.Result.Display, r.Families[0])
	if r.csv && r.file == "" {
		return sweepCSV(rows), nil
	}
	return rows, nil
}

// showChart hands a chart to the explorer, and keeps it for export plot.
func showChart(c *language.Call, chart *growth.Chart) {
	c.Result.Display.Chart = chart
	c.Workspace.Plot = chart
}

// sweepToFile opens the file first, so that a bad name is refused before the work and not after it.
func sweepToFile(c *language.Call, r sweepRequest) (rows sweepTable, err error) {
	_, err = export.File(c, r.file, r.overwrite, func(out io.Writer) (err error) {
		rows, err = r.Run(c.Ctx, c.Env.Progress)
		if err != nil {
			return err
		}
		return sweepCSV(rows).write(out)
	})
	return rows, err
}

// A sweepTable prints a sweep in aligned columns.
type sweepTable []experiment.Row

func (t sweepTable) Lines() iter.Seq[string] { return aligned(t.cells(experiment.Number.String)) }

// cells returns the headings, and then the rows. The family has a column only if there are several.
func (t sweepTable) cells(spell func(experiment.Number) string) [][]string {
	skipped := 1
	if slices.ContainsFunc(t, func(row experiment.Row) bool { return row.Family != t[0].Family }) {
		skipped = 0
	}
	headings := []string{"family"}
	for _, v := range t[0].Values {
		headings = append(headings, v.Name)
	}
	table := [][]string{headings[skipped:]}
	for _, row := range t {
		cells := []string{row.Family}
		for _, v := range row.Values {
			cells = append(cells, spell(v.Number))
		}
		table = append(table, cells[skipped:])
	}
	return table
}

// aligned returns the lines of a table, with its columns flush right.
func aligned(table [][]string) iter.Seq[string] {
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, cells := range table {
		fmt.Fprint(columns, strings.Join(cells, "\t"), "\t\n")
	}
	_ = columns.Flush() // a strings.Builder takes everything
	return strings.SplitSeq(strings.TrimSuffix(text.String(), "\n"), "\n")
}

// A sweepCSV prints a sweep as CSV, with every digit.
type sweepCSV []experiment.Row

func (t sweepCSV) write(out io.Writer) error {
	return csv.NewWriter(out).WriteAll(sweepTable(t).cells(experiment.Number.Exact))
}

func (t sweepCSV) Lines() iter.Seq[string] {
	var text strings.Builder
	_ = t.write(&text) // a strings.Builder takes everything
	return strings.SplitSeq(strings.TrimSuffix(text.String(), "\n"), "\n")
}

func completeSweep(before []string) (words []string, file bool) {
	from := slices.IndexFunc(before, func(word string) bool { return strings.Trim(word, "0123456789") == "" })
	switch {
	case from < 0:
		for _, sample := range samples.List() {
			if sample.DefaultLength > 0 {
				words = append(words, sample.Name)
			}
		}
		return language.Keywords(append(words, experiment.TextFamily)...)(before)
	case len(before) == from+1 || before[len(before)-1] == "by":
		return nil, false
	case len(before) == from+2:
		return append(experiment.Names(), "by"), false
	case slices.Contains(before, "csv"):
		return language.FileThen(language.OneOf("overwrite"))(before[slices.Index(before, "csv")+1:])
	}
	return language.Keywords(append(experiment.Names(), "csv")...)(before)
}
