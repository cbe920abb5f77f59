// FASTQ: @name, sequence lines, +, quality lines. A quality line may begin with @ or +, so
// only its length, which is that of the sequence, tells where a record ends.

package sequence

import (
	"bytes"
	"cmp"

	"bass/engine/input/internal/notice"
)

const repairAdvice = "repair the file, or use --format text"

func (p *parser) parseFASTQ() error {
	for p.nextFilled() {
		if p.Text[0] != '@' {
			return p.Errorf("a FASTQ record begins with @, not %s; %s", notice.Excerpt(p.Text), repairAdvice)
		}
		if err := p.readHeader("@"); err != nil {
			return err
		}
		length, err := p.readBases()
		if err != nil {
			return err
		}
		if err := p.skipQuality(length); err != nil {
			return err
		}
	}
	return p.Err
}

// readBases reads the sequence lines and the + line, and returns the sequence's length.
func (p *parser) readBases() (length int, err error) {
	for p.nextFilled() && p.Text[0] != '@' {
		if p.Text[0] == '+' {
			p.Whole()
			return length, p.Err
		}
		count, err := p.readResidues()
		if err != nil {
			return 0, err
		}
		length += count
	}
	return 0, cmp.Or(p.Err, p.Errorf("the FASTQ record has no + line, so it is truncated; %s", repairAdvice))
}

// skipQuality skips one score for each of length bases.
func (p *parser) skipQuality(length int) error {
	scores := 0
	for scores < length && p.nextFilled() {
		scores += len(bytes.TrimSpace(p.Text))
		for p.NextPiece() {
			scores += len(bytes.TrimSpace(p.Text))
		}
	}
	if p.Err == nil && scores != length {
		return p.Errorf("the FASTQ record has %s but %s, so it is truncated or damaged; %s",
			notice.Count(length, "base"), notice.Count(scores, "quality score"), repairAdvice)
	}
	return p.Err
}
