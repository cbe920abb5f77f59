// verify asks the five queries of the engine and of the definitions, and compares.

package console

import (
	"errors"
	"fmt"
	"slices"

	"bass/engine"
	"bass/engine/brute"
)

// Bounds on brute force, which come to a second or two.
const (
	maxComparisons = 500_000_000
	maxVerified    = 1_000_000   // occurrences
	maxSpelledOut  = 100_000_000 // their symbols
	maxAllWindow   = 300         // the window's length, for the dictionary of all substrings
)

var errCostly = errors.New("brute force would take too long here; verify a shorter window, or fewer patterns")

func (c *call) verify() error {
	w, err := c.query(0)
	if err != nil {
		return err
	}
	patterns, err := c.candidates(w)
	if err != nil {
		return err
	}
	if err := c.prepare(engine.ForReport | engine.ForCountDistinct | engine.ForReportDistinct); err != nil {
		return err
	}
	d, text := c.ws.Dict, c.ws.Index.Text()
	reported, length := slices.SortedFunc(d.Report(w), engine.Range.Compare), 0
	for _, cell := range reported {
		if length += cell.Len(); length > maxSpelledOut {
			return errCostly
		}
	}
	want := brute.Report(text, patterns, w)
	distinct := brute.Distinct(text, want)
	witnesses := slices.Collect(d.ReportDistinct(w))
	outside := slices.ContainsFunc(witnesses, func(cell engine.Range) bool { return !w.Contains(cell) })
	for _, query := range []struct {
		name   string
		agrees bool
	}{
		{"exists", d.Exists(w) == (len(want) > 0)},
		{"count", d.Count(w) == int64(len(want))},
		{"report", slices.Equal(reported, want)},
		{"countdistinct", d.CountDistinct(w) == int64(len(distinct))},
		{"reportdistinct", !outside && len(witnesses) == len(distinct) && slices.Equal(brute.Distinct(text, witnesses), distinct)},
	} {
		if !query.agrees {
			return fmt.Errorf("%s %d %d differs from brute force, which is a fault in bass", query.name, w.L, w.R)
		}
	}
	return c.answer(truth(true), remark("all five agree with brute force: %s of %s", counted(len(want), "occurrence"), counted(len(distinct), "pattern")))
}

// candidates returns the patterns that are short enough for w, unless searching for them
// would take too long.
func (c *call) candidates(w engine.Range) (patterns [][]rune, err error) {
	d, ix := c.ws.Dict, c.ws.Index
	if d.Count(w) > maxVerified || d.Implicit() && w.Len() > maxAllWindow {
		return nil, errCostly
	}
	if d.Implicit() {
		return substrings(ix.Substring(w)), nil
	}
	var comparisons int64
	for p := range d.Patterns(0) {
		if p.Len() > w.Len() {
			continue
		}
		const usualMismatch = 16 // most comparisons end long before the pattern does
		if comparisons += int64(w.Len()-p.Len()+1) * int64(1+p.Len()/usualMismatch); comparisons > maxComparisons {
			return nil, errCostly
		}
		patterns = append(patterns, ix.Substring(p))
	}
	return patterns, nil
}

// substrings returns the distinct substrings of s, without the engine's help.
func substrings(s []rune) (all [][]rune) {
	seen := map[string]bool{}
	for i := range s {
		for j := i + 1; j <= len(s); j++ {
			if key := string(s[i:j]); !seen[key] {
				seen[key], all = true, append(all, s[i:j])
			}
		}
	}
	return all
}
