package console

import (
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bass/samples"
)

func TestStrandsAndCodesSwitchWithoutLosingPatterns(t *testing.T) {
	d := newDesk(t, `settext "GGTCAAGACCTGAATTC" plain sequence`, "clear", `add "5'-G^GTC-3'" name "probe"`)
	d.noticed(`"GGTC" occurs on the other strand`, "--strand both")
	d.do(`add "GANTTC"`, "add 5 6")
	d.expect("tally 1 n", `2 "AA"|1 "GGTC" probe`)
	d.do("strand both", "iupac on")
	d.expect("tally 1 n", `2 "GGTC" probe|2 "AA"|1 "GANTTC"`)
	d.holds("GGTC AA GACC GAATTC", "")
	d.do("window 2 2")
	d.expect(`find "GGTC"`, "7 10")

	d.do(`add "GACC"`, `remove "GGTC"`)
	d.expect("tally 1 10", `2 "GACC"|1 "AA"`)
	d.do("remove 1 4")
	d.expect("tally 1 10", `1 "AA"|1 "GACC"`)
	d.do("strand forward", "iupac off")
	d.holds("AA GACC", "GANTTC")
	d.do("strand both", `settext "the cat" plain`)
	d.noticed("not nucleotides")
}

func TestARuleThatIsOffIsNamedOnlyWhereItMatters(t *testing.T) {
	for line, want := range map[string]string{
		`add "GGTC"`: "--strand", `add "GANTTC"`: "--iupac", "generate kmers:2": "kmers:2:acgt",
		`add "GAATTC"`: "", `add "G" "C"`: "", "add 1 4": "", "generate kmers:2:acgt": "",
	} {
		d := newDesk(t, `settext "GGTCNAGACCTGAATTC" plain sequence`, "clear", line)
		if got := strings.Join(d.last.Notices, "\n"); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: notices %q, want %q", line, got, want)
		}
	}
	newDesk(t, `settext "GGTCNAGACC" plain sequence`, "clear", "strand both", `add "G" weight 1 "C" weight -1`).noticed("one weight")
}

func TestTheLatestWeightHoldsWheneverTheRulesAreSwitchedOn(t *testing.T) {
	text, add := `settext "GGGCAAGT" plain sequence`, `add "G" weight 1 "C" weight -1`
	for _, lines := range [][]string{
		{text, "clear", "strand both", add},
		{text, "clear", add, "strand both"},
		{text, "clear", add, "save w.bass", "open w.bass", "strand both"},
	} {
		d := newDesk(t, lines...)
		d.noticed("one weight: the latest, -1")
		d.expect("sum 1 n", "-5")
	}
}

func TestWhatABiologistMayReadOtherwiseIsSaid(t *testing.T) {
	d := newDesk(t, `settext "GGTCAAGACCTGAATTC" plain sequence`, "clear", `other "GGTC"`, "strand both", "lcs")
	d.noticed("compared as it is written")
	if d.do("lcs"); d.last.Notices != nil {
		t.Errorf("said again: %q", d.last.Notices)
	}
	d.do(`add "GAATTC" "GGTC"`, "profile count 8", "export profile p.bedgraph")
	d.noticed("windows of 8 symbols", "cut 2 occurrences")
	d.do("generate palindromes")
	d.noticed("reverse complement")
	d.do(`add "CCA/TGG"`)
	d.noticed("the slash is taken as the cut")
}

// Records are compared with a text that joins them by separators that all differ.
func TestNothingGeneratedSpansTwoRecords(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 150 {
		var fasta, apart string
		for i := range 2 + rng.IntN(4) {
			var record string
			for range 1 + rng.IntN(5) {
				record += string("AC"[rng.IntN(2)])
			}
			fasta, apart = fasta+fmt.Sprintf(">r%d\n%s\n", i, record), apart+record+fmt.Sprint(i)
		}
		for _, kind := range []string{"repeats", "palindromes", "squares", "kmers:3"} {
			d := emptyDesk(t)
			d.env.Stdin = strings.NewReader(fasta)
			setup := Setup{File: "-", Generate: []string{kind}}
			setup.Options.Record = "all"
			d.load(setup)
			got := strings.Fields(d.patterns())
			d.load(Setup{Text: &apart, Generate: []string{kind}})
			want := slices.DeleteFunc(strings.Fields(d.patterns()), func(s string) bool { return strings.Trim(s, "AC") != "" })
			if !slices.Equal(got, want) {
				t.Fatalf("%s of %s: got %v, want %v", kind, apart, got, want)
			}
		}
	}
}

func TestNoCommonSubstringSpansTwoRecords(t *testing.T) {
	d := newDesk(t)
	d.write("two.fa", ">p\nACGT\n>q\nGGAC\n")
	d.do("open two.fa record all", "other file two.fa record all")
	says(t, d.do("lcs 1 n"), "length 4")
}

