// Options are the user's flags. They are checked before anything is read, so that the
// caller can tell wrong usage from a bad file.

package input

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/stream"
)

const (
	// MaxSymbols bounds a text, and the total length of a pattern list. It is 50 million.
	MaxSymbols = limit.Symbols
	// MaxPatterns bounds the patterns or ranges of one file. It is 10 million.
	MaxPatterns = limit.Patterns
	// MaxLine bounds a line of a pattern list or range table, and a header or comment. It is
	// 10 million bytes. A text or a sequence may be one line of any length.
	MaxLine = limit.LineBytes
)

// A TooLongError says that a text has more than Limit symbols.
type TooLongError struct{ Limit int }

func (e *TooLongError) Error() string {
	return fmt.Sprintf("the text is too long: the limit is %d symbols", e.Limit)
}

// Options say how to read a text. The zero value detects the format, opens the first
// record and expects UTF-8.
type Options struct {
	Format     string // auto, text, fasta, fastq, genbank, embl (also for Swiss-Prot) or raw
	Record     string // a name, an accession, a number from 1, or all
	Encoding   string // for a file that does not show its own
	Bytes      bool   // every byte is a symbol
	IgnoreCase bool
	Limit      int  // if positive, a cap on symbols below MaxSymbols
	Words      bool // every word is a symbol
	Verbatim   bool // with Words, as in [Vocabulary]
}

// Check reports an unknown format or encoding, or options that contradict each other.
func (o Options) Check() error {
	switch format := o.format(); {
	case !format.IsSequence() && format != sequence.Auto && format != sequence.Text:
		return fmt.Errorf("unknown --format %q: choose auto, text, fasta, fastq, genbank, embl or raw", o.Format)
	case o.Bytes && format.IsSequence():
		return fmt.Errorf("--bytes leaves the file untouched, so it cannot go with --format %s", format)
	case o.Bytes && o.Encoding != "":
		return errors.New("--bytes decodes nothing, so it cannot go with --encoding")
	case o.Bytes && o.picksRecord():
		return errors.New("--bytes takes the whole file, so it cannot go with --record")
	case o.Words && o.Bytes:
		return errors.New("--bytes decodes no letters, so it cannot go with --words")
	case o.Words && format.IsSequence():
		return fmt.Errorf("a sequence has no words, so --words cannot go with --format %s", format)
	case format == sequence.Text && o.picksRecord():
		return errors.New("plain text has no records, so --format text cannot go with --record")
	case format == sequence.Raw && o.picksRecord():
		return errors.New("a raw sequence has no records, so --format raw cannot go with --record")
	}
	return stream.CheckEncoding(o.Encoding)
}

func (o Options) format() sequence.Format {
	return cmp.Or(sequence.Format(strings.ToLower(o.Format)), sequence.Auto)
}

// picksRecord reports whether o asks for something that a file without records lacks.
func (o Options) picksRecord() bool {
	return o.Record != "" && o.Record != "1" && o.Record != sequence.AllRecords
}

func (o Options) limit() int {
	if o.Limit > 0 {
		return min(o.Limit, MaxSymbols)
	}
	return MaxSymbols
}
