// Options are the user's flags. They are checked before anything is read, so that the
// caller can tell wrong usage from a bad file.

package input

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"bass/engine/input/internal/stream"
)

const (
	formatAuto    = "auto"
	formatText    = "text"
	formatFASTA   = "fasta"
	formatFASTQ   = "fastq"
	formatGenBank = "genbank"
	formatEMBL    = "embl"
	formatRaw     = "raw"

	allRecords = "all"
)

// formatNames spells the sequence formats for messages.
var formatNames = map[string]string{
	formatFASTA: "FASTA", formatFASTQ: "FASTQ", formatGenBank: "GenBank", formatEMBL: "EMBL", formatRaw: "raw",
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
	format := o.format()
	_, sequence := formatNames[format]
	switch {
	case !sequence && format != formatAuto && format != formatText:
		return fmt.Errorf("unknown --format %q: choose auto, text, fasta, fastq, genbank, embl or raw", o.Format)
	case o.Bytes && sequence:
		return fmt.Errorf("--bytes leaves the file untouched, so it cannot go with --format %s", format)
	case o.Bytes && o.Encoding != "":
		return errors.New("--bytes decodes nothing, so it cannot go with --encoding")
	case o.Bytes && o.picksRecord():
		return errors.New("--bytes takes the whole file, so it cannot go with --record")
	case o.Words && o.Bytes:
		return errors.New("--bytes decodes no letters, so it cannot go with --words")
	case o.Words && sequence:
		return fmt.Errorf("a sequence has no words, so --words cannot go with --format %s", format)
	case format == formatText && o.picksRecord():
		return errors.New("plain text has no records, so --format text cannot go with --record")
	case format == formatRaw && o.picksRecord():
		return errors.New("a raw sequence has no records, so --format raw cannot go with --record")
	}
	return stream.CheckEncoding(o.Encoding)
}

func (o Options) format() string { return cmp.Or(strings.ToLower(o.Format), formatAuto) }

// picksRecord reports whether o asks for something that a file without records lacks.
func (o Options) picksRecord() bool {
	return o.Record != "" && o.Record != "1" && o.Record != allRecords
}

func (o Options) limit() int {
	if o.Limit > 0 {
		return min(o.Limit, MaxSymbols)
	}
	return MaxSymbols
}
