// Package input turns files, as people save them, into a text, patterns and ranges.
//
// [LoadText] reads a text, whose symbols are ready for [bass/engine.New]. [LoadPatterns] and
// [LoadRanges] read a dictionary for that text. All three stream their file, refuse one that
// passes a limit, and ask the [bass/engine/budget] of their context as they grow. A file that
// can be read in two ways gives an error or a [Notice]. The package opens no files and prints
// nothing.
//
// The work is done in the packages under internal:
//
//	stream, lines   any file: unpack it, decode it, and read it line by line
//	letters         plain text: turn UTF-8 into symbols
//	sequence        FASTA, FASTQ, GenBank and EMBL, and their records
//	table           rows and cells, and below it lists of patterns and tables of ranges
//
// They share oligo (nucleotides as catalogues print them), notice, store and limit.
package input
