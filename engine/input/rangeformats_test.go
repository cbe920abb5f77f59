package input

import (
	"fmt"
	"strings"
	"testing"
)

const twoNumbered = ">1\nAAAACCCC\n>2\nGGGGTTTT\n"

var (
	firstNumbered = mustRead(twoNumbered, "")
	allNumbered   = mustRead(twoNumbered, "all")
)

type rangeFormatCase struct {
	name, file   string
	options      RangeOptions
	text         *Text
	want, notice string
}

func (c rangeFormatCase) read(t *testing.T, file string) (spelled string, notices []string, err error) {
	list, said, err := LoadRanges(t.Context(), strings.NewReader(file), c.text, c.options)
	if err != nil {
		return "", nil, err
	}
	var ranges []string
	for i, w := range list.Ranges {
		ranges = append(ranges, spell(fmt.Sprintf("%d-%d", w.L, w.R), list.Label(i)))
	}
	return strings.Join(ranges, "|"), worded(said), nil
}

var (
	auto, asBED, asTable = RangeOptions{}, RangeOptions{Format: "BED"}, RangeOptions{Format: "table"}

	gff = "##gff-version 3\ntwo\tx\tgene\t1\t2\t.\t-\t.\tID=g1;Name=a%3Bb c\none\tx\texon\t2\t3\t.\t+\t.\t.\n##FASTA\n>one\nACGT\n"
)

var rangeFormatCases = []rangeFormatCase{
	{"by extension", "1\t4\t8\tpeak 1\n", RangeOptions{FileName: "a.b/p.narrowPeak.gz"}, firstNumbered, "peak 1=5-8", ""},
	{"by option", "1\t4\t8\n", asBED, firstNumbered, "5-8", ""},
	{"the option wins", "1\t4\t8\n", RangeOptions{Format: "table", FileName: "p.bed"}, firstNumbered, "1-4", "first two columns"},
	{"by a numbered record", "2\t0\t1\n1\t4\t8\n17\t0\t9\nX\t0\t9\n", auto, firstNumbered, "5-8", "--ranges-format table"},
	{"by a named record", "#chrom\tstart\tend\ntwo\t0\t1\n", auto, joined, "8-8", "read as BED"},
	{"far down", strings.Repeat("7\t0\t1\n", windowSize/4) + "1\t4\t8\n", auto, firstNumbered, "5-8", "read as BED"},
	{"by a track line", "track type=bedGraph\nx\t0\t1\t0.5\n", auto, longText, "1-1", "track"},
	{"by its header", "bin\tchrom\tchromStart\tchromEnd\n9\ttwo\t0\t1\n", auto, joined, "8-8", "BED's header"},
	{"by accession", "NC_001416.1\t0\t2\t.\n", auto, mustRead(">gi|9|ref|NC_001416.1|\nACGT", ""), "1-2", "read as BED"},
	{"a name like an allele", "1\t0\t4\tA\t0\t.\t0\t4\n", auto, firstNumbered, "A=1-4", "read as BED"},
	{"L, R and a length", "1\t4\t4\n2\t8\t7\n", auto, firstNumbered, "1-4|2-8", "--ranges-format bed"},
	{"L and R", "1 4\n2 8\n", auto, firstNumbered, "1-4|2-8", ""},

	{"a record column", "seqID,start,end\n2,1,4\n", auto, allNumbered, "10-13", "--ranges-format bed"},
	{"and counting from 0", "name,chrom,start,end\nx,2,1,4\n", asBED, allNumbered, "x=11-13", ""},
	{"another record", "chrom,start,end\n2,1,4\n1,2,3\n", auto, firstNumbered, "2-3", "skipped 1 row"},
	{"under any heading", "Ziel;start;end\ntwo;1;2\n", auto, joined, "8-9", "column 1 names"},
	{"another sequence's accession", "Accession,Min,Max\nNC_000913.3,1,2\n", auto, joined, "NC_000913.3=1-2", "no record of the text"},
	{"under none", "two\t1\t2\n", asTable, joined, "8-9", "column 1 names"},
	{"on plain text", "record,start,end\n7,1,2\n8,3,4\n", auto, longText, "1-2|3-4", "not applied"},
	{"a search's output", "seqID\tpatternName\tpattern\tstrand\tstart\tend\ntwo\tp\tCC\t-\t1\t2\n", auto, joined, "p=8-9", "strand"},
	{"names and weights", "kind,start,end,weight\nx,1,2,-5\n,3,4,\n", auto, longText, "x=1-2*-5|3-4", ""},
	{"a late name", "start,end,name\n1,2\n3,4\n5,6,x\n7,8\n", auto, longText, "1-2|3-4|x=5-6|7-8", ""},
	{"names without a header", "1 2 + first\n3 4 - # none\n", auto, longText, "first=1-2|3-4", "strand"},
	{"GFF", gff, auto, joined, "a;b c=8-9|exon=2-3", "strand"},
	{"GTF", "two\tx\tCDS\t1\t2\t.\t.\t0\tgene_id \"g1\"; gene_name \"abc\";\n", asBED, joined, "abc=8-9", "GTF"},
	{"an interval list", "@HD\tVN:1.6\n@SQ\tSN:two\tLN:2\ntwo\t1\t2\t+\tbait\n", auto, joined, "bait=8-9", "counts from 1"},
}

