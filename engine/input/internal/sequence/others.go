// Some formats are known, but not read as sequences. As plain text their framing is indexed with
// their content, and most of them hold neither patterns nor ranges. So each is named, in a
// notice or in a refusal.

package sequence

import (
	"bytes"
	"regexp"
	"strings"
)

// An OtherFormat is the name of such a format, as it stands in a message.
type OtherFormat string

const (
	VCF          OtherFormat = "VCF"
	GFF          OtherFormat = "GFF or GTF"
	IntervalList OtherFormat = "an interval list"
	SAM          OtherFormat = "SAM"
	Wiggle       OtherFormat = "a wiggle track"
	matrices     OtherFormat = "a file of scores or motif matrices"
)

const (
	// comments matches the lines that may stand above the first row.
	comments = `(?:(?:#|track |browser |@(?:HD|SQ|RG|PG|CO)\t)[^\n]*\n|[ \t]*\n)*`
	// field matches a cell and its tab.
	field = `[^\t\n]+\t`
)

// signatures match the beginning of a file. The first that does names it.
var signatures = []struct {
	format OtherFormat
	*regexp.Regexp
}{
	{VCF, begins(comments, `"?(##fileformat=VCF|#?CHROM\W+POS\W+ID\W+REF\W+ALT)`)},
	{VCF, begins(comments, field, `\d+\t`, field, `[ACGTN]+\t[ACGTN<*.][^\t\n]*\t[\d.]+\t`, field, `[A-Z.]`)},
	{GFF, begins(comments, `##gff-version`)},
	{GFF, begins(comments, field, field, field, `\d+\t\d+\t`, field, `[-+.?]\t[012.](\t|\n|\z)`)},
	{IntervalList, begins(`(@(HD|SQ|RG|PG|CO)\t[^\n]*\n)+`, field, `\d+\t\d+\t[-+]`)},
	{SAM, begins(comments, `@(HD\tVN|SQ\tSN|RG\tID|PG\tID):`)},
	{SAM, begins(field, `\d+\t`, field, `\d+\t\d+\t(\*|(\d+[MIDNSHP=X])+)\t`)},
	{Wiggle, begins(comments, `(variable|fixed)Step\s+chrom=`)},
	{"a Clustal alignment", begins(`(CLUSTAL\b|(MUSCLE|PROBCONS|MSAPROBS|Kalign)\b.* alignment)`)},
	{"a Stockholm alignment", begins(`# STOCKHOLM \d`)},
	{"a NEXUS file", begins(`(?i:#NEXUS)\s`)},
	{"a PHYLIP alignment", begins(`\d+[ \t]+\d+[ \tIS]*\n\S[^\n]{0,40}?[A-Z?-]{10}[ A-Z?-]*\n`)},
	{"an MSF alignment", begins(`(!![AN]A_MULTIPLE_ALIGNMENT|(PileUp\s+)?.*MSF: +\d+ +Type:)`)},
	{"a GCG sequence", begins(`!![AN]A_SEQUENCE`)},
	{"a MAF alignment", begins(comments, `##maf version=`)},
	{"a GFA graph", begins(`H\tVN:Z:`)},
	{"a PDB structure", begins(`HEADER    [^\n]{40}\d\d-[A-Z]{3}-\d\d`)},
	{matrices, begins(`MEME version \d`)},
	{matrices, begins(`>[^\n]*\n(A\s*[\[|:]?[ \t]*)?(\d+(\.\d+)?[ \t]+){3,}\d`)}, // JASPAR, HOMER
	{matrices, begins(`(VV|AC|ID|DE)\s(?s:.*)\nP[0O]\s+A\s+C\s+G\s+T\s`)},        // TRANSFAC
	{"a tagged REBASE file", begins(`REBASE version (?s:.*)\n<(1|ENZYME NAME)>`)},
}

func begins(parts ...string) *regexp.Regexp {
	return regexp.MustCompile(`\A` + strings.Join(parts, ""))
}

// DetectOther returns the format of the file that begins with head, if it is one of these.
func DetectOther(head []byte) OtherFormat {
	// A text may be one long line. Unless that is a comment, its start is enough to go by.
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
