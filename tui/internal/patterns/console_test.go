package patterns_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"bass/tui/console"
)

// A user drives the patterns through the console.
type user struct {
	t       *testing.T
	ws      console.Workspace
	history []string
	notices string // of the last line
}

func newUser(t *testing.T, text string, lines ...string) *user {
	s := &user{t: t}
	s.do(setText(text))
	s.do(lines...)
	return s
}

func setText(text string) string { return fmt.Sprintf("settext %q plain sequence", text) }

// do returns the answer to the last line.
func (s *user) do(lines ...string) (answer string) {
	s.t.Helper()
	for _, line := range lines {
		s.history = append(s.history, line)
		ws, result, err := s.ws.Run(s.t.Context(), line, console.Env{})
		if err != nil {
			s.t.Fatalf("%v after\n%s", err, strings.Join(s.history, "\n"))
		}
		s.ws = ws
		s.notices = strings.Join(result.Notices, "\n")
		answer = strings.Join(result.Lines(), "|")
	}
	return answer
}

func (s *user) ask(question string) string {
	s.t.Helper()
	aside := *s
	return aside.do(question)
}

func (s *user) reopened() *user {
	s.t.Helper()
	script := s.ws.Script()
	ws, _, err := console.Load(s.t.Context(), console.Setup{File: "-"}, console.Env{Stdin: bytes.NewReader(script)})
	if err != nil {
		s.t.Fatalf("%v in\n%s", err, script)
	}
	return &user{t: s.t, ws: ws, history: append(slices.Clip(s.history), "# saved and opened")}
}

func TestWorkedExamples(t *testing.T) {
	const text = "GGTCAAGACC"
	for _, c := range []struct {
		name, text, lines, question, want string
	}{
		{"an absent exact string does not weigh its twin's other strand", "GGTCAACC",
			`add "GACC" weight 5; add "GACC" exact weight 7`, "sum 1 n", "5"},
		{"a range keeps a weight that a pattern gave it too", text,
			`add "GGTC" weight 5; add 7 10 weight 5; strand forward`, "sum 1 n", "10"},
		{"an exact string outlives a pattern", text, `add "GACC" exact; add "GGTC"; remove "GGTC"`, "count 1 n", "1"},
		{"a range outlives a pattern", text, `add "GGTC"; add 7 10; remove "GGTC"`, "count 1 n", "1"},
		{"a generated string outlives a pattern", text, `generate kmers:4; add "GGTC"; remove "GGTC"`, "count 1 n", "6"},
		{"a pattern that was not given names strings", text, `generate kmers:4; remove "GGTC"`, "count 1 n", "5"},
		{"a weight leaves with its pattern", text, `add 7 10; add "GGTC" weight 5; remove "GGTC"`, "sum 1 n", "1"},
		{"an earlier weight returns", text, `add "GACC" weight 2; add "GGTC" weight 5; remove "GGTC"`, "sum 1 n", "4"},
		{"the latest weight holds", text, `add "GGTC" weight 5; add "GACC" weight 2`, "sum 1 n", "4"},
		{"the latest weight holds in one line", text, `add "GGTC" weight 5 "GACC" weight 2`, "sum 1 n", "4"},
		{"the latest weight holds over a range's", text, `add 7 10 weight 2 "GGTC" weight 5`, "sum 1 n", "10"},
		{"the latest weight holds under new rules", text,
			`strand forward; add "GGTC" weight 5; add "GACC" weight 2; strand both`, "sum 1 n", "4"},
		{"a string that was removed from a kind is still matched", text,
			`strand forward; generate kmers:2; add "GGTC" "GACC"; remove "GACC"; strand both`, "count 1 n", "11"},
		{"a pattern may lose one string", text, `add "GGTC"; remove 7 10`, "tally 1 n", `1 "GGTC"`},
		{"a range and its string share a name", text, `add "GGTC" name "a"; add 1 4 name "b"`, "tally 1 n", `2 "GGTC" b`},
		{"a string takes its range's name", text, `add 1 4 name "b"; add "GGTC"`, "tally 1 n", `2 "GGTC" b`},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := newUser(t, c.text, "strand both")
			s.do(strings.Split(c.lines, "; ")...)
			if got, saved := s.ask(c.question), s.reopened().ask(c.question); got != c.want || saved != c.want {
				t.Errorf("%s is %s, and %s after saving; want %s", c.question, got, saved, c.want)
			}
		})
	}
}

