package steps

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/views/glyph"
)

const (
	walked = 6  // items of a list get a step each
	listed = 24 // items get a line before the rest are folded

	uncounted = -1 // stands for the length of a list that is too long to follow to its end
)

var (
	num   = glyph.Number[int64]
	count = glyph.Count[int64]
	few   = glyph.Count[int]
)

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

// at writes a range as the paper does.
func at(w engine.Range) string { return fmt.Sprintf("T[%d,%d]", w.L, w.R) }

// choose picks what agrees with a fact.
func choose[T any](fact bool, yes, no T) T {
	if fact {
		return yes
	}
	return no
}

// lit marks the term of a formula that a step is about.
func lit(term string) string { return "«" + term + "»" }

// unlit takes those marks out.
var unlit = strings.NewReplacer("«", "", "»", "")

func signed(value int64) string { return choose(value < 0, "−", "+") + num(max(value, -value)) }

// joined writes terms with a sign between them, and leaves out the middle of a long list.
func joined(terms []string, sign string, most int) string {
	if len(terms) > most {
		terms = slices.Concat(terms[:most-3], []string{"…"}, terms[len(terms)-2:])
	}
	return strings.Join(terms, sign)
}

func sum(terms []string) string { return choose(len(terms) == 0, "0", joined(terms, " + ", 7)) }

// totalled writes a sum and its value, which is lit.
func totalled(terms []string, value int64) string {
	if written := sum(terms); written != num(value) {
		return written + " = " + lit(num(value))
	}
	return lit(num(value))
}

// inWords writes a list as "1, 2 and 3".
func inWords(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return joined(items[:len(items)-1], ", ", 4) + " and " + items[len(items)-1]
}

// named writes a stretch of rows, columns or lengths, such as "row 3" or "rows 3…5".
func named(noun string, from, to int) string {
	return noun + choose(from == to, " ", "s ") + stretch(from, to)
}

// stretch writes the numbers from one to another.
func stretch(from, to int) string {
	if from == to {
		return strconv.Itoa(to)
	}
	return fmt.Sprintf("%d…%d", from, to)
}
