// These readers are kept for the programs that call them. They take no context, give no names
// or weights, and return notices as strings.

package input

import (
	"context"
	"io"

	"bass/engine"
)

// ReadText is [LoadText], with the notices in Text.Notices.
//
// Deprecated: Use [LoadText].
func ReadText(r io.Reader, o Options) (*Text, error) {
	return withNotices(LoadText(context.Background(), r, o))
}

// Literal is [LoadLiteral], with the notices in Text.Notices.
//
// Deprecated: Use [LoadLiteral].
func Literal(s string, o Options) (*Text, error) {
	return withNotices(LoadLiteral(context.Background(), s, o))
}

// ReadPatterns is [LoadPatterns] for a text of which only the rules are known. A sequence
// may then be protein, so what holds for nucleotides alone does not apply.
//
// Deprecated: Use [LoadPatterns].
func ReadPatterns(r io.Reader, rules Rules, encoding string) (patterns [][]rune, notices []string, err error) {
	list, said, err := LoadPatterns(context.Background(), r, &Text{Rules: rules}, encoding)
	if err != nil {
		return nil, nil, err
	}
	patterns = make([][]rune, list.Len())
	for i := range patterns {
		patterns[i] = list.Symbols(i)
	}
	return patterns, worded(said), nil
}

// ReadRanges is [LoadRanges] for BED, or else for a table.
//
// Deprecated: Use [LoadRanges].
func ReadRanges(r io.Reader, bed bool, text *Text, encoding string) (ranges []engine.Range, notices []string, err error) {
	o := RangeOptions{Format: "table", Encoding: encoding}
	if bed {
		o.Format = "bed"
	}
	list, said, err := LoadRanges(context.Background(), r, text, o)
	if err != nil {
		return nil, nil, err
	}
	return list.Ranges, worded(said), nil
}

func withNotices(text *Text, notices []Notice, err error) (*Text, error) {
	if err == nil {
		text.Notices = worded(notices)
	}
	return text, err
}

func worded(notices []Notice) (words []string) {
	for _, n := range notices {
		words = append(words, n.String())
	}
	return words
}
