// A text comes from a file, a sample or the keyboard, and gets a name for its title.

package files

import (
	"context"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/tui/internal/memory"
	"bass/views/glyph"
)

// IndexCost is the peak bytes that indexing a text takes for each symbol.
const IndexCost = 190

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

// Text reads a text, and stops at the length whose index would no longer fit in memory.
func (o Opener) Text(f File, options input.Options) (Text, error) {
	o.Reporter.Begin("reading")
	room, limited := memory.Available(), options
	limited.Limit = int(max(1, min(room/IndexCost, input.MaxSymbols)))
	read, err := input.ReadText(f, limited)
	if long, ok := errors.AsType[*input.TooLongError](err); ok && long.Limit < input.MaxSymbols {
		err = fmt.Errorf("%w with the %s of memory that is available", err, memory.Size(room))
	}
	if err != nil {
		return Text{}, err
	}
	o.tell(f, read.Notices)
	text := Text{Text: *read, Name: Title(f.Name) + recordTitle(read.Records)}
	if f.Path != "" {
		text.Source = &Source{Path: f.Path, Options: options}
	}
	return text, nil
}

// Sample returns a sample's text, and its description.
func Sample(ctx context.Context, spec string, options input.Options) (Text, samples.Sample, error) {
	sample, s, err := samples.Open(spec)
	if err == nil {
		err = budget.Ask(ctx, "the index of "+glyph.Count(len(s), "symbol", "symbols"), IndexCost*int64(len(s)))
	}
	if err != nil {
		return Text{}, sample, err
	}
	text, err := Typed(s, options)
	if text.Name = spec; text.Rules == (input.Rules{}) {
		text.Source = &Source{Sample: spec}
	}
	return text, sample, err
}

// Typed returns a text that is given as a string.
func Typed(s string, options input.Options) (Text, error) {
	read, err := input.Literal(s, options)
	if err != nil {
		return Text{}, err
	}
	return Text{Text: *read, Name: TypedTitle(s)}, nil
}

// Checksum tells a text from the one that its file held before.
func Checksum(symbols []rune) string {
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(string(symbols))))
}

// Compare warns if symbols, read from the named file, lack the checksum that they were saved with.
func (o Opener) Compare(name string, symbols []rune, checksum string) {
	if checksum != "" && !strings.EqualFold(checksum, Checksum(symbols)) {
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

// recordTitle tells which one of several records is loaded.
func recordTitle(records []input.Record) string {
	loaded := func(r input.Record) bool { return r.Start > 0 }
	first := slices.IndexFunc(records, loaded)
	if len(records) < 2 || slices.ContainsFunc(records[first+1:], loaded) {
		return ""
	}
	return fmt.Sprint(" #", first+1)
}
