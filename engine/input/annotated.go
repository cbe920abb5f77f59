// GenBank, EMBL and Swiss-Prot: a record opens with a line that gives its name and length,
// annotations follow, then a keyword and the numbered lines of the sequence, then //.
// Keywords count only in the first column, since the annotations' free text is indented.

package input

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"strconv"
)

// A dialect holds the keywords of an annotated format.
type dialect struct {
	opener, sequence string
	length           *regexp.Regexp // on the opening line
	accessions       []string       // keywords of the lines that hold some
}

var dialects = map[string]dialect{
	formatGenBank: {opener: "LOCUS", sequence: "ORIGIN", length: locusLine, accessions: []string{"ACCESSION", "VERSION"}},
	formatEMBL:    {opener: "ID ", sequence: "SQ ", length: idLine, accessions: []string{"AC ", "SV "}},
}

func isAnnotated(format string) bool { return format == formatGenBank || format == formatEMBL }

var (
	locusLine = regexp.MustCompile(`^LOCUS[ \t][^\n]*?(\d+)[ \t]+(?:bp|aa)\b`)
	idLine    = regexp.MustCompile(`^ID +\S[^\n]*;[ \t]*(\d+) (?:BP|AA)\b`)
	// idVersion matches the sequence version on EMBL's opening line.
	idVersion = regexp.MustCompile(`; SV (\d+);`)
)

func (p *parser) annotated(d dialect) error {
	headed, filled := false, false
	for p.next() && p.whole() {
		filled = filled || len(p.text) > 0
		if !p.startsWith(d.opener) {
			continue
		}
		headed = true
		if err := p.annotatedRecord(d); err != nil {
			return err
		}
	}
	if filled && !headed {
		return cmp.Or(p.err, fmt.Errorf("no line begins with %s, so this is not %s; use --format text",
			bytes.TrimSpace([]byte(d.opener)), formatNames[p.format]))
	}
	return p.err
}

// annotatedRecord reads the record that the current line opens. The closing // may be
// missing at the end of the file, if the sequence has the length that the record declares.
func (p *parser) annotatedRecord(d dialect) error {
	declared := -1
	if match := d.length.FindSubmatch(p.text); match != nil {
		declared, _ = strconv.Atoi(string(match[1]))
	}
	h := p.annotations(d)
	if err := cmp.Or(p.err, p.out.begin(h)); err != nil {
		return err
	}
	length := 0
	for more := p.startsWith(d.sequence); more; {
		if more = p.next() && !p.startsWith("//") && !p.startsWith(d.opener); more {
			n, err := p.residues()
			if err != nil {
				return err
			}
			length += n
		}
	}
	closed := p.startsWith("//") && p.whole()
	name, opener := excerpt(h.name), bytes.TrimSpace([]byte(d.opener))
	const advice = "download it again, or use --format text"
	switch {
	case p.err != nil:
		return p.err
	case !closed && (length != declared || p.startsWith(d.opener)):
		return p.fail(fmt.Errorf("the %s record ends without //, so it is truncated; %s", formatNames[p.format], advice))
	case 0 < length && length < declared:
		return p.fail(fmt.Errorf("the sequence of %s has length %d, but its %s line says %d, so part of it is missing; %s",
			name, length, opener, declared, advice))
	case 0 < declared && declared < length && !p.overlong:
		p.overlong = true
		p.notices = append(p.notices,
			noticef(NoticeDoubt, "the sequence of %s has length %d, but its %s line says %d", name, length, opener, declared))
	}
	return nil
}

// annotations reads from the opening line to the line that begins the sequence, ends the
// record or opens the next.
func (p *parser) annotations(d dialect) header {
	rest := p.text[len(d.opener):]
	name := firstWord(rest)
	h := header{name: bytes.Clone(bytes.TrimSuffix(name, []byte(";")))}
	h.circular = bytes.Contains(bytes.ToLower(bytes.TrimSpace(rest)[len(name):]), []byte("circular"))
	if match := idVersion.FindSubmatch(rest); match != nil {
		h.accessions = fmt.Appendf(nil, "%s.%s", h.name, match[1])
	}
	listing := false // the line holds accessions
	for p.next() && p.whole() && !p.startsWith(d.sequence) && !p.startsWith("//") && !p.startsWith(d.opener) {
		words := p.text
		listing = listing && p.startsWith(" ")
		for _, keyword := range d.accessions {
			if p.startsWith(keyword) {
				listing, words = true, p.text[len(keyword):]
			}
		}
		if listing && len(h.accessions) < windowSize {
			h.accessions = appendAccessions(h.accessions, words)
		}
	}
	return h
}

// appendAccessions skips what else such a line may hold: GI:45478711, REGION: 1..90, a dot.
func appendAccessions(list, line []byte) []byte {
	for word := range bytes.FieldsSeq(line) {
		word = bytes.TrimSuffix(word, []byte(";"))
		if len(word) == 0 || word[0] == '.' || bytes.ContainsAny(word, ":(") || bytes.Contains(word, []byte("..")) {
			break
		}
		if len(list) > 0 {
			list = append(list, ' ')
		}
		list = append(list, word...)
	}
	return list
}

func (p *parser) startsWith(keyword string) bool { return bytes.HasPrefix(p.text, []byte(keyword)) }
