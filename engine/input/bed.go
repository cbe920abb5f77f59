// BED rows are "record start end", 0-based and half-open, so on a record that begins at
// position s of the text a row is the range [s+start, s+end-1].

package input

import (
	"bytes"
	"fmt"
	"slices"

	"bass/engine"
)

// Optional columns of BED.
const (
	strandColumn = 5
	blocksColumn = 9
)

type bedTable struct {
	*rows
	target *Text
	loaded map[string]*Record // nil for a name that several loaded records have

	started             bool // a data row was seen
	headings            int
	skipped, empty      int
	others              []Record // the first few names of the skipped rows
	stranded, hasBlocks bool
}

func readBED(t *rows, text *Text) (notices []string, err error) {
	t.left, t.right = 1, 2
	b := bedTable{rows: t, target: text, loaded: map[string]*Record{}}
	for i, record := range text.Records {
		if _, twice := b.loaded[record.Name]; twice && record.Start > 0 {
			b.loaded[record.Name] = nil
		} else if record.Start > 0 {
			b.loaded[record.Name] = &text.Records[i]
		}
	}
	for t.nextRow() {
		if err := b.row(); err != nil {
			return nil, err
		}
	}
	if t.err != nil {
		return nil, t.err
	}
	if t.count == 0 && b.skipped > 0 && b.empty == 0 {
		loaded := slices.DeleteFunc(slices.Clone(text.Records), func(r Record) bool { return r.Start == 0 })
		return nil, fmt.Errorf("no BED row is left: the rows are for %s, but the text is %s; choose the record with --record, or make the names agree", recordNames(b.others), recordNames(loaded))
	}
	return b.notices(), nil
}

func (b *bedTable) row() error {
	if word := firstWord(bytes.TrimPrefix(b.text, []byte(`"`))); (string(word) == "track" || string(word) == "browser") && !b.isLoaded(word) {
		return nil
	}
	if !b.splitRow() {
		if !b.started && b.headings < maxHeadings && !looseNumber.Match(b.text) && !b.isLoaded(b.cells[0]) {
			b.headings++
			return nil
		}
		// samtools allows rows with one position. They do no harm on another record.
		if filledCells(b.cells) != 2 || !allDigits(b.cells[1]) || b.plain() || b.isLoaded(b.cells[0]) || allDigits(b.cells[0]) {
			return b.malformed("a BED row; write a record's name, a start and an end, or begin the line with # to skip it")
		}
	}
	name := b.cells[0]
	if !b.started && b.plain() {
		b.loaded[string(name)] = &Record{Name: string(name), Length: len(b.target.Symbols), Start: 1}
	}
	b.started = true
	record, ok := b.find(name)
	switch {
	case !ok && b.plain():
		return b.fail(fmt.Errorf("%s is a second record, but a plain text has none to choose by; keep the rows of one", excerpt(name)))
	case !ok:
		b.skip(name)
		return nil
	case record == nil:
		return b.fail(fmt.Errorf("several records are named %s; open one with --record NUMBER", excerpt(name)))
	}
	return b.place(record)
}

// plain reports whether the text has no records, and so stands for the one that the rows name.
func (b *bedTable) plain() bool { return len(b.target.Records) == 0 }

func (b *bedTable) find(name []byte) (record *Record, ok bool) {
	if record, ok = b.loaded[string(name)]; !ok && b.target.Format == formatGenBank {
		record, ok = b.loaded[unversioned(string(name))]
	}
	return record, ok
}

func (b *bedTable) isLoaded(name []byte) bool {
	_, ok := b.find(name)
	return ok
}

func (b *bedTable) skip(name []byte) {
	b.skipped++
	if len(b.others) <= namesShown && !slices.ContainsFunc(b.others, func(r Record) bool { return r.Name == string(name) }) {
		b.others = append(b.others, Record{Name: string(name)})
	}
}

// place maps the current row onto record.
func (b *bedTable) place(record *Record) error {
	start, end, err := b.positions()
	switch {
	case err != nil:
		return b.fail(err)
	case (b.separator == ',' || b.separator == ' ') && regroups(b.cells[1:], record.Length):
		return b.fail(fmt.Errorf("%s may hold thousands separators; remove them, or separate the columns with tabs", excerpt(b.text)))
	case start > end:
		return b.fail(fmt.Errorf("the BED interval %d %d is reversed; write the start first, on either strand", start, end))
	case end > record.Length:
		return b.fail(fmt.Errorf("the BED interval %d %d is outside %s, 0..%d", start, end, excerpt([]byte(record.Name)), record.Length))
	case start == end:
		b.empty++
		return nil
	}
	if len(b.cells) > strandColumn {
		strand := string(b.cells[strandColumn])
		b.stranded = b.stranded || strand == "+" || strand == "-"
	}
	if len(b.cells) > blocksColumn+2 {
		blocks, ok := wholeNumber(b.cells[blocksColumn])
		b.hasBlocks = b.hasBlocks || ok && blocks > 1
	}
	return b.accept(engine.Range{L: record.Start + start, R: record.Start + end - 1})
}

func (b *bedTable) notices() (notices []string) {
	note := func(applies bool, notice string) {
		if applies {
			notices = append(notices, notice)
		}
	}
	note(b.started && b.plain(), "a plain text has no record name, so every BED row is applied to it")
	note(b.headings > 0, fmt.Sprintf("skipped %s above the first BED row", plural(b.headings, "line")))
	note(b.skipped > 0, fmt.Sprintf("skipped %s for another record (%s)", plural(b.skipped, "BED row"), recordNames(b.others)))
	note(b.empty > 0, fmt.Sprintf("skipped %s of length 0", plural(b.empty, "BED row")))
	note(b.stranded, "BED strand is not applied: every range is read on the forward strand")
	note(b.hasBlocks, "BED blocks are not applied: every row is one range from its start to its end")
	return notices
}
