// This file measures a family of words at lengths that double.

package experiment

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/views/glyph"
	"bass/views/growth"
)

// A Sweep measures a family's words of the lengths From, 2·From, 4·From, … up to To.
type Sweep struct {
	Family   string // a sample that takes a length, such as fibonacci or a=ab,b=a
	From, To int
	Measures []Measure
}

// Rows are the outcome of a sweep, one for each length. There is at least one, and each
// has the length as its first value.
type Rows []Values

// Run keeps only one index in memory at a time.
func (s Sweep) Run(ctx context.Context, progress engine.Progress) (Rows, error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	var lengths []int
	total := 0
	for n := s.From; n <= s.To; n *= 2 {
		lengths = append(lengths, n)
		total += n
	}
	var rows Rows
	done := 0
	for _, n := range lengths {
		report(progress, "measuring length "+glyph.Number(n), float64(done)/float64(total))
		row, err := s.row(ctx, n)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if err != nil {
			return nil, fmt.Errorf("at length %s: %w", glyph.Number(n), err)
		}
		rows = append(rows, row)
		done += n
	}
	return rows, nil
}

func (s Sweep) check() error {
	if strings.Contains(s.Family, ":") {
		return errors.New("give the family without a length: FROM and TO choose the lengths")
	}
	if _, _, err := samples.Open(s.Family + ":1"); err != nil {
		return err
	}
	if s.From < 1 || s.From > s.To || s.To > input.MaxSymbols {
		return fmt.Errorf("the lengths are out of range: give 1 ≤ FROM ≤ TO ≤ %s", glyph.Number(input.MaxSymbols))
	}
	return nil
}

// row measures the family's word of length n.
func (s Sweep) row(ctx context.Context, n int) (Values, error) {
	const bytesPerLetter = 8 // four while the word is made, and four as a rune
	if err := budget.Ask(ctx, "the sample", bytesPerLetter*int64(n)); err != nil {
		return nil, err
	}
	_, text, err := samples.Open(fmt.Sprintf("%s:%d", s.Family, n))
	if err != nil {
		return nil, err
	}
	ix, err := engine.Build(ctx, []rune(text), nil)
	if err != nil {
		return nil, err
	}
	return Take(ctx, ix, append([]Measure{lengthMeasure}, s.Measures...), nil)
}

// Join returns a line of the measures' names, and then a line of numbers for each row.
func (rows Rows) Join(separator string) []string {
	var names []string
	for _, v := range rows[0] {
		names = append(names, v.Name)
	}
	lines := []string{strings.Join(names, separator)}
	for _, row := range rows {
		var numbers []string
		for _, v := range row {
			numbers = append(numbers, fmt.Sprint(v.Number))
		}
		lines = append(lines, strings.Join(numbers, separator))
	}
	return lines
}

// Plot returns the plot of each measure against the length.
func (rows Rows) Plot() growth.Plot {
	var p growth.Plot
	for _, v := range rows[0][1:] {
		p.Series = append(p.Series, growth.Series{Name: v.Name})
	}
	for _, row := range rows {
		p.Lengths = append(p.Lengths, int(row[0].Number))
		for i, v := range row[1:] {
			p.Series[i].Values = append(p.Series[i].Values, v.Number)
		}
	}
	return p
}
