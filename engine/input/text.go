// Package input turns files, as people save them, into a text, patterns and ranges.
//
// Every reader is the same pipeline with another last step:
//
//	internal/stream   the file is unpacked, and becomes UTF-8 with LF line ends
//	lines.go          a window of fixed size slides over the result
//	detect.go         the first window decides the format, and layout.go a table's columns
//
// The last steps are [LoadText], [LoadPatterns] and [LoadRanges]. All of them stream, stop
// at the bounds of limits.go, and ask the [bass/engine/budget] of their context as they grow.
// A file that can be read in two ways gives an error or a [Notice]. The package opens no
// files and prints nothing.
package input

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"bass/engine/budget"
	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/store"
	"bass/engine/nucleotide"
)

// A Text is a string ready to be indexed, with what is known of its origin.
type Text struct {
	Symbols []rune
	Rules   Rules    // the steps it went through, which its patterns must follow
	Format  string   // text, fasta, fastq, genbank, embl or raw
	Records []Record // every record of the file, loaded or not; none for text and raw
	Notices []string // what the user should know, from ReadText and Literal only
	Prose   *Prose   // nil unless Rules.Words

	firstLoaded int // spares Loaded its search
}

var errEmpty = errors.New("the text is empty")

// Written returns the text as it is edited and saved: its prose, or else its symbols.
func (t *Text) Written() string {
	if t.Prose != nil {
		return string(t.Prose.letters)
	}
	return t.Rules.String(t.Symbols)
}

// NewText makes a text of its parts, so that
//
//	NewText(ctx, t.Written(), t.Rules, t.Format, t.Records)
//
// equals t, and with another string is t after an edit. The loaded records, which are those
// with Start > 0, get their bounds from the lines of written. If it has not one line for
// each, the records are dropped, with a notice. Nothing is trimmed.
func NewText(ctx context.Context, written string, rules Rules, format string, records []Record) (*Text, []Notice, error) {
	const bytesPerByte = 6 // a copy, another in NFC, and a rune
	if err := budget.Ask(ctx, "the text", bytesPerByte*int64(len(written))); err != nil {
		return nil, nil, err
	}
	if rules.Words != nil {
		letters, err := Rules{}.Symbols(written)
		if err != nil {
			return nil, nil, err
		}
		text, err := wordText(ctx, letters, rules, MaxSymbols)
		return text, nil, err
	}
	symbols, err := rules.Symbols(written)
	switch {
	case err != nil:
		return nil, nil, err
	case len(symbols) == 0:
		return nil, nil, errEmpty
	case len(symbols) > MaxSymbols:
		return nil, nil, &TooLongError{Limit: MaxSymbols}
	}
	text := &Text{Symbols: symbols, Rules: rules, Format: cmp.Or(format, formatText)}
	if len(records) == 0 {
		return text, nil, nil
	}
	if text.Records, err = store.Allocate[Record](store.NewAccount(ctx, "the list of records"), len(records)); err != nil {
		return nil, nil, err
	}
	text.Records = append(text.Records, records...)
	text.firstLoaded = max(0, slices.IndexFunc(records, Record.loaded))
	if !text.fitRecords() {
		text.Records, text.firstLoaded = nil, 0
		const detail = "the text no longer has one line for each, so positions count from its start"
		return text, []Notice{noticef(NoticeSkipped, "the records are dropped").because(detail)}, nil
	}
	return text, nil, nil
}

// Nucleotides reports whether the text is DNA or RNA, in O(n) time. A sequence is if half
// its letters are bases or N, and at most one in a hundred is no code. Other text must have
// nothing but bases, N and line feeds.
func (t *Text) Nucleotides() bool {
	var bases, codes, others int
	for _, symbol := range t.Symbols {
		switch {
		case symbol < 0x80 && oligo.IsBase(byte(symbol)):
			bases++
		case symbol == '\n':
		case !t.Rules.Sequence:
			return false
		case nucleotide.IsCode(symbol):
			codes++
		case symbol != 'X' && symbol != '-' && symbol != '.':
			others++
		}
	}
	return t.Rules.Words == nil && bases > 0 && bases >= codes+others && 100*others <= bases+codes
}
