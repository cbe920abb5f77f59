// Package experiment answers a researcher's questions about the structure: how large
// its parts are on one text, how they grow along a family of words, and which binary
// string makes them largest. It also lists the classes and the trees' nodes.
//
// This file has the table of measures. [Take], [Sweep.Run] and [Extremes] work with any
// row of it, so a new measure is one more row.
package experiment

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/generate"
)

// A Measure is a number that depends on a text alone, and not on a dictionary. It must
// stay the same when the text's letters are renamed: [Extremes] relies on that.
type Measure struct {
	Name  string
	About string
	count counter
	// reversible says that a text and its reverse have the same value, which
	// halves the work of [Extremes]. If in doubt, leave it false.
	reversible bool
}

// A counter finds the value of a measure. It fails only if ctx is cancelled or its budget refuses.
type counter func(ctx context.Context, text *subject) (int64, error)

// A subject is a text that is being measured, with what several measures share.
type subject struct {
	index  *engine.Index
	events *engine.EventCounts // nil until they are counted
}

// lengthMeasure has a name of its own because every row of a sweep begins with it.
var lengthMeasure = Measure{Name: "length", About: "symbols in the text", reversible: true,
	count: fromStats(func(s engine.Stats) int64 { return int64(s.Length) })}

var table = []Measure{
	lengthMeasure,
	{Name: "substrings", About: "distinct substrings", reversible: true,
		count: fromStats(func(s engine.Stats) int64 { return s.Substrings })},
	{Name: "classes", About: "equivalence classes", reversible: true,
		count: fromStats(func(s engine.Stats) int64 { return int64(s.Classes) })},
	{Name: "pretree", About: "nodes of PreTree, without the root",
		count: fromStats(func(s engine.Stats) int64 { return int64(s.PreTree) })},
	{Name: "suftree", About: "nodes of SufTree, without the root",
		count: fromStats(func(s engine.Stats) int64 { return int64(s.SufTree) })},
	{Name: "events", About: "events in all the sets E",
		count: fromEvents(func(c engine.EventCounts) int64 { return c.E })},
	{Name: "fevents", About: "events in all the sets F",
		count: fromEvents(func(c engine.EventCounts) int64 { return c.F })},
	{Name: "additions", About: "range additions of A2, those of weight 0 too",
		count: fromEvents(func(c engine.EventCounts) int64 { return c.Additions })},
	{Name: "palindromes", About: "distinct palindromes", reversible: true,
		count: fromGenerator(generate.KindPalindromes)},
	{Name: "squares", About: "distinct squares", reversible: true,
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

// Measures returns every measure.
func Measures() []Measure { return slices.Clone(table) }

// Names returns the name of every measure.
func Names() []string {
	var names []string
	for _, m := range table {
		names = append(names, m.Name)
	}
	return names
}

// Find returns the measure of a name.
func Find(name string) (m Measure, found bool) {
	i := slices.Index(Names(), name)
	if i < 0 {
		return Measure{}, false
	}
	return table[i], true
}

// A Value is what a measure gave on some text.
type Value struct {
	Name   string
	Number int64
}

// Values are the measures of one text.
type Values []Value

// MarshalJSON writes an object whose keys keep their order.
func (values Values) MarshalJSON() ([]byte, error) {
	var members []string
	for _, v := range values {
		members = append(members, fmt.Sprintf("%q:%d", v.Name, v.Number))
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

// Take measures one text. The values come in the order of the measures, and a measure
// that is listed twice is taken once.
func Take(ctx context.Context, ix *engine.Index, measures []Measure, progress engine.Progress) (Values, error) {
	text := &subject{index: ix}
	var values Values
	for i, m := range measures {
		if slices.ContainsFunc(values, func(v Value) bool { return v.Name == m.Name }) {
			continue
		}
		report(progress, "counting "+m.Name, float64(i)/float64(len(measures)))
		number, err := m.count(ctx, text)
		if err != nil {
			return nil, err
		}
		values = append(values, Value{Name: m.Name, Number: number})
	}
	return values, nil
}

// report passes on the progress of a job, if anyone listens.
func report(progress engine.Progress, phase string, done float64) {
	if progress != nil {
		progress(phase, done)
	}
}
