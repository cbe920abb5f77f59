package input

import (
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

const (
	threeRecords = ">one first\nACGT\nac\n>two\nGG\n>three\nTTT\n"
	twoReads     = "@r1 x\nACGT\nAC\n+r1 x\n@III\n+I\n@r2\nGG\n+\n@@\n"
	twoLoci      = "LOCUS       AB1   12 bp    DNA\nDEFINITION  Says\n            ORIGIN here.\nORIGIN      \n        1 acgtacgtac gt\n//\n" +
		"LOCUS       AB2   3 bp    DNA\nORIGIN\n        1 ttg\n//\n"
)

var textCases = []struct {
	name, file   string
	options      Options
	want, notice string
}{
	{name: "white space is content", file: "\n a\tb \n\nc \n \n\n", want: "\n a\tb \n\nc \n "},
	{name: "NFC", file: "cafe\u0301 😀\ufffd", want: "café 😀\ufffd"},
	{name: "controls", file: "a\x1b[2Jb\x00c", want: "a\x1b[2Jb\x00c"},
	{name: "folding", file: "ΟΔΟΣ οδος Straße", options: Options{IgnoreCase: true}, want: "οδοσ οδοσ straße"},
	{name: "quoted mail", file: "> Shall we meet?\nYes, at noon.", want: "> Shall we meet?\nYes, at noon.", notice: "plain text"},
	{name: "one-word reply", file: "> Done?\nThanks", want: "> Done?\nThanks", notice: "plain text"},
	{name: "only quotes", file: "> a\n> b", want: "> a\n> b", notice: "plain text"},
	{name: "Markdown", file: "# Title\n> quote\n------------------------------", want: "# Title\n> quote\n------------------------------"},
	{name: "prose about FASTA", file: "Like so:\n>s\nACGT\nand so on", want: "Like so:\n>s\nACGT\nand so on"},
	{name: "mention", file: "@ann\nagreed\n+1", want: "@ann\nagreed\n+1", notice: "plain text"},
	{name: "locus of prose", file: "LOCUS of control", want: "LOCUS of control", notice: "plain text"},
	{name: "FASTA as text", file: ">s\nac", options: Options{Format: "text"}, want: ">s\nac"},

	{name: "first record", file: threeRecords, want: "ACGTAC", notice: "3 records"},
	{name: "by name", file: threeRecords, options: Options{Record: "two"}, want: "GG", notice: "--record"},
	{name: "by number", file: threeRecords, options: Options{Record: "3"}, want: "TTT", notice: "FASTA"},
	{name: "all", file: threeRecords, options: Options{Record: "all"}, want: "ACGTAC\nGG\nTTT", notice: "joined 3"},
	{name: "name before number", file: ">1\nAAAA\n>10\nCCCCCC\nCC\n>2\nGG\n", options: Options{Record: "2", Limit: 4}, want: "GG", notice: "number 3"},
	{name: "comments", file: "# a\n>s\n;b c\nMKV*\n!d\nmk-v\n", want: "MKV*MK-V", notice: "FASTA"},
	{name: "free text", file: "From the lab\n>s\nACGT\n", want: "ACGT", notice: "skipped 1 line"},
	{name: "blocks", file: "> s\n MKVLAAGIVG LLLAQWERTY\u00a0MK \n", want: "MKVLAAGIVGLLLAQWERTYMK", notice: "FASTA"},
	{name: "joined with cat", file: ">a\nACGT\n" + bom + ">b\nTT\n", options: Options{Record: "b"}, want: "TT", notice: "FASTA"},
	{name: "named format keeps digits", file: ">s\n01 10\n", options: Options{Format: "FASTA"}, want: "0110"},
	{name: "FASTQ", file: twoReads, options: Options{Record: "all"}, want: "ACGTAC\nGG", notice: "FASTQ"},
	{name: "GenBank", file: twoLoci, want: "ACGTACGTACGT", notice: "GenBank"},
	{name: "GenBank by version", file: twoLoci, options: Options{Record: "AB2.1"}, want: "TTG", notice: "2 records"},

	{name: "EMBL", file: emblEntry, want: "AAAAAAAGAATT", notice: "EMBL"},
	{name: "Swiss-Prot", file: swissProtEntry, want: "MKV", notice: "EMBL"},
	{name: "EMBL without a length", file: "ID   x\nSQ   \n acgt 4\n//\n", want: "ACGT", notice: "EMBL"},
	{name: "an ID of prose", file: "ID cards; 12 of them", want: "ID cards; 12 of them"},
	{name: "release file", file: "GBSYN1.SEQ  Genetic Sequence Data Bank\n\n 2 loci\n" + twoLoci, want: "ACGTACGTACGT", notice: "GenBank"},
	{name: "a quoted record", file: "So:\n" + plasmid + "and so on", want: "So:\n" + plasmid + "and so on"},
	{name: "circular", file: plasmid, want: "ACGT", notice: `"pX" is circular`},
	{name: "circular EMBL", file: emblEntry, want: "AAAAAAAGAATT", notice: "circular"},
	{name: "circular FASTA", file: ">p [topology=circular]\nACGT", want: "ACGT", notice: "circular"},
	{name: "longer than declared", file: "LOCUS A 2 bp\nORIGIN\n 1 acg\n//", want: "ACG", notice: "says 2"},
	{name: "PIR", file: ">P1;a\nA GOOD PROTEIN\n MKV\nLA*\n>P1;b\n\nMM\n*", options: Options{Record: "all"}, want: "MKVLA\nMM", notice: "PIR"},
	{name: "gaps", file: ">a\nAC--GT\n", want: "AC--GT", notice: "gaps"},
	{name: "raw", file: "acg t\nGG\n", options: Options{Format: "raw"}, want: "ACGTGG"},
	{name: "raw with numbers", file: "; mine\nORIGIN\n1 acgt\n5 gg\n//", options: Options{Format: "raw"}, want: "ACGTGG", notice: "digits"},
	{name: "raw with a title", file: "my gene\nACGT", options: Options{Format: "raw"}, want: "MYGENEACGT", notice: "title"},
	{name: "GFF with sequences", file: gff, want: "ACGT", notice: "FASTA"},
	{name: "wrapped unevenly", file: forward + forward + "\n" + reverse + forward + "GG\nA", want: forward + forward + "\n" + reverse + forward + "GG\nA", notice: "--format raw"},
	{name: "wrapped", file: "aaaaaaag\naatt\n", want: "aaaaaaag\naatt", notice: "--format raw"},
	{name: "wrapped protein", file: "MKVLAAGIVGLLLAQWERTYMKLLAQWERT\nMK", want: "MKVLAAGIVGLLLAQWERTYMKLLAQWERT\nMK", notice: "--format raw"},
	{name: "one line of bases", file: "ACGTACGTACGTACGTACGTACGT\n", want: "ACGTACGTACGTACGTACGTACGT"},

	{name: "long sequence line", file: ">s\n" + strings.Repeat("acgt\u00a0", 40_000), want: strings.Repeat("ACGT", 40_000), notice: "FASTA"},
	{name: "long read", file: "@r\n" + strings.Repeat("A", 70_000) + "\n+\n" + strings.Repeat("@", 70_000), want: strings.Repeat("A", 70_000), notice: "FASTQ"},
	{name: "marks across windows", file: strings.Repeat("e\u0301\nx", 50_000), want: strings.Repeat("é\nx", 50_000)},
	{name: "at the limit", file: "abcé\n", options: Options{Limit: 4}, want: "abcé"},
}

func TestReadText(t *testing.T) {
	for _, c := range textCases {
		for form, save := range savedForms {
			t.Run(c.name+"/"+form, func(t *testing.T) {
				text, err := ReadText(iotest.HalfReader(strings.NewReader(save(c.file))), c.options)
				if err != nil {
					t.Fatal(err)
				}
				if got := string(text.Symbols); got != c.want {
					t.Errorf("text = %.80q, want %.80q", got, c.want)
				}
				wantNotice(t, text.Notices, c.notice)
			})
		}
	}
}

func TestOtherFormatsAreNamed(t *testing.T) {
	for file, name := range map[string]string{
		"CLUSTAL W (1.83) multiple sequence alignment\n\na  ACGT\n": "Clustal",
		"# STOCKHOLM 1.0\na ACGT\n//\n":                             "Stockholm",
		"##gff-version 3\n":                                         "GFF",
		"#!build 1\na\tb\tgene\t1\t4\t.\t+\t.\tgene_id \"g\";\n":    "GTF",
		"@HD\tVN:1.6\n@SQ\tSN:a\tLN:4\n":                            "SAM",
		"r1\t0\ta\t1\t60\t4M\t*\t0\t0\tACGT\tIIII\n":                "SAM",
		"##fileformat=VCFv4.2\n":                                    "VCF",
		" 2 10\none       ACGTACGTAC\ntwo       ACGTACGTAC\n":       "PHYLIP",
		"#NEXUS\nbegin data;\n":                                     "NEXUS",
	} {
		text, notices, err := LoadText(t.Context(), strings.NewReader(file), Options{})
		if err != nil || text.Format != plainFormat || len(notices) != 1 || !strings.Contains(notices[0].Fact, name) {
			t.Errorf("%s: got %v, %v", name, notices, err)
		}
	}
}

func TestNoticesCanBeReworded(t *testing.T) {
	_, notices, err := LoadText(t.Context(), strings.NewReader(threeRecords), Options{})
	if err != nil || len(notices) != 2 || notices[0].Kind != NoticeFormat || notices[1].Option != OptionRecord {
		t.Fatalf("got %v, %v", notices, err)
	}
	if got := notices[1].Advise("r"); got != `3 records: opened number 1, "one"; r chooses` {
		t.Errorf("got %s", got)
	}
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct{ name, file, encoding, want, notice string }{
		{"Windows", "caf\xe9 \x80", "windows-1252", "café €", ""},
		{"Python's spelling", "caf\xe9", "latin-1", "café", ""},
		{"every byte of Latin-1", "\x81\x8d\x8f\x90\x9d\xff", "latin1", "\u0081\u008d\u008f\u0090\u009dÿ", ""},
		{"DOS", "caf\x82", "cp437", "café", ""},
		{"Shift JIS", "\x93\xfa\x96\x7b", "cp932", "日本", ""},
		{"GBK that is also UTF-8", "\xd1\xa7", "gbk", "学", ""},
		{"UTF-16 by name", asUTF16("привет", binary.LittleEndian), "utf-16", "привет", ""},
		{"UTF-32 by name", asUTF32("a😀", binary.BigEndian), "UTF-32BE", "a😀", ""},
		{"a mark wins", asUTF16(bom+"é", binary.BigEndian), "koi8-r", "é", "UTF-16BE"},
		{"UTF-8 wins", "café", "windows-1252", "café", "UTF-8"},
		{"UTF-8 wins over UTF-16", "abc\n", "utf-16le", "abc", "UTF-8"},
	} {
		t.Run(c.name, func(t *testing.T) {
			text, err := ReadText(strings.NewReader(c.file), Options{Encoding: c.encoding})
			if err != nil || string(text.Symbols) != c.want {
				t.Fatalf("got %v, %v; want %q", text, err, c.want)
			}
			wantNotice(t, text.Notices, c.notice)
		})
	}
}

var textRefusals = []struct {
	name, file string
	options    Options
	want       string
}{
	{name: "nothing", want: "empty"},
	{name: "blank lines", file: bom + "\r\n\n", want: "empty"},
	{name: "no bytes", options: Options{Bytes: true}, want: "empty"},
	{name: "bare header", file: ">s\n", want: "empty"},
	{name: "empty first record", file: ">a\n>b\nACGT\n", want: "--record"},
	{name: "Latin-1", file: "a\r\ncaf\xe9", want: "line 2: byte 7 (0xE9)"},
	{name: "late invalid byte", file: strings.Repeat("a\n", 50_000) + "\xff", want: "line 50001: byte 100001"},
	{name: "invalid Shift JIS", file: "a\n\x93", options: Options{Encoding: "shift_jis"}, want: "line 2 is not valid"},
	{name: "lone surrogate", file: "\xff\xfea\x00\x00\xd8b\x00", want: "not valid UTF-16LE"},
	{name: "half a unit", file: "\xff\xfea\x00b", want: "not valid UTF-16LE"},
	{name: "unmarked UTF-16", file: asUTF16("abc", binary.BigEndian), want: "UTF-16"},
	{name: "unmarked Russian", file: asUTF16("привет", binary.LittleEndian), want: "UTF-16"},
	{name: "unmarked Chinese", file: asUTF16("学而时习之说\n", binary.LittleEndian), want: "--encoding"},
	{name: "truncated gzip", file: gz("abbab")[:20], want: "truncated"},
	{name: "gzip without its end", file: gz("abbab")[:len(gz("abbab"))-2], want: "truncated"},
	{name: "gzip and rubbish", file: gz("abbab") + "some other bytes", want: "gzip"},
	{name: "zip", file: "PK\x03\x04....", want: "zip"},
	{name: "xlsx", file: "PK\x03\x04..xl/workbook.xml", want: "xlsx"},
	{name: "xz", file: "\xfd7zXZ\x00", want: "xz"},
	{name: "bzip2", file: "BZh91AY&SY", want: "bzip2"},
	{name: "zstd", file: "\x28\xb5\x2f\xfd", want: "zstd"},
	{name: "PDF in gzip", file: gz("%PDF-1.7"), want: "PDF"},
	{name: "unknown record", file: threeRecords, options: Options{Record: "4"}, want: `"one", "two", "three"`},
	{name: "record of prose", file: "abc", options: Options{Record: "x"}, want: "no records"},
	{name: "header inside a line", file: ">a\nACGT\nAC>b\nGG", want: "line 3: '>'"},
	{name: "not FASTA", file: "abc", options: Options{Format: "fasta"}, want: "not FASTA"},
	{name: "not FASTQ", file: "abc", options: Options{Format: "fastq"}, want: "begins with @"},
	{name: "not GenBank", file: "abc", options: Options{Format: "genbank"}, want: "not GenBank"},
	{name: "short quality", file: "@r\nACGT\n+\nII", want: "4 bases but 2"},
	{name: "no quality", file: twoReads + "@r3\nAC", want: "truncated"},
	{name: "cut GenBank", file: "LOCUS A 9 bp\nORIGIN\n 1 acg", want: "truncated"},
	{name: "shorter than declared", file: "LOCUS A 9 bp\nORIGIN\n 1 acg\n//", want: "length 3, but its LOCUS line says 9"},
	{name: "short EMBL", file: strings.Replace(emblEntry, "tt", "", 1), want: "ID line says 12"},
	{name: "two records without //", file: "LOCUS A 3 bp\nORIGIN\n 1 acg\n" + plasmid, want: "truncated"},
	{name: "only a contig", file: "LOCUS A 9 bp\nCONTIG join(B:1..9)\n//", want: "has a sequence"},
	{name: "raw with a header", file: threeRecords, options: Options{Format: "raw"}, want: "--format fasta"},
	{name: "no word", file: "-- !", options: Options{Words: true}, want: "no word"},
	{name: "words past the limit", file: "ab cd ef", options: Options{Words: true, Limit: 2}, want: "limit is 2"},
	{name: "words of FASTA", file: threeRecords, options: Options{Words: true}, want: "--format text"},
	{name: "words of bytes", options: Options{Words: true, Bytes: true}, want: "cannot go"},
	{name: "padding and rubbish", file: gz("abbab") + "\x00\x00some other bytes", want: "gzip"},
	{name: "past the limit", file: "abcde", options: Options{Limit: 4}, want: "limit is 4"},
	{name: "line feeds count", file: ">a\nAC\n>b\nGT\n", options: Options{Record: "all", Limit: 4}, want: "limit is 4"},
	{name: "unknown format", options: Options{Format: "gff"}, want: "--format"},
	{name: "unknown encoding", options: Options{Encoding: "klingon"}, want: "--encoding"},
	{name: "bytes of FASTA", options: Options{Bytes: true, Format: "fasta"}, want: "cannot go"},
	{name: "decoded bytes", options: Options{Bytes: true, Encoding: "gbk"}, want: "cannot go"},
	{name: "record of text", options: Options{Format: "text", Record: "2"}, want: "cannot go"},
}

func TestTextRefusals(t *testing.T) {
	for _, c := range textRefusals {
		t.Run(c.name, func(t *testing.T) {
			_, err := ReadText(strings.NewReader(c.file), c.options)
			wantError(t, err, c.want)
		})
	}
}

func TestReadErrorIsReturned(t *testing.T) {
	broken := errors.New("broken")
	for _, file := range []string{"", "abc", ">s\n" + strings.Repeat("A", 3*windowSize), gz("abc")[:12]} {
		if _, err := ReadText(io.MultiReader(strings.NewReader(file), iotest.ErrReader(broken)), Options{}); !errors.Is(err, broken) {
			t.Errorf("%.10q: error = %v", file, err)
		}
	}
}

func TestBytesAreUntouched(t *testing.T) {
	for _, file := range []string{bom + ">s\r\n\xff\x00\n\n", gz("abc")} {
		text, err := ReadText(strings.NewReader(file), Options{Bytes: true})
		if err != nil || len(text.Symbols) != len(file) || text.Rules.String(text.Symbols) != file {
			t.Errorf("%q: got %v, %v", file, text, err)
		}
	}
}

func TestRecords(t *testing.T) {
	for record, want := range map[string][]Record{
		"two": {{Name: "one", Length: 6}, {Name: "two", Length: 2, Start: 1}, {Name: "three", Length: 3}},
		"all": {{Name: "one", Length: 6, Start: 1}, {Name: "two", Length: 2, Start: 8}, {Name: "three", Length: 3, Start: 11}},
	} {
		text, err := ReadText(strings.NewReader(threeRecords), Options{Record: record})
		if err != nil || !slices.Equal(text.Records, want) || text.Format != "fasta" || !text.Rules.Sequence {
			t.Errorf("--record %s: got %v, %v", record, text, err)
		}
	}
}

func TestLiteral(t *testing.T) {
	for _, c := range []struct {
		typed   string
		options Options
		want    string
	}{
		{">s\r\nacgt\n", Options{}, ">s\nacgt"},
		{">s\r\nacgt\n", Options{Format: "fasta"}, "ACGT"},
		{"%PDF-é", Options{Encoding: "utf-16"}, "%PDF-é"},
		{"É\n", Options{Bytes: true}, "É\n"},
	} {
		if text, err := Literal(c.typed, c.options); err != nil || text.Rules.String(text.Symbols) != c.want {
			t.Errorf("%q: got %v, %v; want %q", c.typed, text, err, c.want)
		}
	}
	_, err := Literal("\xff", Options{})
	wantError(t, err, "--bytes")
}
