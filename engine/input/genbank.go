// GenBank: a record runs from LOCUS to //, and its sequence follows ORIGIN in numbered
// lines. The annotations are skipped. Their lines are indented, so keywords count only in
// the first column.

package input

import (
	"bytes"
	"cmp"
	"errors"
	"strconv"
	"strings"
)

func (p *parser) genbank() error {
	headed, filled := false, false
	for p.next() && p.whole() {
		filled = filled || len(p.text) > 0
		if !p.startsWith("LOCUS") {
			continue
		}
		headed = true
		if err := p.locus(); err != nil {
			return err
		}
	}
	if filled && !headed {
		return cmp.Or(p.err, errors.New("no line begins with LOCUS, so this is not GenBank; use --format text"))
	}
	return p.err
}

// locus reads the record that the current line opens. The closing // may be missing at the
// end of the file, if the sequence has the length that the record declares.
func (p *parser) locus() error {
	declared := ""
	if match := locusLine.FindSubmatch(p.text); match != nil {
		declared = string(match[1])
	}
	if err := p.header("LOCUS"); err != nil {
		return err
	}
	truncated := errors.New("the GenBank record ends without //, so it is truncated; download it again, or use --format text")
	origin, length := false, 0
	for p.next() {
		switch {
		case p.startsWith("//"):
			p.whole()
			return p.err
		case p.startsWith("LOCUS"):
			return p.fail(truncated)
		case origin:
			n, err := p.residues()
			if err != nil {
				return err
			}
			length += n
		default:
			origin = p.whole() && p.startsWith("ORIGIN")
		}
	}
	if p.err == nil && strconv.Itoa(length) != declared {
		return p.fail(truncated)
	}
	return p.err
}

func (p *parser) startsWith(keyword string) bool { return bytes.HasPrefix(p.text, []byte(keyword)) }

// unversioned turns NC_005816.1, by which other files know a record, into its LOCUS name.
func unversioned(name string) string {
	if locus, ok := strings.CutSuffix(strings.TrimRight(name, "0123456789"), "."); ok {
		return locus
	}
	return name
}
