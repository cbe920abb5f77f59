// The sequence formats differ only in their framing. Each parser finds headers and
// sequence lines, and hands them to a sink, which builds a text or a pattern list.

package input

import (
	"bytes"
	"fmt"
	"regexp"
	"unicode"
	"unicode/utf8"

	"bass/engine/input/internal/oligo"
)

// A sink receives records. The slices that it is given are valid during the call only.
type sink interface {
	begin(h header) error
	add(residues []byte) error
}

// A header is what a file says of a record before its sequence.
type header struct {
	name, accessions []byte
	title            []byte // the whole of a header that is one line
	circular         bool
}

// residue holds the letters, and the usual signs for a stop, a gap and an unknown.
var residue = func() (is [256]bool) {
	for _, c := range "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*-.?" {
		is[c] = true
	}
	return is
}()

type parser struct {
	*lines
	out     sink
	format  string
	guessed bool // nobody named the format, so anything but residues casts doubt on it
	marked  bool // a line may have the marks of a catalogue
	notices noticeList

	pir      bool // the record ends with a *
	overlong bool // a record was longer than it declared
	numbers  bool // digits were dropped
}

func (p *parser) parse() error {
	switch p.format {
	case formatFASTQ:
		return p.fastq()
	case formatGenBank, formatEMBL:
		return p.annotated(dialects[p.format])
	case formatRaw:
		return p.raw()
	}
	return p.fasta()
}

// nextFilled moves to the next line that is not blank, and drops its indentation.
func (p *parser) nextFilled() bool {
	for p.next() {
		for len(p.text) == 0 || !residue[p.text[0]] {
			if p.text = bytes.TrimLeftFunc(p.text, unicode.IsSpace); len(p.text) > 0 || !p.more || !p.piece() {
				break
			}
		}
		if len(p.text) > 0 {
			return p.err == nil
		}
	}
	return false
}

// saysCircular matches the tags of NCBI and of assemblers in a title.
var saysCircular = regexp.MustCompile(`(?i)topology=circular|\bcircular=(true|yes|y)\b|[\s,(\[]circular\s*($|[,;)\]])`)

// header begins a record, named by the first word after the line's marker.
func (p *parser) header(marker string) error {
	if !p.whole() {
		return p.err
	}
	title := p.text[len(marker):]
	circular := bytes.Contains(title, []byte("circular")) && saysCircular.Match(title)
	return p.out.begin(header{name: firstWord(title), title: title, circular: circular})
}

// residues passes the current line on to the sink, and returns how many it holds.
func (p *parser) residues() (n int, err error) {
	if p.marked && !p.more {
		if site, ok := oligo.Unmarked(p.text); ok {
			p.text = site
		}
	}
	for {
		kept, err := p.sift(p.text)
		if p.pir {
			kept = bytes.TrimSuffix(kept, []byte("*"))
		}
		if err == nil {
			err = p.out.add(kept)
		}
		if err != nil {
			return 0, err
		}
		if n += len(kept); !p.more || !p.piece() {
			return n, p.err
		}
	}
}

// sift removes white space, and the numbering of a format that has one, from b in place.
func (p *parser) sift(b []byte) ([]byte, error) {
	n := 0
	for n < len(b) && residue[b[n]] {
		n++
	}
	for i := n; i < len(b); {
		r, size := utf8.DecodeRune(b[i:])
		switch {
		case residue[b[i]]:
			b[n] = b[i]
			n++
		case unicode.IsSpace(r):
		case isDigit(b[i]) && p.format != formatFASTA && p.format != formatFASTQ:
			p.numbers = true
		case r <= ' ' || r > '~':
			return nil, p.fail(fmt.Errorf("%q cannot be part of a %s sequence; "+
				"remove it, or use --format text for a plain text", r, formatNames[p.format]))
		case p.guessed:
			return nil, p.fail(fmt.Errorf("%q is odd in a %s sequence; remove it, "+
				"or for a text use --format %s to keep it or --format text for prose", r, formatNames[p.format], p.format))
		default:
			b[n] = b[i]
			n++
		}
		i += size
	}
	return b[:n], nil
}

func firstWord(b []byte) []byte {
	b = bytes.TrimSpace(b)
	if end := bytes.IndexAny(b, " \t"); end >= 0 {
		return b[:end]
	}
	return b
}

func isDigit(c byte) bool { return c-'0' < 10 }
