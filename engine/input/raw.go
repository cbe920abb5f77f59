// A raw sequence has no header. It is often pasted from a page, with the numbers of its lines
// and the keywords around them.

package input

import (
	"bytes"
	"errors"
)

func (p *parser) raw() error {
	if err := p.out.begin(header{}); err != nil {
		return err
	}
	for titled := false; p.nextFilled(); {
		switch line := bytes.TrimSpace(p.text); {
		case line[0] == '>':
			return p.fail(errors.New("a raw sequence has no header; use --format fasta"))
		case isComment(line[0]), string(line) == "ORIGIN", string(line) == "//":
			p.whole()
			continue
		case !titled && p.number <= maxHeadings && weigh(bytes.Trim(line, " 0123456789")) == prose:
			titled = true
			p.notices = append(p.notices, noticef(NoticeDoubt, "line %d, %s, is taken as sequence", p.number, excerpt(line)).
				because("remove it if it is a title"))
		}
		if _, err := p.residues(); err != nil {
			return err
		}
	}
	p.notices.addIf(p.numbers, noticef(NoticeSkipped, "the digits are taken for line numbers, and dropped"))
	return p.err
}
