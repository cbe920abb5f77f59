// A pattern list is one pattern a line, one a record, or a column of a table (layout.go).
// All patterns share one array, in which line feeds part them.

package input

import (
	"bytes"
	"fmt"
	"io"
	"slices"
)

// ReadPatterns reads a pattern list and takes each pattern through rules. The patterns are
// in the file's order, repeats included, and none is empty.
func ReadPatterns(r io.Reader, rules Rules, encoding string) (patterns [][]rune, notices []string, err error) {
	as := patternFile
	if rules.Bytes {
		as = byteList
	}
	in, notices, err := open(r, encoding, as)
	if err != nil {
		return nil, nil, err
	}
	list := patternList{rules: rules}
	var more []string
	if format, doubt := patternFormat(in.window, rules); format != formatText {
		p := parser{lines: in, out: &list, format: format, guessed: true}
		err = p.parse()
		more = append(p.notices, fmt.Sprintf("read as %s: each record is a pattern", formatNames[format]))
	} else {
		more, err = list.readRows(in)
		if doubt == formatFASTA {
			more = append(more, "begins like FASTA but holds no clear sequence, so each line is a pattern")
		}
	}
	if err != nil {
		return nil, nil, err
	}
	if list.count == 0 {
		more = append(more, "the pattern list is empty")
	}
	return list.patterns(), append(notices, more...), nil
}

// patternFormat is detect, with what the text tells: no pattern of a sequence begins
// with >, while every pattern of prose may.
func patternFormat(head []byte, rules Rules) (format, doubt string) {
	format, doubt = detect(head)
	if rules.Sequence && doubt == formatFASTA {
		return formatFASTA, ""
	}
	if rules.Sequence || format != formatFASTA {
		return format, doubt
	}
	for line := range bytes.Lines(head) {
		if line = bytes.TrimSpace(line); len(line) > 0 && line[0] != '>' {
			return format, doubt
		}
	}
	return formatText, formatFASTA
}

// A patternList is the sink that builds patterns.
type patternList struct {
	rules  Rules
	kept   spool
	count  int
	length int  // of all patterns
	open   bool // the last pattern goes on
}

func (l *patternList) begin([]byte) error {
	l.open = false
	return nil
}

func (l *patternList) add(part []byte) error {
	if part = l.rules.apply(part); len(part) == 0 {
		return nil
	}
	if !l.open {
		if l.count++; l.count > MaxPatterns {
			return fmt.Errorf("too many patterns: the limit is %d", MaxPatterns)
		}
		l.kept.write([]byte("\n"), 1)
		l.open = true
	}
	symbols := l.rules.count(part)
	if l.length += symbols; l.length > MaxSymbols {
		return fmt.Errorf("the patterns are too long: the limit is %d symbols in all", MaxSymbols)
	}
	l.kept.write(part, symbols)
	return nil
}

func (l *patternList) readRows(in *lines) (notices []string, err error) {
	table, notices := findLayout(in, l.rules.Sequence)
	for in.next() && in.whole() {
		if in.number <= table.skip {
			continue
		}
		pattern, err := table.pattern(in.text)
		if err != nil {
			return nil, in.fail(err)
		}
		l.open = false
		if err := l.add(pattern); err != nil {
			return nil, err
		}
	}
	return notices, in.err
}

func (l *patternList) patterns() [][]rune {
	rest := l.kept.runes(l.rules)
	l.kept = spool{}
	patterns := make([][]rune, l.count)
	for i := range patterns {
		rest = rest[1:]
		end := slices.Index(rest, '\n')
		if end < 0 {
			end = len(rest)
		}
		patterns[i], rest = rest[:end:end], rest[end:]
	}
	return patterns
}
