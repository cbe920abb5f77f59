// Package experiment answers a researcher's questions about the structure: how large its parts
// are on one text, how they grow along a family of words, which string makes them largest, and
// whether a claim about them holds. It also lists the classes and the trees' nodes.
//
//	measures.go              the table of measures; a new measure is one more row
//	formula.go, values.go    arithmetic on the measures, and its results on one text
//	sweep.go                 families of words
//	search.go, estimate.go   all strings of a length, and whether they are too many
//	extremes.go, check.go    the two questions that a search answers
package experiment

import (
	"context"
	"slices"

	"bass/engine"
	"bass/engine/generate"
)

// A measure is a number that depends on a text alone, and not on a dictionary. It must stay
// the same when the text's letters are renamed: a search relies on that.
type measure struct {
	name  string
	about string
	// mirror is the measure that has the same value on the reversed text, which halves the
	// work of a search. If in doubt, leave it out.
	mirror string
	cost   float64 // nanoseconds a symbol beyond the index, roughly
	count  counter
}

// A counter finds the value of a measure. It fails only if ctx is cancelled or its budget refuses.
type counter func(ctx context.Context, text *subject) (int64, error)

// A subject is a text that is being measured, with what several measures share.
type subject struct {
	index  *engine.Index
	events *engine.EventCounts // nil until they are counted
}

var table = []measure{
	{name: "length", about: "symbols in the text", mirror: "length",
		count: fromStats(func(s engine.Stats) int64 { return int64(s.Length) })},
	{name: "substrings", about: "distinct substrings", mirror: "substrings",
		count: fromStats(func(s engine.Stats) int64 { return s.Substrings })},
	{name: "classes", about: "equivalence classes", mirror: "classes",
		count: fromStats(func(s engine.Stats) int64 { return int64(s.Classes) })},
	{name: "pretree", about: "nodes of PreTree, without the root", mirror: "suftree",
		count: fromStats(func(s engine.Stats) int64 { return int64(s.PreTree) })},
	{name: "suftree", about: "nodes of SufTree, without the root", mirror: "pretree",
		count: fromStats(func(s engine.Stats) int64 { return int64(s.SufTree) })},
	{name: "events", about: "events in all the sets E", mirror: "fevents", cost: 70,
		count: fromEvents(func(c engine.EventCounts) int64 { return c.E })},
	{name: "fevents", about: "events in all the sets F", mirror: "events", cost: 70,
		count: fromEvents(func(c engine.EventCounts) int64 { return c.F })},
	{name: "additions", about: "range additions of A2, those of weight 0 too", cost: 140,
		count: fromEvents(func(c engine.EventCounts) int64 { return c.Additions })},
	{name: "palindromes", about: "distinct palindromes", mirror: "palindromes", cost: 100,
		count: fromGenerator(generate.KindPalindromes)},
	{name: "squares", about: "distinct squares", mirror: "squares", cost: 280,
		count: fromGenerator(generate.KindSquares)},
}

func fromStats(field func(engine.Stats) int64) counter {
	return func(_ context.Context, text *subject) (int64, error) { return field(text.index.Stats()), nil }
}

func fromEvents(field func(engine.EventCounts) int64) counter {
	return func(ctx context.Context, text *subject) (int64, error) {
		if text.events == nil {
			counts, err := text.index.CountEvents(ctx)
			if err != nil {
				return 0, err
			}
			text.events = &counts
		}
		return field(*text.events), nil
	}
}

func fromGenerator(kind generate.Kind) counter {
	return func(ctx context.Context, text *subject) (int64, error) {
		patterns, err := generate.Patterns(ctx, text.index, kind, 0)
		return int64(len(patterns)), err
	}
}

// Names returns the name of every measure.
func Names() []string {
	var names []string
	for _, m := range table {
		names = append(names, m.name)
	}
	return names
}

// rowOf returns the row of the table that has a name, or −1.
func rowOf(name string) int {
	return slices.IndexFunc(table, func(m measure) bool { return m.name == name })
}

// counts are the measures of one text, by their rows. Those that no formula uses are 0.
type counts []float64

// take fills in the measures of these rows.
func (c counts) take(ctx context.Context, ix *engine.Index, rows []int, progress engine.Progress) error {
	text := &subject{index: ix}
	for i, row := range rows {
		report(progress, "counting "+table[row].name, float64(i)/float64(len(rows)))
		number, err := table[row].count(ctx, text)
		if err != nil {
			return err
		}
		c[row] = float64(number) // exact, since even the substrings are fewer than 2^53
	}
	return nil
}

// About says what a measure counts, or returns "" if there is none of that name.
func About(name string) string {
	if row := rowOf(name); row >= 0 {
		return table[row].about
	}
	return ""
}
