// Names of files, which may be Windows paths.

package syntax

import (
	"regexp"
	"runtime"
	"strings"
	"unicode"
)

// windowsPath matches a start that no one writes who means Go's escapes: C:\x, .\x, ~\x or \\host\x.
var windowsPath = regexp.MustCompile(`^(?:[A-Za-z]:|\.\.?|~|\\\\[\w.$-]+)\\(?:[^\\]|$)`)

// FileName is Name for a file. Between quotes, the backslashes of a Windows path stand for
// themselves, as when Explorer copies one. So do those that could not be escapes.
func (s *Scanner) FileName(what string) (string, error) {
	if !s.AtLiteral() {
		return s.Name(what)
	}
	raw, _, closed := strings.Cut(s.rest[1:], s.rest[:1])
	escaped := *s
	name, err := escaped.Name(what)
	illegal := runtime.GOOS == "windows" && strings.ContainsFunc(name, unicode.IsControl)
	meantRaw := err != nil || illegal || windowsPath.MatchString(raw)
	if closed && strings.Contains(raw, `\`) && meantRaw {
		s.advance(len(raw) + 2)
		return raw, nil
	}
	*s = escaped
	return name, err
}
