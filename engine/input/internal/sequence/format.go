// Package sequence reads files of DNA, RNA or protein.
//
//	detect.go, evidence.go   tell a file's format from its first window
//	others.go                names the formats that are known, but not read as sequences
//	parser.go                finds the records, with a file for each format
//	picker.go                builds a text of the records that the user chose
//	record.go, index.go      find a record by one of its names
package sequence

// A Format is a value of the option --format.
type Format string

const (
	Auto    Format = "auto"
	Text    Format = "text" // no sequence at all
	FASTA   Format = "fasta"
	FASTQ   Format = "fastq"
	GenBank Format = "genbank"
	EMBL    Format = "embl"
	Raw     Format = "raw"
)

var titles = map[Format]string{FASTA: "FASTA", FASTQ: "FASTQ", GenBank: "GenBank", EMBL: "EMBL", Raw: "raw"}

// IsSequence reports whether f is one of the formats that this package reads.
func (f Format) IsSequence() bool { return titles[f] != "" }

// Title spells a sequence format for a message.
func (f Format) Title() string { return titles[f] }

func (f Format) isAnnotated() bool { return f == GenBank || f == EMBL }
