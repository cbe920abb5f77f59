// A raw sequence has no header. It is often pasted from a page, with the numbers of its lines
// and the keywords around them.

package sequence

import (
	"bytes"

	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/notice"
)

func (p *parser) parseRaw() error {
	if err := p.out.Begin(Header{}); err != nil {
		return err
	}
	toldTitle := false
	for p.nextFilled() {
		switch line := bytes.TrimSpace(p.Text); {
		case line[0] == '>':
			return p.Errorf("a raw sequence has no header; use --format fasta")
		case opensComment(line[0]), string(line) == "ORIGIN", string(line) == "//":
			p.Whole()
			continue
		case !toldTitle && p.Number <= limit.TitleRows && classify(bytes.Trim(line, " 0123456789")) == likeProse:
			toldTitle = true
			p.notices.Add(notice.New(notice.Doubt, "line %d, %s, is taken as sequence", p.Number, notice.Excerpt(line)).
				WithDetail("remove it if it is a title"))
		}
		if _, err := p.readResidues(); err != nil {
			return err
		}
	}
	p.notices.AddIf(p.droppedDigits, notice.New(notice.Skipped, "the digits are taken for line numbers, and dropped"))
	return p.Err
}