func TestTallyAgreesWithCountingByHand(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for _, c := range []struct {
		length int
		kind   string
	}{{12, "all"}, {40, "all"}, {40, "palindromes"}, {12_000, "kmers:12"}} {
		d := newDesk(t, fmt.Sprint("sample dna:", c.length), "clear", "generate "+c.kind)
		for range 20 {
			l := 1 + rng.IntN(c.length)
			window := fmt.Sprint(" ", l, min(l+rng.IntN(30), c.length))
			want := map[string]int{}
			d.do("report" + window)
			for _, w := range d.last.Cells {
				want[Quote(d.ws.wrapped.Spell(w))]++
			}
			counts := slices.Sorted(maps.Values(want))
			slices.Reverse(counts)
			for limit, rows := range map[string]int{"": len(want), " limit 3": min(3, len(want))} {
				d.do("tally" + window + limit)
				lines := d.last.Lines()
				if len(lines) != rows || len(slices.Compact(slices.Sorted(slices.Values(lines)))) != rows {
					t.Fatalf("%s%s: %q, want %d rows", c.kind, window, lines, rows)
				}
				for i, line := range lines {
					if count, pattern, _ := strings.Cut(line, " "); count != fmt.Sprint(want[pattern]) || want[pattern] != counts[i] {
						t.Fatalf("%s%s: row %d is %s, want %v", c.kind, window, i, line, want)
					}
				}
			}
		}
	}
}

func TestNamesAndWeights(t *testing.T) {
	d := newDesk(t, `add "ab" name "x" weight -3`, `add 2 3 weight 10 "zz" name "later" weight 4`)
	d.expect("sum 1 5", "4")
	d.do(`add "ab"`, `add 4 5 name "y"`, "window 2 3", `add name "double"`)
	d.expect("tally 1 5", `2 "ab" y|1 "bb" double`)
	d.do(`settext "zzab"`)
	d.expect("sum", "1")
	d.expect("tally", `1 "zz" later|1 "ab" y`)
	d.do("remove 3 4", "add 3 4")
	d.expect("tally", `1 "zz" later|1 "ab"`)
	d.expect("sum", "5")
	d.do(`add "a" "b" weight 2`)
	d.noticed("only to the pattern just before it")
	d.refuse(`add "a" weight 1000001`, "1000000")
	d.refuse(`add "a" weight 0.5`, "whole number")
	d.refuse(`remove "a" weight 2`, "in quotes")
}

func TestWindowsAsGenomeBrowsersWriteThem(t *testing.T) {
	d := newDesk(t)
	d.write("g.fa", ">chr1\n"+strings.Repeat("ACGT", 1000)+"\n>HLA:01\n"+strings.Repeat("GGCA", 1000)+"\n")
	d.do("open g.fa record all")
	for window, want := range map[string]string{
		"1000-2000": "1000 2000", "1000 - 2000": "1000 2000", "1–2": "1 2", "1,000 2,000": "1000 2000", "1,226-2,231": "1226 2231",
		"1,000..n": "1000 8001", "5 1,000": "5 1000", "n-1,000 n": "7001 8001", "n-3-n": "7998 8001", "n-3 n": "7998 8001",
		"100,200": "100 200", "1,000, 2,000": "1000 2000",
		"chr1:1,000-2,000": "1000 2000", "HLA:01:1-4": "4002 4005", "2:n-1..n": "8000 8001", "chr1:1,200": "1200 1200",
	} {
		if d.expect("window "+window, want); len(d.last.Notices) > 0 {
			t.Errorf("%s: %q", window, d.last.Notices)
		}
	}
	for window, words := range map[string]string{
		"chr2:1-5": "no record", "chr1:1-4001": "1..4000", "2000-1000": "reversed", "1 -2": "1..8001", "1,0000 2,000": "1..8001", "chr1:": "unexpected",
	} {
		d.refuse("count "+window, words)
	}
	d.do("clear", "add 1,226 1,231")
	d.noticed("thousands separators")
	says(t, d.do("stats"), "patterns 2")
	d.do("clear")
	d.expect("add 1,000 1,003", "1")
	d.expect(`say "{text 1,001 1,004} 1,000"`, "ACGT 1,000")
	d.do("record 1")
	d.refuse("count HLA:01:1-4", "not open")
}

