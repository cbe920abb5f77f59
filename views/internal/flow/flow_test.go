package flow

import (
	"slices"
	"strings"
	"testing"

	"github.com/rivo/uniseg"
	"pgregory.net/rapid"
)

func spell(line Line) (s string) {
	for _, g := range line {
		s += g.Text
	}
	return s
}

func TestLines(t *testing.T) {
	for name, c := range map[string]struct {
		prose string
		flow  Flow
		want  []string
	}{
		"as written":      {"One,\n\n  two.", Flow{Width: 9}, []string{"One,↵", "↵", "  two."}},
		"tight":           {" One,\n\n  two \t x", Flow{Width: 9, Tight: true}, []string{"One,↵", "two x"}},
		"running":         {"a\n\nb cc", Flow{Width: 4, Tight: true, Running: true}, []string{"a↵b ", "b cc", "cc"}},
		"wrapped":         {"the sea, 'he' saw", Flow{Width: 8}, []string{"the sea, ", "'he' saw"}},
		"a long word":     {"a abcdefg", Flow{Width: 4}, []string{"a ", "abcd", "efg"}},
		"ideographs":      {"子曰學，而", Flow{Width: 7}, []string{"子曰", "學，而"}},
		"marks, controls": {"q\u0301\x1b\u202e\u200b⸻", Flow{Width: 9}, []string{"q\u0301␛¤¤¤"}},
	} {
		c.flow.Letters = []rune(c.prose)
		var got []string
		for start := 1; start <= len(c.flow.Letters); start = c.flow.Next(start) {
			got = append(got, spell(c.flow.Line(start)))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: the lines are %q, not %q", name, got, c.want)
		}
	}
}

func TestEveryVisibleLetterIsOnTheLineThatStartFinds(t *testing.T) {
	pieces := []string{"a", "word", " ", "\n", "\t", ",", "-", "漢", "。", "\u0301", "\u200d", "👍🏽", strings.Repeat(" ", 150)}
	rapid.Check(t, func(t *rapid.T) {
		f := Flow{
			Letters: []rune(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 40).Draw(t, "pieces"), "")),
			Width:   rapid.IntRange(2, 14).Draw(t, "width"),
			Running: rapid.Bool().Draw(t, "running"),
			Tight:   rapid.Bool().Draw(t, "tight"),
		}
		for i, r := range f.Letters {
			if strings.ContainsRune(" \n\t", r) {
				continue
			}
			line := f.Line(f.Start(i + 1))
			if letters := line.Letters(); i+1 < letters.L || i+1 > letters.R {
				t.Fatalf("letter %d is not among %v", i+1, letters)
			}
			if shown := strings.TrimRight(spell(line), " ↵"); uniseg.StringWidth(shown) > f.Width {
				t.Fatalf("%q is too wide", shown)
			}
		}
	})
}
