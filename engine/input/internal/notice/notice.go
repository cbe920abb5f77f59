// Package notice lets the readers tell the user about a reading, in notices and in errors.
// Package input hands the notices out, and explains their fields and kinds.
package notice

import (
	"fmt"
	"strings"

	"bass/engine/input/internal/stream"
)

// A Kind says what a notice is about.
type Kind int

const (
	Format Kind = iota + 1
	Doubt
	Encoding
	Records
	Joined
	Circular
	Layout
	Skipped
	NotApplied
	Empty
)

// The options that a notice can advise.
const (
	OptionEncoding     = "encoding"
	OptionFormat       = "format"
	OptionRecord       = "record"
	OptionRangesFormat = "ranges-format"
)

// A Draft is a notice as a reader builds it: a fact, perhaps with a detail and with advice.
// Package input imports the readers, so they cannot make its Notice. Nor can that be an alias of
// this type, which .ci/api counts as a change to the released API.
type Draft struct {
	Kind                  Kind
	Fact, Detail          string
	Option, Value, Effect string
}

// New returns a notice whose fact is formatted as by fmt.Sprintf.
func New(kind Kind, format string, args ...any) Draft {
	return Draft{Kind: kind, Fact: fmt.Sprintf(format, args...)}
}

// WithDetail adds what may be left out where room is short.
func (n Draft) WithDetail(detail string) Draft {
	n.Detail = detail
	return n
}

// WithAdvice adds that setting option to value has an effect.
func (n Draft) WithAdvice(option, value, effect string) Draft {
	n.Option = option
	n.Value = value
	n.Effect = effect
	return n
}

// A List gathers notices.
type List []Draft

// Add appends notices.
func (l *List) Add(notices ...Draft) { *l = append(*l, notices...) }

// AddIf appends n if it applies.
func (l *List) AddIf(applies bool, n Draft) {
	if applies {
		l.Add(n)
	}
}

// Excerpt quotes the beginning of s, in a form that is safe to print.
func Excerpt[S string | []byte](s S) string {
	const room = 60
	if len(s) > room {
		return fmt.Sprintf("%q…", stream.WholeRunes([]byte(s[:room])))
	}
	return fmt.Sprintf("%q", s)
}

// Count spells "1 line" or "3 lines".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// MaxExamples is how many items of a longer list a message shows.
const MaxExamples = 5

// Examples joins the first items, with "…" for any others.
func Examples(items []string) string {
	if len(items) > MaxExamples {
		return strings.Join(items[:MaxExamples], ", ") + ", …"
	}
	return strings.Join(items, ", ")
}

// Names is Examples for items that need quotes.
func Names(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = Excerpt(name)
	}
	return Examples(quoted)
}
