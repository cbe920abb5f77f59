// The kinds of argument that several commands share: windows, numbers, names and choices.

package language

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

// errDryRun stops a command at the end of its arguments, when only their validity is wanted.
var errDryRun = errors.New("the arguments are valid")

// Arguments are the unread rest of a line. They remember the first mistake in it, so a command
// can read all its arguments and then ask End once. A copy reads ahead without taking anything.
type Arguments struct {
	syntax.Scanner
	usage  string
	dryRun bool
	err    error
}

// Fail records err, which may be nil, unless there was a mistake before.
func (a *Arguments) Fail(err error) {
	if a.err == nil {
		a.err = err
	}
}

// failWithUsage is Fail, with the command's usage added to the message.
func (a *Arguments) failWithUsage(err error) {
	if err != nil {
		a.Fail(fmt.Errorf("%w; usage: %s", err, a.usage))
	}
}

// Missing records that the line lacks what at this place.
func (a *Arguments) Missing(what string) { a.failWithUsage(a.Expected(what)) }

// Err returns the first mistake so far.
func (a *Arguments) Err() error { return a.err }

// More reports whether there are further arguments, and no mistake so far.
func (a *Arguments) More() bool { return a.err == nil && !a.Done() }

// End returns the first mistake in the line, which must end here.
func (a *Arguments) End() error {
	a.failWithUsage(a.Scanner.End())
	if a.dryRun {
		a.Fail(errDryRun)
	}
	return a.err
}

// Span takes L R, or a window in a record, if one comes next.
func (a *Arguments) Span(ws *workspace.Workspace) (w engine.Range, given bool) {
	n := ws.Len()
	w.L, given = a.Position('n', n)
	if !given {
		return a.spanInRecord(ws)
	}
	a.Link()
	w.R, given = a.Position('n', n)
	if !given {
		a.Missing("the position R")
	}
	a.Fail(ws.Check(w))
	return w, true
}

// spanInRecord takes a window such as chr1:1,000-2,000, and returns it in positions of the text.
func (a *Arguments) spanInRecord(ws *workspace.Workspace) (w engine.Range, given bool) {
	if a.Done() || a.AtLiteral() {
		return w, false
	}
	var record input.Record
	var err error
	lengthOf := func(name string) int {
		var i int
		if i, err = ws.Text.FindRecord(name); err == nil {
			record = ws.Text.Records[i]
		}
		return record.Length
	}
	w.L, w.R, given = a.Locus(lengthOf)
	if !given {
		return w, false
	}
	if err == nil {
		w, err = record.InText(w)
	}
	a.Fail(err)
	return w, true
}

// AtWindow reports whether a window comes next, without taking it.
func (a Arguments) AtWindow(ws *workspace.Workspace) bool {
	_, given := a.Span(ws)
	return given
}

// AtString reports whether a string comes next, where a window might stand too. A bare word that
// looks like a mistyped position is neither.
func (a Arguments) AtString(ws *workspace.Workspace) bool {
	if a.AtLiteral() {
		return true
	}
	return !a.Done() && !a.AtWindow(ws) && !syntax.LooksLikePosition(a.BareAhead())
}

// MoveWindow takes an optional L R, moves the window there, and returns the window.
func (a *Arguments) MoveWindow(ws *workspace.Workspace) engine.Range {
	if w, given := a.Span(ws); given && a.err == nil {
		ws.Window = w
	}
	return ws.Window
}

// PositionOr takes a position of the text if one comes next, and otherwise returns fallback.
func (a *Arguments) PositionOr(ws *workspace.Workspace, fallback int) int {
	n := ws.Len()
	p, given := a.Position('n', n)
	if !given {
		return fallback
	}
	if p < 1 || p > n {
		a.Fail(fmt.Errorf("position %d is outside the text: positions run 1..%d", p, n))
	}
	return p
}

// AtLeast takes a whole number that is at least least. The usage calls it what.
func (a *Arguments) AtLeast(what string, least int) int {
	k, ok := a.Number()
	if !ok {
		a.Missing("the number " + what)
	} else if k < least {
		a.Fail(fmt.Errorf("%s is %d, but must be at least %d", what, k, least))
	}
	return k
}

// Name takes a name, which needs quotes only if it has spaces. A message calls it what.
func (a *Arguments) Name(what string) string {
	name, err := a.Scanner.Name(what)
	a.failWithUsage(err)
	return name
}

// File takes the name of a file.
func (a *Arguments) File() string {
	name, err := a.FileName("the file's name")
	a.failWithUsage(err)
	return name
}

// Choice takes one of words, in upper or lower case. After a mistake it returns "".
func Choice[T ~string](a *Arguments, words ...T) T {
	ahead := a.Scanner
	word := T(strings.ToLower(ahead.Word()))
	if slices.Contains(words, word) {
		a.Scanner = ahead
		return word
	}
	err := a.Expected(notice.Alternatives(Strings(words)))
	if near := syntax.Nearest(string(word), Strings(words)); near != "" {
		err = fmt.Errorf("%w; did you mean %s?", err, near)
	}
	a.Fail(err)
	return ""
}

// Strings converts a list of a named string type.
func Strings[T ~string](words []T) (all []string) {
	for _, word := range words {
		all = append(all, string(word))
	}
	return all
}
