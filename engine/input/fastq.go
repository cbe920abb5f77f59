// FASTQ: @name, sequence lines, +, quality lines. A quality line may begin with @ or +, so
// only its length, which is that of the sequence, tells where a record ends.

package input

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
)

const repairAdvice = "repair the file, or use --format text"

func (p *parser) fastq() error {
	for p.nextFilled() {
		if p.text[0] != '@' {
			return p.fail(fmt.Errorf("a FASTQ record begins with @, not %s; %s", excerpt(p.text), repairAdvice))
		}
		if err := p.header("@"); err != nil {
			return err
		}
		length, err := p.read()
		if err == nil {
			err = p.quality(length)
		}
		if err != nil {
			return err
		}
	}
	return p.err
}

// read takes the sequence lines and the + line, and returns the sequence's length.
func (p *parser) read() (length int, err error) {
	for p.nextFilled() && p.text[0] != '@' {
		if p.text[0] == '+' {
			p.whole()
			return length, p.err
		}
		n, err := p.residues()
		if err != nil {
			return 0, err
		}
		length += n
	}
	return 0, cmp.Or(p.err, p.fail(errors.New("the FASTQ record has no + line, so it is truncated; "+repairAdvice)))
}

// quality skips length scores.
func (p *parser) quality(length int) error {
	scores := 0
	for scores < length && p.nextFilled() {
		scores += len(bytes.TrimSpace(p.text))
		for p.more && p.piece() {
			scores += len(bytes.TrimSpace(p.text))
		}
	}
	if p.err == nil && scores != length {
		return p.fail(fmt.Errorf("the FASTQ record has %s but %s, so it is truncated or damaged; %s",
			plural(length, "base"), plural(scores, "quality score"), repairAdvice))
	}
	return p.err
}
