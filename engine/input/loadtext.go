// A text is plain, bytes, or the chosen records of a sequence format (picker.go).

package input

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"strings"

	"bass/engine/input/internal/store"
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
	in, notices, err := open(ctx, r, o.Encoding, stream.Text)
	if err != nil {
		return nil, nil, err
	}
	format, guessed := o.format(), o.format() == formatAuto
	if guessed {
		seen := detect(in.window)
		format = seen.format
		notices = append(notices, seen.textNotices()...)
	}
	text, more, err := readFormat(ctx, in, format, guessed, o)
	if err != nil {
		return nil, nil, err
	}
	return text, append(notices, more...), nil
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
	in, err := newLines(stream.Typed(ctx, s))
	if err != nil {
		return nil, nil, err
	}
	format := o.format()
	if format == formatAuto {
		format = formatText
	}
	return readFormat(ctx, in, format, false, o)
}

func readFormat(ctx context.Context, in *lines, format string, guessed bool, o Options) (*Text, []Notice, error) {
	switch {
	case format != formatText && o.Words:
		return nil, nil, fmt.Errorf("this is %s, and a sequence has no words; "+
			"drop --words, or use --format text to read the file as prose", formatNames[format])
	case format != formatText:
		return readRecords(ctx, in, format, guessed, o)
	case o.picksRecord():
		return nil, nil, fmt.Errorf("--record %s: this is plain text, which has no records; "+
			"drop --record, or name the --format", o.Record)
	}
	text, err := readPlain(ctx, in, o)
	return text, nil, err
}

func readPlain(ctx context.Context, in *lines, o Options) (*Text, error) {
	rules := Rules{IgnoreCase: o.IgnoreCase}
	if o.Words {
		letters, err := readLetters(ctx, in, Rules{}, MaxSymbols)
		if err != nil {
			return nil, err
		}
		rules.Words = &Vocabulary{Verbatim: o.Verbatim}
		return wordText(ctx, letters, rules, o.limit())
	}
	letters, err := readLetters(ctx, in, rules, o.limit())
	if err != nil {
		return nil, err
	}
	return &Text{Symbols: letters, Rules: rules, Format: formatText}, nil
}

// readLetters normalises the text one window at a time, cutting where NFC cannot join.
func readLetters(ctx context.Context, in *lines, rules Rules, limit int) ([]rune, error) {
	kept := spool{memory: store.NewAccount(ctx, "the text")}
	lineEnds := 0 // the line feeds at the end of kept, which go if nothing follows them
	for len(in.window) > 0 {
		cut := len(in.window)
		if !in.ended {
			cut = lastBoundary(in.window)
		}
		if cut == 0 {
			return nil, fmt.Errorf("over %d bytes of combining marks follow symbol %d; %s",
				windowSize, kept.symbols, stream.BytesAdvice)
		}
		part := rules.apply(in.window[:cut])
		if err := kept.write(part, rules.count(part)); err != nil {
			return nil, err
		}
		body := len(bytes.TrimRight(part, "\n"))
		if body > 0 {
			lineEnds = 0
		}
		lineEnds += len(part) - body
		if kept.symbols-lineEnds > limit || lineEnds > MaxSymbols {
			return nil, &TooLongError{Limit: limit}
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
	letters, err := kept.runes(rules)
	if err != nil {
		return nil, err
	}
	return letters[:n:n], nil
}

// readBytes takes every byte as a symbol.
func readBytes(ctx context.Context, r io.Reader, o Options) (*Text, []Notice, error) {
	in, err := newLines(stream.Untouched(ctx, r))
	if err != nil {
		return nil, nil, err
	}
	var notices noticeList
	notices.addIf(stream.IsGzip(in.window),
		noticef(NoticeDoubt, "this is gzip, and is indexed packed").because("pipe it through gunzip to index the content"))
	rules := Rules{Bytes: true, IgnoreCase: o.IgnoreCase}
	kept := spool{memory: store.NewAccount(ctx, "the text")}
	for len(in.window) > 0 {
		if err := kept.write(rules.apply(in.window), len(in.window)); err != nil {
			return nil, nil, err
		}
		if kept.symbols > o.limit() {
			return nil, nil, &TooLongError{Limit: o.limit()}
		}
		in.window = nil
		if err := in.fill(); err != nil {
			return nil, nil, err
		}
	}
	if kept.symbols == 0 {
		return nil, nil, errEmpty
	}
	symbols, err := kept.runes(rules)
	if err != nil {
		return nil, nil, err
	}
	return &Text{Symbols: symbols, Rules: rules, Format: formatText}, notices, nil
}
