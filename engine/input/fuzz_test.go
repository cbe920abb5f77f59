package input

import (
	"strings"
	"testing"
)

func rulesFrom(flags uint8) Rules {
	return Rules{Bytes: flags&1 != 0, IgnoreCase: flags&2 != 0, Sequence: flags&4 != 0}
}

func encodingFrom(flags uint8) string { return []string{"", "cp1252", "utf-16be", "sjis"}[flags>>6] }

// seed leaves out the long files, which slow the fuzzer down.
func seed(f *testing.F, file string, flags uint8) {
	if len(file) < 1000 {
		f.Add(file, flags)
	}
}

func FuzzRules(f *testing.F) {
	for i, c := range rulesCases {
		seed(f, c.typed, uint8(i))
	}
	f.Fuzz(func(t *testing.T, typed string, flags uint8) {
		rules := rulesFrom(flags)
		symbols, err := rules.Symbols(typed)
		if err == nil && !stable(rules, symbols) {
			t.Fatalf("%+q changes again", string(symbols))
		}
		rules.IgnoreCase = false
		if unfolded, _ := rules.Symbols(typed); len(unfolded) != len(symbols) {
			t.Fatal("folding moves positions")
		}
	})
}

func FuzzReadText(f *testing.F) {
	for _, c := range textCases {
		seed(f, c.file, 0)
	}
	for _, c := range textRefusals {
		seed(f, c.file, 0)
	}
	f.Fuzz(func(t *testing.T, file string, flags uint8) {
		text, err := ReadText(strings.NewReader(file), Options{
			Bytes: flags&1 != 0, IgnoreCase: flags&2 != 0, Encoding: encodingFrom(flags),
			Format: []string{"", "fasta", "fastq", "genbank"}[flags>>2&3],
			Record: []string{"", "2", "all", "a"}[flags>>4&3],
		})
		if err != nil {
			return
		}
		if len(text.Symbols) == 0 || !stable(text.Rules, text.Symbols) {
			t.Fatalf("%+q is empty or breaks its own rules", string(text.Symbols))
		}
		for _, record := range text.Records {
			if record.Start > 0 && record.Start+record.Length-1 > len(text.Symbols) {
				t.Fatalf("%v is outside the text", record)
			}
		}
	})
}

func FuzzReadPatterns(f *testing.F) {
	for _, c := range patternCases {
		seed(f, c.file, 0)
		seed(f, c.file, 4)
	}
	f.Fuzz(func(t *testing.T, file string, flags uint8) {
		patterns, _, _ := ReadPatterns(strings.NewReader(file), rulesFrom(flags), encodingFrom(flags))
		for _, pattern := range patterns {
			if len(pattern) == 0 || !stable(rulesFrom(flags), pattern) {
				t.Fatalf("%+q is empty or breaks the rules", string(pattern))
			}
		}
	})
}

func FuzzReadRanges(f *testing.F) {
	for _, c := range append(rangeCases, rangeRefusals...) {
		seed(f, c.file, 0)
		seed(f, c.file, 3)
	}
	f.Fuzz(func(t *testing.T, file string, flags uint8) {
		text := []*Text{longText, joined}[flags>>1&1]
		ranges, _, _ := ReadRanges(strings.NewReader(file), flags&1 != 0, text, encodingFrom(flags))
		for _, w := range ranges {
			if w.L < 1 || w.L > w.R || w.R > len(text.Symbols) {
				t.Fatalf("%v is outside the text", w)
			}
		}
	})
}
