// Numbers and windows: 12, n, n-3, n/2, 2..12 and chr1:1,000-2,000. A comma parts two
// arguments, unless the Scanner is told to take it as a thousands separator.

package syntax

import (
	"math"
	"strings"
)

// huge stands for every number that is too large to be a position or a size.
const huge = math.MaxInt / 16

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// digitAt reports whether t has a digit at i, which may lie past its end.
func digitAt(t string, i int) bool { return i < len(t) && isDigit(t[i]) }

// digitAfter reports whether t has the sign at i, and then a digit.
func digitAfter(t string, i int, sign byte) bool { return digitAt(t, i+1) && t[i] == sign }

// groupAt reports whether t has a comma at i, and then exactly three digits.
func groupAt(t string, i int) bool {
	return digitAfter(t, i, ',') && digitAt(t, i+2) && digitAt(t, i+3) && !digitAt(t, i+4)
}

// HasThousands reports whether the rest of the line has a number like 21,226. It skips literals,
// and windows in records, whose commas always separate thousands.
func (s Scanner) HasThousands() bool {
	if strings.IndexByte(s.rest, ',') < 0 {
		return false
	}
	for !s.Done() {
		if s.AtLiteral() {
			length := literalLength(s.rest)
			if length < 0 {
				return false
			}
			s.advance(length)
			continue
		}
		length := 1
		for length < len(s.rest) && classes[s.rest[length]]&stop == 0 {
			length++
		}
		if strings.Contains(s.rest[:length], ":") {
			length = strings.IndexAny(s.rest+" ", " \t")
		} else if isDigit(s.rest[length-1]) && groupAt(s.rest, length) {
			return true
		}
		s.advance(length)
	}
	return false
}

// Number takes a whole number.
func (s *Scanner) Number() (int, bool) { return s.Position(0, 0) }

// Position takes a whole number, or the letter that stands for last, alone or as in n-3, n/2
// and n/2+1. A division rounds down.
func (s *Scanner) Position(letter byte, last int) (int, bool) {
	value, length := position(s.rest, letter, last, s.Thousands)
	after := s.rest[length:]
	endsWord := after == "" || classes[after[0]]&stop != 0
	linked := !endsWord && linkLength(after) > 0 && after != "-"
	if length == 0 || !endsWord && !linked {
		return 0, false
	}
	if s.Thousands && strings.Contains(s.rest[:length], ",") {
		s.Grouped = true
	}
	s.linked = linked
	s.advance(length)
	return value, true
}

// position returns the position at the start of t, and its length, which is 0 if there is none.
func position(t string, letter byte, last int, thousands bool) (value, length int) {
	const lowerCase = 0x20 // the bit that tells n from N
	if digitAt(t, 0) {
		return digits(t, 0, thousands)
	}
	if t != "" && t[0]|lowerCase == letter {
		value, length = last, 1
		if digitAfter(t, length, '/') {
			divisor, end := digits(t, length+1, thousands)
			if divisor == 0 {
				return 0, 0
			}
			value, length = last/divisor, end
		}
		if digitAfter(t, length, '+') {
			offset, end := digits(t, length+1, thousands)
			return value + offset, end
		}
	}
	if digitAfter(t, length, '-') {
		offset, end := digits(t, length+1, thousands)
		return value - offset, end
	}
	return value, length
}

// digits returns the number that begins at t[start], and where it ends.
func digits(t string, start int, thousands bool) (value, end int) {
	for end = start; digitAt(t, end); end++ {
		value = min(value*10+int(t[end]-'0'), huge)
	}
	if !thousands || end-start > 3 {
		return value, end
	}
	for ; groupAt(t, end); end += len(",000") {
		for _, digit := range t[end+1 : end+4] {
			value = min(value*10+int(digit-'0'), huge)
		}
	}
	return value, end
}

// LooksLikePosition reports whether a bare word is made like a position or a window, such as 1.5
// or n/0. It is then more likely a slip than a string.
func LooksLikePosition(word string) bool {
	return strings.ContainsAny(word, "0123456789") && strings.Trim(word, "0123456789nN.-–/+*:") == ""
}

// linkLength returns the length of the .., - or – that t starts with.
func linkLength(t string) int {
	for _, link := range [...]string{"..", "-", "–"} {
		if strings.HasPrefix(t, link) {
			return len(link)
		}
	}
	return 0
}

// Link takes the dots or the dash between two positions, if there are any. In 1 -2 the dash is a sign.
func (s *Scanner) Link() {
	isSign := !s.linked && digitAfter(s.rest, 0, '-')
	if !digitAt(s.rest, 0) && !isSign {
		s.advance(linkLength(s.rest))
	}
}

// Locus takes a window in a record, as genome browsers write it: chr1:1,000-2,000, or one
// position. In it, n is what lengthOf says of the record's name.
func (s *Scanner) Locus(lengthOf func(record string) int) (l, r int, ok bool) {
	word := s.rest
	if end := strings.IndexAny(word, " \t\r\n)#\"`"); end >= 0 {
		word = word[:end]
	}
	colon := strings.LastIndexByte(word, ':')
	if colon <= 0 {
		return 0, 0, false
	}
	last := lengthOf(word[:colon])
	t := word[colon+1:]
	l, length := position(t, 'n', last, true)
	r = l
	t = t[length:]
	if length > 0 && linkLength(t) > 0 {
		t = t[linkLength(t):]
		r, length = position(t, 'n', last, true)
		t = t[length:]
	}
	if length == 0 || strings.Trim(t, ",") != "" {
		return 0, 0, false
	}
	s.advance(len(word))
	return l, r, true
}
