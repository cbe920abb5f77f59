// Formats that are known but are no text of their own. Read as a text, their framing would be
// indexed with their content, and most have no place among patterns or ranges. So each is
// named, in a notice or in a refusal.

package input

import (
	"bytes"
	"regexp"
)

// An otherFormat is spelled as in messages.
type otherFormat string

const (
	otherVCF       otherFormat = "VCF"
	otherGFF       otherFormat = "GFF or GTF"
	otherIntervals otherFormat = "an interval list"
	otherSAM       otherFormat = "SAM"
	otherWiggle    otherFormat = "a wiggle track"
	otherMatrices  otherFormat = "a file of motif matrices"
	otherREBASE    otherFormat = "a tagged REBASE file"
)

const (
	// comments matches the lines that may stand above the first row.
	comments = `\A(?:(?:#|track |browser |@(?:HD|SQ|RG|PG|CO)\t)[^\n]*\n|[ \t]*\n)*`
	// field matches a cell and its tab.
	field = `[^\t\n]+\t`
)

var browserLine = regexp.MustCompile(`^browser\s+(position|hide|pack|dense|squish|full)\b`)

// signatures match the beginning of a file. The first that does names it.
var signatures = []struct {
	format otherFormat
	*regexp.Regexp
}{
	{otherVCF, regexp.MustCompile(comments + `"?(##fileformat=VCF|#?CHROM\W+POS\W+ID\W+REF\W+ALT)`)},
	{otherVCF, regexp.MustCompile(comments + field + `\d+\t` + field + `[ACGTN]+\t` + field + field + field + `\S`)},
	{otherGFF, regexp.MustCompile(comments + `(##gff-version|` + field + field + field + `\d+\t\d+\t` + field + `[-+.?]\t[012.](\t|\n|\z))`)},
	{otherIntervals, regexp.MustCompile(`\A(@(HD|SQ|RG|PG|CO)\t[^\n]*\n)+` + field + `\d+\t\d+\t[-+]`)},
	{otherSAM, regexp.MustCompile(`\A(@(HD\tVN|SQ\tSN|RG\tID|PG\tID):|` + field + `\d+\t` + field + `\d+\t\d+\t(\*|(\d+[MIDNSHP=X])+)\t)`)},
	{otherWiggle, regexp.MustCompile(comments + `(variable|fixed)Step\s+chrom=`)},
	{"a Clustal alignment", regexp.MustCompile(`\A(CLUSTAL\b|(MUSCLE|PROBCONS|Kalign)\b.*multiple sequence alignment)`)},
	{"a Stockholm alignment", regexp.MustCompile(`\A# STOCKHOLM \d`)},
	{"a NEXUS file", regexp.MustCompile(`\A(?i:#NEXUS)\s`)},
	{"a PHYLIP alignment", regexp.MustCompile(`\A\d+[ \t]+\d+[ \t]*\n\S[^\n]{0,40}?[A-Z?-]{10}[ A-Z?-]*\n`)},
	{"an MSF alignment", regexp.MustCompile(`\A(!![AN]A_MULTIPLE_ALIGNMENT|PileUp\s+MSF:)`)},
	{"a MAF alignment", regexp.MustCompile(comments + `##maf version=`)},
	{"a GFA graph", regexp.MustCompile(`\AH\tVN:Z:`)},
	{"a PDB structure", regexp.MustCompile(`\AHEADER    [^\n]{40}\d\d-[A-Z]{3}-\d\d`)},
	{otherMatrices, regexp.MustCompile(`\AMEME version \d`)},
	{otherMatrices, regexp.MustCompile(`\A>[^\n]*\n(A\s*[\[|:]?[ \t]*)?(\d+(\.\d+)?[ \t]+){3,}\d`)}, // JASPAR, HOMER
	{otherMatrices, regexp.MustCompile(`\A(VV|AC|ID|DE)\s(?s:.*)\nP[0O]\s+A\s+C\s+G\s+T\s`)},        // TRANSFAC
	{otherREBASE, regexp.MustCompile(`\AREBASE version (?s:.*)\n<(1|ENZYME NAME)>`)},
}

// otherFormatOf returns the format of the file that begins with head, if it is one of these.
func otherFormatOf(head []byte) otherFormat {
	for _, s := range signatures {
		if s.Match(head) {
			return s.format
		}
	}
	return ""
}

// looksWrapped reports whether head is one sequence that was broken into lines: of one width,
// but for the last, or numbered as GenBank does it.
func looksWrapped(head []byte) bool {
	const shortestLine = 20
	width, rows := 0, 0
	for rest := head; len(rest) > 0; rows++ {
		var line []byte
		line, rest, _ = bytes.Cut(rest, []byte("\n"))
		line = bytes.Trim(line, " \t0123456789")
		if rows == 0 {
			width = len(line)
		}
		if last := len(rest) == 0; last && (len(line) > width || weigh(line) == prose && len(line) > shortestLine) ||
			!last && (len(line) != width || weigh(line) != sequence) {
			return false
		}
	}
	return rows > 1 && (width >= shortestLine || countBases(head)+rows > len(head))
}
