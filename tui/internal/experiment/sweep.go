// This file measures a family of words at lengths that double.

package experiment

import (
	"context"
	"fmt"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/views/glyph"
)

// Sweep measures a family's words of the lengths from, 2·from, 4·from, … up to to. It
// returns a row for each, whose first value is the length. Only one index is in memory
// at a time.
func Sweep(ctx context.Context, family string, from, to int, measures []Measure, progress engine.Progress) ([][]Value, error) {
	if err := checkSweep(family, from, to); err != nil {
		return nil, err
	}
	var lengths []int
	total := 0
	for n := from; n <= to; n *= 2 {
		lengths = append(lengths, n)
		total += n
	}
	var rows [][]Value
	done := 0
	for _, n := range lengths {
		report(progress, "measuring length "+glyph.Number(n), float64(done)/float64(total))
		row, err := measureWord(ctx, family, n, measures)
		if err != nil {
			return nil, fmt.Errorf("at length %d: %w", n, err)
		}
		rows = append(rows, row)
		done += n
	}
	return rows, nil
}

func checkSweep(family string, from, to int) error {
	if name, _, hasLength := strings.Cut(family, ":"); hasLength {
		return fmt.Errorf("give the family without a length, as %s: FROM and TO choose the lengths", name)
	}
	if _, _, err := samples.Open(family + ":1"); err != nil {
		return err
	}
	if from < 1 || from > to || to > input.MaxSymbols {
		return fmt.Errorf("the lengths %d to %d are out of range: give 1 ≤ FROM ≤ TO ≤ %d", from, to, input.MaxSymbols)
	}
	return nil
}

// measureWord returns the row of a family's word of length n.
func measureWord(ctx context.Context, family string, n int, measures []Measure) ([]Value, error) {
	const bytesPerLetter = 8 // four while the word is made, and four as a rune
	if err := budget.Ask(ctx, "the sample", bytesPerLetter*int64(n)); err != nil {
		return nil, err
	}
	_, text, err := samples.Open(fmt.Sprintf("%s:%d", family, n))
	if err != nil {
		return nil, err
	}
	ix, err := engine.Build(ctx, []rune(text), nil)
	if err != nil {
		return nil, err
	}
	length, err := Find("length")
	if err != nil {
		return nil, err
	}
	return Take(ctx, ix, append([]Measure{length}, measures...), nil)
}
