// Formats that are known but are no text of their own. Read as a text, their framing would be
// indexed with their content, and most have no place among patterns or ranges. So each is
// named, in a notice or in a refusal.

package input

import (
	"bytes"
	"regexp"
	"strings"
)

// An otherFormat is spelled as in messages.
type otherFormat string

const (
	otherVCF       otherFormat = "VCF"
	otherGFF       otherFormat = "GFF or GTF"
	otherIntervals otherFormat = "an interval list"
	otherSAM       otherFormat = "SAM"
	otherWiggle    otherFormat = "a wiggle track"
	otherMatrices  otherFormat = "a file of scores or motif matrices"
	otherREBASE    otherFormat = "a tagged REBASE file"
)

const (
	// comments matches the lines that may stand above the first row.
	comments = `(?:(?:#|track |browser |@(?:HD|SQ|RG|PG|CO)\t)[^\n]*\n|[ \t]*\n)*`
	// field matches a cell and its tab.
	field = `[^\t\n]+\t`
)

// signatures match the beginning of a file. The first that does names it.
var signatures = []struct {
	format otherFormat
	*regexp.Regexp
}{
	{otherVCF, begins(comments, `"?(##fileformat=VCF|#?CHROM\W+POS\W+ID\W+REF\W+ALT)`)},
	{otherVCF, begins(comments, field, `\d+\t`, field, `[ACGTN]+\t[ACGTN<*.][^\t\n]*\t[\d.]+\t`, field, `[A-Z.]`)},
	{otherGFF, begins(comments, `##gff-version`)},
	{otherGFF, begins(comments, field, field, field, `\d+\t\d+\t`, field, `[-+.?]\t[012.](\t|\n|\z)`)},
	{otherIntervals, begins(`(@(HD|SQ|RG|PG|CO)\t[^\n]*\n)+`, field, `\d+\t\d+\t[-+]`)},
	{otherSAM, begins(comments, `@(HD\tVN|SQ\tSN|RG\tID|PG\tID):`)},
	{otherSAM, begins(field, `\d+\t`, field, `\d+\t\d+\t(\*|(\d+[MIDNSHP=X])+)\t`)},
	{otherWiggle, begins(comments, `(variable|fixed)Step\s+chrom=`)},
	{"a Clustal alignment", begins(`(CLUSTAL\b|(MUSCLE|PROBCONS|MSAPROBS|Kalign)\b.* alignment)`)},
	{"a Stockholm alignment", begins(`# STOCKHOLM \d`)},
	{"a NEXUS file", begins(`(?i:#NEXUS)\s`)},
	{"a PHYLIP alignment", begins(`\d+[ \t]+\d+[ \tIS]*\n\S[^\n]{0,40}?[A-Z?-]{10}[ A-Z?-]*\n`)},
	{"an MSF alignment", begins(`(!![AN]A_MULTIPLE_ALIGNMENT|(PileUp\s+)?.*MSF: +\d+ +Type:)`)},
	{"a GCG sequence", begins(`!![AN]A_SEQUENCE`)},
	{"a MAF alignment", begins(comments, `##maf version=`)},
	{"a GFA graph", begins(`H\tVN:Z:`)},
	{"a PDB structure", begins(`HEADER    [^\n]{40}\d\d-[A-Z]{3}-\d\d`)},
	{otherMatrices, begins(`MEME version \d`)},
	{otherMatrices, begins(`>[^\n]*\n(A\s*[\[|:]?[ \t]*)?(\d+(\.\d+)?[ \t]+){3,}\d`)}, // JASPAR, HOMER
	{otherMatrices, begins(`(VV|AC|ID|DE)\s(?s:.*)\nP[0O]\s+A\s+C\s+G\s+T\s`)},        // TRANSFAC
	{otherREBASE, begins(`REBASE version (?s:.*)\n<(1|ENZYME NAME)>`)},
}

func begins(parts ...string) *regexp.Regexp {
	return regexp.MustCompile(`\A` + strings.Join(parts, ""))
}

// otherFormatOf returns the format of the file that begins with head, if it is one of these.
func otherFormatOf(head []byte) otherFormat {
	// Only a comment shows its format so far along, and a text may be one line.
	const reach = 512
	head = bytes.TrimSpace(head)
	if len(head) > reach && head[0] != '#' && head[0] != '@' && bytes.IndexByte(head[:reach], '\n') < 0 {
		head = head[:reach]
	}
	for _, s := range signatures {
		if s.Match(head) {
			return s.format
		}
	}
	return ""
}
