// The kinds of argument that several commands share. The first mistake in a line is kept,
// with the command's usage, so a command reads all its arguments and then asks once.

package console

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

// Quote returns a literal that the console reads back as exactly the bytes of s.
func Quote(s string) string { return strconv.Quote(s) }

type arguments struct {
	syntax.Scanner
	usage string
	err   error
}

// fail keeps err, which may be nil, unless there was a mistake before.
func (a *arguments) fail(err error) { a.err = cmp.Or(a.err, err) }

// misused is fail with the command's usage.
func (a *arguments) misused(err error) {
	if err != nil {
		a.fail(fmt.Errorf("%w; usage: %s", err, a.usage))
	}
}

func (a *arguments) expected(what string) { a.misused(a.Expected(what)) }

// more reports whether there are further arguments to read.
func (a *arguments) more() bool { return a.err == nil && !a.Done() }

// end returns the first mistake in the line, which must end here.
func (a *arguments) end() error {
	a.misused(a.End())
	return a.err
}

// span takes L R, if a position comes next.
func (a *arguments) span(ws *workspace.Workspace) (w engine.Range, given bool) {
	n := ws.Index.Len()
	if w.L, given = a.Position('n', n); !given {
		return w, false
	}
	a.Dots()
	if w.R, given = a.Position('n', n); !given {
		a.expected("the position R")
	}
	a.fail(ws.Index.Check(w))
	return w, true
}

// window takes an optional L R, and moves the window there.
func (a *arguments) window(ws *workspace.Workspace) engine.Range {
	if w, given := a.span(ws); given && a.err == nil {
		ws.Window = w
	}
	return ws.Window
}

// number takes a whole number that is at least least.
func (a *arguments) number(what string, least int) int {
	k, ok := a.Number()
	if !ok {
		a.expected("the number " + what)
	} else if k < least {
		a.fail(fmt.Errorf("%s is %d, but must be at least %d", what, k, least))
	}
	return k
}

// limit takes an optional limit K.
func (a *arguments) limit() int {
	if a.Keyword("limit") {
		return a.number("K", 0)
	}
	return workspace.NoLimit
}

func (a *arguments) literal() string {
	s, err := a.Literal()
	a.misused(err)
	return s
}

// pattern takes a literal through the text's rules.
func (a *arguments) pattern(ws *workspace.Workspace) []rune {
	symbols, err := ws.Symbols(a.literal())
	a.fail(err)
	return symbols
}

func (a *arguments) name(what string) string {
	s, err := a.Name(what)
	a.misused(err)
	return s
}

func (a *arguments) file() string { return a.name("the file's name") }

// choice takes one of words, in any case.
func choice[T ~string](a *arguments, words ...T) T {
	ahead := a.Scanner
	word := T(strings.ToLower(ahead.Word()))
	if slices.Contains(words, word) {
		a.Scanner = ahead
		return word
	}
	err := a.Expected(notice.Alternatives(spelled(words)))
	if near := syntax.Nearest(string(word), spelled(words)); near != "" {
		err = fmt.Errorf("%w; did you mean %s?", err, near)
	}
	a.fail(err)
	return ""
}
