package prose

import (
	"context"
	"strings"
	"testing"

	"bass/engine/budget"
	"bass/engine/input"
)

func TestHiddenMatches(t *testing.T) {
	for _, c := range []struct{ text, pattern, want string }{
		{"a ﬁne day, a fine day", "fine", `the ligature ﬁ hides 1 match of "fine": the first is at 3; --words`},
		{"a fine day", "ﬁne", "the ligature ﬁ hides 1 match"},
		{"ﬁne, reﬁne", "ine", "the ligature ﬁ hides 2 matches"},
		{"oﬀer", "of", "the ligature ﬀ"},
		{"Fahr\u00adrad, Fahrrad", "Fahrrad", "a soft hyphen hides 1 match"},
		{"ﬁ\u00adne", "ﬁne", "a soft hyphen"},
		{"Fahr\u2060rad", "Fahrrad", "U+2060, which is as invisible as a soft hyphen, hides"},
		{"a ﬁne day", "day", ""},
		{"a ﬁne day", "ﬁne", ""},
		{"Fahr\u00adrad", "rad", ""},
		{"Fahr\u00adrad", "Fahr", ""},
		{"Fahr\u00adrad, Fahr", "Fahr\u00ad", ""},
		{"Fahr\u00adrad", "\u00ad", ""},
	} {
		n, hidden := NewTypesetting(load(t, c.text, input.Options{})).Hidden(t.Context(), []rune(c.pattern))
		if hidden != (c.want != "") || !strings.Contains(n.String(), c.want) {
			t.Errorf("%q in %q: got %q, want %q", c.pattern, c.text, n, c.want)
		}
	}
}

// Every pair of short strings, against the definition.
func TestHiddenMatchesExhaustively(t *testing.T) {
	all := []string{""}
	for i := 0; len([]rune(all[i])) < 3; i++ {
		for _, symbol := range "fiﬁﬀ\u00ad" {
			all = append(all, all[i]+string(symbol))
		}
	}
	plain := strings.NewReplacer("ﬁ", "fi", "ﬀ", "ff", "\u00ad", "").Replace
	count := func(text, pattern string) (n int) {
		for i := range len(text) {
			if strings.HasPrefix(text[i:], pattern) {
				n++
			}
		}
		return n
	}
	for _, text := range all[1:] {
		typesetting := NewTypesetting(&input.Text{Symbols: []rune(text)})
		for _, pattern := range all[1:] {
			want := strings.Trim(pattern, "\u00ad") == pattern && count(plain(text), plain(pattern)) > count(text, pattern)
			if _, hidden := typesetting.Hidden(t.Context(), []rune(pattern)); hidden != want {
				t.Fatalf("%+q in %+q: hidden = %v", pattern, text, hidden)
			}
		}
	}
}

func TestOrdinaryProseIsNotIndexedAgain(t *testing.T) {
	ctx := budget.With(t.Context(), func(what string, _ int64) error {
		t.Errorf("asked for %s", what)
		return context.Canceled
	})
	NewTypesetting(load(t, "a fine day", input.Options{})).Hidden(ctx, []rune("fine"))
	NewTypesetting(load(t, "a ﬁne day", input.Options{Words: true})).Hidden(ctx, []rune{0})
}

func TestVerbatimNotice(t *testing.T) {
	for _, c := range []struct {
		text           string
		verbatim, want bool
	}{{"a ﬁne day", true, true}, {"a fine day", true, false}, {"a ﬁne day", false, false}} {
		if _, got := VerbatimNotice(load(t, c.text, input.Options{Words: true, Verbatim: c.verbatim})); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
