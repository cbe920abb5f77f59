package patterns_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestARemovalMeansTheSameUnderLaterRules(t *testing.T) {
	for _, c := range []struct{ name, text, lines, want string }{
		{"adding a code again undoes its removal", "AAC",
			`iupac on; generate kmers:1; remove "N"; add "N"; iupac off`, "1 1|2 2|3 3"},
		{"so does adding it under other rules", "AAC",
			`iupac on; generate kmers:1; remove "N"; iupac off; add "N"`, "1 1|2 2|3 3"},
		{"the other strand comes back too", "ACGT",
			`strand both; generate kmers:2; remove "AC"; add "AC"; strand forward`, "1 2|2 3|3 4"},
		{"but not if it was also removed by itself", "ACGT",
			`strand both; generate kmers:2; remove "AC"; strand forward; remove "GT"; add "AC"`, "1 2|2 3"},
		{"a removal outlasts its rule", "ACGT", `strand both; generate kmers:2; remove "AC"; strand forward`, "2 3"},
		{"a removal does not grow with a rule", "ACGT", `generate kmers:2; remove "AC"; strand both`, "2 3|3 4"},
		{"a string stays out of an earlier pattern", "TAAT",
			`generate kmers:1; add "WA"; remove "AA"; iupac on`, "1 1|1 2|2 2|3 3|4 4"},
		{"but not out of a later one", "TAAT", `remove "AA"; add "WA"; iupac on`, "1 2|2 3"},
		{"nor out of one that is added again", "TAAT", `add "WA"; remove "AA"; add "WA"; iupac on`, "1 2|2 3"},
		{"a rule that comes and goes loses no pattern", "GGTCAAGACC",
			`strand both; add "GGTC"; remove 1 4; strand forward; strand both`, "7 10"},
		{"on RNA too", "GGUCAAGACC", `add "GACC"; remove 1 4; strand both`, "7 10"},
	} {
		t.Run(c.name, func(t *testing.T) {
			live, saved := newUser(t, c.text), newUser(t, c.text)
			for line := range strings.SplitSeq(c.lines, "; ") {
				live.do(line)
				saved.do(line)
				saved = saved.reopened()
			}
			if got, reopened := live.ask("report 1 n"), saved.ask("report 1 n"); got != c.want || reopened != c.want {
				t.Errorf("the report is %s, and %s with saving; want %s", got, reopened, c.want)
			}
		})
	}
}

func TestARemovalThatCanChangeNothingIsNotSaved(t *testing.T) {
	for _, c := range []struct{ before, removal string }{
		{`add "AC"`, `remove "TT" exact`},
		{`add "AC" "WA"`, `remove "CG"`},
		{`strand both; add "AC"`, `remove 1 3`},
		{`generate kmers:1`, `remove 1 2`},
		{`generate palindromes`, `remove "AC" "CCA" exact`},
		{`generate squares`, `remove "AC" "AAA" exact`},
		{`generate powers`, `remove "ACA" exact`},
	} {
		s := newUser(t, "ACGTAA", strings.Split(c.before, "; ")...).reopened()
		before := string(s.ws.Script())
		s.do(c.removal)
		if after := string(s.ws.Script()); after != before || s.ws.Edited {
			t.Errorf("after %s, %s is saved as\n%s", c.before, c.removal, after)
		}
	}
}

func TestOnlyAWorkspaceWithExclusionsNeedsVersion4(t *testing.T) {
	s := newUser(t, "ACGT", "strand both", "generate kmers:2", `remove "AC"`)
	if script := string(s.ws.Script()); !strings.Contains(script, "\nworkspace 4\n") || !strings.Contains(script, "\nexclude 1..2 3..4 by \"AC\"\n") {
		t.Error(script)
	}
	s.do(`add "AC"`)
	if script := string(s.ws.Script()); !strings.Contains(script, "\nworkspace 3\n") {
		t.Error(script)
	}
}

func TestEachKindKeepsItsRemovedMembersOut(t *testing.T) {
	for kind, member := range map[string]string{
		"palindromes": "ACA", "squares": "ACAC", "powers": "ACACAC", "repeats": "ACAC", "kmers:3": "CAC", "words": "ACACAC",
	} {
		s := newUser(t, "ACACAC", "generate "+kind)
		all := s.ask("report 1 n")
		s.do(fmt.Sprintf("remove %q", member))
		fewer := s.ask("report 1 n")
		if s.do("strand both"); fewer == all || s.ask("report 1 n") != fewer {
			t.Errorf("%s: the report went from %s over %s to %s", kind, all, fewer, s.ask("report 1 n"))
		}
	}
}

// These laws need no model of how removals are kept.
func TestTheLawsOfRemovingAndAdding(t *testing.T) {
	rules := []string{"strand both", "strand forward", "iupac on", "iupac off"}
	rng := rand.New(rand.NewPCG(33, 1))
	for range 200 {
		m := newModel(randomString(rng, "ACGT", 4+rng.IntN(8)))
		s := newUser(t, m.text)
		for range 8 {
			s.do(randomLine(rng, m))
		}
		l := 1 + rng.IntN(len(m.text)-1)
		site := fmt.Sprint(l, " ", l+1)
		removed := *s
		removed.do("remove " + site)

		pattern := fmt.Sprintf("%q", randomString(rng, "ACGTNRY", 1+rng.IntN(2)))
		added := newUser(t, m.text, "generate kmers:1", "generate kmers:2", rules[rng.IntN(4)], rules[rng.IntN(4)])
		undone := *added
		undone.do("remove "+pattern, rules[rng.IntN(4)], "add "+pattern, "strand forward", "iupac off")
		added.do("add "+pattern, "strand forward", "iupac off")

		for range 4 {
			rule := rules[rng.IntN(4)]
			removed.do(rule)
			if slices.Contains(strings.Split(removed.ask("report 1 n"), "|"), site) {
				t.Fatalf("%s is back after\n%s", site, strings.Join(removed.history, "\n"))
			}
			added.do(rule)
			undone.do(rule)
			if got, want := undone.ask("tally 1 n"), added.ask("tally 1 n"); got != want {
				t.Fatalf("the tally is %s, want %s, after\n%s", got, want, strings.Join(undone.history, "\n"))
			}
		}
	}
}
