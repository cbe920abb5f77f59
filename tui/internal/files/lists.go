// The files that a dictionary is read from.

package files

import (
	"context"

	"bass/engine/input"
)

// Patterns reads a pattern list for a text.
func (o Opener) Patterns(ctx context.Context, name string, text input.Text, encoding string) (list *input.PatternList, err error) {
	err = o.Read(ctx, name, func(f File) (err error) {
		var notices []input.Notice
		list, notices, err = input.LoadPatterns(ctx, f, &text, encoding)
		o.tell(f, notices)
		return err
	})
	return list, err
}

// Ranges reads a table of ranges of a text, from the file that options name.
func (o Opener) Ranges(ctx context.Context, text input.Text, options input.RangeOptions) (list *input.RangeList, err error) {
	err = o.Read(ctx, options.FileName, func(f File) (err error) {
		var notices []input.Notice
		list, notices, err = input.LoadRanges(ctx, f, &text, options)
		o.tell(f, notices)
		return err
	})
	return list, err
}
