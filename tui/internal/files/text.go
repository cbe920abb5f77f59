// A text comes from a file, a sample or the keyboard.

package files

import (
	"context"
	"os"
	"strconv"
	"strings"

	"bass/engine/budget"
	"bass/engine/input"
	"bass/samples"
	"bass/tui/internal/notice"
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
	info, err := os.Stat(s.Path)
	return err == nil && isFile(path, info)
}

// Text reads a text.
func (o Opener) Text(ctx context.Context, f File, options input.Options) (Text, error) {
	o.Reporter.Begin("reading")
	read, notices, err := input.LoadText(ctx, f, options)
	if err != nil {
		return Text{}, err
	}
	o.report(f, notices)
	for _, n := range notices {
		read.Notices = append(read.Notices, n.String()) // The exported console.Workspace hands these out.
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
	const symbolBytes = 4 // of memory, while the sample is made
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
	text.Name = spec
	if text.Rules == (input.Rules{}) { // Under other rules, the name alone would not give this text again.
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
