// A text is read as plain text, as bytes, or from the chosen records of a sequence file.

package input

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"bass/engine/input/internal/letters"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/stream"
)

// LoadText reads a text in any supported format, in time linear in the bytes read.
func LoadText(ctx context.Context, r io.Reader, o Options) (*Text, []Notice, error) {
	if err := o.Check(); err != nil {
		return nil, nil, err
	}
	if o.Bytes {
		return readBytes(ctx, r, o)
	}
	in, notices, err := lines.Open(ctx, r, o.Encoding, stream.Text)
	if err != nil {
		return nil, nil, err
	}
	file := sequence.File{Reader: in, Format: o.format()}
	if file.Format == sequence.Auto {
		seen := sequence.Detect(in.Window)
		file.Format = seen.Format
		file.Guessed = true
		notices.Add(seen.Notices()...)
	}
	return readText(ctx, file, o, notices)
}

// LoadLiteral reads a text that was typed. It is plain text unless o.Format says otherwise,
// and o.Encoding does not apply.
func LoadLiteral(ctx context.Context, s string, o Options) (*Text, []Notice, error) {
	if err := o.Check(); err != nil {
		return nil, nil, err
	}
	if o.Bytes {
		return readBytes(ctx, strings.NewReader(s), o)
	}
	in, err := lines.New(stream.Typed(ctx, s))
	if err != nil {
		return nil, nil, err
	}
	return readText(ctx, sequence.File{Reader: in, Format: o.format()}, o, nil)
}

// readBytes takes every byte as a symbol.
func readBytes(ctx context.Context, r io.Reader, o Options) (*Text, []Notice, error) {
	in, err := lines.New(stream.Untouched(ctx, r))
	if err != nil {
		return nil, nil, err
	}
	var notices notice.List
	notices.AddIf(stream.IsGzip(in.Window),
		notice.New(notice.Doubt, "this is gzip, and is indexed packed").WithDetail("pipe it through gunzip to index the content"))
	return readText(ctx, sequence.File{Reader: in, Format: sequence.Text}, o, notices)
}

// readText reads a file whose format is settled. It adds to the notices that there are so far.
func readText(ctx context.Context, file sequence.File, o Options, notices notice.List) (text *Text, _ []Notice, err error) {
	if file.Format.IsSequence() {
		text, err = readSequence(ctx, file, o, &notices)
	} else {
		text, err = readPlain(ctx, file.Reader, o)
	}
	switch {
	case errors.Is(err, letters.ErrTooLong) && o.Words: // The limit of o is on words, not on their letters.
		return nil, nil, &TooLongError{Limit: MaxSymbols}
	case errors.Is(err, letters.ErrTooLong):
		return nil, nil, &TooLongError{Limit: o.limit()}
	case err != nil:
		return nil, nil, err
	}
	return text, exported(notices), nil
}

func readPlain(ctx context.Context, in *lines.Reader, o Options) (*Text, error) {
	if o.picksRecord() {
		return nil, fmt.Errorf("--record %s: this is plain text, which has no records; "+
			"drop --record, or name the --format", o.Record)
	}
	rules := Rules{Bytes: o.Bytes, IgnoreCase: o.IgnoreCase}
	if !o.Words {
		symbols, err := letters.Read(ctx, in, rules.ofLetters(), o.limit())
		return &Text{Symbols: symbols, Rules: rules, Format: plainFormat}, err
	}
	prose, err := letters.Read(ctx, in, letters.Rules{}, MaxSymbols)
	if err != nil {
		return nil, err
	}
	rules.Words = &Vocabulary{Verbatim: o.Verbatim}
	return wordText(ctx, prose, rules, o.limit())
}

func readSequence(ctx context.Context, file sequence.File, o Options, notices *notice.List) (*Text, error) {
	if o.Words {
		return nil, fmt.Errorf("this is %s, and a sequence has no words; "+
			"drop --words, or use --format text to read the file as prose", file.Format.Title())
	}
	symbols, records, more, err := file.Pick(ctx, o.Record, o.limit())
	if err != nil {
		return nil, err
	}
	notices.Add(more...)
	text := &Text{Symbols: symbols, Rules: Rules{IgnoreCase: o.IgnoreCase, Sequence: true}, Format: string(file.Format)}
	if file.Format == sequence.Raw {
		return text, nil
	}
	return text, text.setRecords(ctx, records)
}
