package console

import (
	"slices"
	"strings"
	"testing"

	"bass/engine/input"
)

func TestTheDictionaryOutlivesAnEditOfTheText(t *testing.T) {
	d := newDesk(t, "clear", `add 1 3 "ca"`, "generate palindromes", `remove "b"`)
	d.holds("a abb abba bb bab", "ca")
	d.do(`settext "cacb"`)
	d.holds("c ca cac a", "abb")
	d.noticed(`1 pattern does not occur in the text: "abb"`)
	d.do(`remove "abb"`, `settext "abbab"`)
	d.holds("a abba bb bab", "ca")
}

func TestAllSubstringsCannotBeEdited(t *testing.T) {
	d := newDesk(t, "generate all")
	d.refuse(`add "z"`, "all substrings cannot be edited")
	d.refuse("remove 1 2", "all substrings cannot be edited")
	d.expect("generate squares", "11")
	d.do(`settext "abc"`)
	d.expect("countdistinct", "6")
	d.do("clear")
	d.expect("add 1 1", "1")
}

func TestOpeningAFileKeepsOnlyTheUsersPatterns(t *testing.T) {
	d := newDesk(t)
	path := d.write("two genes.fa", ">one\nacgtab\n>two\nGGAC\n")
	d.expect(`open "two genes.fa"`, "two genes.fa #1: 6 symbols")
	d.noticed("two genes.fa: read as FASTA", "2 records")
	d.holds("", "")
	if d.ws.Path() != path || d.ws.Edited {
		t.Errorf("path %q, edited %t", d.ws.Path(), d.ws.Edited)
	}

	d.do(`add "a c" "gg"`)
	d.holds("AC", "GG")
	d.expect("record", "one 6|two 4")
	d.do("record two")
	d.holds("GG AC", "")
	d.refuse("record three", "one", "two")
	if !d.ws.Edited {
		t.Error("the added patterns pass for saved")
	}

	d.do(`open "two genes.fa" --format text ignore-case`)
	d.holds("ac gg", "")
	d.do("sample abbab")
	d.holds("ab bb", "")
}

func TestDictionaryFiles(t *testing.T) {
	d := newDesk(t, `settext "café crème"`, "clear")
	d.write("words.txt", "caf\xe9\r\nth\xe9\r\n")
	d.write("sites.BED", "x\t5\t7\n")
	d.write("bad.txt", "1 2\n3 99\n")
	d.refuse("dict words.txt", "words.txt", "--encoding")
	d.do("dict words.txt encoding windows-1252", "ranges sites.BED")
	d.holds("café cr", "thé")
	d.refuse("ranges bad.txt", "bad.txt", "line 2")
}

func TestEditedFollowsChangesThatAreNotSaved(t *testing.T) {
	for line, want := range map[string]bool{
		`add "ab"`: false, "count 1 2": false, "zoom cells": false, "sample banana": false, `remove "a"`: false,
		`add "a"`: true, `add "z"`: true, "clear": true, `settext "a"`: true, `other "a"`: true, "generate words": true,
	} {
		d := newDesk(t, line)
		if d.ws.Edited != want {
			t.Errorf("%s: edited is %t", line, !want)
		}
		if d.do("save w"); d.ws.Edited {
			t.Errorf("%s: edited after save", line)
		}
	}
}

func TestLoad(t *testing.T) {
	d := emptyDesk(t)
	d.write("list.txt", "BA\nzz\n")
	d.write("ranges.txt", "1 3\n")
	d.write("other.txt", "BBA\n")
	notices := d.load(Setup{
		Text: new("aBbAb"), Options: input.Options{IgnoreCase: true}, OtherFile: "other.txt", Threshold: 7,
		Patterns: []string{"AB", "y"}, DictFiles: []string{"list.txt"}, RangeFiles: []string{"ranges.txt"}, Generate: []string{"squares"},
	})
	says(t, notices, "2 patterns do not occur")
	d.holds("ab abb bb ba", "y zz")
	d.expect("threshold", "7")
	d.expect("lcs", "length 3|other 1 3|text 2 4")

	d.load(Setup{Sample: "abbab", Patterns: []string{"b"}})
	d.holds("b", "")
	d.load(Setup{Text: new("abbab")})
	d.holds("", "")
	d.load(Setup{Patterns: []string{"b"}, Generate: []string{"all", "squares"}})
	d.expect("count", "15")

	d.env.Stdin = strings.NewReader("piped\n")
	if d.load(Setup{File: "-"}); d.do("text") != "piped" || d.ws.Path() != "" {
		t.Errorf("text %q from %q", d.do("text"), d.ws.Path())
	}
}

func TestLoadNamesWhatIsWrong(t *testing.T) {
	for words, s := range map[string]Setup{
		"text is empty": {Text: new("")},
		"one text":      {File: "a", Sample: "abbab"},
		"only once":     {File: "-", DictFiles: []string{"-"}},
		"-p: ":          {Patterns: []string{""}},
		"--other-text":  {OtherText: new("")},
		"missing.txt":   {RangeFiles: []string{"missing.txt"}},
		"kmers:K":       {Generate: []string{"kmers"}},
	} {
		if _, _, err := Load(t.Context(), s, Env{}); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("got %v, want %q", err, words)
		}
	}
}

func TestPatternsComeBackFromWordsAsTheTextHasThem(t *testing.T) {
	d := newDesk(t, `settext "君，子 君子 big,\ncat; big dog! big\ndog" plain`, "clear", `add "君子" "dog!"`, "words on")
	d.noticed("1 pattern", `"dog!" is now "dog"`)
	d.do(`add "big cat" "big dog" "no such"`, "words off")
	d.expect("tally 1 n", `2 "dog"|1 "君子"|1 "big,\ncat"|1 "big dog"`)
	if !slices.Equal(d.ws.Absent, []string{"no such"}) {
		t.Errorf("absent: %q", d.ws.Absent)
	}
}
