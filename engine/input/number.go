// A position is a whole number. Spreadsheets add decimals, which are harmless if they are
// zeros, and thousands separators, which mean other things elsewhere and so are refused.

package input

import (
	"bytes"
	"fmt"
	"slices"
)

// maxDigits is far above any position, and keeps every number within an int32.
const maxDigits = 9

// looksNumeric reports whether cell is a number in somebody's notation.
func looksNumeric(cell []byte) bool {
	digits := false
	for _, c := range uncommented(cell) {
		if isDigit(c) {
			digits = true
		} else if c < 0x80 && bytes.IndexByte([]byte(".,' _+-eE"), c) < 0 {
			return false
		}
	}
	return digits
}

// isNumber is looksNumeric for a cell that may as well be a name, such as E1.
func isNumber(cell []byte) bool {
	digits := bytes.TrimLeft(cell, "+-−.")
	return len(digits) > 0 && isDigit(digits[0]) && looksNumeric(cell)
}

func uncommented(cell []byte) []byte {
	if i := bytes.IndexByte(cell, '#'); i > 0 && (cell[i-1] == ' ' || cell[i-1] == '\t') {
		return trim(cell[:i])
	}
	return cell
}

// position parses 12, and 12.0 or 12,00, and R's 1e+05. Three zeros may be thousands, and
// 1.2E+05 may be rounded, so those are errors.
func position(cell []byte) (int, error) {
	if n, ok := wholeNumber(cell); ok {
		return n, nil
	}
	cell = bytes.TrimPrefix(bytes.TrimSpace(uncommented(cell)), []byte("+"))
	digits := cell
	if point := bytes.IndexAny(cell, ".,"); point >= 0 {
		if decimals := cell[point+1:]; len(decimals) != 3 && len(bytes.Trim(decimals, "0")) == 0 {
			digits = cell[:point]
		}
	}
	if len(cell) == len("1e+05") && bytes.EqualFold(cell[1:4], []byte("e+0")) && isDigit(cell[4]) {
		digits = slices.Concat(cell[:1], bytes.Repeat([]byte("0"), int(cell[4]-'0')))
	}
	if n, ok := wholeNumber(digits); ok {
		return n, nil
	}
	if allDigits(digits) {
		return 0, fmt.Errorf("%s is too large for a position", excerpt(cell))
	}
	return 0, fmt.Errorf("%s is not a position; "+
		"write digits only, without a sign, decimals or thousands separators", excerpt(cell))
}

func wholeNumber(digits []byte) (n int, ok bool) {
	for len(digits) > maxDigits && digits[0] == '0' {
		digits = digits[1:]
	}
	for _, c := range digits {
		if !isDigit(c) {
			return 0, false
		}
		n = 10*n + int(c-'0')
	}
	return n, len(digits) > 0 && len(digits) <= maxDigits
}

func allDigits(b []byte) bool {
	return len(b) > 0 && !slices.ContainsFunc(b, func(c byte) bool { return !isDigit(c) })
}

// regroups reports whether cells, such as 1,200,1,300, also read as a range within 1..n
// whose numbers were torn apart at their thousands separators.
func regroups(cells [][]byte, n int) bool {
	const maxGroups = maxDigits / 3
	for cut := 1; cut <= maxGroups; cut++ {
		for end := max(3, cut+1); end <= min(len(cells), cut+maxGroups); end++ {
			if l, r := grouped(cells[:cut]), grouped(cells[cut:end]); 0 <= l && l <= r && r <= n {
				return true
			}
		}
	}
	return false
}

// grouped returns the number that has these groups of thousands, or -1.
func grouped(groups [][]byte) (n int) {
	for i, group := range groups {
		value, ok := wholeNumber(group)
		if !ok || len(group) > 3 || i > 0 && len(group) < 3 {
			return -1
		}
		n = 1000*n + value
	}
	return n
}
