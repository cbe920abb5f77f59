package experiment

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"bass/engine"
)

func TestFormulasOnAbbab(t *testing.T) {
	ix := must(engine.New([]rune("abbab"))) // 3 classes, 9 events and 1 square
	for typed, want := range map[string]string{
		"events/n": "1.8", "1+2*classes": "7", "(1+2)*classes": "9", "events-n-1": "3", "events/classes/2": "1.5",
		"-n - -1": "-4", "LOG2(N+3)": "3", "1.5e1": "15", "010": "10", "0*-1": "0", " n ": "5",
		"n/(squares-1)": "null", "1/(1/0)": "null", "0*(1/0)": "null", "log2(0)": "null", "log2(-n)": "null", "1/(1e300*1e300)": "null",
	} {
		if got := must(Take(t.Context(), ix, []Formula{named(typed)}, nil))[0].Number.Exact(); got != want {
			t.Errorf("%s is %s, want %s", typed, got, want)
		}
	}
}

func TestOnlyAFormulaOfDegreeOneIsACount(t *testing.T) {
	for typed, want := range map[string]bool{
		"events": true, "pretree+suftree-2*n": true, "events/log2(n)": true, "-n+1": true, "events*classes/n": true,
		"events/n": false, "events/(n*log2(n))": false, "log2(events)": false, "n*n": false, "2": false,
	} {
		if got := named(typed).degree == 1; got != want {
			t.Errorf("%s is taken for a count: %v", typed, got)
		}
	}
}

func TestAMistakeIsPointedAt(t *testing.T) {
	for _, pointed := range []string{
		"▸evnts/n", "n+▸", "▸", "2▸n", "2▸(n)", "sqrt▸(n)", "(n▸", "n▸)", "log2(▸)", "n▸^2", "n▸**2", "n▸%2",
		"events▸//2", "events▸/*2*/", "n+▸é", "n+▸0x10", "▸1e999", "▸n.x", "n▸\n",
		strings.Repeat("(", maxNesting) + "▸(n" + strings.Repeat(")", maxNesting+1),
	} {
		_, err := Parse(strings.Replace(pointed, "▸", "", 1))
		m, ok := errors.AsType[*Mistake](err)
		if !ok || m.Offset != strings.Index(pointed, "▸") || !strings.Contains(m.Error(), "palindromes") {
			t.Errorf("%q gives %v", pointed, err)
		}
	}
	if _, err := Parse(strings.Repeat("- ", 50_000) + "n"); err == nil || len(err.Error()) > 400 {
		t.Errorf("a huge formula gives %.500v", err)
	}
}

func FuzzClaim(f *testing.F) {
	for _, seed := range []string{"events/(n*log2(n)) < 1", "-n != .5e1", "log2(n...) = é", "func(){} > (n)(n)"} {
		f.Add(seed)
	}
	ix := must(engine.New([]rune("abbab")))
	f.Fuzz(func(t *testing.T, typed string) {
		claim, err := ParseClaim(typed)
		if err != nil {
			_ = err.Error() // It cuts the claim at the mistake.
			return
		}
		values := must(Take(t.Context(), ix, []Formula{claim.Left, claim.Right}, nil))
		if spelled := must(values.MarshalJSON()); !json.Valid(spelled) {
			t.Errorf("%q gives %s", typed, spelled)
		}
	})
}
