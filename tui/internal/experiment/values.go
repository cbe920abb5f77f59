// This file takes the values of formulas on one text, and writes them.

package experiment

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
)

// A Number is the value of a formula. It is NaN where there is none, as after a division by zero.
type Number float64

// tolerance is how far apart two equal numbers may be.
const tolerance = 1e-9

func (x Number) missing() bool { return math.IsNaN(float64(x)) }

// compare returns −1, 0 or +1 as x is less than, equal to or greater than y.
func (x Number) compare(y Number) int {
	switch {
	case x < y-tolerance:
		return -1
	case x > y+tolerance:
		return 1
	}
	return 0
}

// Exact writes the number with all its digits.
func (x Number) Exact() string {
	if x.missing() {
		return "null"
	}
	return strconv.FormatFloat(float64(x), 'f', -1, 64)
}

// String writes a whole number in full, and any other with six decimals, or more if it is tiny.
func (x Number) String() string {
	size := math.Abs(float64(x))
	switch {
	case x.missing() || size == math.Trunc(size):
		return x.Exact()
	case size < 0.001:
		return strconv.FormatFloat(float64(x), 'g', 4, 64)
	}
	return strconv.FormatFloat(float64(x), 'f', 6, 64)
}

func (x Number) MarshalJSON() ([]byte, error) { return []byte(x.Exact()), nil }

// A Value is what a formula gave on some text.
type Value struct {
	Name   string
	Number Number
}

// Values are those of one text.
type Values []Value

// MarshalJSON writes an object whose keys keep their order.
func (values Values) MarshalJSON() ([]byte, error) { return []byte("{" + values.members() + "}"), nil }

// members writes what stands between the braces. A formula has no character that JSON escapes.
func (values Values) members() string {
	var members []string
	for _, v := range values {
		members = append(members, fmt.Sprintf("%q:%s", v.Name, v.Number.Exact()))
	}
	return strings.Join(members, ",")
}

// Take measures one text. The values come in the order of the formulas, and a formula
// that is listed twice is taken once.
func Take(ctx context.Context, ix *engine.Index, formulas []Formula, progress engine.Progress) (Values, error) {
	measured := make(counts, len(table))
	if err := measured.take(ctx, ix, rowsUsed(formulas), progress); err != nil {
		return nil, err
	}
	var values Values
	for _, f := range distinct(formulas) {
		values = append(values, Value{Name: f.Name, Number: Number(f.value(measured))})
	}
	return values, nil
}

// distinct leaves out each formula that has come before.
func distinct(formulas []Formula) (kept []Formula) {
	for _, f := range formulas {
		if !slices.ContainsFunc(kept, func(earlier Formula) bool { return earlier.Name == f.Name }) {
			kept = append(kept, f)
		}
	}
	return kept
}

// report passes on the progress of a job, if anyone listens.
func report(progress engine.Progress, phase string, done float64) {
	if progress != nil {
		progress(phase, done)
	}
}
