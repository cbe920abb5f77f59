// FASTA: a line that begins with > opens a record, and the lines below are its sequence.
// Comments may stand anywhere, and free text before the first header. PIR is FASTA with a
// type before the name, a line of description under the header, and * after the sequence.

package input

import (
	"cmp"
	"errors"
	"regexp"
)

func isComment(first byte) bool { return first == ';' || first == '#' || first == '!' }

var pirHeader = regexp.MustCompile(`^>(P1|F1|D[1LC]|R[LC]|N[13]|XX);`)

// pirHeader begins a record, and skips its description.
func (p *parser) pirHeader() error {
	p.notices.addIf(!p.pir && len(p.notices) == 0,
		noticef(NoticeFormat, "the headers are PIR's").
			because("the line under each, and the closing *, are no part of the sequence"))
	p.pir = true
	if err := p.header(">P1;"); err != nil || !p.next() {
		return err
	}
	p.whole()
	return p.err
}

func (p *parser) fasta() error {
	headed, freeText := false, 0
	for p.nextFilled() {
		var err error
		switch first := p.text[0]; {
		case first == '>' && len(p.text) > 3 && p.text[3] == ';' && pirHeader.Match(p.text):
			headed, err = true, p.pirHeader()
		case first == '>':
			p.pir = false
			headed, err = true, p.header(">")
		case isComment(first):
			p.whole()
		case headed:
			_, err = p.residues()
		default:
			p.whole()
			freeText++
		}
		if err != nil {
			return err
		}
	}
	if freeText > 0 {
		if !headed {
			return cmp.Or(p.err, errors.New("no line begins with >, so this is not FASTA; use --format text"))
		}
		p.notices = append(p.notices, noticef(NoticeSkipped, "skipped %s before the first FASTA header",
			plural(freeText, "line")))
	}
	return p.err
}
