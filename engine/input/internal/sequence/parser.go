// The sequence formats differ only in their framing. Each format's parser finds headers and
// sequence lines, and hands them to a sink, which builds a text or a pattern list.

package sequence

import (
	"bytes"
	"regexp"
	"unicode"
	"unicode/utf8"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/oligo"
)

// A Sink receives records. The slices that it is given are valid during the call only.
type Sink interface {
	Begin(h Header) error
	Add(residues []byte) error // the next part of the record that was begun last
}

// A Header is what a file says of a record before its sequence.
type Header struct {
	Name, Accessions []byte
	Title            []byte // the whole of a header that is one line
	Circular         bool
}

// A File is a sequence file that is about to be parsed.
type File struct {
	*lines.Reader
	Format   Format
	Guessed  bool // the user did not name the format, so an odd symbol is an error
	HasMarks bool // a line may have the marks of a catalogue, as in 5'-G^AATTC-3'
}

// Parse hands every record of the file to out.
func (f File) Parse(out Sink) (notices notice.List, err error) {
	p := parser{File: f, out: out}
	switch f.Format {
	case FASTQ:
		err = p.parseFASTQ()
	case GenBank, EMBL:
		err = p.parseAnnotated(dialects[f.Format])
	case Raw:
		err = p.parseRaw()
	default:
		err = p.parseFASTA()
	}
	return p.notices, err
}

type parser struct {
	File
	out     Sink
	notices notice.List

	inPIR         bool // the current record is PIR's, so it ends with a *
	toldOverlong  bool // a notice has named a record that is longer than it declares
	droppedDigits bool
}

// isResidue holds for the letters, and the usual signs for a stop, a gap and an unknown.
var isResidue = func() (is [256]bool) {
	for _, c := range "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*-.?" {
		is[c] = true
	}
	return is
}()

// nextFilled moves to the next line that is not blank, and drops its indentation.
func (p *parser) nextFilled() bool {
	for p.Next() {
		if len(p.Text) > 0 && isResidue[p.Text[0]] {
			return true
		}
		p.Text = bytes.TrimLeftFunc(p.Text, unicode.IsSpace)
		for len(p.Text) == 0 && p.NextPiece() {
			p.Text = bytes.TrimLeftFunc(p.Text, unicode.IsSpace)
		}
		if len(p.Text) > 0 {
			return p.Err == nil
		}
	}
	return false
}

// saysCircular matches the tags of NCBI and of assemblers in a title.
var saysCircular = regexp.MustCompile(`(?i)topology=circular|\bcircular=(true|yes|y)\b|[\s,(\[]circular\s*($|[,;)\]])`)

// readHeader begins a record, named by the first word after the line's marker.
func (p *parser) readHeader(marker string) error {
	if !p.Whole() {
		return p.Err
	}
	title := p.Text[len(marker):]
	circular := bytes.Contains(title, []byte("circular")) && saysCircular.Match(title)
	return p.out.Begin(Header{Name: lines.FirstWord(title), Title: title, Circular: circular})
}

// readResidues passes the current line on to the sink, and returns how many residues it holds.
func (p *parser) readResidues() (count int, err error) {
	if p.HasMarks && !p.More {
		if site, ok := oligo.Unmarked(p.Text); ok {
			p.Text = site
		}
	}
	for {
		residues, err := p.keepResidues(p.Text)
		if err != nil {
			return 0, err
		}
		if p.inPIR {
			residues = bytes.TrimSuffix(residues, []byte("*"))
		}
		if err := p.out.Add(residues); err != nil {
			return 0, err
		}
		count += len(residues)
		if !p.NextPiece() {
			return count, p.Err
		}
	}
}

// keepResidues removes white space, and the numbering of a format that has one, from b in place.
func (p *parser) keepResidues(b []byte) ([]byte, error) {
	kept := 0
	for kept < len(b) && isResidue[b[kept]] { // Most lines hold nothing else.
		kept++
	}
	numbered := p.Format != FASTA && p.Format != FASTQ
	for i := kept; i < len(b); {
		r, size := utf8.DecodeRune(b[i:])
		switch {
		case isResidue[b[i]]:
			b[kept] = b[i]
			kept++
		case unicode.IsSpace(r):
		case numbered && lines.IsDigit(b[i]):
			p.droppedDigits = true
		case r <= ' ' || r > '~':
			return nil, p.Errorf("%q cannot be part of a %s sequence; "+
				"remove it, or use --format text for a plain text", r, p.Format.Title())
		case p.Guessed:
			return nil, p.Errorf("%q is odd in a %s sequence; remove it, "+
				"or for a text use --format %s to keep it or --format text for prose", r, p.Format.Title(), p.Format)
		default:
			b[kept] = b[i]
			kept++
		}
		i += size
	}
	return b[:kept], nil
}
