package input

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"bass/engine"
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
		seed(f, c.file, 30)
	}
	for _, c := range textRefusals {
		seed(f, c.file, 0)
	}
	f.Fuzz(func(t *testing.T, file string, flags uint8) {
		text, err := ReadText(strings.NewReader(file), Options{
			Bytes: flags&1 != 0, IgnoreCase: flags&2 != 0, Encoding: encodingFrom(flags),
			Format: []string{"", "fasta", "fastq", "genbank", "embl", "raw", "", ""}[flags>>2&7], Words: flags>>2&7 == 7,
			Record: []string{"", "2", "all", "a"}[(len(file)+int(flags>>5&1))%4],
		})
		if err != nil {
			return
		}
		if len(text.Symbols) == 0 || !stable(text.Rules, text.Symbols) {
			t.Fatalf("%+q is empty or breaks its own rules", string(text.Symbols))
		}
		text.Notices = nil
		if again, _, err := NewText(t.Context(), text.Written(), text.Rules, text.Format, text.Records); !reflect.DeepEqual(again, text) {
			t.Fatalf("%v is rebuilt as %v, %v", text, again, err)
		}
	})
}

func FuzzReadPatterns(f *testing.F) {
	for _, c := range patternCases {
		seed(f, c.file, 0)
		seed(f, c.file, 4)
		seed(f, c.file, 34)
	}
	for _, c := range layoutCases {
		seed(f, c.file, 12)
	}
	f.Fuzz(checkPatterns)
}

func checkPatterns(t *testing.T, file string, flags uint8) {
	to := &Text{Rules: rulesFrom(flags)}
	if flags&8 != 0 {
		to.Symbols = []rune("ACGT")
	}
	if flags&32 != 0 {
		to.Rules = Rules{IgnoreCase: to.Rules.IgnoreCase, Words: new(Vocabulary)}
	}
	list, _, err := LoadPatterns(t.Context(), strings.NewReader(file), to, encodingFrom(flags))
	if err != nil {
		return
	}
	for i := range list.Len() {
		if pattern := list.Symbols(i); len(pattern) == 0 || !stable(to.Rules, pattern) || to.Rules.String(pattern) != list.Spelling(i) {
			t.Fatalf("%+q is empty or breaks the rules", string(pattern))
		}
		checkLabel(t, list.Label(i))
	}
}

func FuzzReadRanges(f *testing.F) {
	for _, c := range append(rangeCases, rangeRefusals...) {
		seed(f, c.file, 0)
		seed(f, c.file, 6)
	}
	for _, c := range rangeFormatCases {
		seed(f, c.file, 4)
		seed(f, c.file, 8)
	}
	f.Fuzz(checkRanges)
}

func checkRanges(t *testing.T, file string, flags uint8) {
	text := []*Text{longText, joined, allNumbered, second}[flags>>2&3]
	o := RangeOptions{Format: []string{"auto", "table", "bed", ""}[flags&3], Encoding: encodingFrom(flags)}
	list, _, err := LoadRanges(t.Context(), strings.NewReader(file), text, o)
	if err != nil {
		return
	}
	for i, w := range list.Ranges {
		if w.L < 1 || w.L > w.R || w.R > len(text.Symbols) {
			t.Fatalf("%v is outside the text", w)
		}
		checkLabel(t, list.Label(i))
	}
}

// A fuzzer that changes bytes seldom spells a heading, so tables are also made of whole cells.
func TestRandomTables(t *testing.T) {
	cells := strings.Split("||| |name|sequence|Motif|site|weight|chrom|start|end|chromStart|length|strand|track a=b|sep=;|#|# x|"+
		`G|GAATTC|G^AATTC|gaa ttc|5'-|F: ACG|N/A|left|one|two|1|2|0|-3|+|"|"a`+"\n"+`b"|:|---`, "|")
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var file strings.Builder
		separator := []string{",", ";", "\t", " ", "|"}[random.IntN(5)]
		for range 1 + random.IntN(3) {
			for i := range 1 + random.IntN(4) {
				if i > 0 {
					file.WriteString(separator)
				}
				file.WriteString(cells[random.IntN(len(cells))])
			}
			file.WriteByte('\n')
		}
		for _, flags := range []uint8{0, 4, 8, 12, 6} {
			checkPatterns(t, file.String(), flags)
			checkRanges(t, file.String(), flags)
		}
	}
}

func checkLabel(t *testing.T, label Label) {
	if !utf8.ValidString(label.Name) || strings.ContainsAny(label.Name, "\t\n") || max(label.Weight, -label.Weight) > engine.MaxWeight {
		t.Fatalf("%+v is no label", label)
	}
}
