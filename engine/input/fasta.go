// FASTA: a line that begins with > opens a record, and the lines below are its sequence.
// Comments may stand anywhere, and free text before the first header.

package input

import (
	"cmp"
	"errors"
)

func isComment(first byte) bool { return first == ';' || first == '#' || first == '!' }

func (p *parser) fasta() error {
	headed, freeText := false, 0
	for p.nextFilled() {
		var err error
		switch first := p.text[0]; {
		case first == '>':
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
		p.notices = append(p.notices, noticef(NoticeSkipped, "skipped %s before the first FASTA header", plural(freeText, "line")))
	}
	return p.err
}
