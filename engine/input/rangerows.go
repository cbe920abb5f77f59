// One reader serves every format of ranges: they differ in their columns, in where they
// count from, and in what may stand above the data (rangeheader.go).

package input

import (
	"bytes"
	"cmp"
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"unicode/utf8"

	"bass/engine"
	"bass/engine/input/internal/store"
)

type rangeReader struct {
	rows
	placer  placer
	auto    bool        // nobody named the format
	format  otherFormat // empty for a table and for BED
	notices noticeList
	above

	started bool // a data row was seen
	kept    store.Pile[engine.Range]
	labels  labels

	empty                                      int
	stranded, hasBlocks, extraNumbers, garbled bool
}

// above is what was seen above the data.
type above struct {
	titles       int    // rows, with the header
	header       []byte // the row that named the columns
	width        int    // the cells of the last header
	suspect      error  // of the first title that may be a data row
	startedDigit bool   // some such title began with a digit
}

func (t *rangeReader) rowNoun() string {
	if t.bed {
		return "BED row"
	}
	return "row"
}

// barePair is the quick way through a long table: it takes a valid row of two numbers alone.
func (t *rangeReader) barePair() (w engine.Range, ok bool) {
	if !t.started || t.left != 0 || t.right != 1 || t.record != noColumn || t.bed {
		return w, false
	}
	cut := 0
	for cut < len(t.text) && isDigit(t.text[cut]) {
		cut++
	}
	if cut == len(t.text) || strings.IndexByte(separators, t.text[cut]) < 0 {
		return w, false
	}
	w.L, _ = wholeNumber(t.text[:cut])
	w.R, ok = wholeNumber(t.text[cut+1:])
	return w, ok && cut <= maxDigits && 1 <= w.L && w.L <= w.R && w.R <= len(t.placer.text.Symbols)
}

// data places the current row in the text.
func (t *rangeReader) data() error {
	record := &Record{Length: len(t.placer.text.Symbols), Start: 1}
	if t.record != noColumn {
		named, err := t.placer.place(cellAt(t.cells, t.record))
		if err != nil {
			return t.fail(err)
		}
		if named == nil {
			return nil
		}
		*record = *named
	}
	l, r, err := t.positions()
	if err == nil {
		err = t.check(l, r, record)
	}
	if err != nil {
		return t.fail(err)
	}
	if t.bed {
		if l++; l > r {
			t.empty++
			return nil
		}
	}
	return t.accept(engine.Range{L: record.Start + l - 1, R: record.Start + r - 1})
}

func (t *rangeReader) check(l, r int, record *Record) error {
	n := record.Length
	mayBeTorn := (t.separator == ',' || t.separator == ' ') && filledCells(t.cells) > 2 && (t.bed || len(t.cells) != t.width)
	switch {
	case mayBeTorn && regroups(t.cells[min(t.left, t.right):], n):
		return fmt.Errorf("%s may hold thousands separators; remove them, separate the columns with tabs, "+
			"or give a table a header that names every column", excerpt(t.text))
	case t.bed && l > r:
		return fmt.Errorf("the BED interval %d %d is reversed; write the start first, on either strand", l, r)
	case t.bed && r > n:
		return fmt.Errorf("the BED interval %d %d is outside %s, 0..%d", l, r, t.nameOf(record), n)
	case t.bed:
	case l == 0:
		return fmt.Errorf("the range %d %d is outside 1..%d; positions count from 1, except with --ranges-format bed", l, r, n)
	case l > r:
		return fmt.Errorf("the range %d %d is reversed; write L R with L ≤ R, within 1..%d", l, r, n)
	case r > n:
		return fmt.Errorf("the range %d %d is outside %s, 1..%d", l, r, t.nameOf(record), n)
	}
	return nil
}

func (t *rangeReader) nameOf(record *Record) string {
	if t.record == noColumn {
		return "the text"
	}
	return excerpt([]byte(record.Name))
}

