// Strings and names: in quotes, with Go's escapes, or bare.

package syntax

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Quote returns a literal that a Scanner reads back as exactly the bytes of s.
func Quote(s string) string { return strconv.Quote(s) }

// AtLiteral reports whether a quoted literal comes next.
func (s *Scanner) AtLiteral() bool { return s.rest != "" && classes[s.rest[0]]&quote != 0 }

// Literal takes a quoted literal. Backquotes hold no escapes.
func (s *Scanner) Literal() (string, error) {
	if !s.AtLiteral() {
		return "", s.Expected(`a string in quotes, such as "ab"`)
	}
	mark := s.rest[0]
	length := literalLength(s.rest)
	if length < 0 {
		return "", fmt.Errorf("the closing %c is missing", mark)
	}
	content := s.rest[1 : length-1]
	s.advance(length)
	if mark == '`' || !strings.Contains(content, `\`) {
		return content, nil
	}
	return unescape(content, mark)
}

// literalLength returns the length, with both quotes, of the literal that t starts with. It
// returns -1 if the literal is not closed.
func literalLength(t string) int {
	mark := t[0]
	for i := 1; i < len(t); i++ {
		if t[i] == mark {
			return i + 1
		}
		if t[i] == '\\' && mark != '`' {
			i++
		}
	}
	return -1
}

// unescape replaces the escapes in what stood between two quotes. Bytes that are not UTF-8 stay
// as they are, which is why strconv.Unquote will not do.
func unescape(content string, mark byte) (string, error) {
	var out strings.Builder
	for {
		i := strings.IndexByte(content, '\\')
		if i < 0 {
			out.WriteString(content)
			return out.String(), nil
		}
		out.WriteString(content[:i])
		r, multibyte, tail, err := strconv.UnquoteChar(content[i:], mark)
		switch {
		case err != nil:
			escaped, _ := utf8.DecodeRuneInString(content[i+1:])
			return "", fmt.Errorf(`\%c is not an escape; write \\ for a backslash`, escaped)
		case multibyte:
			out.WriteRune(r)
		default:
			out.WriteByte(byte(r))
		}
		content = tail
	}
}

// QuotedOrBare takes a quoted literal, or else a bare word as it stands. The word ends at white
// space or a comma, so C# and don't are whole words.
func (s *Scanner) QuotedOrBare() (string, error) {
	if s.AtLiteral() {
		return s.Literal()
	}
	if s.Done() {
		return "", s.Expected("the string")
	}
	word := s.BareAhead()
	if strings.ContainsAny(word, "\"`") {
		return "", s.Expected("a word, or a string that is wholly in quotes")
	}
	s.advance(len(word))
	return word, nil
}

// BareAhead returns the bare word that comes next, without taking it.
func (s *Scanner) BareAhead() string { return s.upTo(" \t\r\n,") }

// Name takes a name that may be quoted, such as a file's. A bare one ends at white space,
// and in parentheses at a comma or the closing one too. An error calls it what.
func (s *Scanner) Name(what string) (string, error) {
	if s.Done() {
		return "", s.Expected(what)
	}
	if !s.AtLiteral() {
		name := s.upTo(" \t\r\n")
		s.advance(len(name))
		return strings.Clone(name), nil
	}
	name, err := s.Literal()
	if err == nil && name == "" {
		err = fmt.Errorf("%s is missing", what)
	}
	// A name is often kept, and must not keep the whole line alive with it.
	return strings.Clone(name), err
}

// upTo returns the rest of the line before any of ends. In parentheses, a comma and the closing
// one are ends too.
func (s *Scanner) upTo(ends string) string {
	if s.inCall {
		ends += ",)"
	}
	if n := strings.IndexAny(s.rest, ends); n >= 0 {
		return s.rest[:n]
	}
	return s.rest
}
