package samples_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"bass/samples"
)

// roundByRound is the definition. It gives up on rules that are still too short after many rounds.
func roundByRound(rules string, n int) (text string, grew bool) {
	replacer := strings.NewReplacer(strings.FieldsFunc(rules, func(r rune) bool { return r == '=' || r == ',' })...)
	text = string([]rune(rules)[:1])
	for round := 0; len([]rune(text)) < n; round++ {
		if round > 5*n {
			return "", false
		}
		text = replacer.Replace(text)
	}
	return string([]rune(text)[:n]), true
}

func TestRulesGiveTheFirstWordThatIsLongEnough(t *testing.T) {
	for family, rules := range map[string]string{
		"fibonacci": "a=ab,b=a", "thue-morse": "a=ab,b=ba", "period-doubling": "a=ab,b=aa", "tribonacci": "a=ab,b=ac,c=a",
		"x=xyx,y=yyy": "x=xyx,y=yyy", "0=1,1=01": "0=1,1=01", "α=αβ,β=α": "α=αβ,β=α", "a = aA, A = a": "a=aA,A=a",
	} {
		for n := 1; n < 300; n++ {
			want, _ := roundByRound(rules, n)
			if got := open(t, fmt.Sprint(family, ":", n)); got != want {
				t.Fatalf("%s:%d is %s, want %s", family, n, got, want)
			}
		}
	}
}

func TestAnyRulesAgreeWithTheDefinitionOrAreRefused(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	refused := 0
	for range 1500 {
		letters := "abcd"[:1+random.IntN(4)]
		var list []string
		for _, letter := range letters {
			rule := string(letter) + "="
			for range max(1, random.IntN(5)-1) {
				rule += string(letters[random.IntN(len(letters))])
			}
			list = append(list, rule)
		}
		rules := strings.Join(list, ",")
		n := 30 + random.IntN(60) // more than such rules can reach and then stop
		want, grew := roundByRound(rules, n)
		_, got, err := samples.Open(fmt.Sprint(rules, ":", n))
		if got != want || grew != (err == nil) {
			t.Fatalf("%s:%d is %q (%v), want %q", rules, n, got, err, want)
		}
		if !grew {
			refused++
		}
	}
	if refused < 100 || refused > 1400 {
		t.Errorf("%d were refused, so one case is hardly tested", refused)
	}
}

// Round by round, each of these would copy more than 10^11 letters.
func TestSlowlyGrowingRulesReachAMillionLetters(t *testing.T) {
	const n = 1_000_000
	for rules, want := range map[string]string{
		"a=ab,b=b":         "a" + strings.Repeat("b", n-1),
		"a=ba,b=b":         strings.Repeat("b", n-1) + "a",
		"a=c,c=ba,b=b,z=z": strings.Repeat("b", n-1) + "a",
	} {
		if open(t, fmt.Sprint(rules, ":", n)) != want {
			t.Errorf("%s gives another text", rules)
		}
	}
}

func TestADeBruijnWordHoldsEveryStringOfItsOrder(t *testing.T) {
	shorter := 0
	for order := 1; order <= 12; order++ {
		n := 1<<order + order - 1
		text := open(t, fmt.Sprint("de-bruijn:", n))
		seen := map[string]bool{}
		for i := order; i <= len(text); i++ {
			seen[text[i-order:i]] = true
		}
		if len(text) != n || len(seen) != 1<<order || strings.Trim(text, "ab") != "" {
			t.Errorf("order %d has %d letters and %d strings", order, len(text), len(seen))
		}
		if got := open(t, fmt.Sprint("de-bruijn:", shorter+1)); got != text[:shorter+1] {
			t.Errorf("%s is not the start of order %d", got, order)
		}
		shorter = n
	}
}

func TestRandomFollowsItsSeedAndLetters(t *testing.T) {
	plain := open(t, "random:200")
	if open(t, "Random,letters=ab,seed=1:200") != plain || open(t, "random,seed=2:200") == plain {
		t.Error("the default seed is not 1, or the seed is ignored")
	}
	text := open(t, "random,letters=xxxé:4000")
	if x := strings.Count(text, "x"); x < 2850 || x > 3150 || x+strings.Count(text, "é") != 4000 {
		t.Errorf("%d of the letters are x", x)
	}
}

func BenchmarkFamilies(b *testing.B) {
	for _, family := range []string{"fibonacci", "a=ba,b=b", "de-bruijn", "random"} {
		b.Run(family, func(b *testing.B) {
			for b.Loop() {
				if _, _, err := samples.Open(family + ":1000000"); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