func TestTracksAreInTheirRecordsCoordinates(t *testing.T) {
	d := newDesk(t)
	d.write("two.fa", ">p\nTTGTTT\n>q\nAAGGTCTTGACC\n")
	d.do("open two.fa record all", "strand both", `add "GGTC" name "a\t\"b\"" weight 2`, `add "TTG" 6 8`)
	d.do("export matches m.bed")
	d.noticed("left out 1 occurrence")
	d.do("export matches m.tsv q:1-6", "view profile count 5", "export profile p.bedGraph")
	for file, want := range map[string]string{
		"m.bed":      "p 0 3 TTG 0 +|q 2 6 a⇥\"b\" 0 +|q 6 9 TTG 0 +|q 8 12 a⇥\"b\" 0 -|",
		"m.tsv":      `record start end name weight strand|q 3 6 "a⇥""b""" 2 +|`,
		"p.bedGraph": "p 0 5 1|p 5 6 0|q 0 5 0|q 5 10 1|q 10 12 0|",
	} {
		if got := strings.NewReplacer("\t", " ", "\n", "|").Replace(d.read(file)); got != want {
			t.Errorf("%s holds %s, want %s", file, got, want)
		}
	}
	for _, file := range []string{"m.bed", "m.tsv"} {
		d.do("clear", "ranges "+file)
		says(t, d.patterns(), "GGTC")
	}
	d.refuse("export matches m.txt", ".bed or .tsv")
	d.write("text.tsv", "ACGT")
	newDesk(t, "open "+Quote(filepath.Join(d.env.Dir, "text.tsv"))).refuse("export matches "+Quote(filepath.Join(d.env.Dir, "text.tsv"))+" overwrite", "another name")
}

func TestWordsAndLettersSwitch(t *testing.T) {
	d := newDesk(t, `settext "the Mock\nTurtle, he said"`, "clear", `add "Mock Turtle" "he"`, `other "a Mock -- Turtle"`, "window 6 12")
	d.expect("tally 1 n", `2 "he"`)
	d.do("window 6 12", "words on")
	d.expect("text", "Mock Turtle")
	d.expect("tally 1 n", `1 "Mock Turtle"|1 "he"`)
	says(t, d.do("lcs"), "length 2")
	d.refuse(`add ", "`, "no word")
	d.do("window 2 3", "words off")
	d.expect("text", "Mock\nTurtle")
	d.expect("other", "a␣Mock␣--␣Turtle: 16 symbols")
	d.do("generate words")
	d.noticed("--words")
	d.do(`settext "--"`)
	d.refuse("words on", "no word")
}

func TestLocateTakesAString(t *testing.T) {
	d := newDesk(t)
	d.expect(`locate "ba"`, "ext 1 5|occurrences 1|width 3|height 3")
	d.expect("window", "3 4")
	d.refuse(`locate "aa"`, "does not occur")
}

func TestFindTakesSeveralStrings(t *testing.T) {
	d := newDesk(t, `settext "abcabd"`)
	for i, want := range []string{"1 1", "1 2", "3 3", "4 4", "4 5", "1 1"} {
		d.expect(`find "ab" "c" "a" "zz"`, want)
		says(t, d.last.Remark(), fmt.Sprint("occurrence ", i%5+1, " of 5"))
	}
}

func TestANegativeLimitIsNone(t *testing.T) {
	d := newDesk(t)
	d.write("two.fa", ">p\nAC\n>q\nAC\n")
	d.env.Limit = -1
	d.do("open two.fa record all", `add "A"`)
	for line, want := range map[string]string{"record": "p 2|q 2", "report": "1 1|4 4", "profile count 4 1": "1 4 2|2 5 1"} {
		d.expect(line, want)
	}
}

// BenchmarkAbsent adds patterns that do not occur, one a line. The time for each should hardly grow.
func BenchmarkAbsent(b *testing.B) {
	for _, patterns := range []int{10_000, 40_000} {
		b.Run(fmt.Sprint(patterns), func(b *testing.B) {
			var script strings.Builder
			for i := range patterns {
				fmt.Fprintf(&script, "add \"z%d\"\n", i*7919%patterns)
			}
			for b.Loop() {
				ws, _, _ := Load(b.Context(), Setup{}, Env{})
				batch := Batch{Workspace: ws, Out: io.Discard, Err: io.Discard}
				if err := batch.Script(b.Context(), "script", strings.NewReader(script.String())); err != nil || len(batch.Workspace.Absent) != patterns {
					b.Fatal(err, len(batch.Workspace.Absent))
				}
			}
		})
	}
}

// BenchmarkList loads 300,000 probes, of which a third occur, for 10⁶ bases.
func BenchmarkList(b *testing.B) {
	_, text, _ := samples.Open("dna:3000000")
	var list strings.Builder
	for i := 0; i+20 <= len(text); i += 10 {
		fmt.Fprintln(&list, text[i:i+20])
	}
	for b.Loop() {
		if _, _, err := Load(b.Context(), Setup{Sample: "dna:1000000", DictFiles: []string{"-"}}, Env{Stdin: strings.NewReader(list.String())}); err != nil {
			b.Fatal(err)
		}
	}
}
