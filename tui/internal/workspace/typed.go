// Strings that the user types go through the same rules as the text.

package workspace

import (
	"errors"

	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
)

var (
	errEmptyString = errors.New("the string is empty")
	errNoWord      = errors.New("the string holds no word")
)

// Symbols returns the symbols of a typed string, which must have some.
func (ws *State) Symbols(typed string) ([]rune, error) {
	symbols, err := ws.Text.Rules.Symbols(typed)
	if err == nil && len(symbols) == 0 {
		err = ws.emptyError(typed)
	}
	return symbols, err
}

// Pattern is Symbols for a pattern. On nucleotides it loses the marks that catalogues print,
// and a notice tells of anything that may surprise, such as C++ becoming the word C.
func (ws *Workspace) Pattern(typed string, r *notice.Reporter) (patterns.Pattern, error) {
	if !ws.Nucleotides && ws.Text.Rules.Words == nil {
		symbols, err := ws.Symbols(typed)
		return patterns.Pattern{Spelling: ws.Text.Rules.String(symbols)}, err
	}
	symbols, notices, err := ws.Text.Pattern(typed)
	if err == nil && len(symbols) == 0 {
		return patterns.Pattern{}, ws.emptyError(typed)
	}
	r.Add(notices...)
	return patterns.Pattern{Spelling: ws.Text.Rules.String(symbols)}, err
}

// emptyError says why a typed string has no symbols.
func (ws *State) emptyError(typed string) error {
	if typed != "" && ws.Text.Rules.Words != nil {
		return errNoWord
	}
	return errEmptyString
}
