// Verify asks the five queries of the engine and of the definitions, and compares.

package workspace

import (
	"context"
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

var errCostly = errors.New("brute force would take too long here; take a shorter window, or fewer patterns")

// Verify returns the window's numbers of occurrences and of patterns, if all five queries agree with brute force.
func (ws *State) Verify(ctx context.Context, progress engine.Progress) (occurrences, patterns int, err error) {
	w := ws.Window
	candidates, err := ws.candidates(w)
	if err != nil {
		return 0, 0, err
	}
	if err := ws.Prepare(ctx, engine.ForReport|engine.ForCountDistinct|engine.ForReportDistinct, progress); err != nil {
		return 0, 0, err
	}
	d := ws.Dict
	reported := slices.SortedFunc(d.Report(w), engine.Range.Compare)
	symbols := 0
	for _, cell := range reported {
		symbols += cell.Len()
		if symbols > maxSpelledOut {
			return 0, 0, errCostly
		}
	}

	text := ws.Text.Symbols
	want := brute.Report(text, candidates, w)
	distinct := brute.Distinct(text, want)

	// ReportDistinct may give any occurrence of a pattern, so its strings are compared.
	witnesses := slices.Collect(d.ReportDistinct(w))
	outside := slices.ContainsFunc(witnesses, func(cell engine.Range) bool { return !w.Contains(cell) })
	witnessed := !outside && len(witnesses) == len(distinct) && slices.Equal(brute.Distinct(text, witnesses), distinct)

	for query, agrees := range map[string]bool{
		"exists":         d.Exists(w) == (len(want) > 0),
		"count":          d.Count(w) == int64(len(want)),
		"report":         slices.Equal(reported, want),
		"countdistinct":  d.CountDistinct(w) == int64(len(distinct)),
		"reportdistinct": witnessed,
	} {
		if !agrees {
			return 0, 0, fmt.Errorf("%s %d %d differs from brute force, which is a fault in bass", query, w.L, w.R)
		}
	}
	return len(want), len(distinct), nil
}

// candidates returns the patterns that are short enough for w, unless searching for them
// would take too long.
func (ws *State) candidates(w engine.Range) (patterns [][]rune, err error) {
	d := ws.Dict
	if d.Count(w) > maxVerified || (d.Implicit() && w.Len() > maxAllWindow) {
		return nil, errCostly
	}
	if d.Implicit() {
		return substrings(ws.Substring(w)), nil
	}
	var comparisons int64
	for p := range d.Patterns(0) {
		if p.Len() > w.Len() {
			continue
		}
		const usualMismatch = 16 // most comparisons end long before the pattern does
		comparisons += int64(w.Len()-p.Len()+1) * int64(1+p.Len()/usualMismatch)
		if comparisons > maxComparisons {
			return nil, errCostly
		}
		patterns = append(patterns, ws.Substring(p))
	}
	return patterns, nil
}

// substrings returns the distinct substrings of s, without the engine's help.
func substrings(s []rune) (all [][]rune) {
	seen := map[string]bool{}
	for i := range s {
		for j := i + 1; j <= len(s); j++ {
			if key := string(s[i:j]); !seen[key] {
				seen[key] = true
				all = append(all, s[i:j])
			}
		}
	}
	return all
}
