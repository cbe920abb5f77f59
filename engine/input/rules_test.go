package input

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var rulesCases = []struct {
	name        string
	rules       Rules
	typed, want string
}{
	{"no trimming", Rules{}, " a\r\nb\r\n", " a\nb\n"},
	{"many marks", Rules{}, "a" + strings.Repeat("\u0301", 70) + "\u0323", "\u1ea1" + strings.Repeat("\u0301", 70)},
	{"many jamo", Rules{}, strings.Repeat("ㅠ", 40), strings.Repeat("ㅠ", 40)},
	{"a joiner of its own", Rules{}, "a\u034f\u0301", "a\u034f\u0301"},
	{"folding keeps positions", Rules{IgnoreCase: true}, "ẞİſΣςJ\u030c", "ßİsσσJ\u030c"},
	{"sequence", Rules{Sequence: true}, "ac g\tt\r\nn", "ACGT\nN"},
	{"sequence beyond ASCII", Rules{Sequence: true, IgnoreCase: true}, "a\u00a0e \u0301", "AÉ"},
	{"bytes", Rules{Bytes: true}, "A\xff\r\n", "A\xff\r\n"},
	{"folded bytes", Rules{Bytes: true, IgnoreCase: true}, "A\xc9", "a\xc9"},
}

func TestRules(t *testing.T) {
	for _, c := range rulesCases {
		if got, err := c.rules.Symbols(c.typed); err != nil || c.rules.String(got) != c.want {
			t.Errorf("%s: got %+q, %v; want %+q", c.name, c.rules.String(got), err, c.want)
		}
	}
	_, err := Rules{}.Symbols("ab\xff")
	wantError(t, err, "byte 3")
}

// awkward draws strings of symbols that compose, reorder, or change under case mapping.
var awkward = rapid.StringOfN(rapid.RuneFrom([]rune("aAeJjsSİıiẛΑαΙᾳΐǰÅ \r\n\u0301\u0307\u0308\u030c\u0323\u0344\u0345\u034f\u1100\u1161\u11a8가\u0b47\u0b3e\u0f73")), 0, 12, -1)

func TestRulesAreIdempotent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := awkward.Draw(t, "s")
		for _, rules := range []Rules{{}, {IgnoreCase: true}, {Sequence: true}} {
			once, _ := rules.Symbols(s)
			if !stable(rules, once) {
				t.Fatalf("%+v changes %+q again", rules, string(once))
			}
		}
	})
}

func stable(rules Rules, symbols []rune) bool {
	again, err := rules.Symbols(rules.String(symbols))
	return err == nil && string(again) == string(symbols)
}
