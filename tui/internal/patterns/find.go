// Looking patterns up without adding them.

package patterns

import (
	"context"

	"bass/engine"
	"bass/tui/internal/notice"
)

// A NotFoundError says that a pattern stands for no string of the text.
type NotFoundError struct {
	Spelling string
	Hints    []notice.Notice // on the rules under which it might
}

func (e *NotFoundError) Error() string {
	return notice.Excerpt(e.Spelling) + " does not occur in the text"
}

// StringsOf returns the first occurrences of the strings that some spelled patterns stand for,
// whether or not they are in the set. If there are none, the error is a *NotFoundError.
func (s *Set) StringsOf(ctx context.Context, sought []Pattern, r *notice.Reporter) (map[engine.Range]bool, error) {
	e := s.beginEdit()
	firsts := map[engine.Range]bool{}
	var spelled []stringPattern
	for _, p := range sought {
		variants, err := e.variants(ctx, SymbolsOf(p.Spelling, e.text.Rules))
		if err != nil {
			return nil, err
		}
		if err := e.space.Spend(ctx, 2*itemBytes*len(variants)); err != nil {
			return nil, err
		}
		for _, v := range variants {
			firsts[v.First] = true
		}
		spelled = append(spelled, stringPattern{spelling: p.Spelling})
	}
	if len(firsts) > 0 {
		return firsts, e.adviseWords(ctx, spelled, r)
	}
	var hints notice.Reporter
	if err := e.advise(ctx, spelled, &hints); err != nil {
		return nil, err
	}
	return nil, &NotFoundError{Spelling: sought[0].Spelling, Hints: hints.Notices}
}
