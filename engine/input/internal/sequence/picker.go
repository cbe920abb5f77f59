// One pass lists every record of a file, and keeps the residues of the chosen ones only.
// A record that was kept is dropped again if a later one matches the user's key better.

package sequence

import (
	"bytes"
	"cmp"
	"context"
	"fmt"

	"bass/engine/input/internal/letters"
	"bass/engine/input/internal/limit"
	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
	"bass/engine/input/internal/store"
)

// AllRecords is the key that joins all records with line feeds.
const AllRecords = "all"

// Pick returns the symbols of the record that key names, and a list of all the file's records.
// An empty key names the first.
func (f File) Pick(ctx context.Context, key string, maxSymbols int) ([]rune, Records, notice.List, error) {
	p := &picker{
		key: key, keyNumber: numberIn(key), format: f.Format, maxSymbols: maxSymbols,
		listMemory: store.NewAccount(ctx, "the list of records"),
		kept:       letters.Buffer{Memory: store.NewAccount(ctx, "the text")},
	}
	notices, err := f.Parse(p)
	if err != nil {
		return nil, nil, nil, err
	}
	if err := cmp.Or(p.names.Seal(p.listMemory), p.accessions.Seal(p.listMemory)); err != nil {
		return nil, nil, nil, err
	}
	if err := p.checkText(); err != nil {
		return nil, nil, nil, err
	}
	symbols, err := p.kept.Symbols(letters.Rules{})
	return symbols, p, append(notices, p.notices()...), err
}

// A picker is the Sink that builds a text, and afterwards the list of its Records.
type picker struct {
	key        string
	keyNumber  int
	format     Format
	maxSymbols int

	listMemory        *store.Account
	names, accessions store.Strings
	entries           store.List[entry]
	nameBytes         int

	kept    letters.Buffer
	chosen  int   // the number of the last record that was kept, from 1
	matched match // how well that record matches the key
	hasGaps bool
	// The record was chosen by its number, in a file whose names are numbers too. A later one may
	// have the key as its name, so it is no error yet if this one is too long.
	provisional bool
}

// An entry is what a Record holds beside its names. No file has 2^31 bytes.
type entry struct {
	start, length int32 // start holds only if the record is loaded
	circular      bool
}

func (p *picker) Len() int { return p.entries.Len() }

func (p *picker) At(i int) Record {
	e := p.entries.At(i)
	record := Record{Name: p.names.At(i), Length: int(e.length), Accessions: p.accessions.At(i), Circular: e.circular}
	if p.key == AllRecords || i+1 == p.chosen {
		record.Start = int(e.start)
	}
	return record
}

func (p *picker) Begin(h Header) error {
	p.nameBytes += len(h.Name) + len(h.Accessions)
	if p.nameBytes > limit.NameBytes {
		return fmt.Errorf("the record names are too long: the limit is %d bytes in all; %s", limit.NameBytes, limit.CutAdvice)
	}
	if p.Len() == limit.Records {
		return fmt.Errorf("too many records: the limit is %d; %s", limit.Records, limit.CutAdvice)
	}
	if err := p.choose(h, p.Len()+1); err != nil {
		return err
	}
	return cmp.Or(
		p.names.Add(p.listMemory, h.Name),
		p.accessions.Add(p.listMemory, h.Accessions),
		p.entries.Add(p.listMemory, entry{start: int32(p.kept.Len + 1), circular: h.Circular}))
}

// choose decides whether the record that begins is kept.
func (p *picker) choose(h Header, number int) error {
	if p.key == AllRecords {
		p.chosen = number
		if number > 1 {
			return p.kept.Write([]byte("\n"), 1)
		}
	} else if m := p.match(h, number); m > p.matched {
		p.chosen = number
		p.matched = m
		p.kept = letters.Buffer{Memory: p.kept.Memory}
		p.hasGaps = false
		p.provisional = m == byNumber && lines.AllDigits(h.Name)
	}
	return nil
}

// match says how well the key names a record. It makes no strings of the many headers that
// do not even contain the key.
func (p *picker) match(h Header, number int) match {
	if p.key == "" || p.matched == byName {
		return byName
	}
	m := noMatch
	if base := []byte(unversioned(p.key)); bytes.Contains(h.Name, base) || bytes.Contains(h.Accessions, base) {
		m = Record{Name: string(h.Name), Accessions: string(h.Accessions)}.match(p.key, p.format)
	}
	if number == p.keyNumber {
		m = max(m, byNumber)
	}
	return m
}

func (p *picker) Add(residues []byte) error {
	p.entries.At(p.Len() - 1).length += int32(len(residues))
	if p.chosen != p.Len() || p.kept.Len > p.maxSymbols && p.provisional {
		return nil
	}
	p.hasGaps = p.hasGaps || bytes.IndexByte(residues, '-') >= 0 || bytes.IndexByte(residues, '.') >= 0
	if err := p.kept.Write(letters.UpperASCII(residues), len(residues)); err != nil {
		return err
	}
	if p.kept.Len > p.maxSymbols && !p.provisional {
		return letters.ErrTooLong
	}
	return nil
}

// checkText returns an error if no text came of the records.
func (p *picker) checkText() error {
	records := p.Len()
	onlyLineFeeds := p.key == AllRecords && p.kept.Len == records-1
	switch {
	case records == 0, p.format == Raw && p.kept.Len == 0:
		return letters.ErrEmpty
	case p.chosen == 0:
		return fmt.Errorf("no record %q: %s; give --record a name, a number from 1 to %d, or all", p.key, describe(p), records)
	case p.kept.Len > p.maxSymbols:
		return letters.ErrTooLong
	case onlyLineFeeds, records == 1 && p.kept.Len == 0:
		return fmt.Errorf("%w: no %s record has a sequence; use --format text for a plain text", letters.ErrEmpty, p.format.Title())
	case p.kept.Len == 0:
		return fmt.Errorf("%w: record %d of %d has no sequence; choose another with --record, or use --format text",
			letters.ErrEmpty, p.chosen, records)
	}
	return nil
}

func (p *picker) notices() (notices notice.List) {
	records := p.Len()
	notices.AddIf(records > 1 && p.key == AllRecords, notice.New(notice.Joined, "joined %d records with line feeds", records))
	notices.AddIf(records > 1 && p.key != AllRecords,
		notice.New(notice.Records, "%d records: opened number %d, %s", records, p.chosen, notice.Excerpt(p.names.At(p.chosen-1))).
			WithAdvice(notice.OptionRecord, "NAME|NUMBER|all", "chooses"))
	for i := range records {
		if p.entries.At(i).circular && p.At(i).Loaded() {
			notices.Add(notice.New(notice.Circular, "%s is circular", notice.Excerpt(p.names.At(i))).
				WithDetail("it is read as linear, so a match across its origin is not found"))
			break
		}
	}
	notices.AddIf(p.hasGaps, notice.New(notice.Doubt, "the sequence has gaps").
		WithDetail("they count as positions, and a pattern does not match across one"))
	return notices
}
