// How much does one line look like a sequence? Detection rests on the answer.

package sequence

import (
	"bytes"

	"bass/engine/input/internal/oligo"
)

// A lineClass says how much a line looks like a sequence. A later one looks more so.
type lineClass int

const (
	likeProse    lineClass = iota
	likeWord               // one run of residues, such as "abbab", but also "Thanks."
	likeCapitals           // the same, in upper case
	likeSequence           // nucleotides, or runs that are longer or more regular than words
)

// MayBeSequence reports whether a line looks more like a sequence than like a title.
func MayBeSequence(line []byte) bool { return classify(line) >= likeCapitals }

func classify(line []byte) lineClass {
	const (
		blockLength = 10 // Sequences are often printed in blocks of ten.
		longWord    = 25
	)
	var runs, blocks int          // between spaces; those of blockLength
	var letters, lower, bases int // all letters; those in lower case; those that are bases
	others := 0                   // bytes that no sequence holds
	for run := range bytes.FieldsSeq(line) {
		runs++
		if len(run) == blockLength {
			blocks++
		}
		bases += oligo.CountBases(run)
		for _, c := range run {
			switch {
			case 'a' <= c && c <= 'z':
				letters++
				lower++
			case 'A' <= c && c <= 'Z':
				letters++
			case !isResidue[c]:
				others++
			}
		}
	}
	mostlyBases := bases >= 2*blockLength && bases >= 9*others && 10*bases >= 9*letters
	switch {
	case mostlyBases: // If the rest is damage, the parser reports it.
		return likeSequence
	case others > 0:
		return likeProse
	case bases == letters && letters >= 4, runs == 1 && letters >= longWord, blocks >= max(2, runs-1):
		return likeSequence
	case runs > 1 && (lower > 0 || blocks == 0):
		return likeProse
	case lower == 0 && letters > 0:
		return likeCapitals
	}
	return likeWord
}
