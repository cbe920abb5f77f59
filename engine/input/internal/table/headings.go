// A header says what each column holds, in words that vary: start, From, Start position (bp).

package table

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"bass/engine/input/internal/oligo"
)

// A Heading is the meaning of a header's cell.
type Heading int

const (
	Unknown Heading = iota

	// These head a column of patterns. Where a table has several, the earlier one wins.
	Pattern
	Sequence
	Consensus
	Motif
	Site

	Name
	NameLike // another word for a name, or for what is named
	Weight
	Record
	Left
	Right
	BEDLeft
	BEDRight
	Length
	Strand
	Other // of no use here, but a sign of a header, whose words might pass for nucleotides
)

// PatternHeadings head a column of patterns, the best first.
var PatternHeadings = []Heading{Pattern, Sequence, Consensus, Motif, Site}

var headings = func() map[string]Heading {
	of := map[string]Heading{}
	for heading, words := range map[Heading]string{
		Pattern:   "pattern patterns",
		Sequence:  "sequence sequences seq",
		Consensus: "consensus recognition recognitionsite recognitionsequence primersequence oligosequence",
		Motif:     "motif motifs kmer word words term terms phrase keyword",
		Site:      "site primer peptide string",
		Name:      "name names patternname",
		NameLike:  "label id gene enzyme feature genename enzymename primername oligoname motifname motifid",
		Weight:    "weight weights",
		Record:    "record chrom chr chromosome contig scaffold seqid seqname seqnames sequenceid sequencename",
		Left:      "l left start begin from first min minimum",
		Right:     "r right end stop to last max maximum",
		BEDLeft:   "chromstart",
		BEDRight:  "chromend",
		Length:    "length len size width",
		Strand:    "strand",
		Other:     "forward reverse probe oligo barcode count dna rna cdna mrna grna sgrna",
	} {
		for word := range strings.FieldsSeq(words) {
			of[word] = heading
		}
	}
	return of
}()

var (
	// headingSuffix matches what a heading adds to its word: start_pos, End (bp), Sequence 5'-3'.
	headingSuffix = regexp.MustCompile(`(?s)[\s_.-]*(position|pos|index|\(.*\)|\[.*\]|5` + oligo.Prime + `.*3` + oligo.Prime + `)$`)
	// wordGap matches what stands between the words of a heading: Recognition site, seq_id, k-mer.
	wordGap = regexp.MustCompile(`\b[\s.-]+\b|_`)
)

// HeadingOf returns what a cell means if it stands in a header.
func HeadingOf(cell []byte) Heading {
	const longest = 80
	if len(cell) > longest {
		return Unknown
	}
	cell = bytes.ToLower(cell)
	word := wordGap.ReplaceAll(headingSuffix.ReplaceAll(cell, nil), nil)
	heading := headings[string(word)]
	if heading == Weight && !bytes.HasSuffix(cell, []byte("t")) && !bytes.HasSuffix(cell, []byte("s")) {
		return Other // It has a unit, as in "Weight (Da)", so it is a molecule's.
	}
	return heading
}

// A Header holds the meaning of each column.
type Header []Heading

// HeaderOf reads a row as a header.
func HeaderOf(cells Cells) Header {
	header := make(Header, len(cells))
	for i, cell := range cells {
		header[i] = HeadingOf(cell)
	}
	return header
}

// Column returns the first column with the first of these headings that any has, or NoColumn.
func (h Header) Column(wanted ...Heading) int {
	for _, heading := range wanted {
		if i := slices.Index(h, heading); i >= 0 {
			return i
		}
	}
	return NoColumn
}

// Has reports whether some column has one of these headings.
func (h Header) Has(wanted ...Heading) bool { return h.Column(wanted...) != NoColumn }

// At returns the heading of a column, which may lie beyond the header.
func (h Header) At(column int) Heading {
	if column < len(h) {
		return h[column]
	}
	return Unknown
}

// Known returns the number of columns whose headings mean something.
func (h Header) Known() (n int) {
	for _, heading := range h {
		if heading != Unknown {
			n++
		}
	}
	return n
}
