// This file finds the strings with the greatest or the least value of a formula.

package experiment

import (
	"context"
	"maps"
	"math"

	"bass/engine"
	"bass/views/growth"
)

// A Goal says which end of a formula's range is sought.
type Goal string

// The two goals.
const (
	Max Goal = "max"
	Min Goal = "min"
)

// An Extreme is the outcome for one length.
type Extreme struct {
	Length  int
	Value   Number
	Strings int64  // how many strings have that value
	First   string // the first of them in alphabetical order; "" if no string has a value
}

// Extremes returns the extreme of a formula at each length of a set. It passes over the strings on
// which the formula has no value.
func Extremes(ctx context.Context, goal Goal, f Formula, set Strings, progress engine.Progress) ([]Extreme, error) {
	s, err := newSearch(ctx, set, []Formula{f}, progress)
	if err != nil {
		return nil, err
	}
	var all []Extreme
	for length := set.From; length <= set.To; length++ {
		best := leaders{goal: goal, byValue: map[Number]Extreme{}}
		visit := func(t trial) { best.add(Number(f.value(t.measured)), t) }
		if err := s.run(ctx, length, visit, func(string) bool { return false }); err != nil {
			return nil, err
		}
		all = append(all, best.extreme(length))
	}
	return all, nil
}

// leaders are the strings whose values equal the best so far. Those values may differ by the
// tolerance, so each is kept apart, and the outcome does not depend on the order of the strings.
type leaders struct {
	goal    Goal
	best    Number
	byValue map[Number]Extreme
}

func (l *leaders) add(value Number, t trial) {
	if value.missing() {
		return
	}
	if len(l.byValue) == 0 || l.goal == Max && value > l.best || l.goal == Min && value < l.best {
		l.best = value
		maps.DeleteFunc(l.byValue, func(old Number, _ Extreme) bool { return old.compare(value) != 0 })
	}
	if value.compare(l.best) == 0 {
		l.byValue[value] = l.byValue[value].with(t.text, t.strings)
	}
}

func (l *leaders) extreme(length int) Extreme {
	all := Extreme{Length: length, Value: Number(math.NaN())}
	for _, e := range l.byValue {
		all = all.with(e.First, e.Strings)
		all.Value = l.best
	}
	return all
}

// with returns the extreme with some more strings, the first of which is given.
func (e Extreme) with(first string, strings int64) Extreme {
	if e.First == "" || first < e.First {
		e.First = first
	}
	e.Strings += strings
	return e
}

// ExtremesChart returns the chart of the extremes against the length.
func ExtremesChart(goal Goal, f Formula, set Strings, all []Extreme) *growth.Chart {
	curve := growth.Curve{Family: "all strings of " + set.Alphabet(), Formula: string(goal) + " " + f.Name, Count: f.degree == 1}
	chart := new(growth.Chart)
	for _, e := range all {
		chart.Lengths = append(chart.Lengths, e.Length)
		curve.Values = append(curve.Values, float64(e.Value))
	}
	chart.Curves = []growth.Curve{curve}
	return chart
}
