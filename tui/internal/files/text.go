// A text comes from a file, a sample or the keyboard, and gets a name for its title.

package files

import (
	"context"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/tui/internal/notice"
	"bass/views/glyph"
)

// A Text is a string that is not indexed yet.
type Text struct {
	input.Text
	Name   string
	Source *Source // nil if it was typed or piped
}

// A Source tells how to get a string again: from a file, or as a sample.
type Source struct {
	Path    string
	Sample  string
	Options input.Options
}

// IsAt reports whether the source, which may be nil, is the file at path.
func (s *Source) IsAt(path string) bool {
	if s == nil {
		return false
	}
	a, errA := os.Stat(s.Path)
	b, errB := os.Stat(path)
	return errA == nil && errB == nil && os.SameFile(a, b)
}

// Text reads a text.
func (o Opener) Text(ctx context.Context, f File, options input.Options) (Text, error) {
	o.Reporter.Begin("reading")
	read, notices, err := input.LoadText(ctx, f, options)
	if err != nil {
		return Text{}, err
	}
	o.tell(f, notices)
	for _, n := range notices {
		read.Notices = append(read.Notices, n.String()) // for console.Workspace.Text
	}
	text := Text{Text: *read, Name: Title(f.Name) + RecordTitle(read.Records)}
	if f.Path != "" {
		text.Source = &Source{Path: f.Path, Options: options}
	}
	return text, nil
}

// Record reads another record of a file.
func (o Opener) Record(ctx context.Context, of Source, key string) (text Text, err error) {
	of.Options.Record = key
	err = o.Read(ctx, of.Path, func(f File) (err error) {
		text, err = o.Text(ctx, f, of.Options)
		return err
	})
	return text, err
}

// Sample returns a sample's text, and its description.
func Sample(ctx context.Context, spec string, options input.Options) (Text, samples.Sample, error) {
	const symbolBytes = 4 // while it is made
	_, digits, _ := strings.Cut(spec, ":")
	length, _ := strconv.Atoi(digits)
	if err := budget.Ask(ctx, "the sample", symbolBytes*int64(min(length, input.MaxSymbols))); err != nil {
		return Text{}, samples.Sample{}, err
	}
	sample, s, err := samples.Open(spec)
	if err != nil {
		return Text{}, sample, err
	}
	options.Words = options.Words || sample.Words && !options.Bytes
	text, err := Typed(ctx, s, options, &notice.Reporter{})
	if text.Name = spec; text.Rules == (input.Rules{}) {
		text.Source = &Source{Sample: spec}
	}
	return text, sample, err
}

// Typed returns a text that is given as a string.
func Typed(ctx context.Context, s string, options input.Options, r *notice.Reporter) (Text, error) {
	read, notices, err := input.LoadLiteral(ctx, s, options)
	if err != nil {
		return Text{}, err
	}
	r.Add(notices...)
	return Text{Text: *read, Name: TypedTitle(s)}, nil
}

// Checksum tells a text from the one that its file held before.
func Checksum(symbols []rune, rules input.Rules) string {
	sum := crc32.NewIEEE()
	for piece := range slices.Chunk(symbols, 1<<16) {
		sum.Write([]byte(input.Rules{Words: rules.Words}.String(piece)))
	}
	return fmt.Sprintf("%08x", sum.Sum32())
}

// Compare warns if a text, read from the named file, lacks the checksum that it was saved with.
func (o Opener) Compare(name string, symbols []rune, rules input.Rules, checksum string) {
	if checksum != "" && !strings.EqualFold(checksum, Checksum(symbols, rules)) {
		o.Reporter.Tell("warning: " + name + " has changed since the workspace was saved, so positions may mean something else now")
	}
}

// Title names a file's text.
func Title(name string) string { return glyph.Clean(filepath.Base(Label(name))) }

// TypedTitle names a typed string by its start, and reads no more than that.
func TypedTitle(s string) string {
	return StartOf([]rune(s[:min(len(s), 4*(titleLength+1))]), input.Rules{})
}

const titleLength = 20

// StartOf names a string by its first symbols.
func StartOf(symbols []rune, rules input.Rules) string {
	if rules.Words != nil {
		return SpellingOf(rules).Short(symbols, titleLength)
	}
	if len(symbols) > titleLength {
		return glyph.Text(symbols[:titleLength-1], rules.Bytes) + "…"
	}
	return glyph.Text(symbols, rules.Bytes)
}

// SpellingOf returns how symbols that have been through rules are shown.
func SpellingOf(rules input.Rules) glyph.Spelling {
	if rules.Words != nil {
		return glyph.Spelling{Words: rules.Words}
	}
	return glyph.Spelling{Bytes: rules.Bytes}
}

// RecordTitle tells which one of several records is loaded.
func RecordTitle(records []input.Record) string {
	loaded := func(r input.Record) bool { return r.Start > 0 }
	first := slices.IndexFunc(records, loaded)
	if len(records) < 2 || slices.ContainsFunc(records[first+1:], loaded) {
		return ""
	}
	return fmt.Sprint(" #", first+1)
}
