// The files that a dictionary is read from.

package files

import (
	"context"
	"strings"

	"bass/engine"
	"bass/engine/input"
)

// Patterns reads a pattern list, through a text's rules.
func (o Opener) Patterns(ctx context.Context, name string, rules input.Rules, encoding string) (patterns [][]rune, err error) {
	err = o.Read(ctx, name, func(f File) (err error) {
		var notices []string
		patterns, notices, err = input.ReadPatterns(f, rules, encoding)
		o.tell(f, notices)
		return err
	})
	return patterns, err
}

// Ranges reads a table of ranges of a text.
func (o Opener) Ranges(ctx context.Context, name string, text input.Text, encoding string) (ranges []engine.Range, err error) {
	bed := strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".gz"), ".bed")
	err = o.Read(ctx, name, func(f File) (err error) {
		var notices []string
		ranges, notices, err = input.ReadRanges(f, bed, &text, encoding)
		o.tell(f, notices)
		return err
	})
	return ranges, err
}
