// Package input turns files, as people save them, into a text, patterns and ranges.
//
// Every reader is the same pipeline with another last step:
//
//	unpack.go   gzip is unpacked, and other containers are named and refused
//	decode.go   the encoding becomes UTF-8, which clean.go checks and gives LF line ends
//	lines.go    a window of fixed size slides over the result
//	detect.go   the first window decides the format
//
// The last steps are this file, fasta.go, fastq.go, genbank.go, patterns.go, ranges.go and
// bed.go. All of them stream, and stop at the bounds of limits.go. A file that can be read
// in two ways gives an error or a notice. The package opens no files and prints nothing.
package input

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
)

// A Text is a string ready to be indexed, with what is known of its origin.
type Text struct {
	Symbols []rune
	Rules   Rules    // the steps it went through, which its patterns must follow
	Format  string   // text, fasta, fastq or genbank
	Records []Record // every record of the file, loaded or not; none for plain text
	Notices []string // what the user should know about the reading
}

var errEmpty = errors.New("the text is empty")

// ReadText reads a text in any supported format, in time linear in the bytes read.
func ReadText(r io.Reader, o Options) (*Text, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	if o.Bytes {
		return readBytes(r, o)
	}
	in, notices, err := open(r, o.Encoding, textFile)
	if err != nil {
		return nil, err
	}
	format, guessed := o.format(), o.format() == formatAuto
	if guessed {
		var doubt string
		format, doubt = detect(in.window)
		if doubt != "" {
			notices = append(notices, fmt.Sprintf("begins like %s but holds no clear sequence, so it is read as plain text; --format %s overrides that", formatNames[doubt], doubt))
		}
		if format != formatText {
			notices = append(notices, fmt.Sprintf("read as %s: sequences are upper-cased and lose white space; --format text keeps the file as it is", formatNames[format]))
		}
	}
	text, err := readFormat(in, format, guessed, o)
	if err != nil {
		return nil, err
	}
	text.Notices = append(notices, text.Notices...)
	return text, nil
}

// Literal reads a text that was typed. It is plain text unless o.Format says otherwise,
// and o.Encoding does not apply.
func Literal(s string, o Options) (*Text, error) {
	if err := o.Check(); err != nil {
		return nil, err
	}
	if o.Bytes {
		return readBytes(strings.NewReader(s), o)
	}
	in, err := newLines(clean(strings.NewReader(strings.TrimPrefix(s, bom)), cleaner{check: true, encoding: "UTF-8", advice: "use --bytes to index the bytes as they are"}))
	if err != nil {
		return nil, err
	}
	format := o.format()
	if format == formatAuto {
		format = formatText
	}
	return readFormat(in, format, false, o)
}

func readFormat(in *lines, format string, guessed bool, o Options) (*Text, error) {
	if format != formatText {
		return readRecords(in, format, guessed, o)
	}
	if o.picksRecord() {
		return nil, fmt.Errorf("--record %s: this is plain text, which has no records; drop --record, or name the --format", o.Record)
	}
	return readPlain(in, o)
}

// readPlain normalises the text one window at a time, cutting where NFC cannot join.
func readPlain(in *lines, o Options) (*Text, error) {
	rules := Rules{IgnoreCase: o.IgnoreCase}
	var kept spool
	lineEnds := 0 // the line feeds at the end of kept, which go if nothing follows them
	for len(in.window) > 0 {
		cut := len(in.window)
		if !in.ended {
			cut = lastBoundary(in.window)
		}
		if cut == 0 {
			return nil, fmt.Errorf("over %d bytes of combining marks follow symbol %d; use --bytes to index the bytes as they are", windowSize, kept.symbols)
		}
		part := rules.apply(in.window[:cut])
		kept.write(part, rules.count(part))
		body := len(bytes.TrimRight(part, "\n"))
		if body > 0 {
			lineEnds = 0
		}
		lineEnds += len(part) - body
		if kept.symbols-lineEnds > o.limit() || lineEnds > MaxSymbols {
			return nil, &TooLongError{o.limit()}
		}
		in.window = in.window[cut:]
		if err := in.fill(); err != nil {
			return nil, err
		}
	}
	n := kept.symbols - lineEnds
	if n == 0 {
		return nil, errEmpty
	}
	return &Text{Symbols: kept.runes(rules)[:n:n], Rules: rules, Format: formatText}, nil
}

// readBytes takes every byte as a symbol.
func readBytes(r io.Reader, o Options) (*Text, error) {
	in, err := newLines(r)
	if err != nil {
		return nil, err
	}
	text := &Text{Rules: Rules{Bytes: true, IgnoreCase: o.IgnoreCase}, Format: formatText}
	if bytes.HasPrefix(in.window, gzipMagic) {
		text.Notices = []string{"this is gzip, and --bytes indexes it packed; pipe it through gunzip to index the content"}
	}
	var kept spool
	for len(in.window) > 0 {
		kept.write(text.Rules.apply(in.window), len(in.window))
		if kept.symbols > o.limit() {
			return nil, &TooLongError{o.limit()}
		}
		in.window = nil
		if err := in.fill(); err != nil {
			return nil, err
		}
	}
	if kept.symbols == 0 {
		return nil, errEmpty
	}
	text.Symbols = kept.runes(text.Rules)
	return text, nil
}
