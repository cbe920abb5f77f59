// This file writes numbers for people to read.

package glyph

import "strconv"

// Number writes n with commas between thousands.
func Number[N int | int64](n N) string {
	s := strconv.FormatInt(int64(n), 10)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Count writes a number with its noun, as in "1 class" or "4,812 classes".
func Count[N int | int64](n N, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return Number(n) + " " + many
}

// Round returns the first of 1, 2, 5, 10, 20, 50, … that is at least n: the
// spacing of the numbers on a ruler.
func Round(n int) int {
	for unit := 1; ; unit *= 10 {
		for _, k := range []int{1, 2, 5} {
			if k*unit >= n {
				return k * unit
			}
		}
	}
}
