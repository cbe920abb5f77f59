// Positions and weights are whole numbers. Spreadsheets add decimals, which are harmless if they
// are zeros, and thousands separators, which mean other things elsewhere and so are refused.

package table

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"bass/engine"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
)

// MaxDigits is far above what any position has, and keeps every number within an int32.
const MaxDigits = 9

// LooksNumeric reports whether cell is a number in somebody's notation.
func LooksNumeric(cell []byte) bool {
	hasDigit := false
	for _, c := range withoutComment(cell) {
		if lines.IsDigit(c) {
			hasDigit = true
		} else if c < utf8.RuneSelf && strings.IndexByte(".,' _+-eE", c) < 0 {
			return false
		}
	}
	return hasDigit
}

// IsNumber is LooksNumeric for a cell that may as well be a name, such as E1.
func IsNumber(cell []byte) bool {
	digits := bytes.TrimLeft(cell, "+-−.")
	return len(digits) > 0 && lines.IsDigit(digits[0]) && LooksNumeric(cell)
}

// withoutComment turns "12 # the end" into "12".
func withoutComment(cell []byte) []byte {
	if i := bytes.IndexByte(cell, '#'); i > 0 && (cell[i-1] == ' ' || cell[i-1] == '\t') {
		return Trim(cell[:i])
	}
	return cell
}

// ParseDigits reads a number that is written in digits alone.
func ParseDigits(digits []byte) (n int, ok bool) {
	for len(digits) > MaxDigits && digits[0] == '0' {
		digits = digits[1:]
	}
	for _, c := range digits {
		if !lines.IsDigit(c) {
			return 0, false
		}
		n = 10*n + int(c-'0')
	}
	return n, len(digits) > 0 && len(digits) <= MaxDigits
}

// ParsePosition reads 12, and 12.0 or 12,00, and R's 1e+05. In 12.000 the zeros may be
// thousands, and 1.2E+05 may be rounded, so those are errors.
func ParsePosition(cell []byte) (int, error) {
	if n, ok := ParseDigits(cell); ok {
		return n, nil
	}
	cell = bytes.TrimPrefix(bytes.TrimSpace(withoutComment(cell)), []byte("+"))
	digits := cell
	if point := bytes.IndexAny(cell, ".,"); point >= 0 {
		if decimals := cell[point+1:]; len(decimals) != 3 && len(bytes.Trim(decimals, "0")) == 0 {
			digits = cell[:point]
		}
	}
	if len(cell) == len("1e+05") && bytes.EqualFold(cell[1:4], []byte("e+0")) && lines.IsDigit(cell[4]) {
		zeros := bytes.Repeat([]byte("0"), int(cell[4]-'0'))
		digits = slices.Concat(cell[:1], zeros)
	}
	if n, ok := ParseDigits(digits); ok {
		return n, nil
	}
	if lines.AllDigits(digits) {
		return 0, fmt.Errorf("%s is too large for a position", notice.Excerpt(cell))
	}
	return 0, fmt.Errorf("%s is not a position; "+
		"write digits only, without a sign, decimals or thousands separators", notice.Excerpt(cell))
}

// parseWeight takes what ParsePosition does, with a sign.
func parseWeight(cell []byte) (int, error) {
	digits, sign := cell, 1
	for _, minus := range []string{"-", "−", "–"} {
		if rest, ok := bytes.CutPrefix(cell, []byte(minus)); ok && len(rest) > 0 && lines.IsDigit(rest[0]) {
			digits, sign = rest, -1
		}
	}
	n, err := ParsePosition(digits)
	if err != nil || n > engine.MaxWeight {
		return 0, fmt.Errorf("%s is not a weight; write a whole number within ±%d without thousands separators, "+
			"or give the column another heading", notice.Excerpt(cell), engine.MaxWeight)
	}
	return sign * n, nil
}
