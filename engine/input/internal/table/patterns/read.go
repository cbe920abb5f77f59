// Package patterns reads a list of patterns: one a line, one a record, or columns of a table.
//
// A table's layout is settled on the first window (layout.go), before any row is read (rows.go).
package patterns

import (
	"bytes"
	"fmt"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/table"
)

// A Target is the kind of text that the patterns are for. The zero value is prose.
type Target struct {
	SequenceFormat bool // the text was read as a sequence, of nucleotides or protein
	Nucleotides    bool // it is DNA or RNA, perhaps read as plain text
}

// isSequence reports whether separators, quotes and # can be no part of a pattern.
func (t Target) isSequence() bool { return t.SequenceFormat || t.Nucleotides }

// A Sink receives patterns. The slices that it is given are valid until the next Begin.
type Sink interface {
	Begin(label table.Label)
	Add(part []byte) error // the next part of the pattern that was begun last; it may overwrite it
}

// Read hands every pattern of the file to out.
func Read(in *lines.Reader, to Target, out Sink) (notice.List, error) {
	seen := detect(in.Window, to)
	if seen.Other != "" && to.isSequence() {
		return nil, fmt.Errorf("this is %s, not a list of patterns; write one pattern a line, FASTA, or a table", seen.Other)
	}
	if seen.Format == sequence.Text {
		notices, err := readRows(in, to, out)
		notices.AddIf(seen.BeginsLike == sequence.FASTA,
			notice.New(notice.Doubt, "begins like FASTA but holds no clear sequence, so each line is a pattern"))
		return notices, err
	}
	file := sequence.File{Reader: in, Format: seen.Format, Guessed: true, HasMarks: to.Nucleotides}
	notices, err := file.Parse(&recordSink{Sink: out, wholeTitles: namesRepeat(in.Window)})
	notices.Add(notice.New(notice.Format, "read as %s", seen.Format.Title()).WithDetail("each record is a pattern"))
	return notices, err
}

// detect adds what the text tells to [sequence.Detect]. No pattern of a sequence begins with >,
// while in a list for prose every pattern may.
func detect(head []byte, to Target) sequence.Detection {
	seen := sequence.Detect(head)
	switch {
	case to.isSequence() && seen.BeginsLike == sequence.FASTA:
		return sequence.Detection{Format: sequence.FASTA}
	case !to.isSequence() && seen.Format == sequence.FASTA && onlyHeaders(head):
		return sequence.Detection{Format: sequence.Text, BeginsLike: sequence.FASTA}
	}
	return seen
}

// onlyHeaders reports whether every line that is not blank begins with >.
func onlyHeaders(head []byte) bool {
	for line := range bytes.Lines(head) {
		if line = bytes.TrimSpace(line); len(line) > 0 && line[0] != '>' {
			return false
		}
	}
	return true
}

// namesRepeat reports whether FASTA headers need more than their first words, as "primer 1" does.
func namesRepeat(head []byte) bool {
	titles := map[string]string{}
	for line := range bytes.Lines(head) {
		if title, ok := bytes.CutPrefix(bytes.TrimSpace(line), []byte(">")); ok {
			name := string(lines.FirstWord(title))
			if other, seen := titles[name]; seen && other != string(title) {
				return true
			}
			titles[name] = string(title)
		}
	}
	return false
}

// A recordSink makes a pattern of each record of a sequence file.
type recordSink struct {
	Sink
	wholeTitles bool   // a pattern's name is its whole header, and not the first word
	name        []byte // a copy, since the header's line is overwritten
}

func (s *recordSink) Begin(h sequence.Header) error {
	if s.wholeTitles && h.Title != nil {
		h.Name = table.CleanName(bytes.TrimSpace(h.Title))
	}
	s.name = append(s.name[:0], h.Name...)
	s.Sink.Begin(table.Label{Name: s.name})
	return nil
}
