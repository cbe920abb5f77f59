// FASTA: a line that begins with > opens a record, and the lines below are its sequence.
// Comments may stand anywhere, and free text before the first header. PIR is FASTA with a
// type before the name, a line of description under the header, and * after the sequence.

package sequence

import (
	"cmp"
	"errors"
	"regexp"

	"bass/engine/input/internal/notice"
)

func (p *parser) parseFASTA() error {
	sawHeader := false
	freeLines := 0
	for p.nextFilled() {
		var err error
		switch first := p.Text[0]; {
		case first == '>':
			sawHeader = true
			err = p.readFASTAHeader()
		case opensComment(first):
			p.Whole()
		case sawHeader:
			_, err = p.readResidues()
		default:
			p.Whole()
			freeLines++
		}
		if err != nil {
			return err
		}
	}
	if freeLines > 0 && !sawHeader {
		return cmp.Or(p.Err, errors.New("no line begins with >, so this is not FASTA; use --format text"))
	}
	p.notices.AddIf(freeLines > 0,
		notice.New(notice.Skipped, "skipped %s before the first FASTA header", notice.Count(freeLines, "line")))
	return p.Err
}

func opensComment(first byte) bool { return first == ';' || first == '#' || first == '!' }

var pirHeader = regexp.MustCompile(`^>(P1|F1|D[1LC]|R[LC]|N[13]|XX);`)

// readFASTAHeader begins a record. Under a header of PIR, it skips the description.
func (p *parser) readFASTAHeader() error {
	// The test for the semicolon spares most headers the slower match.
	p.inPIR = len(p.Text) > 3 && p.Text[3] == ';' && pirHeader.Match(p.Text)
	if !p.inPIR {
		return p.readHeader(">")
	}
	p.notices.AddIf(len(p.notices) == 0, notice.New(notice.Format, "the headers are PIR's").
		WithDetail("the line under each, and the closing *, are no part of the sequence"))
	if err := p.readHeader(">P1;"); err != nil {
		return err
	}
	if p.Next() {
		p.Whole()
	}
	return p.Err
}