// accept keeps the range of the current row, with what the other cells say of it.
func (t *rangeReader) accept(w engine.Range) error {
	const bedBlocks = 9
	strand := string(cellAt(t.cells, t.strand))
	t.stranded = t.stranded || strand == "+" || strand == "-" || strand == "-1" || strand == "minus" || strand == "reverse"
	if t.bed && len(t.cells) > bedBlocks+2 {
		blocks, ok := wholeNumber(t.cells[bedBlocks])
		t.hasBlocks = t.hasBlocks || ok && blocks > 1
	}
	t.extraNumbers = t.extraNumbers || t.right == 1 && allDigits(cellAt(t.cells, 2))

	label, err := labelOf(t.cells, t.name, t.weight)
	switch {
	case err != nil:
		return t.fail(err)
	case t.format == otherGFF:
		label.name = featureName(t.cells)
	case t.bed && t.header == nil && len(t.cells) == 4 && isNumber(label.name): // the value of a bedGraph
		label.name = nil
	}
	if len(label.name) > 0 && (string(label.name) == "." || label.name[0] == '#') {
		label.name = nil
	}
	t.garbled = t.garbled || bytes.ContainsRune(label.name, utf8.RuneError)
	return t.keep(w, label)
}

func (t *rangeReader) keep(w engine.Range, label rowLabel) error {
	if t.kept.Len() == MaxPatterns {
		return fmt.Errorf("too many ranges: the limit is %d", MaxPatterns)
	}
	return cmp.Or(t.kept.Add(t.placer.memory, w), t.labels.add(t.placer.memory, label))
}

// featureTags match the attributes that name a feature, in GFF3 and in GTF, the best first.
var featureTags = []*regexp.Regexp{
	regexp.MustCompile(`(?:^|;)\s*(?:Name=|gene_name ")([^;"]+)`),
	regexp.MustCompile(`(?:^|;)\s*(?:ID=|gene_id ")([^;"]+)`),
}

// featureName returns a name from the attributes of a GFF row, or else its type.
func featureName(cells [][]byte) []byte {
	const typeColumn = 2
	for _, tag := range featureTags {
		if match := tag.FindSubmatch(cellAt(cells, gffColumns.name)); match != nil {
			if name, err := url.PathUnescape(string(match[1])); err == nil {
				return oneLine([]byte(name))
			}
			return match[1]
		}
	}
	return cells[typeColumn]
}

func (t *rangeReader) allNotices() noticeList {
	notices, table, noun := t.notices, !t.bed && t.format == "", t.rowNoun()
	notices.addIf(t.header == nil && t.titles > 0,
		noticef(NoticeSkipped, "skipped %s above the first range", plural(t.titles, "line")))
	notices.addIf(table && t.header == nil && t.extraNumbers, noticef(NoticeDoubt, "L and R are the first two columns").
		because(`a header with "start" and "end" chooses others`).advising(OptionRangesFormat, rangesBED, "reads BED"))
	notices.addIf(table && t.record != noColumn && t.started,
		noticef(NoticeLayout, "column %d names each row's record, and positions count from 1 in it", t.record+1).
			advising(OptionRangesFormat, rangesBED, "counts from 0"))
	notices.addIf(t.placer.only != nil,
		noticef(NoticeDoubt, "a plain text has no record name, so every %s is applied to it", noun))
	notices.addIf(t.placer.skipped > 0,
		noticef(NoticeSkipped, "skipped %s for another record (%s)",
			plural(t.placer.skipped, noun), recordNames(t.placer.others)))
	notices.addIf(t.empty > 0, noticef(NoticeSkipped, "skipped %s of length 0", plural(t.empty, noun)))
	notices.addIf(t.stranded, noticef(NoticeNotApplied, "strand is not applied").
		because("every range is read on the forward strand"))
	notices.addIf(t.hasBlocks,
		noticef(NoticeNotApplied, "BED blocks are not applied").because("every row is one range from its start to its end"))
	notices.addIf(t.garbled, noticef(NoticeEncoding, "some names have bytes that are not valid, and lose them").
		advising(OptionEncoding, "NAME", "decodes them"))
	notices = append(notices, t.joinNotices()...)
	notices.addIf(t.kept.Len() == 0, noticef(NoticeEmpty, "the file holds no ranges"))
	return notices
}
