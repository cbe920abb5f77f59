// This file tests a claim such as squares < n on every string, from the shortest.

package experiment

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/internal/notice"
)

// A Claim compares two formulas.
type Claim struct {
	Name        string // as typed
	Left, Right Formula
	accepted    []int // the results of Number.compare for which it holds
}

var (
	comparison  = regexp.MustCompile(`[<>=!]=|[<>=]`)
	comparisons = map[string][]int{
		"<": {-1}, "<=": {-1, 0}, "=": {0}, "==": {0}, "!=": {-1, 1}, ">=": {0, 1}, ">": {1},
	}
)

// ParseClaim reads a claim. A [*Mistake] points into the whole of it.
func ParseClaim(typed string) (Claim, error) {
	at := comparison.FindAllStringIndex(typed, 2)
	if len(at) != 1 {
		return Claim{}, fmt.Errorf(`%s must have one of < <= = != >= >, and quotes if it has spaces, as in "squares < n"`, notice.Excerpt(typed))
	}
	start, end := at[0][0], at[0][1]
	left, errLeft := parseSide(typed, 0, start)
	right, errRight := parseSide(typed, end, len(typed))
	return Claim{Name: typed, Left: left, Right: right, accepted: comparisons[typed[start:end]]}, cmp.Or(errLeft, errRight)
}

// parseSide reads the formula claim[start:end].
func parseSide(claim string, start, end int) (Formula, error) {
	side := strings.TrimLeft(claim[start:end], " ")
	f, err := Parse(strings.TrimRight(side, " "))
	if m, ok := errors.AsType[*Mistake](err); ok {
		m.Typed = claim
		m.Offset += end - len(side)
	}
	return f, err
}

// A Verdict is the outcome of a check.
type Verdict struct {
	Counterexample string // the shortest, and of those the first; "" if the claim holds
	Left, Right    Number // the values of the two sides on it
	PassedOver     int64  // if the claim holds, the strings on which a side has no value
}

// Check tries a claim on a set of strings.
func Check(ctx context.Context, claim Claim, set Strings, progress engine.Progress) (Verdict, error) {
	s, err := newSearch(ctx, set, []Formula{claim.Left, claim.Right}, progress)
	if err != nil {
		return Verdict{}, err
	}
	var v Verdict
	// settled reports whether a counterexample is known that comes before a string.
	settled := func(text string) bool { return v.Counterexample != "" && v.Counterexample < text }
	visit := func(t trial) {
		left, right := Number(claim.Left.value(t.measured)), Number(claim.Right.value(t.measured))
		switch {
		case left.missing() || right.missing():
			v.PassedOver += t.strings
		case !slices.Contains(claim.accepted, left.compare(right)) && !settled(t.text):
			v.Counterexample = t.text
			v.Left, v.Right = left, right
		}
	}
	for length := set.From; length <= set.To && v.Counterexample == ""; length++ {
		if err := s.run(ctx, length, visit, settled); err != nil {
			return Verdict{}, err
		}
	}
	return v, nil
}
