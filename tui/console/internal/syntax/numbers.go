// Numbers and windows. A comma parts two arguments, unless the Scanner is told to take
// it as a thousands separator.

package syntax

import (
	"math"
	"strings"
)

// huge stands for every number that is too large to be a position or a size.
const huge = math.MaxInt / 16

func isDigit(b byte) bool { return b-'0' < 10 }

// groupAt reports whether t has a comma and exactly three digits at i.
func groupAt(t string, i int) bool {
	return i+3 < len(t) && t[i] == ',' && isDigit(t[i+1]) && isDigit(t[i+2]) && isDigit(t[i+3]) && (i+4 == len(t) || !isDigit(t[i+4]))
}

// HasThousands reports whether the rest of the line has a number like 21,226, outside its
// literals and its windows in records.
func (s Scanner) HasThousands() bool {
	if strings.IndexByte(s.rest, ',') < 0 {
		return false
	}
	for !s.Done() {
		if s.AtLiteral() {
			if _, err := s.Literal(); err != nil {
				return false
			}
			continue
		}
		n := 1
		for n < len(s.rest) && classes[s.rest[n]]&stop == 0 {
			n++
		}
		if strings.Contains(s.rest[:n], ":") { // a window in a record has one reading
			n = strings.IndexAny(s.rest+" ", " \t")
		} else if isDigit(s.rest[n-1]) && groupAt(s.rest, n) {
			return true
		}
		s.advance(n)
	}
	return false
}

// Number takes a whole number.
func (s *Scanner) Number() (int, bool) { return s.Position(0, 0) }

// Position takes a whole number, or the letter that stands for last, alone or as in n-3.
func (s *Scanner) Position(letter byte, last int) (int, bool) {
	value, n := position(s.rest, letter, last, s.Thousands)
	after := s.rest[n:]
	linked := link(after) > 0 && after != "-"
	if n == 0 || after != "" && classes[after[0]]&stop == 0 && !linked {
		return 0, false
	}
	s.tight = linked
	s.advance(n)
	return value, true
}

// position returns the one at the start of t, and its length, which is 0 if there is none.
func position(t string, letter byte, last int, thousands bool) (value, n int) {
	base, sign := 0, 1
	if t != "" && t[0]|0x20 == letter {
		if n, base = 1, last; len(t) < 3 || t[1] != '-' || !isDigit(t[2]) {
			return last, 1
		}
	}
	if n < len(t) && t[n] == '-' {
		n, sign = n+1, -1
	}
	start := n
	for ; n < len(t) && isDigit(t[n]); n++ {
		value = min(value*10+int(t[n]-'0'), huge)
	}
	if n == start {
		return 0, 0
	}
	for grouped := thousands && n-start <= 3; grouped && groupAt(t, n); n += 4 {
		value = min(min(value, huge/1000)*1000+int(t[n+1]-'0')*100+int(t[n+2]-'0')*10+int(t[n+3]-'0'), huge)
	}
	return base + sign*value, n
}

// link returns the length of the .., - or – that t starts with.
func link(t string) int {
	for _, mark := range [...]string{"..", "-", "–"} {
		if strings.HasPrefix(t, mark) {
			return len(mark)
		}
	}
	return 0
}

// Link takes what stands between two positions, if anything does. In 1 -2 the dash is a sign.
func (s *Scanner) Link() {
	if len(s.rest) > 1 && isDigit(s.rest[0]) {
		return
	}
	if signed := len(s.rest) > 1 && s.rest[0] == '-' && isDigit(s.rest[1]); s.tight || !signed {
		s.advance(link(s.rest))
	}
}

// Locus takes a window in a record, as genome browsers write it: chr1:1,000-2,000, or one
// position. n is what lengthOf says of the record.
func (s *Scanner) Locus(lengthOf func(record string) int) (record string, l, r int, ok bool) {
	word := s.rest
	if end := strings.IndexAny(word, " \t\r\n)#\"`"); end >= 0 {
		word = word[:end]
	}
	colon := strings.LastIndexByte(word, ':')
	if colon <= 0 {
		return "", 0, 0, false
	}
	record, t := word[:colon], word[colon+1:]
	last := lengthOf(record)
	l, n := position(t, 'n', last, true)
	if r, t = l, t[n:]; n > 0 && link(t) > 0 {
		t = t[link(t):]
		r, n = position(t, 'n', last, true)
		t = t[n:]
	}
	if n == 0 || strings.Trim(t, ",") != "" {
		return "", 0, 0, false
	}
	s.advance(len(word))
	return record, l, r, true
}
