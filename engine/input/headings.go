// What the heading of a column says, for tables of patterns and of ranges alike.

package input

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"bass/engine/input/internal/oligo"
)

// A heading is the meaning of a header's cell.
type heading int

const (
	unknownHeading heading = iota

	// Headings of patterns. The earlier ones win.
	patternHeading
	sequenceHeading
	consensusHeading
	motifHeading
	siteHeading

	nameHeading
	labelHeading // another word for a name, or for what is named
	weightHeading
	recordHeading
	leftHeading
	rightHeading
	bedLeftHeading
	bedRightHeading
	lengthHeading
	strandHeading
	otherHeading // means nothing here, but shows a header, and might pass for nucleotides
)

func (h heading) ofPatterns() bool { return patternHeading <= h && h <= siteHeading }

var headings = func() map[string]heading {
	of := map[string]heading{}
	for h, words := range map[heading]string{
		patternHeading:   "pattern patterns",
		sequenceHeading:  "sequence sequences seq",
		consensusHeading: "consensus recognition recognitionsite recognitionsequence primersequence oligosequence",
		motifHeading:     "motif motifs kmer word words term terms phrase keyword",
		siteHeading:      "site primer peptide string",
		nameHeading:      "name names patternname",
		labelHeading:     "label id gene enzyme feature genename enzymename primername oligoname motifname motifid",
		weightHeading:    "weight weights",
		recordHeading:    "record chrom chr chromosome contig scaffold seqid seqname seqnames sequenceid sequencename",
		leftHeading:      "l left start begin from first min minimum",
		rightHeading:     "r right end stop to last max maximum",
		bedLeftHeading:   "chromstart",
		bedRightHeading:  "chromend",
		lengthHeading:    "length len size width",
		strandHeading:    "strand",
		otherHeading:     "forward reverse probe oligo barcode count dna rna cdna mrna grna sgrna",
	} {
		for word := range strings.FieldsSeq(words) {
			of[word] = h
		}
	}
	return of
}()

var (
	// frills are what a heading adds to its word: start_pos, End (bp), Sequence 5'-3'.
	frills = regexp.MustCompile(`(?s)[\s_.-]*(position|pos|index|\(.*\)|\[.*\]|5` + oligo.Prime + `.*3` + oligo.Prime + `)$`)
	// joints are the ways to write two words as one: Recognition site, seq_id, k-mer.
	joints = regexp.MustCompile(`\b[\s.-]+\b|_`)
)

func headingOf(cell []byte) heading {
	const longest = 80
	if len(cell) > longest {
		return unknownHeading
	}
	cell = bytes.ToLower(cell)
	h := headings[string(joints.ReplaceAll(frills.ReplaceAll(cell, nil), nil))]
	if h == weightHeading && !bytes.HasSuffix(cell, []byte("t")) && !bytes.HasSuffix(cell, []byte("s")) {
		return otherHeading // it has a unit, as a molecule's does
	}
	return h
}

// A headerRow holds the meaning of each column.
type headerRow []heading

func headerOf(cells [][]byte) headerRow {
	header := make(headerRow, len(cells))
	for i, cell := range cells {
		header[i] = headingOf(cell)
	}
	return header
}

// noColumn stands for a column that a table lacks.
const noColumn = -1

// column returns the first column with the first of these headings that any has.
func (h headerRow) column(wanted ...heading) int {
	for _, w := range wanted {
		if i := slices.Index(h, w); i >= 0 {
			return i
		}
	}
	return noColumn
}

// positions returns the columns of a range's ends.
func (h headerRow) positions() (left, right int) {
	return h.column(bedLeftHeading, leftHeading), h.column(bedRightHeading, rightHeading)
}

func (h headerRow) at(column int) heading {
	if column < len(h) {
		return h[column]
	}
	return unknownHeading
}

// known returns the number of columns whose headings mean something.
func (h headerRow) known() (n int) {
	for _, heading := range h {
		if heading != unknownHeading {
			n++
		}
	}
	return n
}
