// A row of data gives a range, which is checked against its record and moved into the text.

package ranges

import (
	"cmp"
	"fmt"
	"net/url"
	"regexp"
	"strings"

	"bass/engine"
	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/sequence"
	"bass/engine/input/internal/table"
)

// barePair is the quick way through a long table: it takes a valid row of two numbers alone.
func (r *reader) barePair() (w engine.Range, ok bool) {
	if !r.inData || r.left != 0 || r.right != 1 || r.record != none || r.bed {
		return w, false
	}
	cut := 0
	for cut < len(r.Text) && lines.IsDigit(r.Text[cut]) {
		cut++
	}
	if cut == len(r.Text) || cut > table.MaxDigits || strings.IndexByte(separators, r.Text[cut]) < 0 {
		return w, false
	}
	w.L, _ = table.ParseDigits(r.Text[:cut])
	w.R, ok = table.ParseDigits(r.Text[cut+1:])
	return w, ok && 1 <= w.L && w.L <= w.R && w.R <= r.records.text.Length
}

// readNumericRow takes a row whose positions look like numbers. The first settles the columns.
func (r *reader) readNumericRow() error {
	if r.above.suspect != nil {
		return r.above.suspect
	}
	if !r.inData {
		r.inData = true
		r.guessColumns()
	}
	record := sequence.Record{Length: r.records.text.Length, Start: 1}
	var err error
	if r.record != none {
		if record, err = r.records.find(r.Cells.At(r.record)); err != nil {
			return r.Errorf("%w", err)
		}
		if !record.Loaded() {
			return nil
		}
	}
	left, right, err := r.positions()
	if err == nil {
		err = r.checkRange(left, right, record)
	}
	if err != nil {
		return r.Errorf("%w", err)
	}
	if r.bed {
		left++
	}
	if left > right {
		r.seen.emptyRows++
		return nil
	}
	label, err := r.label()
	if err != nil {
		return r.Errorf("%w", err)
	}
	w := engine.Range{L: record.Start + left - 1, R: record.Start + right - 1}
	r.noteOddities(w, label)
	return r.keep(w, label)
}

// checkRange takes the positions as they are written.
func (r *reader) checkRange(left, right int, record sequence.Record) error {
	n := record.Length
	headerNamesAll := !r.bed && len(r.Cells) == r.above.width
	mayBeTorn := (r.Separator == ',' || r.Separator == ' ') && r.Cells.Width() > 2 && !headerNamesAll
	switch {
	case mayBeTorn && readsAsThousands(r.Cells[min(r.left, r.right):], n):
		return fmt.Errorf("%s may hold thousands separators; remove them, separate the columns with tabs, "+
			"or give a table a header that names every column", notice.Excerpt(r.Text))
	case r.bed && left > right:
		return fmt.Errorf("the BED interval %d %d is reversed; write the start first, on either strand", left, right)
	case r.bed && right > n:
		return fmt.Errorf("the BED interval %d %d is outside %s, 0..%d", left, right, r.nameOf(record), n)
	case r.bed:
	case left == 0:
		return fmt.Errorf("the range %d %d is outside 1..%d; positions count from 1, except with --ranges-format bed", left, right, n)
	case left > right:
		return fmt.Errorf("the range %d %d is reversed; write L R with L ≤ R, within 1..%d", left, right, n)
	case right > n:
		return fmt.Errorf("the range %d %d is outside %s, 1..%d", left, right, r.nameOf(record), n)
	}
	return nil
}

func (r *reader) nameOf(record sequence.Record) string {
	if r.record == none {
		return "the text"
	}
	return notice.Excerpt(record.Name)
}

// readsAsThousands reports whether cells, such as 1,200,1,300, also read as a range within 1..n
// whose numbers were torn apart at their thousands separators.
func readsAsThousands(cells table.Cells, n int) bool {
	const maxGroups = table.MaxDigits / 3
	for cut := 1; cut <= maxGroups; cut++ {
		for end := max(3, cut+1); end <= min(len(cells), cut+maxGroups); end++ {
			left, right := joinThousands(cells[:cut]), joinThousands(cells[cut:end])
			if 0 <= left && left <= right && right <= n {
				return true
			}
		}
	}
	return false
}

// joinThousands returns the number that has these groups of digits, or -1.
func joinThousands(groups table.Cells) (n int) {
	for i, group := range groups {
		value, ok := table.ParseDigits(group)
		if !ok || len(group) > 3 || i > 0 && len(group) < 3 {
			return -1
		}
		n = 1000*n + value
	}
	return n
}

// label returns the name and the weight in the current row.
func (r *reader) label() (table.Label, error) {
	const bedGraphCells = 4 // The last is a value, where BED has a name.
	label, err := r.Cells.Label(r.name, r.weight)
	switch {
	case r.other == sequence.GFF:
		label.Name = table.CleanName(featureName(r.Cells))
	case r.bed && r.above.header == nil && len(r.Cells) == bedGraphCells && table.IsNumber(label.Name):
		label.Name = nil
	}
	if string(label.Name) == "." || len(label.Name) > 0 && label.Name[0] == '#' {
		label.Name = nil
	}
	return label, err
}

// featureTags match the attributes that name a feature, in GFF3 and in GTF, the best first.
var featureTags = []*regexp.Regexp{
	regexp.MustCompile(`(?:^|;)\s*(?:Name=|gene_name ")([^;"]+)`),
	regexp.MustCompile(`(?:^|;)\s*(?:ID=|gene_id ")([^;"]+)`),
}

// featureName returns a name from the attributes of a GFF row, or else the feature's type.
func featureName(cells table.Cells) []byte {
	const typeColumn = 2
	for _, tag := range featureTags {
		if match := tag.FindSubmatch(cells.At(gffColumns.name)); match != nil {
			if name, err := url.PathUnescape(string(match[1])); err == nil {
				return []byte(name)
			}
			return match[1]
		}
	}
	return cells[typeColumn]
}

func (r *reader) keep(w engine.Range, label table.Label) error {
	if r.kept.Len() == limit.Patterns {
		return fmt.Errorf("too many ranges: the limit is %d", limit.Patterns)
	}
	return cmp.Or(r.kept.Add(r.memory, w), r.labels.Add(r.memory, label))
}
