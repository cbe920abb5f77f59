package input

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"bass/engine"
)

const (
	plasmid = "LOCUS       pX   4 bp    DNA     circular SYN\nACCESSION   U00007 U00008\n            U00009\n" +
		"VERSION     U00007.2  GI:12\nKEYWORDS    .\n            K1\nORIGIN\n        1 acgt\n//\n"
	emblEntry = "ID   X56734; SV 1; circular; mRNA; STD; PLN; 12 BP.\nXX\nAC   X56734; S46826;\nXX\n" +
		"SQ   Sequence 12 BP;\n     aaaaaaagaa tt        12\n//\n"
	swissProtEntry = "ID   A_HUMAN        Reviewed;         3 AA.\nAC   P12345;\nSQ   SEQUENCE   3 AA;\n     MKV\n//\n"
)

func TestRecordsAnswerToTheirAccessions(t *testing.T) {
	const other = ">x\nAC\n"
	for _, c := range []struct{ file, known, unknown string }{
		{twoLoci + plasmid, "pX U00007 U00007.2 U00008 U00009 U00008.1 3", "U00007.1 12 K1 U0000"},
		{swissProtEntry + emblEntry, "X56734 X56734.1 S46826", "X56734.2 SV"},
		{emblEntry + swissProtEntry, "A_HUMAN P12345", "Reviewed"},
		{other + ">gi|9626243|ref|NC_001416.1| phage\nGT\n", "NC_001416.1 NC_001416", "ref 9626243 NC_001416.2 phage"},
		{other + ">sp|Q9H9K5|A_HUMAN\nMK\n", "Q9H9K5", "sp"},
		{other + ">contig.1\nGT\n", "contig.1", "contig"},
		{">NC_001416.1\nAC\n>NC_001416\nGT\n", "NC_001416", ""},
	} {
		all := mustLoad(t, c.file, Options{Record: "all"})
		last := len(all.Records) - 1
		for key := range strings.FieldsSeq(c.known) {
			if !mustLoad(t, c.file, Options{Record: key}).Records[last].loaded() {
				t.Errorf("--record %s opens another", key)
			}
			if i, err := all.FindRecord(key); err != nil || i != last {
				t.Errorf("FindRecord(%q) = %d, %v", key, i, err)
			}
		}
		for key := range strings.FieldsSeq(c.unknown) {
			_, err := ReadText(strings.NewReader(c.file), Options{Record: key})
			wantError(t, err, "no record")
			_, err = all.FindRecord(key)
			wantError(t, err, "no record")
		}
	}
}

func TestRecordsWithOneName(t *testing.T) {
	const file = ">a\nAC\n>a\nGT\n"
	if i, err := mustLoad(t, file, Options{Record: "2"}).FindRecord("a"); err != nil || i != 1 {
		t.Errorf("got %d, %v", i, err)
	}
	_, err := mustLoad(t, file, Options{Record: "all"}).FindRecord("a")
	wantError(t, err, "several records")
}

func TestRecordCoordinates(t *testing.T) {
	for _, text := range []*Text{second, joined, {Symbols: second.Symbols, Records: second.Records}} {
		for p := 0; p <= len(text.Symbols)+1; p++ {
			record, at, found := text.RecordAt(p)
			if found != (1 <= p && p <= len(text.Symbols) && text.Symbols[p-1] != '\n') {
				t.Fatalf("RecordAt(%d) = %v, %d, %v", p, record, at, found)
			}
			if back, err := record.InText(engine.Range{L: at, R: at}); found && (err != nil || back.L != p) {
				t.Errorf("%d comes back as %v, %v", p, back, err)
			}
		}
	}
	_, err := joined.Records[1].InText(engine.Range{L: 1, R: 3})
	wantError(t, err, "1..2")
	_, err = second.Records[0].InText(engine.Range{L: 1, R: 1})
	wantError(t, err, "not open")
}

func TestNewTextRebuilds(t *testing.T) {
	for _, text := range []*Text{
		mustLoad(t, threeRecords, Options{Record: "two"}),
		mustLoad(t, ">a\n>b\nACGT\n>c\n", Options{Record: "all"}),
		mustLoad(t, plasmid, Options{}),
		mustLoad(t, "ac\ngt", Options{Format: "raw"}),
		mustLoad(t, sentence, Options{Words: true, IgnoreCase: true}),
		mustLoad(t, "\xff\r\n", Options{Bytes: true}),
	} {
		got, notices, err := NewText(t.Context(), text.Written(), text.Rules, text.Format, text.Records)
		if err != nil || len(notices) > 0 || !reflect.DeepEqual(got, text) {
			t.Errorf("got %v, %v, %v; want %v", got, notices, err, text)
		}
	}
}

func TestEditKeepsRecords(t *testing.T) {
	edited, _, err := NewText(t.Context(), "a\nggg\nt", joined.Rules, joined.Format, joined.Records)
	want := []Record{{Name: "one", Length: 1, Start: 1}, {Name: "two", Length: 3, Start: 3}, {Name: "three", Length: 1, Start: 7}}
	if err != nil || !reflect.DeepEqual(edited.Records, want) || joined.Records[0].Length != 6 {
		t.Errorf("got %v, %v", edited, err)
	}
	for _, written := range []string{"a\nc", "a\nc\ng\nt"} {
		edited, notices, err := NewText(t.Context(), written, joined.Rules, joined.Format, joined.Records)
		if err != nil || edited.Records != nil {
			t.Errorf("%q: got %v, %v", written, edited, err)
		}
		wantNotice(t, worded(notices), "records are dropped")
	}
}

func TestNucleotides(t *testing.T) {
	for file, want := range map[string]bool{
		">s\nACGTNNNNNNRY--": true, ">s\nACGU": true, "acgt\nACGT": true,
		">s\nMKVLAAGIVG": false, ">s\nMKVA": false, "abbab": false, "a cat": false,
	} {
		if got := mustLoad(t, file, Options{}).Nucleotides(); got != want {
			t.Errorf("%q: got %v", file, got)
		}
	}
}

func TestFindRecordAmongMany(t *testing.T) {
	const records = 5000
	text := mustLoad(t, repeated(records, ">gi|7|ref|NC_1%05[1]d.2|\nACGT\n"), Options{Record: "all"})
	for i, record := range text.Records {
		for _, key := range []string{record.Name, fmt.Sprintf("NC_1%05d.2", i), fmt.Sprintf("NC_1%05d", i), fmt.Sprint(i + 1)} {
			if got, err := text.FindRecord(key); err != nil || got != i {
				t.Fatalf("%s is record %d, %v; want %d", key, got, err, i)
			}
		}
	}
	if copied := *text; copied.recordIndex() != text.recordIndex() {
		t.Error("a copy of the text indexes its records again")
	}
	text.Records = []Record{{Name: "x"}, {Name: "y"}}
	if got, err := text.FindRecord("y"); err != nil || got != 1 {
		t.Errorf("among replaced records, y is %d, %v", got, err)
	}
}

func BenchmarkFindRecord(b *testing.B) {
	text := mustLoad(b, repeated(40_000, ">read%d\nACGT\n"), Options{Record: "all"})
	for b.Loop() {
		if _, err := text.FindRecord("read39999"); err != nil {
			b.Fatal(err)
		}
	}
}
