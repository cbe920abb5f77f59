package console

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"bass/engine"
	"bass/tui/console/internal/commands"
	"bass/tui/console/internal/language"
	"bass/tui/internal/memory"
)

func TestAnswersOnThePapersExample(t *testing.T) {
	for line, want := range map[string]string{
		"":                            "",
		"  # a comment":               "",
		"count":                       "3",
		"count 2 5":                   "2",
		"Count(2,5)":                  "2",
		"COUNT ( 2 , N ) # why":       "2",
		"count 2..n":                  "2",
		"count 2 .. n-1":              "1",
		"exists 3 4":                  "false",
		"exists 3 5":                  "true",
		"countdistinct":               "2",
		"report":                      "1 2|2 3|4 5",
		"report 3 5 limit 7":          "4 5",
		"report limit 0":              "",
		"reportdistinct 2 5":          "2 3|4 5",
		"keypos 1 5":                  "3",
		"locate 4 4":                  "ext 4 5|occurrences 2|width 1|height 2",
		"text 2 4":                    "bba",
		"stats":                       "length 5|classes 3|pretree 5|suftree 6|substrings 11|patterns 2|absent 0",
		"patterns":                    `1 2 "ab"|2 3 "bb"`,
		"window":                      "1 5",
		`add "ba" 1 3 "ab" 4..5`:      "4",
		`remove 4 5 "a"`:              "1",
		"add":                         "3",
		"generate kmers:2":            "3",
		"generate all":                "11",
		"clear":                       "0",
		"threshold 9":                 "9",
		"profile count 3 1":           "1 3 2|2 4 1|3 5 1",
		"profile countdistinct n":     "1 5 2",
		"verify 2 5":                  "true",
		`say "{count} {{of}} {text}"`: "3 {of} abbab",
		`say "{locate 2 3 .width}, {locate 2 3 .ext}, {report 3 4}, {report 2 5}"`: "3, [1,5], none, 2 3, 4 5",
		`say "{explain countdistinct .a1} − {explain countdistinct .a2}"`:          "2 − 0",
		`say "{add \"}\"}"`:              "2",
		`ask "In {text 2 5}?" count 2 5`: "In bbab?|2",
	} {
		newDesk(t).expect(line, want)
	}
}

func TestMistakesNameTheirCause(t *testing.T) {
	d := newDesk(t)
	for line, words := range map[string]string{
		"count 0 3":                    "1..5",
		"count 4 2":                    "1..5",
		"count -1 2":                   "1..5",
		"count 1 99999999999999999999": "1..5",
		"count 2":                      "R is missing; usage: count [L R]",
		"count 1 2 3":                  `unexpected "3"`,
		"count 1.5 2":                  "unexpected",
		"count(1,2":                    "closing )",
		"cuont":                        "did you mean count?",
		"distinctive":                  "help lists",
		`"count"`:                      "unknown command",
		"help reprot":                  "did you mean report?",
		"report limit -1":              "at least 0",
		"add 1.5":                      "in quotes",
		`add "ba" 1 9`:                 "1..5",
		`add ""`:                       "empty",
		`add "a`:                       `closing "`,
		`add "\q"`:                     "not an escape",
		`add "\xff"`:                   "UTF-8",
		`find "c"`:                     "does not occur",
		"generate kmers:0":             "from 1 to 50000000",
		"generate cubes":               "palindromes",
		"lcs":                          "no second string",
		"explain lcs":                  "no second string",
		"explain cont 1 2":             "did you mean count?",
		"profile count 6":              "1..5",
		"profile count 2 0":            "at least 1",
		"zoom 1:3":                     "power of two",
		"view tree":                    "did you mean trees?",
		"step 0":                       "at least 1",
		`settext ""`:                   "empty",
		"sample nothing":               "abbab",
		"record 2":                     "no records",
		"open missing.txt":             "missing.txt: ",
		"open .":                       "folder",
		"open -":                       "standard input",
		"open my file.txt":             "quote a file name",
		"open a.fa format genbnk":      "genbank",
		`say "{count"`:                 "not closed",
		`say "{count 0 1}"`:            "1..5",
		`say "{locate .depth}"`:        "only ext, height",
		`say "{count .value}"`:         "no keys",
		`say "{save x}"`:               "cannot write",
		`ask "What?"`:                  "missing",
		"workspace 5":                  "newer",
	} {
		d.refuse(line, words)
	}
}

