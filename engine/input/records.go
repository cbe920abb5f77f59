// Records have coordinates of their own, and several names: other files know a record by
// its accession more often than by its LOCUS name or its whole FASTA identifier.

package input

import (
	"fmt"
	"iter"
	"regexp"
	"slices"
	"sort"
	"strconv"
	"strings"

	"bass/engine"
)

// A Record is one sequence of a file.
type Record struct {
	Name       string // the first word of its header
	Length     int
	Start      int    // its 1-based position in Text.Symbols, or 0 if it is not loaded
	Accessions string // those that an annotation gives it, with a space between them
	Circular   bool   // the file says so
}

func (r Record) loaded() bool { return r.Start > 0 }

// InText returns the place in the text of a range in the record's own coordinates.
func (r Record) InText(w engine.Range) (engine.Range, error) {
	name := excerpt([]byte(r.Name))
	switch {
	case !r.loaded():
		return engine.Range{}, fmt.Errorf("the record %s is not open; choose it, or all, with --record", name)
	case w.L > w.R:
		return engine.Range{}, fmt.Errorf("%d..%d is reversed: give L ≤ R within %s, 1..%d", w.L, w.R, name, r.Length)
	case w.L < 1 || w.R > r.Length:
		return engine.Range{}, fmt.Errorf("%d..%d is outside %s: positions run 1..%d", w.L, w.R, name, r.Length)
	}
	return engine.Range{L: r.Start + w.L - 1, R: r.Start + w.R - 1}, nil
}

// Loaded returns the part of Records that is in the text: none, one or all.
// It takes O(log n) time on a text that this package made.
func (t *Text) Loaded() []Record {
	first := t.firstLoaded
	if first >= len(t.Records) || !t.Records[first].loaded() {
		if first = slices.IndexFunc(t.Records, Record.loaded); first < 0 {
			return nil
		}
	}
	rest := t.Records[first:]
	return rest[:sort.Search(len(rest), func(i int) bool { return !rest[i].loaded() })]
}

// RecordAt returns the record that holds a position of the text, and the position in it.
// A line feed between records lies in none. It takes O(log n) time.
func (t *Text) RecordAt(position int) (record Record, inRecord int, found bool) {
	loaded := t.Loaded()
	i := sort.Search(len(loaded), func(i int) bool { return loaded[i].Start+loaded[i].Length > position })
	if i == len(loaded) || position < loaded[i].Start {
		return Record{}, 0, false
	}
	return loaded[i], position - loaded[i].Start + 1, true
}

// FindRecord returns the index in Records of the record that has key as its name, or else as
// an accession, or else as its number from 1. Among equals a loaded one wins, and two
// loaded ones are an error. It takes time linear in the records.
func (t *Text) FindRecord(key string) (int, error) {
	if len(t.Records) == 0 {
		return 0, fmt.Errorf("no record %s: this text has no records", excerpt([]byte(key)))
	}
	found, best, twice := 0, noMatch, false
	for i, record := range t.Records {
		switch m := record.match(key, i+1, t.Format); {
		case m > best, m == best && record.loaded() && !t.Records[found].loaded():
			found, best, twice = i, m, false
		case m == best && record.loaded():
			twice = true
		}
	}
	switch {
	case best == noMatch:
		return 0, fmt.Errorf("no record %s: %s", excerpt([]byte(key)), describe(t.Records))
	case twice:
		return 0, fmt.Errorf("several records are named %s; give the number of one", excerpt([]byte(key)))
	}
	return found, nil
}

// A match says how well a key names a record. A name wins over a number, since chromosomes
// are often named 1, 10, 11, …
type match int

const (
	noMatch match = iota
	byNumber
	byAccession
	byName
)

func (r Record) match(key string, number int, format string) match {
	if key == r.Name {
		return byName
	}
	if base := unversioned(key); strings.Contains(r.Name, base) || strings.Contains(r.Accessions, base) {
		for alias := range r.aliases() {
			if alias == key {
				return byAccession
			}
		}
		if r.takesAnyVersion(base, format) {
			return byAccession
		}
	}
	if key != "" && isDigit(key[len(key)-1]) {
		if n, err := strconv.Atoi(key); err == nil && n == number {
			return byNumber
		}
	}
	return noMatch
}

// accession matches the accessions of GenBank, RefSeq, ENA and UniProt, with any version.
var accession = regexp.MustCompile(`^([A-Z]{1,6}(_[A-Z]*)?\d{5,}|[A-Z]\d[A-Z\d]{3}\d([A-Z\d]{3}\d)?)(\.\d+)?$`)

// aliases yields the record's other names, each with and without its version. They are its
// Accessions, and those inside a name such as gi|9626243|ref|NC_001416.1|.
func (r Record) aliases() iter.Seq[string] {
	return func(yield func(string) bool) {
		both := func(s string) bool { return yield(s) && yield(unversioned(s)) }
		for s := range strings.FieldsSeq(r.Accessions) {
			if !both(s) {
				return
			}
		}
		if !strings.ContainsAny(r.Name, "|.") {
			return
		}
		for s := range strings.SplitSeq(r.Name, "|") {
			if accession.MatchString(s) && !both(s) {
				return
			}
		}
	}
}

// takesAnyVersion reports whether base names an annotated record that states no version of it.
func (r Record) takesAnyVersion(base, format string) bool {
	return isAnnotated(format) && !strings.Contains(r.Accessions, base+".") &&
		(base == r.Name || slices.Contains(strings.Fields(r.Accessions), base))
}

// unversioned turns NC_005816.1 into NC_005816.
func unversioned(name string) string {
	if base, ok := strings.CutSuffix(strings.TrimRight(name, "0123456789"), "."); ok {
		return base
	}
	return name
}

// fitRecords gives each loaded record the bounds of a line, if there is one line for each.
func (t *Text) fitRecords() bool {
	start, rest := 1, t.Symbols
	for i := t.firstLoaded; i < len(t.Records); i++ {
		if !t.Records[i].loaded() {
			continue
		}
		if start > len(t.Symbols)+1 || i > t.firstLoaded && !t.Records[i-1].loaded() {
			return false
		}
		length := slices.Index(rest, '\n')
		if length < 0 {
			length = len(rest)
		}
		t.Records[i].Start, t.Records[i].Length = start, length
		start, rest = start+length+1, rest[min(length+1, len(rest)):]
	}
	return start == len(t.Symbols)+2
}

func describe(records []Record) string {
	return fmt.Sprintf("the file has %s (%s)", plural(len(records), "record"), recordNames(records))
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
