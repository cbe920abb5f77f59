// A record has several names. Other files know it by its accession, such as NC_001416.1, more
// often than by its LOCUS name or its whole FASTA identifier.

package sequence

import (
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bass/engine/input/internal/lines"
	"bass/engine/input/internal/notice"
)

// A Record is one sequence of a file. It converts to the Record of package input, which
// explains the fields.
type Record struct {
	Name       string
	Length     int
	Start      int
	Accessions string
	Circular   bool
}

// Loaded reports whether the record is in the text.
func (r Record) Loaded() bool { return r.Start > 0 }

// Records is a list of them.
type Records interface {
	Len() int
	At(i int) Record
}

// describe names the first few records for a message.
func describe(records Records) string {
	var names []string
	for i := range min(records.Len(), notice.MaxExamples+1) {
		names = append(names, records.At(i).Name)
	}
	return fmt.Sprintf("the file has %s (%s)", notice.Count(records.Len(), "record"), notice.Names(names))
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

// match compares key with the record's names.
func (r Record) match(key string, format Format) match {
	if key == r.Name {
		return byName
	}
	for alias := range r.aliases() {
		if alias == key {
			return byAccession
		}
	}
	if format.isAnnotated() && r.takesAnyVersion(unversioned(key)) {
		return byAccession
	}
	return noMatch
}

// numberIn returns the number that key spells, or 0.
func numberIn(key string) int {
	if key == "" || !lines.IsDigit(key[len(key)-1]) {
		return 0
	}
	number, _ := strconv.Atoi(key)
	return number
}

// accession matches the accessions of GenBank, RefSeq, ENA and UniProt, with any version.
var accession = regexp.MustCompile(`^([A-Z]{1,6}(_[A-Z]*)?\d{5,}|[A-Z]\d[A-Z\d]{3}\d([A-Z\d]{3}\d)?)(\.\d+)?$`)

// aliases yields the record's other names, each with and without its version. They are its
// Accessions, and those inside a name such as gi|9626243|ref|NC_001416.1|.
func (r Record) aliases() iter.Seq[string] {
	return func(yield func(string) bool) {
		yieldBoth := func(s string) bool { return yield(s) && yield(unversioned(s)) }
		for s := range strings.FieldsSeq(r.Accessions) {
			if !yieldBoth(s) {
				return
			}
		}
		if !strings.ContainsAny(r.Name, "|.") {
			return
		}
		for s := range strings.SplitSeq(r.Name, "|") {
			if accession.MatchString(s) && !yieldBoth(s) {
				return
			}
		}
	}
}

// takesAnyVersion reports whether the record has base as a name, and states no version of it.
func (r Record) takesAnyVersion(base string) bool {
	hasBase := base == r.Name || slices.Contains(strings.Fields(r.Accessions), base)
	return hasBase && !strings.Contains(r.Accessions, base+".")
}

// unversioned turns NC_005816.1 into NC_005816.
func unversioned(name string) string {
	if base, ok := strings.CutSuffix(strings.TrimRight(name, "0123456789"), "."); ok {
		return base
	}
	return name
}
