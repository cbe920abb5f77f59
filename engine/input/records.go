// One pass lists every record of a file and keeps the residues of the chosen ones only.
// A name wins over a number, since chromosomes are often named 1, 10, 11, … So a record
// that was kept for its number gives way if a later one has that name.

package input

import (
	"fmt"
	"strconv"
	"strings"
)

// A Record is one sequence of a file.
type Record struct {
	Name   string // the first word of its header
	Length int
	Start  int // its 1-based position in Text.Symbols, or 0 if it is not loaded
}

// A picker is the sink that builds a text.
type picker struct {
	want   string
	alias  string // another name that want stands for
	number int    // want as a number, or 0
	limit  int

	records   []Record
	nameBytes int
	kept      spool
	chosen    int  // the number of the last record that was kept
	settled   bool // no later record can take its place
}

func readRecords(in *lines, format string, guessed bool, o Options) (*Text, error) {
	k := picker{want: o.Record, alias: o.Record, limit: o.limit()}
	k.number, _ = strconv.Atoi(o.Record)
	if format == formatGenBank {
		k.alias = unversioned(o.Record)
	}
	p := parser{lines: in, out: &k, format: format, guessed: guessed}
	if err := p.parse(); err != nil {
		return nil, err
	}
	if err := k.verdict(format); err != nil {
		return nil, err
	}
	rules := Rules{IgnoreCase: o.IgnoreCase, Sequence: true}
	return &Text{Symbols: k.kept.runes(rules), Rules: rules, Format: format, Records: k.records, Notices: append(p.notices, k.notices()...)}, nil
}

func (k *picker) begin(name []byte) error {
	if k.nameBytes += len(name); k.nameBytes > maxNameBytes {
		return fmt.Errorf("the record names are too long: the limit is %d bytes in all; %s", maxNameBytes, cutAdvice)
	}
	if len(k.records) == maxRecords {
		return fmt.Errorf("too many records: the limit is %d; %s", maxRecords, cutAdvice)
	}
	record, number := Record{Name: string(name)}, len(k.records)+1
	named := k.want == "" || record.Name == k.want || record.Name == k.alias
	switch {
	case k.want == allRecords:
		if number > 1 {
			k.kept.write([]byte("\n"), 1)
		}
		record.Start, k.chosen = k.kept.symbols+1, number
	case !k.settled && (named || number == k.number):
		if k.chosen > 0 {
			k.records[k.chosen-1].Start = 0
		}
		record.Start, k.chosen, k.settled, k.kept = 1, number, named, spool{}
	}
	k.records = append(k.records, record)
	return nil
}

func (k *picker) add(residues []byte) error {
	record := &k.records[len(k.records)-1]
	record.Length += len(residues)
	if record.Start == 0 || k.kept.symbols > k.limit && k.mayGiveWay(record) {
		return nil
	}
	k.kept.write(upperResidues(residues), len(residues))
	if k.kept.symbols > k.limit && !k.mayGiveWay(record) {
		return &TooLongError{k.limit}
	}
	return nil
}

// mayGiveWay reports whether record was kept for its number in a file whose names are numbers.
func (k *picker) mayGiveWay(record *Record) bool {
	_, err := strconv.Atoi(record.Name)
	return err == nil && k.number > 0 && !k.settled
}

// upperResidues upper-cases ASCII in place. It does not branch, since case may be random.
func upperResidues(b []byte) []byte {
	for i, c := range b {
		b[i] = upperASCII[c]
	}
	return b
}

// verdict returns why no text came of the records, if so.
func (k *picker) verdict(format string) error {
	n := len(k.records)
	switch {
	case n == 0:
		return errEmpty
	case k.chosen == 0:
		return fmt.Errorf("no record %q: the file has %s (%s); give --record a name, a number from 1 to %d, or all", k.want, plural(n, "record"), recordNames(k.records), n)
	case k.kept.symbols > k.limit:
		return &TooLongError{k.limit}
	case k.want == allRecords && k.kept.symbols == n-1, n == 1 && k.kept.symbols == 0:
		return fmt.Errorf("%w: no %s record has a sequence; use --format text for a plain text", errEmpty, formatNames[format])
	case k.kept.symbols == 0:
		return fmt.Errorf("%w: record %d of %d has no sequence; choose another with --record, or use --format text", errEmpty, k.chosen, n)
	}
	return nil
}

func (k *picker) notices() []string {
	n := len(k.records)
	switch {
	case n == 1:
		return nil
	case k.want == allRecords:
		return []string{fmt.Sprintf("joined %d records with line feeds", n)}
	}
	return []string{fmt.Sprintf("%d records: opened number %d, %s; --record NAME|NUMBER|all chooses", n, k.chosen, recordNames(k.records[k.chosen-1:k.chosen]))}
}

const namesShown = 5

// recordNames lists the first namesShown names.
func recordNames(records []Record) string {
	var names []string
	for _, record := range records[:min(namesShown, len(records))] {
		names = append(names, excerpt([]byte(record.Name)))
	}
	if len(records) > namesShown {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}