func TestTypesettingThatHidesAMatchIsNamed(t *testing.T) {
	s := newUser(t, "A", `settext "a ﬁne day, a fine day" plain`)
	for _, line := range []string{`add "fine"`, `find "fine"`} {
		if s.do(line); !strings.Contains(s.notices, "ligature") {
			t.Errorf("%s: the notices are %q", line, s.notices)
		}
	}
	if s.do("words on", `add "C++"`); !strings.Contains(s.notices, "C++") {
		t.Errorf("the notices are %q", s.notices)
	}
}

func randomString(rng *rand.Rand, letters string, length int) string {
	s := make([]byte, length)
	for i := range s {
		s[i] = letters[rng.IntN(len(letters))]
	}
	return string(s)
}

// randomPattern returns a short pattern, so that many coincide, and how it is typed.
func randomPattern(rng *rand.Rand, text string) (modelPattern, string) {
	length := 1 + rng.IntN(2)
	switch rng.IntN(4) {
	case 0:
		start := rng.IntN(len(text) - length + 1)
		return modelPattern{spelling: text[start : start+length], exact: true}, fmt.Sprint(start+1, "..", start+length)
	case 1:
		s := randomString(rng, "ACGT", length)
		return modelPattern{spelling: s, exact: true}, fmt.Sprintf("%q exact", s)
	}
	s := randomString(rng, "ACGTACGTNRY", length)
	return modelPattern{spelling: s}, fmt.Sprintf("%q", s)
}

// randomLine makes a random edit or change of rule in the model, and returns it as a command.
func randomLine(rng *rand.Rand, m *model) string {
	switch n := rng.IntN(20); {
	case n < 8:
		line := "add"
		for range 1 + rng.IntN(3) {
			p, typed := randomPattern(rng, m.text)
			weight, weighted := rng.IntN(9)-2, rng.IntN(2) == 0
			m.add(p, weight, weighted)
			line += " " + typed
			if weighted {
				line += fmt.Sprint(" weight ", weight)
			}
			if rng.IntN(4) == 0 {
				line += fmt.Sprintf(` name "n%d"`, rng.IntN(9))
			}
		}
		return line
	case n < 14:
		p, typed := randomPattern(rng, m.text)
		m.remove(p)
		return "remove " + typed
	case n < 16:
		m.both = !m.both
		return map[bool]string{true: "strand both", false: "strand forward"}[m.both]
	case n < 18:
		m.iupac = !m.iupac
		return map[bool]string{true: "iupac on", false: "iupac off"}[m.iupac]
	case n < 19:
		m.text = randomString(rng, "ACGT", 4+rng.IntN(8))
		return setText(m.text)
	}
	k := 1 + rng.IntN(2)
	m.generate(k)
	return fmt.Sprint("generate kmers:", k)
}

func TestAnyEditsAgreeWithTheModelAndSurviveSaving(t *testing.T) {
	rng := rand.New(rand.NewPCG(19, 1))
	for range 150 {
		m := newModel(randomString(rng, "ACGT", 4+rng.IntN(8)))
		live := newUser(t, m.text, fmt.Sprint("threshold ", rng.IntN(6)))
		saved := live.reopened() // it goes on beside the one that is never saved
		for range 30 {
			line := randomLine(rng, m)
			live.do(line)
			saved.do(line)
			if rng.IntN(3) == 0 {
				saved = saved.reopened()
			}

			l := 1 + rng.IntN(len(m.text))
			for _, s := range []*user{live, saved} {
				s.agreesWith(m, 1, len(m.text))
				s.agreesWith(m, l, l+rng.IntN(len(m.text)-l+1))
			}
			if got, want := saved.ask("tally 1 n"), live.ask("tally 1 n"); got != want {
				t.Fatalf("the tally is %s, want %s, after\n%s", got, want, strings.Join(saved.history, "\n"))
			}
		}
	}
}

func (s *user) agreesWith(m *model, l, r int) {
	s.t.Helper()
	window := fmt.Sprint(" ", l, " ", r)
	count, sum, distinct := m.answers(l, r)
	want := fmt.Sprint(count, sum, distinct, m.absent())
	got := fmt.Sprintln(s.ask("count"+window), s.ask("sum"+window), s.ask("countdistinct"+window), s.ws.Absent)
	if got != want+"\n" {
		s.t.Fatalf("in%s, count, sum, countdistinct and the absent are %swant %s, after\n%s", window, got, want, strings.Join(s.history, "\n"))
	}
}