func TestAnEmptyWorkspaceAsksForAText(t *testing.T) {
	for _, row := range Commands() {
		if !commands.Table.Lookup(row.Name).Is(language.NeedsNoText) {
			emptyDesk(t).refuse(row.Name, "no text")
		}
	}
	d := emptyDesk(t)
	d.do("help", `settext "aaa"`, `add "a"`)
	d.expect("count", "3")
}

func TestQueriesMoveTheOneSelection(t *testing.T) {
	d := newDesk(t, "count 2 4")
	d.expect("text", "bba")
	d.do(`say "{count 1 2}"`, `ask "?" clear`, "add 1 1")
	d.expect("window", "2 4")
	d.holds("a ab bb", "")

	d.do("step 4", "explain keypos 3 5")
	if want := (View{Tab: "steps", Topic: "keypos", Step: 1}); d.ws.View != want {
		t.Errorf("view %+v, want %+v", d.ws.View, want)
	}
	d.expect("window", "3 5")
	d.do(`settext "banana"`)
	d.expect("window", "1 6")
}

func TestFindVisitsEveryOccurrenceInTurn(t *testing.T) {
	d := newDesk(t, `settext "aaabaa"`)
	for _, want := range []string{"1 2", "2 3", "5 6", "1 2"} {
		d.expect(`find "aa"`, want)
	}
	d.do("window 6 6")
	d.expect(`find "aa"`, "1 2")
}

func TestRemarks(t *testing.T) {
	d := newDesk(t, `add "b"`)
	for line, want := range map[string]string{
		"countdistinct 1 5":  "= A1 4 − A2 1",
		"countdistinct 2 2":  "= A1 1 − A2 0",
		"report 1 5":         "6 occurrences",
		"reportdistinct 1 5": "3 distinct patterns",
		`add "b"`:            "in all, as before",
	} {
		if d.do(line); d.last.Remark() != want {
			t.Errorf("%s: remark %q, want %q", line, d.last.Remark(), want)
		}
	}
}

func TestLongListsAreRefusedOrCut(t *testing.T) {
	d := newDesk(t, "sample dna:5000", "generate all")
	d.refuse("report", "12502500", "limit K")
	d.refuse("reportdistinct", d.do("countdistinct"))
	d.refuse("patterns", "limit K")
	d.refuse("verify", "shorter window")
	d.expect("verify 10 60", "true")
	if d.do("report 1 n limit 3"); len(d.last.Cells) != 3 || d.last.Total != 3 {
		t.Errorf("%d cells of %d, want 3 of 3", len(d.last.Cells), d.last.Total)
	}

	d.env.Limit = 2
	d.expect("report 7 9", "7 7|7 8")
	for _, window := range []string{" 1 n", " 7 30"} {
		for list, size := range map[string]string{"report": "count", "reportdistinct": "countdistinct"} {
			want := d.do(size + window)
			if d.do(list + window); len(d.last.Cells) != 2 || fmt.Sprint(d.last.Total) != want {
				t.Errorf("%s: %d cells of %d, want 2 of %s", list+window, len(d.last.Cells), d.last.Total, want)
			}
		}
	}
}

func TestLongestCommonSubstrings(t *testing.T) {
	d := newDesk(t, `other "xbbax"`)
	d.expect("lcs", "length 3|other 2 4|text 2 4")
	d.expect("affixlcs prefix 3 suffix 2", "length 2|other 2 3|text 2 3")
	d.expect("affixlcs suffix m prefix n", "length 0")
	d.refuse("affixlcs prefix 6 prefix 1", "second string", "1..5")
	d.do(`settext "axb"`)
	d.expect("lcs 1 2", "length 2|other 4 5|text 1 2")
	d.do("other none")
	d.refuse("lcs", "no second string")
}

