// A file may have millions of records, and a table or a script may name one on every line. So
// the names are indexed, in eight bytes each: a sorted list of their hashes. A hash only finds
// the candidates, whose names are then compared.

package sequence

import (
	"cmp"
	"fmt"
	"hash/maphash"
	"slices"
	"sync"

	"bass/engine/input/internal/notice"
)

// An Index finds records by name in O(log n) time. The first search builds it, in
// O(n log n) time. It is safe for concurrent use.
type Index struct {
	Records
	Format Format

	once   sync.Once
	hashes []nameHash
}

type nameHash struct{ hash, record uint32 }

var hashSeed = maphash.MakeSeed()

func hashOf(name string) uint32 { return uint32(maphash.String(hashSeed, name)) }

// Size estimates the bytes of memory that the first search takes.
func (x *Index) Size() int {
	const bytesPerRecord = 32 // for a name and a few accessions
	return bytesPerRecord * x.Len()
}

func (x *Index) build() {
	x.hashes = make([]nameHash, 0, x.Len())
	for i := range x.Len() {
		record := x.At(i)
		x.hashes = append(x.hashes, nameHash{hashOf(record.Name), uint32(i)})
		for alias := range record.aliases() {
			if alias != record.Name {
				x.hashes = append(x.hashes, nameHash{hashOf(alias), uint32(i)})
			}
		}
	}
	slices.SortFunc(x.hashes, compareHashes)
}

func compareHashes(a, b nameHash) int {
	return cmp.Or(cmp.Compare(a.hash, b.hash), cmp.Compare(a.record, b.record))
}

// A Hit is the outcome of a search.
type Hit struct {
	Record    int  // its index in the list
	Ambiguous bool // another loaded record answers just as well
	match     match
}

// Found reports whether any record answers to the name.
func (h Hit) Found() bool { return h.match != noMatch }

// Search looks for the record that has key as its name, or else as an accession. Among
// equals a loaded one wins.
func (x *Index) Search(key string) (best Hit) {
	x.once.Do(x.build)
	x.consider(&best, key, hashOf(key))
	if x.Format.isAnnotated() && best.match != byName {
		x.consider(&best, key, hashOf(unversioned(key)))
	}
	return best
}

// consider compares best with each record that has a name of that hash.
func (x *Index) consider(best *Hit, key string, hash uint32) {
	first, _ := slices.BinarySearchFunc(x.hashes, nameHash{hash: hash}, compareHashes)
	for _, candidate := range x.hashes[first:] {
		if candidate.hash != hash {
			return
		}
		i := int(candidate.record)
		record := x.At(i)
		m := record.match(key, x.Format)
		loadedEqual := best.Found() && m == best.match && record.Loaded() && i != best.Record
		switch {
		case m > best.match, loadedEqual && !x.At(best.Record).Loaded():
			*best = Hit{Record: i, match: m}
		case loadedEqual:
			best.Ambiguous = true
		}
	}
}

// Find is Search for what a user typed, which may also be a record's number from 1.
func (x *Index) Find(key string) (int, error) {
	hit := x.Search(key)
	switch number := numberIn(key); {
	case hit.Ambiguous:
		return 0, fmt.Errorf("several records are named %s; give the number of one", notice.Excerpt(key))
	case hit.Found():
		return hit.Record, nil
	case 1 <= number && number <= x.Len():
		return number - 1, nil
	case x.Len() == 0:
		return 0, fmt.Errorf("no record %s: this text has no records", notice.Excerpt(key))
	}
	return 0, fmt.Errorf("no record %s: %s", notice.Excerpt(key), describe(x.Records))
}
