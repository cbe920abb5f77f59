// A saved workspace is a script. Its first line marks it, so that it is replayed read-only,
// and its first command names the version of the format and empties the workspace.

package console

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strconv"

	"bass/engine"
	"bass/engine/budget"
	"bass/engine/input"
	"bass/tui/console/internal/syntax"
	"bass/tui/internal/files"
	"bass/tui/internal/workspace"
)

const (
	// maxHeld bounds the symbols of a file or a sample that a script holds rather than names.
	maxHeld = 100_000
	// maxListed bounds the records of a file that a script lists rather than reads from it.
	maxListed = 1000
	// editLine is the length in bytes from which a list of patterns goes on in another line.
	// Lines are long, since each may cost a rebuild of the dictionary.
	editLine = 8 << 20
)

// Save writes the script of the explorer's workspace, with a comment unless that is "".
// It takes no memory for the patterns, however many there are.
func Save(ctx context.Context, out io.Writer, ws *workspace.Workspace, comment string) error {
	s := scriptWriter{out: out}
	if s.line(savedHeader + strconv.Itoa(savedVersion)); comment != "" {
		s.line("# " + comment)
	}
	if s.line("workspace " + strconv.Itoa(savedVersion)); ws.Index == nil {
		return s.err
	}
	if err := s.text(ctx, ws); err != nil {
		return err
	}
	s.other(ws)
	s.dictionary(ws)
	s.line(fmt.Sprint("window ", ws.Window.L, " ", ws.Window.R))
	s.lineIf(ws.Order != workspace.ByPosition, "sort "+ws.Order.String())
	for _, line := range viewLines(ws.View) {
		s.line(line)
	}
	return s.err
}

// A scriptWriter keeps its first error.
type scriptWriter struct {
	out    io.Writer
	length int // of the line so far
	err    error
}

func (s *scriptWriter) write(text string) {
	if s.length += len(text); s.length > syntax.MaxLine {
		s.err = cmp.Or(s.err, fmt.Errorf("a string is too long for a script, whose lines hold %d MiB; "+
			"open it from a file, which a script can name", syntax.MaxLine>>20))
	}
	if s.err == nil {
		_, s.err = io.WriteString(s.out, text)
	}
}

func (s *scriptWriter) line(rest string) {
	s.write(rest)
	s.length = 0
	s.write("\n")
	s.length = 0
}

func (s *scriptWriter) lineIf(needed bool, line string) {
	if needed {
		s.line(line)
	}
}

// operand adds to the line of an edit, which it begins if it has to. endEdit ends it.
func (s *scriptWriter) operand(verb, words string) {
	if s.length > editLine {
		s.endEdit()
	}
	if s.length == 0 {
		s.write(verb)
	}
	s.write(" " + words)
}

func (s *scriptWriter) endEdit() { s.lineIf(s.length > 0, "") }

func option(keyword, value string) string { return keywordIf(value != "", keyword+" "+Quote(value)) }

func keywordIf(on bool, keyword string) string {
	if on {
		return " " + keyword
	}
	return ""
}

// sourceWords spells a file and the options that read it again.
func sourceWords(s *files.Source) string {
	o := s.Options
	return Quote(s.Path) + option("format", o.Format) + option("record", o.Record) + option("encoding", o.Encoding) +
		keywordIf(o.Bytes, "bytes") + keywordIf(o.IgnoreCase, "ignore-case") + keywordIf(o.Words, "words")
}

func (s *scriptWriter) text(ctx context.Context, ws *workspace.Workspace) error {
	large := ws.Source != nil && !ws.Altered && (ws.Index.Len() > maxHeld || len(ws.Text.Records) > maxListed)
	switch {
	case large && ws.Source.Sample != "":
		s.line("sample " + Quote(ws.Source.Sample) + "\nclear")
	case large:
		s.line("open " + sourceWords(ws.Source) + " checksum " + files.Checksum(ws.Text.Symbols, ws.Text.Rules))
	default:
		if err := s.heldText(ctx, ws); err != nil {
			return err
		}
	}
	s.lineIf(ws.Encoding != "", "encoding "+Quote(ws.Encoding))
	s.lineIf(ws.Matching.BothStrands, "strand both")
	s.lineIf(ws.Matching.IUPAC, "iupac on")
	return nil
}

func (s *scriptWriter) heldText(ctx context.Context, ws *workspace.Workspace) error {
	const symbolBytes = 16 // spelled, quoted and in its line
	text, open, err := ws.Held(ctx)
	if err == nil {
		err = budget.Ask(ctx, "the script", symbolBytes*int64(len(text.Symbols)+len(ws.Other.Symbols)))
	}
	if err != nil {
		return err
	}
	r := text.Rules
	s.line("settext " + Quote(text.Written()) + keywordIf(r.Bytes, "bytes") + keywordIf(r.IgnoreCase, "ignore-case") +
		keywordIf(r.Sequence, "sequence") + keywordIf(r.Words != nil, "words") + " name " + Quote(ws.Name))
	if len(text.Records) == 0 && ws.Path() == "" {
		return nil
	}
	s.write("origin " + text.Format + keywordIf(ws.Altered, "altered"))
	for _, record := range text.Records {
		s.write(fmt.Sprint(" record ", Quote(record.Name), " ", record.Length) + keywordIf(record.Start > 0, "open") +
			keywordIf(record.Circular, "circular") + option("accessions", record.Accessions))
	}
	if ws.Path() != "" {
		s.write(" file " + sourceWords(ws.Source))
	}
	s.line("")
	if open > 0 {
		s.line("record " + Quote(recordKey(text, open)))
	}
	return nil
}

// recordKey returns what opens the record of that number. A name wins over a number, so
// that gets zeros until it is no record's name.
func recordKey(text *input.Text, number int) string {
	key := strconv.Itoa(number)
	for i, err := text.FindRecord(key); err != nil || i+1 != number; i, err = text.FindRecord(key) {
		key = "0" + key
	}
	return key
}

func (s *scriptWriter) other(ws *workspace.Workspace) {
	switch other, rules := ws.Other, ws.Text.Rules; {
	case other.Source != nil && len(other.Symbols) > maxHeld:
		s.line("other file " + sourceWords(other.Source) + " checksum " + files.Checksum(other.Symbols, rules))
	case other.Symbols != nil:
		s.line("other " + Quote(other.Written(rules)) + option("name", other.Name))
	}
}

func labelWords(label input.Label) string {
	return option("name", label.Name) + keywordIf(label.Weighted, "weight "+strconv.Itoa(label.Weight))
}

func rangeWords(w engine.Range) string { return strconv.Itoa(w.L) + ".." + strconv.Itoa(w.R) }

// dictionary writes strings before ranges, whose names and weights may overrule theirs.
func (s *scriptWriter) dictionary(ws *workspace.Workspace) {
	s.lineIf(ws.Threshold() > 0, fmt.Sprint("threshold ", ws.Threshold()))
	for p := range ws.Given {
		s.operand("add", Quote(p.Spelling)+keywordIf(p.Exact, "exact")+labelWords(p.Label))
	}
	for w, label := range ws.Ranges {
		s.operand("add", rangeWords(w)+labelWords(label))
	}
	s.endEdit()
	for _, k := range ws.Kinds() {
		s.line("generate " + k.String())
	}
	for w := range ws.Excluded {
		s.operand("remove", rangeWords(w))
	}
	for spelling := range ws.Dormant {
		s.operand("remove", Quote(spelling)+" exact")
	}
	s.endEdit()
	s.lineIf(ws.FromSample(), "origin sample")
}
