package console

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bass/tui/console/internal/saved"
)

// answers holds what a user can ask of a workspace.
func answers(t *testing.T, ws Workspace, env Env) string {
	var out strings.Builder
	b := Batch{Workspace: ws, Env: env, Out: &out, Err: &out, JSON: true}
	script := "window\ntext 1 n\nstats\npatterns\ntally 1 n\nsum 1 n\nsum 1 1\nthreshold\nrecord\nstrand\niupac\nwords\nencoding\nother\nlcs 1 n\n"
	if err := b.Script(t.Context(), "questions", strings.NewReader(script)); err != nil {
		t.Fatal(err)
	}
	// Both apostrophes make one word, which is spelled as it was first met.
	return strings.ReplaceAll(fmt.Sprintln(out.String(), ws.Absent, ws.Name, ws.wrapped.Order, ws.wrapped.View), "’", "'")
}

func TestWhatIsReopenedBehavesAsWhatWasSaved(t *testing.T) {
	d := newDesk(t)
	d.write("three.fa", ">2\nGGTCAAGACC\n>x y\nACGTNGATC\n>1\nGAATTCGGTC\n")
	d.write("one.gb", "LOCUS       X1 12 bp DNA circular\nVERSION     U7.1\nORIGIN\n        1 ggtcaagaccga\n//\n")
	d.write("prose.txt", "He saw the sea,\nand the sea he saw. Don’t!")
	d.write("sites.csv", "name,pattern,weight\nbsa,GGTC,3\nany,GANC,-2\nnone,TTTTT,0\n")
	d.write("rows.bed", "1\t0\t4\tsite\nx\t1\t3\tother\n")
	d.write("latin.txt", "caf\xe9\nthe\n")
	lines := []string{
		"open three.fa", "open three.fa record all", "open three.fa record x", "open one.gb", "open prose.txt words ignore-case",
		"open prose.txt", "sample phrases", "record 1", "record x", "record all", "record U7.1", "EDIT", "EDIT",
		`settext "GGTCGACC" plain sequence`, `settext "abba"`, `settext "aba"`, "words on", "words off",
		"strand both", "strand both", "strand forward", "iupac on", "iupac off", "encoding windows-1252", "dict latin.txt",
		"dict sites.csv", "ranges rows.bed", "add U7.1:1-3", `add "GGTC"`, `add "GACC" name "rev" weight 5`, `add "GRYC" weight 7`,
		`add "G" weight 1 "C" weight -1`, `add "the sea" name "a \"b\""`, `add "don't"`, `add "bb" weight 0`, "add 1 4", "add 1 1 weight 1",
		`add 1 4 name "start" weight 9`, "add 2 n", "remove 1 4", "remove 1 1", `remove "GGTC"`, `remove "GANC"`, `remove "GACC"`, `remove "bb"`,
		"generate palindromes", "generate kmers:4:acgt", "generate repeats", "generate all", "clear", "threshold 2", "threshold 50",
		`other "the Sea, GGTC\nAAG"`, "other file three.fa record all", "window 2 3", "sort length", "colour sum",
	}
	rng := rand.New(rand.NewPCG(3, 4))
	for round := range 300 {
		var history []string
		both := []Workspace{d.ws}
		play := func(steps int) {
			for range steps {
				line := lines[rng.IntN(len(lines))]
				if line == "EDIT" {
					line = "settext " + Quote("GA"+both[0].Text.Written()) + " name " + Quote(both[0].Name)
				}
				history = append(history, line)
				for i := range both {
					both[i], _, _ = both[i].Run(t.Context(), line, d.env)
				}
			}
		}
		play(rng.IntN(16))
		script := both[0].Script()
		back, _, err := Load(t.Context(), Setup{File: "-"}, Env{Stdin: strings.NewReader(string(script))})
		if err != nil {
			t.Fatalf("%v in\n%s\nafter %q", err, script, history)
		}
		both, history = append(both, back), append(history, "SAVE")
		for range 3 {
			if got, want := answers(t, both[1], d.env), answers(t, both[0], d.env); got != want {
				t.Fatalf("round %d: after %q\ngot\n%s\nwant\n%s\nfrom\n%s", round, history, got, want, script)
			}
			play(2)
		}
	}
}

func TestVersionTwoStillOpens(t *testing.T) {
	d := &desk{t: t}
	d.load(Setup{File: "testdata/version2.bass"})
	d.expect("text q:1-4", "GGTC")
	d.expect("tally 1 n", `2 "GGTC" probe|2 "GNC"|1 "AAG" start`)
	d.expect("sum 1 n", "3")
	d.expect("encoding", "windows-1252")
	d.expect("record U7.1", "two.fa #1: 4 symbols")
	d.do(`settext "CATTAC" plain sequence`)
	if d.ws.wrapped.AbsentLen() != 4 || strings.Contains(d.patterns(), "TT") {
		t.Errorf("the patterns are %s, and absent are %v", d.patterns(), d.ws.Absent)
	}
}

func TestAnEditedRecordKeepsTheOthersAndIsKeptByThem(t *testing.T) {
	d := newDesk(t)
	path := d.write("two.fa", ">one\nACGT\n>two\nGGAC\n")
	d.do("open two.fa", `settext "ACGTT" name "two.fa #1"`)
	d.expect("record", "one 5|two 4")
	d.expect("record two", "two.fa #2: 4 symbols")
	os.Remove(path)
	d = d.reopen()
	d.do("record all")
	d.expect("text", "ACGTT\nGGAC")
}

func TestADescriptorIsNeverTheSourceOfASavedText(t *testing.T) {
	d := emptyDesk(t)
	path := d.write("long.txt", strings.Repeat("ab", saved.MaxHeldSymbols))
	f, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	descriptor := fmt.Sprint("/dev/fd/", f.Fd())
	if _, err := os.Stat(descriptor); err != nil {
		t.Skip(err)
	}
	if d.do("open " + descriptor); strings.Contains(string(d.ws.Script()), "/dev/fd") {
		t.Errorf("the script is %.200s", d.ws.Script())
	}
	if got := d.ws.Path(); got != "" && filepath.Base(got) != "long.txt" {
		t.Errorf("the text's file is %s", got)
	}
}

func TestARemovedPatternStaysOutThroughOtherTexts(t *testing.T) {
	d := newDesk(t, `settext "abba"`, "clear", "generate palindromes", `remove "bb"`, `settext "aba"`).reopen()
	d.do(`settext "abba"`)
	d.holds("a abba b", "")
	d.do(`settext "aba"`, `add "bb"`, `settext "abba"`)
	d.holds("a abba b bb", "")
}
