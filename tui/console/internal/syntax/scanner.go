// Package syntax reads the console language: a script into lines, and a line into a name
// and its arguments.
//
// What a character means depends on what the command expects: the dots of 2..5 part two
// positions, and those of ../a.txt belong to a file name. So there is no list of tokens.
// A command asks a Scanner for its arguments one by one, which also allocates nothing.
package syntax

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bass/tui/internal/notice"
)

// A Scanner is the unread rest of a line.
type Scanner struct {
	Thousands bool // a comma in a number like 21,226 separates thousands
	Grouped   bool // a number with such a comma has been read

	rest   string
	linked bool // a dash or dots follow the last position without a gap
	inCall bool // the arguments are in parentheses
}

// Start returns the command's name as typed, and its arguments. The name of a blank line
// or a comment is empty.
func Start(line string) (name string, args Scanner) {
	s := Scanner{rest: line}
	s.advance(0)
	name = s.Word()
	if name == "" && !s.Done() { // the line begins with a quote or a parenthesis
		return s.rest, Scanner{}
	}
	if strings.HasPrefix(s.rest, "(") {
		s.inCall = true
		s.advance(1)
	}
	return name, s
}

// The classes of a byte. It may have several, or none.
const (
	gap   = 1 << iota // parts two arguments
	stop              // ends a word
	quote             // opens a literal
)

var classes = [256]uint8{
	' ': gap | stop, '\t': gap | stop, '\r': gap | stop, '\n': gap | stop, ',': gap | stop,
	'(': stop, ')': stop, '#': stop,
	'"': quote | stop, '`': quote | stop, '\'': quote | stop,
}

// advance drops n bytes and the gap after them.
func (s *Scanner) advance(n int) {
	for n < len(s.rest) && classes[s.rest[n]]&gap != 0 {
		n++
	}
	s.rest = s.rest[n:]
}

// Done reports whether no argument is left.
func (s *Scanner) Done() bool {
	return s.rest == "" || s.rest[0] == '#' || s.inCall && s.rest[0] == ')'
}

// End returns an error unless the line ends here.
func (s *Scanner) End() error {
	if s.inCall && s.Done() {
		if !strings.HasPrefix(s.rest, ")") {
			return errors.New("the closing ) is missing")
		}
		s.inCall = false
		s.advance(1)
	}
	if !s.Done() {
		return fmt.Errorf("unexpected %s", notice.Excerpt(s.rest))
	}
	return nil
}

// Expected returns the error for a line that lacks what at this place.
func (s *Scanner) Expected(what string) error {
	if s.Done() {
		return fmt.Errorf("%s is missing", what)
	}
	found, _, _ := strings.Cut(s.rest, " ")
	return fmt.Errorf("expected %s, found %s", what, notice.Excerpt(found))
}

// Word takes a bare word, or returns "".
func (s *Scanner) Word() string {
	n := 0
	for n < len(s.rest) && classes[s.rest[n]]&stop == 0 {
		n++
	}
	word := s.rest[:n]
	s.advance(n)
	return word
}

// Keyword takes the next word if it is key, in any case. A keyword may be written like
// the flag of the same name, as messages about input spell it.
func (s *Scanner) Keyword(key string) bool {
	ahead := *s
	if !strings.EqualFold(strings.TrimPrefix(ahead.Word(), "--"), key) {
		return false
	}
	*s = ahead
	return true
}

// AtKeyword reports whether Keyword would take the next word for one of keys.
func (s Scanner) AtKeyword(keys ...string) bool { return slices.ContainsFunc(keys, s.Keyword) }

// Rest takes all that is left, as a line of its own.
func (s *Scanner) Rest() string {
	rest := strings.TrimSpace(s.rest)
	if s.inCall {
		rest = strings.TrimSuffix(rest, ")")
	}
	*s = Scanner{}
	return rest
}

// RestWithoutComment is Rest for arguments that hold no literals, up to any comment.
func (s *Scanner) RestWithoutComment() string {
	s.rest, _, _ = strings.Cut(s.rest, "#")
	return s.Rest()
}