func TestRangeFormats(t *testing.T) {
	for _, c := range rangeFormatCases {
		for form, save := range savedForms {
			t.Run(c.name+"/"+form, func(t *testing.T) {
				got, notices, err := c.read(t, save(c.file))
				if err != nil || got != c.want {
					t.Errorf("got %q, %v; want %q", got, err, c.want)
				}
				wantNotice(t, notices, c.notice)
			})
		}
	}
}

func TestNamesInAnotherEncoding(t *testing.T) {
	c := rangeFormatCase{text: longText, file: "1,2,caf\xe9\n"}
	got, notices, err := c.read(t, c.file)
	if err != nil || got != "caf\ufffd=1-2" {
		t.Errorf("got %q, %v", got, err)
	}
	wantNotice(t, notices, "--encoding")
	c.options.Encoding = "latin1"
	if got, _, err := c.read(t, c.file); err != nil || got != "café=1-2" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRangeFormatRefusals(t *testing.T) {
	for _, c := range []rangeFormatCase{
		{name: "VCF", file: "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\n1\t7\t.\tC\tG\n", want: "VCF"},
		{name: "VCF as BED", file: "#CHROM\tPOS\tID\tREF\tALT\n1\t3\t7\tC\tG\n", options: asBED, want: "VCF"},
		{name: "VCF without its header", file: "1\t7\t.\tC\tG\t50\tPASS\t.\n", want: "VCF"},
		{name: "SAM", file: "@HD\tVN:1.6\n1\t2\t1\t1\t60\t4M\t*\t0\t0\tAAAA\t*\n", want: "SAM"},
		{name: "wiggle", file: "track type=wiggle_0\nvariableStep chrom=1\n2 5\n", want: "wiggle"},
		{name: "other names", file: "chr1\t0\t4\n", want: `for "chr1", but the text is "1"`},
		{name: "other names in a table", file: "chrom,start,end\nchr1,1,4\n", want: "no row is left"},
		{name: "past its record", file: "chrom,start,end\n1,1,9\n", want: `outside "1", 1..8`},
		{name: "a header that counts from 0", file: "start (0-based),end\n1,4\n", want: "--ranges-format bed"},
		{name: "kilobases", file: "Start (kb),End (kb)\n1,2\n", want: "another unit"},
		{name: "lengths", file: "chrom,start,length\n1,2,4\n", want: "gives lengths"},
		{name: "a bad weight", file: "start,end,weight\n1,4,x\n", want: "not a weight"},
		{name: "unknown format", options: RangeOptions{Format: "gff"}, want: "--ranges-format"},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.text = firstNumbered
			_, _, err := c.read(t, c.file)
			wantError(t, err, c.want)
		})
	}
}

func TestFeatureNamesAreCleaned(t *testing.T) {
	for _, row := range []string{
		"one\tx\tgene\t1\t2\t.\t+\t.\tName=a\xff%\n",
		"one\tx\tgene\t1\t2\t.\t+\t.\tName=a%FF\n",
		"one\tx\ta\xff\t1\t2\t.\t+\t.\t.\n",
	} {
		list, notices, err := LoadRanges(t.Context(), strings.NewReader(row), joined, RangeOptions{})
		if err != nil || !strings.HasPrefix(list.Label(0).Name, "a\ufffd") {
			t.Fatalf("%q: got %v, %v", row, list, err)
		}
		wantNotice(t, worded(notices), "not valid")
	}
}