func TestLessonMarkers(t *testing.T) {
	d := newDesk(t, `ask "In {text 2 5}?" Count(2,5)`)
	if r := d.last; r.Question != "In bbab?" || r.Answer != "2" || r.Asked != "Count(2,5)" {
		t.Errorf("ask gave %+v", r)
	}
	line := "count"
	for range language.MaxDepth + 1 {
		line = `ask "?" ` + line
	}
	d.refuse(line, "deep")
}

func TestQuick(t *testing.T) {
	for line, want := range map[string]bool{
		"window 1 2": true, "Zoom cells": true, `say "hello"`: true, "# note": true,
		`say "{countdistinct}"`: false, "count": false, "open x": false, "nonsense": false,
	} {
		if Quick(line) != want {
			t.Errorf("Quick(%q) is %t", line, !want)
		}
	}
}

func TestCancellingKeepsTheOldWorkspace(t *testing.T) {
	d := newDesk(t, `other "bab"`)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, line := range []string{"sample dna:20000", "generate squares", "lcs", "save x"} {
		if ws, _, err := d.ws.Run(ctx, line, d.env); !errors.Is(err, context.Canceled) || ws.Dict != d.ws.Dict {
			t.Errorf("%s: error %v, text %s", line, err, ws.Name)
		}
	}
	if len(d.files()) > 0 {
		t.Errorf("a cancelled save wrote %v", d.files())
	}
	d.expect("lcs", "length 3|other 1 3|text 3 5")
}

func TestWhatWouldNotFitInMemoryIsRefused(t *testing.T) {
	d := newDesk(t, "sample dna:400000", "generate kmers:11", `other "ACGT"`)
	d.write("long.txt", strings.Repeat("a", 400_000))
	d.write("list.txt", strings.Repeat("ACGTACGTACGT\n", 100_000))
	prose := newDesk(t, `settext "`+strings.Repeat("a ", 400_000)+`"`)
	defer func(real func() int64) { memory.Available = real }(memory.Available)
	memory.Available = func() int64 { return 0 }
	prose.refuse("words on", "not enough memory")
	for _, line := range []string{
		"sample dna:400000", "open long.txt", "dict list.txt", "generate repeats", "countdistinct", "keypos", "explain", "lcs",
		"affixlcs prefix 1 prefix 1", "report", "reportdistinct", "patterns", "tally", "text", "export matches m.bed",
	} {
		d.refuse(line, "not enough memory")
	}
	if d.expect("exists", "true"); len(d.files()) != 2 {
		t.Errorf("the folder holds %v", d.files())
	}
}

// A look reads several files of the system, and takes far longer than a small command.
func TestSmallCommandsRarelyMakeTheGuardLook(t *testing.T) {
	defer func(real func() int64) { memory.Available = real }(memory.Available)
	for _, line := range []string{`add "z%d"`, `add "ab" name "n%d"`, `remove "z%d"`, "report limit %d", "tally limit %d", "patterns limit %d"} {
		d, looks := newDesk(t), 0
		memory.Available = func() int64 { looks++; return memory.Unlimited }
		for i := range 100 {
			d.do(fmt.Sprintf(line, i+1))
		}
		if looks > 5 {
			t.Errorf("%s: %d looks in 100 commands", line, looks)
		}
	}
}

func TestAWorkspaceIsSharedBetweenGoroutines(t *testing.T) {
	d := newDesk(t, `other "bab"`, `add "y"`, "generate squares")
	before := string(d.ws.Script())
	pairs := make([]*engine.Pair, 4)
	var group sync.WaitGroup
	for i := range pairs {
		group.Go(func() {
			for _, line := range []string{fmt.Sprintf(`add "x%d" 1 3`, i), "generate kmers:2", `remove "y"`, "countdistinct"} {
				if _, _, err := d.ws.Run(t.Context(), line, d.env); err != nil {
					t.Error(err)
				}
			}
			pairs[i], _ = d.ws.Pair(t.Context(), nil)
		})
	}
	group.Wait()
	if after := string(d.ws.Script()); after != before {
		t.Errorf("the workspace changed from\n%s\nto\n%s", before, after)
	}
	if pairs[0] == nil || len(slices.Compact(pairs)) != 1 {
		t.Error("the pair is not built exactly once")
	}
}
