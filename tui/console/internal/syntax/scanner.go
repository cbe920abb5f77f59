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
	"strconv"
	"strings"
	"unicode/utf8"

	"bass/tui/internal/notice"
)

// A Scanner is the unread rest of a line.
type Scanner struct {
	Thousands bool // a comma in a number like 21,226 separates thousands

	rest   string
	tight  bool // a dash or dots follow the last position without a gap
	inCall bool // the arguments are in parentheses
}

// Start returns the command's name as typed, and its arguments. The name of a blank line
// or a comment is empty.
func Start(line string) (name string, args Scanner) {
	s := Scanner{rest: line}
	s.skip()
	if name = s.Word(); name == "" && !s.Done() {
		return s.rest, Scanner{}
	}
	if strings.HasPrefix(s.rest, "(") {
		s.inCall = true
		s.advance(1)
	}
	return name, s
}

// Classes of bytes.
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

func (s *Scanner) skip() { s.advance(0) }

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

// AtLiteral reports whether a quoted literal comes next.
func (s *Scanner) AtLiteral() bool { return s.rest != "" && classes[s.rest[0]]&quote != 0 }

// Literal takes a quoted literal. Backquotes hold no escapes. Bytes that are not UTF-8
// stay as they are, which is why strconv.Unquote will not do.
func (s *Scanner) Literal() (string, error) {
	if !s.AtLiteral() {
		return "", s.Expected(`a literal in quotes, such as "ab"`)
	}
	mark, t := s.rest[0], s.rest[1:]
	special := string(mark) + `\`
	if mark == '`' {
		special = "`"
	}
	var out []byte
	for {
		i := strings.IndexAny(t, special)
		if i < 0 {
			return "", fmt.Errorf("the closing %c is missing", mark)
		}
		out, t = append(out, t[:i]...), t[i:]
		if t[0] == mark {
			s.rest = t
			s.advance(1)
			return string(out), nil
		}
		r, multibyte, tail, err := strconv.UnquoteChar(t, mark)
		switch {
		case err != nil:
			return "", fmt.Errorf(`%s is not an escape; write \\ for a backslash`, strings.ToValidUTF8(t[:min(2, len(t))], ""))
		case multibyte:
			out = utf8.AppendRune(out, r)
		default:
			out = append(out, byte(r))
		}
		t = tail
	}
}

// Name takes a name that may be quoted, such as a file's. A bare one ends at white space,
// and in parentheses at a comma or the closing one too. what names it in an error.
func (s *Scanner) Name(what string) (string, error) {
	if s.Done() {
		return "", s.Expected(what)
	}
	if s.AtLiteral() {
		name, err := s.Literal()
		if err == nil && name == "" {
			err = fmt.Errorf("%s is missing", what)
		}
		return name, err
	}
	ends := " \t\r\n"
	if s.inCall {
		ends += ",)"
	}
	n := strings.IndexAny(s.rest, ends)
	if n < 0 {
		n = len(s.rest)
	}
	name := s.rest[:n]
	s.advance(n)
	return name, nil
}

// Rest takes all that is left, as a line of its own.
func (s *Scanner) Rest() string {
	rest := strings.TrimSpace(s.rest)
	if s.inCall {
		rest = strings.TrimSuffix(rest, ")")
	}
	*s = Scanner{}
	return rest
}
