// GenBank, EMBL and Swiss-Prot: a record opens with a line that gives its name and length,
// annotations follow, then a keyword and the numbered lines of the sequence, then //.
// Keywords count only in the first column, since the annotations' free text is indented.

package sequence

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
)

// A dialect holds the keywords that begin the lines of an annotated format.
type dialect struct {
	opener     string         // of a record's first line
	sequence   string         // of the line above the sequence
	accessions []string       // of the lines that list accessions
	firstLine  *regexp.Regexp // matches a record's first line, and captures the length there
}

var dialects = map[Format]dialect{
	GenBank: {opener: "LOCUS", sequence: "ORIGIN", accessions: []string{"ACCESSION", "VERSION"}, firstLine: locusLine},
	EMBL:    {opener: "ID ", sequence: "SQ ", accessions: []string{"AC ", "SV "}, firstLine: idLine},
}

var (
	locusLine = regexp.MustCompile(`^LOCUS[ \t][^\n]*?(\d+)[ \t]+(?:bp|aa)\b`)
	idLine    = regexp.MustCompile(`^ID +\S[^\n]*;[ \t]*(\d+) (?:BP|AA)\b`)
	// idVersion matches the sequence version on EMBL's first line.
	idVersion = regexp.MustCompile(`; SV (\d+);`)
)

func (p *parser) parseAnnotated(d dialect) error {
	var sawText, sawRecord bool
	for p.Next() && p.Whole() {
		sawText = sawText || len(p.Text) > 0
		if !p.HasPrefix(d.opener) {
			continue
		}
		sawRecord = true
		if err := p.readAnnotatedRecord(d); err != nil {
			return err
		}
	}
	if sawText && !sawRecord {
		return cmp.Or(p.Err, fmt.Errorf("no line begins with %s, so this is not %s; use --format text",
			strings.TrimSpace(d.opener), p.Format.Title()))
	}
	return p.Err
}

// readAnnotatedRecord reads the record that the current line opens. The closing // may be
// missing at the end of the file, if the sequence has the length that the record declares.
func (p *parser) readAnnotatedRecord(d dialect) error {
	declared := -1
	if match := d.firstLine.FindSubmatch(p.Text); match != nil {
		declared, _ = strconv.Atoi(string(match[1]))
	}
	h := p.readAnnotations(d)
	if err := cmp.Or(p.Err, p.out.Begin(h)); err != nil {
		return err
	}
	length := 0
	hasSequence := p.HasPrefix(d.sequence)
	for hasSequence && p.Next() && !p.atRecordEnd(d) {
		count, err := p.readResidues()
		if err != nil {
			return err
		}
		length += count
	}
	closed := p.HasPrefix("//") && p.Whole()
	mismatch := func() string {
		return fmt.Sprintf("the sequence of %s has length %d, but its %s line says %d",
			notice.Excerpt(h.Name), length, strings.TrimSpace(d.opener), declared)
	}
	const advice = "download it again, or use --format text"
	switch {
	case p.Err != nil:
		return p.Err
	case !closed && (length != declared || p.HasPrefix(d.opener)):
		return p.Errorf("the %s record ends without //, so it is truncated; %s", p.Format.Title(), advice)
	case 0 < length && length < declared:
		return p.Errorf("%s, so part of it is missing; %s", mismatch(), advice)
	case 0 < declared && declared < length && !p.toldOverlong:
		p.toldOverlong = true
		p.notices.Add(notice.New(notice.Doubt, "%s", mismatch()))
	}
	return nil
}

// atRecordEnd reports whether the current line closes a record, or opens the next.
func (p *parser) atRecordEnd(d dialect) bool { return p.HasPrefix("//") || p.HasPrefix(d.opener) }

// readAnnotations reads from a record's first line to the line above its sequence, or to its end.
func (p *parser) readAnnotations(d dialect) Header {
	rest := p.Text[len(d.opener):]
	name := lines.FirstWord(rest)
	afterName := bytes.TrimSpace(rest)[len(name):]
	h := Header{
		Name:     bytes.Clone(bytes.TrimSuffix(name, []byte(";"))),
		Circular: bytes.Contains(bytes.ToLower(afterName), []byte("circular")),
	}
	if match := idVersion.FindSubmatch(rest); match != nil {
		h.Accessions = fmt.Appendf(nil, "%s.%s", h.Name, match[1])
	}
	inAccessions := false // A list of them goes on over indented lines.
	for p.Next() && p.Whole() && !p.HasPrefix(d.sequence) && !p.atRecordEnd(d) {
		words := p.Text
		inAccessions = inAccessions && p.HasPrefix(" ")
		for _, keyword := range d.accessions {
			if p.HasPrefix(keyword) {
				inAccessions = true
				words = p.Text[len(keyword):]
			}
		}
		if inAccessions && len(h.Accessions) < lines.WindowSize {
			h.Accessions = appendAccessions(h.Accessions, words)
		}
	}
	return h
}

// appendAccessions adds the words of a line to list, up to the first that is something else,
// such as GI:45478711, REGION: 1..90 or a dot.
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
