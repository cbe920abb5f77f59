// The kinds of argument that several commands share. The first mistake in a line is kept,
// with the command's usage, so a command reads all its arguments and then asks once.

package console

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

// Quote returns a literal that the console reads back as exactly the bytes of s.
func Quote(s string) string { return strconv.Quote(s) }

// errTrial ends a command that is only tried.
var errTrial = errors.New("only tried")

type arguments struct {
	syntax.Scanner
	usage string
	trial bool // the command is to stop once it has read them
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
	if a.misused(a.End()); a.trial {
		a.fail(errTrial)
	}
	return a.err
}

// span takes L R, or a window in a record, if one comes next.
func (a *arguments) span(ws *workspace.Workspace) (w engine.Range, given bool) {
	n := ws.Index.Len()
	if w.L, given = a.Position('n', n); !given {
		return a.locus(ws)
	}
	a.Link()
	if w.R, given = a.Position('n', n); !given {
		a.expected("the position R")
	}
	a.fail(ws.Index.Check(w))
	return w, true
}

func (a *arguments) locus(ws *workspace.Workspace) (w engine.Range, given bool) {
	if a.Done() || a.AtLiteral() {
		return w, false
	}
	var record input.Record
	var err error
	_, w.L, w.R, given = a.Locus(func(name string) int {
		var i int
		if i, err = ws.Text.FindRecord(name); err == nil {
			record = ws.Text.Records[i]
		}
		return record.Length
	})
	if given && err == nil {
		w, err = record.InText(w)
	}
	if given {
		a.fail(err)
	}
	return w, given
}

// atWindow reports whether a window comes next.
func (a arguments) atWindow(ws *workspace.Workspace) bool {
	_, given := a.span(ws)
	return given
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
func (a *arguments) pattern(ws *workspace.Workspace, r *notice.Reporter) workspace.Pattern {
	p, err := ws.Pattern(a.literal(), r)
	a.fail(err)
	return p
}

func (a *arguments) name(what string) string {
	s, err := a.Name(what)
	a.misused(err)
	return s
}

func (a *arguments) file() string {
	s, err := a.FileName("the file's name")
	a.misused(err)
	return s
}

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
