// Package advice words what to type next. The workspace and the packages under it know no
// commands or flags, so their errors and notices only say what is the matter.
package advice

import (
	"errors"
	"strings"

	"bass/tui/internal/notice"
	"bass/tui/internal/patterns"
	"bass/tui/internal/workspace"
)

// Notice words a notice for the command line.
func Notice(n notice.Notice) string {
	if n.OfOther {
		return n.Advising("other file FILE " + string(n.Option) + " " + n.Value)
	}
	return n.Advising(strings.TrimSpace("--" + string(n.Option) + " " + n.Value))
}

// remedies has what is appended to each error's message.
var remedies = map[error]string{
	workspace.ErrNoText:        ": use open, sample or settext",
	workspace.ErrNoOther:       `: give one with other "…", other file FILE, --other or --other-text`,
	workspace.ErrNotRereadable: "; start with --record",
	workspace.ErrListTooLong:   "; add limit K to get K of them",
	workspace.ErrTablesRefused: "; exists and count need no more",
	patterns.ErrAllSubstrings:  "; clear it first",
	patterns.ErrTooLongToMove:  "; clear them first",
}

// An advisedError has its remedy already.
type advisedError struct {
	error
	remedy string
}

func (e advisedError) Error() string { return e.error.Error() + e.remedy }

func (e advisedError) Unwrap() error { return e.error }

// Error returns err, which may be nil, with its remedy if it has one.
func Error(err error) error {
	if _, advised := errors.AsType[advisedError](err); advised || err == nil {
		return err
	}
	if notFound, ok := errors.AsType[*patterns.NotFoundError](err); ok && len(notFound.Hints) > 0 {
		return advisedError{error: err, remedy: "; " + Notice(notFound.Hints[0])}
	}
	for known, remedy := range remedies {
		if errors.Is(err, known) {
			return advisedError{error: err, remedy: remedy}
		}
	}
	return err
}
