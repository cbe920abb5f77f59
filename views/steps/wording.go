// Numbers and lists as a caption says them.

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
	walked = 6  // the items of a list that get a step each
	listed = 24 // the items that get a line before the rest are folded
)

func span(l, r int) engine.Range { return engine.Range{L: l, R: r} }

// num writes a number with commas between thousands.
func num[N int | int64](n N) string { return glyph.Number(n) }

// count writes a number with a noun whose plural ends in s, as in "1 event" or "3 events".
func count[N int | int64](n N, noun string) string { return glyph.Count(n, noun, noun+"s") }

// at writes a range as the paper does.
func at(w engine.Range) string { return fmt.Sprintf("T[%d,%d]", w.L, w.R) }

// lit marks the term of a formula that a step is about.
func lit(term string) string { return "«" + term + "»" }

func signed(value int64) string {
	if value < 0 {
		return "−" + num(-value)
	}
	return "+" + num(value)
}

// integer writes a position or a length that may be negative.
func integer(value int) string { return strings.Replace(strconv.Itoa(value), "-", "−", 1) }

func yesNo(fact bool) string {
	if fact {
		return "yes"
	}
	return "no"
}

// times writes how often something happens.
func times(n int) string {
	switch n {
	case 1:
		return "once"
	case 2:
		return "twice"
	}
	return count(n, "time")
}

// abridged leaves out the middle of a list that has more than so many terms.
func abridged(terms []string, most int) []string {
	if len(terms) <= most {
		return terms
	}
	return slices.Concat(terms[:most-3], []string{"…"}, terms[len(terms)-2:])
}

// totalled writes a sum and its lit value, as in "1 + 2 = «3»".
func totalled(terms []string, value int64) string {
	if len(terms) < 2 {
		return lit(num(value))
	}
	return strings.Join(abridged(terms, 12), " + ") + " = " + lit(num(value))
}

// inWords writes a list as "1, 2 and 3".
func inWords(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(abridged(items[:last], 5), ", ") + " and " + items[last]
}

// named writes a stretch of rows, columns or lengths, such as "row 3" or "rows 3 to 5".
func named(noun string, from, to int) string {
	if from == to {
		return fmt.Sprintf("%s %d", noun, from)
	}
	return fmt.Sprintf("%ss %d to %d", noun, from, to)
}

// stretch writes the numbers from one to another briefly, for a table.
func stretch(from, to int) string {
	if from == to {
		return strconv.Itoa(to)
	}
	return fmt.Sprintf("%d…%d", from, to)
}
