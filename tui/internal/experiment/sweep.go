// This file measures families of words at several lengths.

package experiment

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/views/glyph"
	"bass/views/growth"
)

// TextFamily names the family whose words are the prefixes of the open text.
const TextFamily = "text"

// IsText reports whether a family is [TextFamily].
func IsText(family string) bool { return strings.EqualFold(family, TextFamily) }

// A Sweep measures the words of the lengths From, 2·From, 4·From, … up to To.
type Sweep struct {
	Families []string // samples that take a length, such as fibonacci or a=ab,b=a, or TextFamily
	Text     []rune   // the open text; its family has no rows beyond its end
	From, To int
	By       int // if positive, the lengths are From, From + By, … instead
	Formulas []Formula
}

// A Row holds the values on one word. The first of them is its length.
type Row struct {
	Family string
	Values Values
}

// MarshalJSON writes one object for the family and the values.
func (r Row) MarshalJSON() ([]byte, error) {
	family, err := json.Marshal(r.Family)
	return fmt.Appendf(nil, `{"family":%s,%s}`, family, r.Values.members()), err
}

// Run returns the rows of each family in turn. It keeps only one index in memory at a time.
func (s Sweep) Run(ctx context.Context, progress engine.Progress) (rows []Row, err error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	symbols, done := s.symbols(), 0.0
	// A long text misses the processor's caches, and has more events a symbol than a short one.
	const slowdown = 2
	if seconds := symbols * slowdown * secondsPerSymbol(rowsUsed(s.Formulas)); seconds > longestRun {
		return nil, fmt.Errorf("that sweep would take %s; give a larger step after by, or a smaller TO", duration(seconds))
	}
	for _, family := range s.Families {
		for n := range s.lengths(family) {
			report(progress, fmt.Sprintf("measuring %s at length %s", family, glyph.Number(n)), done/symbols)
			values, err := s.measure(ctx, family, n)
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if err != nil {
				return nil, fmt.Errorf("%s at length %s: %w", family, glyph.Number(n), err)
			}
			rows = append(rows, Row{Family: family, Values: values})
			done += float64(n)
		}
	}
	return rows, nil
}

func (s Sweep) check() error {
	for _, family := range s.Families {
		if err := s.checkFamily(family); err != nil {
			return err
		}
	}
	if s.From < 1 || s.From > s.To || s.To > input.MaxSymbols {
		return fmt.Errorf("the lengths are out of range: give 1 ≤ FROM ≤ TO ≤ %s", glyph.Number(input.MaxSymbols))
	}
	return nil
}

func (s Sweep) checkFamily(family string) error {
	switch {
	case IsText(family) && len(s.Text) < s.From:
		return fmt.Errorf("the open text has %s, so it has no prefix of length %s",
			glyph.Count(len(s.Text), "symbol", "symbols"), glyph.Number(s.From))
	case IsText(family):
		return nil
	case strings.Contains(family, ":"):
		return errors.New("give the family without a length: FROM and TO choose the lengths")
	}
	_, _, err := samples.Open(family + ":1")
	return err
}

// lengths yields those at which a family is measured.
func (s Sweep) lengths(family string) iter.Seq[int] {
	last := s.To
	if IsText(family) {
		last = min(last, len(s.Text))
	}
	return func(yield func(int) bool) {
		n := s.From
		for n <= last && yield(n) {
			n += cmp.Or(s.By, n)
		}
	}
}

// symbols returns the length of all the words together.
func (s Sweep) symbols() (sum float64) {
	for _, family := range s.Families {
		for n := range s.lengths(family) {
			sum += float64(n)
		}
	}
	return sum
}

// columns returns the formulas of a row.
func (s Sweep) columns() []Formula {
	length := Formula{Name: "length", term: measureTerm(rowOf("length"))}
	return distinct(append([]Formula{length}, s.Formulas...))
}

// measure returns the values on a family's word of length n.
func (s Sweep) measure(ctx context.Context, family string, n int) (Values, error) {
	word, err := s.word(ctx, family, n)
	if err != nil {
		return nil, err
	}
	ix, err := engine.Build(ctx, word, nil)
	if err != nil {
		return nil, err
	}
	return Take(ctx, ix, s.columns(), nil)
}

func (s Sweep) word(ctx context.Context, family string, n int) ([]rune, error) {
	if IsText(family) {
		return s.Text[:n:n], nil
	}
	const bytesPerLetter = 8 // four while the word is made, and four as a rune
	if err := budget.Ask(ctx, "the sample", bytesPerLetter*int64(n)); err != nil {
		return nil, err
	}
	_, word, err := samples.Open(fmt.Sprintf("%s:%d", family, n))
	return []rune(word), err
}

// Chart returns a curve for each family and formula, from the rows of the sweep.
func (s Sweep) Chart(rows []Row) *growth.Chart {
	chart := &growth.Chart{Doubling: s.By == 0}
	for _, family := range s.Families {
		if lengths := slices.Collect(s.lengths(family)); len(lengths) > len(chart.Lengths) {
			chart.Lengths = lengths
		}
	}
	for _, family := range s.Families {
		own := rows[:len(slices.Collect(s.lengths(family)))]
		rows = rows[len(own):]
		for column, f := range s.columns()[1:] {
			values := slices.Repeat([]float64{math.NaN()}, len(chart.Lengths))
			for i, row := range own {
				values[i] = float64(row.Values[1+column].Number)
			}
			chart.Curves = append(chart.Curves, growth.Curve{Family: family, Formula: f.Name, Count: f.degree == 1, Values: values})
		}
	}
	return chart
}
