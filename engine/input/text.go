// A text is a string of symbols, with the rules that made them and the records that they came from.

package input

import (
	"cmp"
	"context"
	"slices"

	"bass/engine/budget"
	"bass/engine/input/internal/letters"
	"bass/engine/input/internal/oligo"
	"bass/engine/input/internal/sequence"
	"bass/engine/nucleotide"
)

// A Text is a string ready to be indexed, with what is known of its origin.
type Text struct {
	Symbols []rune
	Rules   Rules    // the steps it went through, which its patterns must follow
	Format  string   // text, fasta, fastq, genbank, embl or raw
	Records []Record // every record of the file, loaded or not; none for text and raw
	Prose   *Prose   // nil unless Rules.Words

	// Notices is what the user should know, from ReadText and Literal only.
	Notices []string

	firstLoaded int             // the index in Records that spares Loaded its search
	index       *sequence.Index // of Records
}

const plainFormat = string(sequence.Text)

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
		prose, err := Rules{}.Symbols(written)
		if err != nil {
			return nil, nil, err
		}
		text, err := wordText(ctx, prose, rules, MaxSymbols)
		return text, nil, err
	}
	symbols, err := rules.Symbols(written)
	switch {
	case err != nil:
		return nil, nil, err
	case len(symbols) == 0:
		return nil, nil, letters.ErrEmpty
	case len(symbols) > MaxSymbols:
		return nil, nil, &TooLongError{Limit: MaxSymbols}
	}
	text := &Text{Symbols: symbols, Rules: rules, Format: cmp.Or(format, plainFormat)}
	if len(records) == 0 {
		return text, nil, nil
	}
	if err := text.setRecords(ctx, recordList(records)); err != nil {
		return nil, nil, err
	}
	if !text.fitRecords() {
		return &Text{Symbols: symbols, Rules: rules, Format: text.Format}, []Notice{{
			Kind:   NoticeSkipped,
			Fact:   "the records are dropped",
			Detail: "the text no longer has one line for each, so positions count from its start",
		}}, nil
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

// takesSites reports whether patterns for the text are read as nucleotides. A plain text must
// have three of the four bases for that, since aaaa is more likely an example.
func (t *Text) takesSites() bool {
	if t.Rules.Bytes || !t.Nucleotides() {
		return false
	}
	kinds := 0
	for _, spellings := range [][]rune{{'A', 'a'}, {'C', 'c'}, {'G', 'g'}, {'T', 't', 'U', 'u'}} {
		if slices.ContainsFunc(t.Symbols, func(symbol rune) bool { return slices.Contains(spellings, symbol) }) {
			kinds++
		}
	}
	return t.Rules.Sequence || kinds >= 3
}
