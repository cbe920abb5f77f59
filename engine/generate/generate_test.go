package generate_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/generate"
	"bass/engine/internal/texts"
)

func index(tb testing.TB, text []rune) *engine.Index {
	tb.Helper()
	ix, err := engine.New(text)
	if err != nil {
		tb.Fatal(err)
	}
	return ix
}

// A kind pairs a generator with its definition, which is given a substring and
// all its 0-based starts.
type kind struct {
	name     string
	generate func(*engine.Index) []engine.Range
	has      func(text, s []rune, starts []int) bool
}

var kinds = []kind{
	{"palindromes", generate.Palindromes, func(_, s []rune, _ []int) bool {
		back := slices.Clone(s)
		slices.Reverse(back)
		return slices.Equal(s, back)
	}},
	{"squares", generate.Squares, func(_, s []rune, _ []int) bool {
		return slices.Equal(s[:len(s)/2], s[len(s)/2:])
	}},
	{"powers", generate.Powers, func(_, s []rune, _ []int) bool {
		return strings.Contains(string(s[1:])+string(s[:len(s)-1]), string(s))
	}},
	{"repeats", generate.Repeats, func(text, s []rune, starts []int) bool {
		varies := func(offset int) bool {
			return slices.ContainsFunc(starts, func(i int) bool {
				return i+offset < 0 || i+offset >= len(text) || text[i+offset] != text[starts[0]+offset]
			})
		}
		return len(starts) > 1 && varies(-1) && varies(len(s))
	}},
	kmers(1), kmers(3), kmers(12),
}

func kmers(k int) kind {
	return kind{
		fmt.Sprint("kmers:", k),
		func(ix *engine.Index) []engine.Range { return generate.KMers(ix, k) },
		func(_, s []rune, _ []int) bool { return len(s) == k },
	}
}

func sorted(ws []engine.Range) []engine.Range {
	slices.SortFunc(ws, func(a, b engine.Range) int { return slices.Compare([]int{a.L, a.R}, []int{b.L, b.R}) })
	return ws
}

func checkAgainstDefinitions(t *testing.T, text []rune) {
	t.Helper()
	occurrences := map[string][]int{}
	for i := range text {
		for j := i + 1; j <= len(text); j++ {
			s := string(text[i:j])
			occurrences[s] = append(occurrences[s], i)
		}
	}
	want := map[string][]engine.Range{}
	for key, starts := range occurrences {
		s := []rune(key)
		for _, k := range kinds {
			if k.has(text, s, starts) {
				want[k.name] = append(want[k.name], engine.Range{L: starts[0] + 1, R: starts[0] + len(s)})
			}
		}
	}
	ix := index(t, text)
	for _, k := range kinds {
		if got := sorted(k.generate(ix)); !slices.Equal(got, sorted(want[k.name])) {
			t.Fatalf("%s of %q:\n got %v\nwant %v", k.name, string(text), got, want[k.name])
		}
	}
}

func TestEverySmallText(t *testing.T) {
	for letters, longest := range map[string]int{"ab": 12, "\x00é語": 7} {
		for text := range texts.Every(letters, longest) {
			checkAgainstDefinitions(t, text)
		}
	}
}

func TestSeededRepetitiveTexts(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 1))
	for range 100 {
		checkAgainstDefinitions(t, texts.Repetitive(rng, 1+rng.IntN(150)))
	}
	checkAgainstDefinitions(t, fibonacci(200))
}

func TestAnAlphabetTooLargeForAByte(t *testing.T) {
	var root []rune
	for r := range rune(257) {
		root = append(root, '一'+r)
	}
	got := sorted(generate.Squares(index(t, slices.Concat(root, root, root[:1]))))
	if want := []engine.Range{{L: 1, R: 514}, {L: 2, R: 515}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func fibonacci(n int) []rune {
	a, b := "a", "ab"
	for len(b) < n {
		a, b = b, b+a
	}
	return []rune(b[:n])
}

func TestKnownCountsOnLongTexts(t *testing.T) {
	const n, f26, f24 = 100_000, 121_393, 46_368
	unary, fib := index(t, slices.Repeat([]rune{'a'}, n)), index(t, fibonacci(f26))
	for _, c := range []struct {
		name string
		got  []engine.Range
		want int
	}{
		{"unary palindromes", generate.Palindromes(unary), n},
		{"unary squares", generate.Squares(unary), n / 2},
		{"unary powers", generate.Powers(unary), n - 1},
		{"unary repeats", generate.Repeats(unary), n - 1},
		{"unary n-mers", generate.KMers(unary, n), 1},
		{"k past n", generate.KMers(unary, n+1), 0},
		{"k of zero", generate.KMers(unary, 0), 0},
		{"Fibonacci words are rich in palindromes", generate.Palindromes(fib), f26},
		{"Fibonacci squares, by Fraenkel and Simpson", generate.Squares(fib), 2 * (f24 - 1)},
		{"a Sturmian word has k+1 k-mers", generate.KMers(fib, 1000), 1001},
	} {
		if len(c.got) != c.want {
			t.Errorf("%s: got %d, want %d", c.name, len(c.got), c.want)
		}
	}
}

func spell(ix *engine.Index, ws []engine.Range) []string {
	var strs []string
	for _, w := range ws {
		strs = append(strs, string(ix.Substring(w)))
	}
	return strs
}

func TestWords(t *testing.T) {
	for text, want := range map[string]string{
		"concat the cat, The cat.":       "concat the cat The",
		"'tis rock'n'roll, isn’t it''s'": "tis rock'n'roll isn’t it s",
		"well-known _x_ 3.14 B52":        "well known x 3 14 B52",
		"q\u0301x \u0301y हिन्दी":        "q\u0301x y हिन्दी",
		"می\u200cروم a\u200d":            "می\u200cروم a",
		"天下，天a'地b 葛\U000e0100です":         "天 下 a 地 b 葛\U000e0100 です",
		" \n…🙂\ufe0f":                    "",
	} {
		ix := index(t, []rune(text))
		if got := strings.Join(spell(ix, generate.Words(ix)), " "); got != want {
			t.Errorf("words of %q are %q, want %q", text, got, want)
		}
	}
}
