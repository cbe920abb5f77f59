// One pass lists every record of a file and keeps the residues of the chosen ones only.
// A record that was kept gives way if a later one matches the user's key better.

package input

import (
	"bytes"
	"context"
	"fmt"
	"slices"

	"bass/engine/input/internal/store"
	"bass/engine/input/internal/stream"
)

// A picker is the sink that builds a text.
type picker struct {
	want, format string
	limit        int

	listed            *store.Account
	names, accessions store.Shelf
	entries           store.Pile[entry]
	nameBytes         int

	kept    spool
	chosen  int   // the number of the last record that was kept
	matched match // how well it matches want
	gapped  bool
	mayLose bool // it was kept for its number in a file whose names are numbers
}

// An entry is what a Record holds beside its names. No file has 2^31 bytes.
type entry struct {
	length   int32
	circular bool
}

func readRecords(ctx context.Context, in *lines, format string, guessed bool, o Options) (*Text, []Notice, error) {
	k := picker{
		want: o.Record, format: format, limit: o.limit(),
		listed: store.NewAccount(ctx, "the list of records"), kept: spool{memory: store.NewAccount(ctx, "the text")},
	}
	p := parser{lines: in, out: &k, format: format, guessed: guessed}
	if err := p.parse(); err != nil {
		return nil, nil, err
	}
	text := &Text{Rules: Rules{IgnoreCase: o.IgnoreCase, Sequence: true}, Format: format}
	var err error
	if text.Records, err = k.records(); err != nil {
		return nil, nil, err
	}
	if err := k.verdict(text.Records); err != nil {
		return nil, nil, err
	}
	if text.Symbols, err = k.kept.runes(text.Rules); err != nil {
		return nil, nil, err
	}
	if format == formatRaw {
		text.Records = nil
	} else if k.want != allRecords {
		text.firstLoaded = k.chosen - 1
	}
	return text, append(p.notices, k.notices(text)...), nil
}

func (k *picker) begin(h header) error {
	if k.nameBytes += len(h.name) + len(h.accessions); k.nameBytes > maxNameBytes {
		return fmt.Errorf("the record names are too long: the limit is %d bytes in all; %s", maxNameBytes, stream.CutAdvice)
	}
	if k.entries.Len() == maxRecords {
		return fmt.Errorf("too many records: the limit is %d; %s", maxRecords, stream.CutAdvice)
	}
	number := k.entries.Len() + 1
	if k.want == allRecords {
		if k.chosen = number; number > 1 {
			if err := k.kept.write([]byte("\n"), 1); err != nil {
				return err
			}
		}
	} else if m := k.match(h, number); m > k.matched {
		k.chosen, k.matched, k.kept = number, m, spool{memory: k.kept.memory}
		k.mayLose, k.gapped = m == byNumber && allDigits(h.name), false
	}
	if err := k.names.Add(k.listed, h.name); err != nil {
		return err
	}
	if err := k.accessions.Add(k.listed, h.accessions); err != nil {
		return err
	}
	return k.entries.Add(k.listed, entry{circular: h.circular})
}

// match is Record.match, but makes no strings of the many headers that cannot match.
func (k *picker) match(h header, number int) match {
	if k.want == "" || k.matched == byName {
		return byName
	}
	var record Record
	if base := []byte(unversioned(k.want)); bytes.Contains(h.name, base) || bytes.Contains(h.accessions, base) {
		record = Record{Name: string(h.name), Accessions: string(h.accessions)}
	}
	return record.match(k.want, number, k.format)
}

func (k *picker) add(residues []byte) error {
	k.entries.At(k.entries.Len() - 1).length += int32(len(residues))
	if k.chosen != k.entries.Len() || k.kept.symbols > k.limit && k.mayLose {
		return nil
	}
	k.gapped = k.gapped || bytes.IndexByte(residues, '-') >= 0 || bytes.IndexByte(residues, '.') >= 0
	if err := k.kept.write(upperResidues(residues), len(residues)); err != nil {
		return err
	}
	if k.kept.symbols > k.limit && !k.mayLose {
		return &TooLongError{Limit: k.limit}
	}
	return nil
}

// upperResidues upper-cases ASCII in place. It does not branch, since case may be random.
func upperResidues(b []byte) []byte {
	for i, c := range b {
		b[i] = upperASCII[c]
	}
	return b
}

// records lists what was seen. The names stay on their shelves, and so are not copied.
func (k *picker) records() ([]Record, error) {
	for _, s := range []*store.Shelf{&k.names, &k.accessions} {
		if err := s.Seal(k.listed); err != nil {
			return nil, err
		}
	}
	records, err := store.Allocate[Record](k.listed, k.entries.Len())
	if err != nil {
		return nil, err
	}
	start := 1
	for i := range k.entries.Len() {
		e := k.entries.At(i)
		record := Record{Name: k.names.At(i), Length: int(e.length), Accessions: k.accessions.At(i), Circular: e.circular}
		if k.want == allRecords || i+1 == k.chosen {
			record.Start = start
			start += record.Length + 1
		}
		records = append(records, record)
	}
	return records, nil
}

// verdict returns why no text came of the records, if so.
func (k *picker) verdict(records []Record) error {
	n := len(records)
	switch {
	case n == 0, k.format == formatRaw && k.kept.symbols == 0:
		return errEmpty
	case k.chosen == 0:
		return fmt.Errorf("no record %q: %s; "+
			"give --record a name, a number from 1 to %d, or all", k.want, describe(records), n)
	case k.kept.symbols > k.limit:
		return &TooLongError{Limit: k.limit}
	case k.want == allRecords && k.kept.symbols == n-1, n == 1 && k.kept.symbols == 0:
		return fmt.Errorf("%w: no %s record has a sequence; "+
			"use --format text for a plain text", errEmpty, formatNames[k.format])
	case k.kept.symbols == 0:
		return fmt.Errorf("%w: record %d of %d has no sequence; choose another with --record, or use --format text",
			errEmpty, k.chosen, n)
	}
	return nil
}

func (k *picker) notices(text *Text) (notices noticeList) {
	n, loaded := len(text.Records), text.Loaded()
	notices.addIf(n > 1 && k.want == allRecords, noticef(NoticeJoined, "joined %d records with line feeds", n))
	notices.addIf(n > 1 && k.want != allRecords,
		noticef(NoticeRecords, "%d records: opened number %d, %s", n, k.chosen, recordNames(loaded)).
			advising(OptionRecord, "NAME|NUMBER|all", "chooses"))
	if i := slices.IndexFunc(loaded, func(r Record) bool { return r.Circular }); i >= 0 {
		notices = append(notices, noticef(NoticeCircular, "%s is circular", recordNames(loaded[i:i+1])).
			because("it is read as linear, so a match across its origin is not found"))
	}
	notices.addIf(k.gapped, noticef(NoticeDoubt, "the sequence has gaps").
		because("they count as positions, and a pattern does not match across one"))
	return notices
}
