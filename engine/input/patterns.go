// A pattern list is one pattern a line, one a record, or columns of a table (layout.go).

package input

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"io"

	"bass/engine/input/internal/store"
	"bass/engine/input/internal/stream"
)

// A PatternList holds patterns in the file's order, repeats included. None is empty.
// A symbol of ASCII takes one byte in it.
type PatternList struct {
	symbols store.Shelf // as varints
	labels  labels
}

// Len returns the number of patterns.
func (l *PatternList) Len() int { return l.symbols.Len() }

// Symbols returns a new copy of pattern i, from 0.
func (l *PatternList) Symbols(i int) []rune {
	packed := l.symbols.At(i)
	symbols := make([]rune, 0, len(packed))
	var symbol rune
	for shift, j := 0, 0; j < len(packed); j++ {
		symbol |= rune(packed[j]&0x7f) << shift
		if shift += 7; packed[j] < 0x80 {
			symbols, symbol, shift = append(symbols, symbol), 0, 0
		}
	}
	return symbols
}

// Label returns the name and weight of pattern i.
func (l *PatternList) Label(i int) Label { return l.labels.at(i) }

// LoadPatterns reads a list of patterns for text, and takes each through the steps of
// [Text.Pattern].
func LoadPatterns(ctx context.Context, r io.Reader, text *Text, encoding string) (*PatternList, []Notice, error) {
	return loadPatterns(ctx, r, text.target(), encoding)
}

func loadPatterns(ctx context.Context, r io.Reader, to target, encoding string) (*PatternList, []Notice, error) {
	as := stream.Patterns
	if to.Bytes {
		as = stream.Bytes
	}
	in, notices, err := open(ctx, r, encoding, as)
	if err != nil {
		return nil, nil, err
	}
	b := listBuilder{target: to, memory: store.NewAccount(ctx, "the pattern list")}
	more, err := b.read(in)
	if err == nil {
		err = b.list.symbols.Seal(b.memory)
	}
	if err == nil {
		err = b.list.labels.seal(b.memory)
	}
	if err != nil {
		return nil, nil, err
	}
	notices = append(notices, more...)
	notices = append(notices, b.lost.notices()...)
	notices.addIf(b.wordless > 0, noticef(NoticeSkipped, "skipped %s without a word", plural(b.wordless, "pattern")))
	notices.addIf(b.list.Len() == 0, noticef(NoticeEmpty, "the pattern list is empty"))
	list := b.list
	return &list, notices, nil
}

// A listBuilder is the sink that builds patterns.
type listBuilder struct {
	target
	memory      *store.Account
	list        PatternList
	wholeTitles bool // they are the names, and not their first words

	label    rowLabel // of the current pattern
	open     bool     // the current pattern has symbols
	length   int      // of all patterns
	wordless int
	lost     losses

	symbols []rune // room for a part of a pattern
	packed  []byte
}

func (b *listBuilder) read(in *lines) (notices noticeList, err error) {
	seen := patternFormat(in.window, b.target)
	if seen.other != "" && b.sequence() {
		return nil, fmt.Errorf("this is %s, not a list of patterns; write one pattern a line, FASTA, or a table", seen.other)
	}
	if seen.format != formatText {
		b.wholeTitles = namesRepeat(in.window)
		p := parser{lines: in, out: b, format: seen.format, guessed: true, marked: b.nucleotides}
		err := p.parse()
		return append(p.notices, noticef(NoticeFormat, "read as %s", formatNames[seen.format]).
			because("each record is a pattern")), err
	}
	notices, err = readPatternRows(in, b)
	notices.addIf(seen.doubt == formatFASTA,
		noticef(NoticeDoubt, "begins like FASTA but holds no clear sequence, so each line is a pattern"))
	return notices, err
}

// patternFormat is detect, with what the text tells: no pattern of a sequence begins
// with >, while every pattern of prose may.
func patternFormat(head []byte, to target) detection {
	seen := detect(head)
	if to.sequence() && seen.doubt == formatFASTA {
		return detection{format: formatFASTA}
	}
	if to.sequence() || seen.format != formatFASTA {
		return seen
	}
	for line := range bytes.Lines(head) {
		if line = bytes.TrimSpace(line); len(line) > 0 && line[0] != '>' {
			return seen
		}
	}
	return detection{format: formatText, doubt: formatFASTA}
}

// namesRepeat reports whether FASTA headers need more than their first words, as "primer 1" does.
func namesRepeat(head []byte) bool {
	titles := map[string]string{}
	for line := range bytes.Lines(head) {
		if title, ok := bytes.CutPrefix(bytes.TrimSpace(line), []byte(">")); ok {
			name := string(firstWord(title))
			if other, seen := titles[name]; seen && other != string(title) {
				return true
			}
			titles[name] = string(title)
		}
	}
	return false
}

func (b *listBuilder) begin(h header) error {
	if b.wholeTitles && h.title != nil {
		h.name = oneLine(bytes.TrimSpace(h.title))
	}
	b.label, b.open = rowLabel{name: append(b.label.name[:0], h.name...)}, false
	return nil
}

// addWhole adds a pattern that comes in one part.
func (b *listBuilder) addWhole(pattern []byte, label rowLabel) error {
	b.label, b.open = label, false
	return b.add(pattern)
}

func (b *listBuilder) add(part []byte) (err error) {
	if len(part) == 0 {
		return nil
	}
	if err := b.pack(part); err != nil {
		return err
	}
	switch b.length += len(b.symbols); {
	case b.length > MaxSymbols:
		return fmt.Errorf("the patterns are too long: the limit is %d symbols in all", MaxSymbols)
	case len(b.symbols) == 0 && b.Words != nil:
		b.wordless++
		return nil
	case len(b.symbols) == 0:
		return nil
	case b.open:
		return b.list.symbols.Extend(b.memory, b.packed)
	case b.list.Len() == MaxPatterns:
		return fmt.Errorf("too many patterns: the limit is %d", MaxPatterns)
	}
	b.open = true
	if err := b.list.labels.add(b.memory, b.label); err != nil {
		return err
	}
	return b.list.symbols.Add(b.memory, b.packed)
}

// pack takes part through the rules, into b.symbols and b.packed.
func (b *listBuilder) pack(part []byte) (err error) {
	const roomPerByte = 8
	if len(part) > cap(b.symbols) && !b.memory.Spend(roomPerByte*len(part)) {
		return b.memory.Err()
	}
	known := b.Words.size()
	if b.symbols, err = b.symbolsOf(b.symbols, part); err != nil {
		return err
	}
	b.lost.check(part, b.symbols, b.Rules)
	b.packed = b.packed[:0]
	for _, symbol := range b.symbols {
		b.packed = binary.AppendUvarint(b.packed, uint64(symbol))
	}
	b.memory.Spend(b.Words.size() - known)
	return b.memory.Err()
}
