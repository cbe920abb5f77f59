package input

import (
	"fmt"
	"strings"
	"testing"
)

var (
	longText = &Text{Symbols: make([]rune, 5000)}
	second   = mustRead(threeRecords, "two")
	joined   = mustRead(threeRecords, "all")
)

func mustRead(file, record string) *Text {
	text, err := ReadText(strings.NewReader(file), Options{Record: record})
	if err != nil {
		panic(err)
	}
	return text
}

// A case with a text is BED; the others are tables over longText.
type rangeCase struct {
	name, file   string
	bedOn        *Text
	want, notice string
}

func (c rangeCase) read(file string) (string, []string, error) {
	text := c.bedOn
	if text == nil {
		text = longText
	}
	ranges, notices, err := ReadRanges(strings.NewReader(file), c.bedOn != nil, text, "")
	return fmt.Sprint(ranges), notices, err
}

var rangeCases = []rangeCase{
	{"separators", "1 2\n 3\t4\n5, 6\n7;8;\n9   10 # a, b\n1,234\n", nil, "[{1 2} {3 4} {5 6} {7 8} {9 10} {1 234}]", ""},
	{"spreadsheet", "sep=;\nExport 2024;;\n;;\n\"Start\";\"End\";Note\n\"1\";2,0;\"a;b\"\n;;\n12.0;1e+03;\n", nil, "[{1 2} {12 1000}]", ""},
	{"named columns", ",name,end_pos,Start (bp)\n0,x,9,4\n", nil, "[{4 9}]", ""},
	{"unknown header", "Lauf 7\nAnfang;Ende\n1;2\n", nil, "[{1 2}]", "skipped 2 lines"},
	{"numbered header", "V1,V2\n1,2\n", nil, "[{1 2}]", "skipped 1 line"},
	{"repeated header", "L R\n1 2\nL R\n3 4\n", nil, "[{1 2} {3 4}]", ""},
	{"header settles thousands", "start,end,length\n1,200,200\n", nil, "[{1 200}]", ""},
	{"extra columns", "10 20 11\n", nil, "[{10 20}]", "first two columns"},
	{"line breaks in cells", "\"my\nnote\",start,\"end\n(bp)\"\n\"a\n\n5,6,7\nb\",1,2\nc,3,4\n", nil, "[{1 2} {3 4}]", "line 1 goes on"},
	{"no rows", "# nothing\nstart,end\n", nil, "[]", "no ranges"},
	{"BED", "browser hide all\ntrack color=\"1,2,3 4,5,6\"\n# c\ntwo\t0\t2\n", second, "[{1 2}]", ""},
	{"BED of all records", "one 1 3\nthree\t0\t3\ta name\n", joined, "[{2 3} {11 13}]", ""},
	{"other records", "one\t0\t5\none\t3\ntwo\t1\t2\n", second, "[{2 2}]", "skipped 2 BED rows"},
	{"strand", "two\t0\t1\tx\t0\t-\n", second, "[{1 1}]", "strand"},
	{"insertion", "two\t1\t1\ntwo\t0\t1\n", second, "[{1 1}]", "length 0"},
	{"BED header", "chrom,start,end\ntwo,0,1\n", second, "[{1 1}]", ""},
	{"BED on plain text", "x\t0\t7\n", longText, "[{1 7}]", "plain text"},
	{"BED on GenBank", "AB1.2\t0\t7\n", mustRead(twoLoci, ""), "[{1 7}]", ""},
}

func TestReadRanges(t *testing.T) {
	for _, c := range rangeCases {
		for form, save := range savedForms {
			t.Run(c.name+"/"+form, func(t *testing.T) {
				got, notices, err := c.read(save(c.file))
				if err != nil || got != c.want {
					t.Errorf("got %s, %v; want %s", got, err, c.want)
				}
				wantNotice(t, notices, c.notice)
			})
		}
	}
}

var rangeRefusals = []rangeCase{
	{name: "zero", file: "0 2", want: "count from 1"},
	{name: "reversed", file: "1 2\n3 2", want: "line 2: the range 3 2 is reversed"},
	{name: "outside", file: "1 5001", want: "1..5000"},
	{name: "huge", file: "1 99999999999999999999", want: "too large"},
	{name: "negative", file: "-1 2", want: "line 1"},
	{name: "fraction", file: "1.5 2", want: "decimals"},
	{name: "rounded exponent", file: "1 1.2E+03", want: "digits only"},
	{name: "thousands with points", file: "1.000;2.000", want: "thousands"},
	{name: "thousands with commas", file: "1,200\t1,300", want: "thousands"},
	{name: "thousands with spaces", file: "1 200;1 300", want: "thousands"},
	{name: "thousands torn by commas", file: "start,end\n1,200,1,300", want: "thousands"},
	{name: "thousands torn by spaces", file: "5 1 300", want: "thousands"},
	{name: "damaged first row", file: "1O,20\n3,4", want: "line 1"},
	{name: "half a first row", file: "x 2\n3 4", want: "line 1"},
	{name: "missing cell", file: ";2;7\n3;4", want: "line 1"},
	{name: "words below the header", file: "start,end\nNA,NA\n3,4", want: "line 2"},
	{name: "words below the data", file: "1 2\ntotal", want: "line 2"},
	{name: "failed formula", file: "#N/A,2\n3,4", want: "line 1"},
	{name: "open quote", file: "1,2,\"a\n3,4,b", want: "quoted cell"},
	{name: "two stray quotes", file: "1,2,\"a\n3,4,\"b", want: "line 1: a quoted cell"},
	{name: "lengths", file: "start,length\n1,2", want: "length"},
	{name: "BED by another name", file: "chr1\t0\t4", want: ".bed"},
	{name: "prose", file: "no ranges here", want: "no line is a range"},
	{name: "no row left", file: "one\t0\t1", bedOn: second, want: `for "one", but the text is "two"`},
	{name: "past the record", file: "one\t0\t7", bedOn: joined, want: "0..6"},
	{name: "one position", file: "two\t1", bedOn: second, want: "not a BED row"},
	{name: "two names for a plain text", file: "a 0 1\nb 0 1", bedOn: longText, want: "second record"},
	{name: "one name for two records", file: "a 0 1", bedOn: mustRead(">a\nAC\n>a\nGT", "all"), want: "several records"},
}

func TestRangeRefusals(t *testing.T) {
	for _, c := range rangeRefusals {
		t.Run(c.name, func(t *testing.T) {
			_, _, err := c.read(c.file)
			wantError(t, err, c.want)
		})
	}
}

func TestLegacyHeaderNeedsNoEncoding(t *testing.T) {
	if got, _, err := (rangeCase{}).read("D\xe9but;Fin\n1;2\n"); err != nil || got != "[{1 2}]" {
		t.Errorf("got %s, %v", got, err)
	}
}
