package experiment

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"testing"
)

// A specimen is a string with its measures by definition.
type specimen struct {
	text     string
	measured counts
}

// specimens returns every string of a length, in alphabetical order and with no use of symmetry.
func specimens(length, letters int) (all []specimen) {
	for _, text := range allStrings(alphabet[:letters], length) {
		s := specimen{text: text, measured: make(counts, len(table))}
		for name, value := range byDefinition(text) {
			s.measured[rowOf(name)] = float64(value)
		}
		all = append(all, s)
	}
	return all
}

func extremeOf(all []specimen, goal Goal, f Formula) Extreme {
	e := Extreme{Length: len(all[0].text), Value: Number(math.NaN())}
	for _, s := range all {
		switch value := Number(f.value(s.measured)); {
		case value.missing():
		case value == e.Value:
			e.Strings++
		case e.First == "", goal == Max && value > e.Value, goal == Min && value < e.Value:
			e.Value, e.Strings, e.First = value, 1, s.text
		}
	}
	return e
}

func counterexampleOf(all []specimen, claim Claim) string {
	for _, s := range all {
		left, right := Number(claim.Left.value(s.measured)), Number(claim.Right.value(s.measured))
		if !left.missing() && !right.missing() && !slices.Contains(claim.accepted, left.compare(right)) {
			return s.text
		}
	}
	return ""
}

func TestSearchesAgreeWithTryingEveryString(t *testing.T) {
	formulas := append(Measures(), named("events-fevents"), named("n/squares"), named("pretree-additions"), named("7"))
	claims := []string{
		"squares < n", "palindromes = n", "pretree >= suftree", "pretree <= suftree", "events - fevents < 3",
		"fevents - events < 3", "n/squares > 2", "additions != classes", "events < 26",
	}
	// The longest of each alphabet needs several batches.
	for letters, lengths := range map[int][]int{1: {1, 12}, 2: {1, 2, 3, 4, 5, 8, 11}, 3: {1, 2, 3, 4, 5, 8}, 5: {2, 4}} {
		for _, length := range lengths {
			all, set := specimens(length, letters), Strings{length, length, letters}
			for _, f := range formulas {
				for _, goal := range []Goal{Max, Min} {
					got, want := must(Extremes(t.Context(), goal, f, set, nil))[0], extremeOf(all, goal, f)
					if fmt.Sprint(got) != fmt.Sprint(want) {
						t.Errorf("%s %s over %v: got %v, want %v", goal, f.Name, set, got, want)
					}
				}
			}
			for _, typed := range claims {
				claim := must(ParseClaim(typed))
				got, want := must(Check(t.Context(), claim, set, nil)).Counterexample, counterexampleOf(all, claim)
				if got != want {
					t.Errorf("%s over %v: got %q, want %q", typed, set, got, want)
				}
			}
		}
	}
}

func TestThreeLettersCostASixthOfTheStrings(t *testing.T) {
	const length, all = 8, 6561
	s := must(newSearch(t.Context(), Strings{length, length, 3}, nil, nil))
	var trials, strings int64
	err := s.run(t.Context(), length, func(t trial) {
		trials++
		strings += t.strings
	}, func(string) bool { return false })
	if err != nil || strings != all || trials != (all+3)/6 || float64(trials) != standardCounts(length, 3)[length] {
		t.Errorf("%d trials stand for %d strings: %v", trials, strings, err)
	}
}

func TestValuesWithinABillionthAreEqual(t *testing.T) {
	for typed, holds := range map[string]bool{
		"0.1 + 0.2 = 0.3": true, "0.1 + 0.2 > 0.3": false, "0.1 + 0.2 <= 0.3": true, "0.1 + 0.2 != 0.3": false,
		"n + 2e-9 > n": true, "n*1e10 + 1 > n*1e10": true, "n >= n + 5e-10": true, "n < n + 5e-10": false,
	} {
		if v := must(Check(t.Context(), must(ParseClaim(typed)), Strings{1, 2, 2}, nil)); (v.Counterexample == "") != holds {
			t.Errorf("%s gives %v", typed, v)
		}
	}
	// Of the strings of three letters, 2 have no square and 6 have one.
	e := must(Extremes(t.Context(), Min, named("squares*1e-10"), Strings{3, 3, 2}, nil))[0]
	if e != (Extreme{Length: 3, Value: 0, Strings: 8, First: "aaa"}) {
		t.Errorf("got %v", e)
	}
}

func TestTheReleasedLengthsAreAllowedOnOneCore(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, f := range Measures() {
		if _, err := newSearch(t.Context(), Strings{28, 28, 2}, []Formula{f}, nil); err != nil {
			t.Errorf("%s: %v", f.Name, err)
		}
	}
}

func BenchmarkExtremes(b *testing.B) {
	for _, name := range []string{"classes", "pretree", "events", "squares"} {
		b.Run(name+"/20", func(b *testing.B) {
			for b.Loop() {
				must(Extremes(b.Context(), Max, named(name), Strings{20, 20, 2}, nil))
			}
		})
	}
}

// These claims hold, so every string is tried.
func BenchmarkCheck(b *testing.B) {
	for _, claim := range []string{"classes<=pretree", "classes<=events", "squares<events"} {
		b.Run(claim+"/20", func(b *testing.B) {
			for b.Loop() {
				if v := must(Check(b.Context(), must(ParseClaim(claim)), Strings{1, 20, 2}, nil)); v.Counterexample != "" {
					b.Fatal(v)
				}
			}
		})
	}
}
