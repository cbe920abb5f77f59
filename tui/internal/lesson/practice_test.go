package lesson

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bass/engine"
	"bass/engine/brute"
	"bass/tui/console"
)

// A board works out answers from the definitions, on what a page shows.
type board struct {
	text     string
	patterns []string
	engine.Range
}

func (b board) at(l, r int) string { return b.text[l-1 : r] }

func (b board) starts(s string, l, r int) (starts []int) {
	for _, w := range brute.Occurrences([]rune(b.text), []rune(s), engine.Range{L: l, R: r}) {
		starts = append(starts, w.L)
	}
	return starts
}

func (b board) occurrences(l, r int) int { return len(b.starts(b.at(l, r), 1, len(b.text))) }

func (b board) ext(l, r int) engine.Range {
	switch {
	case l > 1 && b.occurrences(l-1, r) == b.occurrences(l, r):
		return b.ext(l-1, r)
	case r < len(b.text) && b.occurrences(l, r+1) == b.occurrences(l, r):
		return b.ext(l, r+1)
	}
	return engine.Range{L: l, R: r}
}

func (b board) inBlock(l, r int) bool { return b.ext(l, r) == b.ext(b.L, b.R) }

// dots counts the pattern cells of the window's triangle that pass a test.
func (b board) dots(counts func(l, r int) bool) (dots int) {
	for _, p := range b.patterns {
		for _, l := range b.starts(p, b.L, b.R) {
			if counts(l, l+len(p)-1) {
				dots++
			}
		}
	}
	return dots
}

func (b board) preCount(s string) (f int) {
	for _, p := range b.patterns {
		if strings.HasPrefix(s, p) {
			f++
		}
	}
	return f
}

// children returns the letters that follow s inside T[l,r].
func (b board) children(s string, l, r int) map[byte]bool {
	children := map[byte]bool{}
	if l < r {
		for _, start := range b.starts(s, l, r-1) {
			children[b.text[start-1+len(s)]] = true
		}
	}
	return children
}

func (b board) a2() (sum int) {
	seen := map[string]bool{}
	for l := b.L; l <= b.R; l++ {
		for r := l; r <= b.R; r++ {
			if s := b.at(l, r); !seen[s] {
				seen[s], sum = true, sum+max(len(b.children(s, b.L, b.R))-1, 0)*b.preCount(s)
			}
		}
	}
	return sum
}

func (b board) lastEnd(length int) int {
	if starts := b.starts(b.at(b.R-length+1, b.R), 1, b.R-1); starts != nil {
		return slices.Max(starts) + length - 1
	}
	return 0
}

func (b board) nextStart(length int) int {
	if starts := b.starts(b.at(b.L, b.L+length-1), b.L+1, len(b.text)); starts != nil {
		return starts[0]
	}
	return 0
}

// events joins the lengths of the window that have one value.
func (b board) events(value func(length int) int) (events []string) {
	for shortest, length := 1, 1; length <= b.Len(); length++ {
		if length == b.Len() || value(length+1) != value(length) {
			events, shortest = append(events, fmt.Sprint(shortest, length, value(length))), length+1
		}
	}
	return events
}

// addition finds the r for which the suffix from l gives a fork a further child.
func (b board) addition(fork string) string {
	var ends []int
	for r := b.L; r <= len(b.text); r++ {
		if children := len(b.children(fork, b.L, r)); children > 1 && children > len(b.children(fork, b.L+1, r)) {
			ends = append(ends, r)
		}
	}
	return fmt.Sprint(ends[0], ends[len(ends)-1], b.preCount(fork))
}

// patternStarts returns where the window's occurrences that end at j start, the longest first.
func (b board) patternStarts(j int) (starts []int) {
	for l := b.L; l <= j; l++ {
		if slices.Contains(b.patterns, b.at(l, j)) {
			starts = append(starts, l)
		}
	}
	return starts
}

// rows returns the rows of the window that have an occurrence whose start passes a test.
func (b board) rows(passes func(starts []int, j int) bool) string {
	var rows []int
	for j := b.L; j <= b.R; j++ {
		if starts := b.patternStarts(j); starts != nil && passes(starts, j) {
			rows = append(rows, j)
		}
	}
	return fmt.Sprint(rows)
}

func (b board) inS1(starts []int, j int) bool { return b.ext(starts[0], j) == b.ext(b.L, j) }

func (b board) inS2(starts []int, j int) bool {
	beyond := slices.IndexFunc(starts, func(l int) bool { return b.ext(l, j) != b.ext(b.L, j) })
	return beyond >= 0 && len(b.starts(b.at(starts[beyond], j), b.L, j)) == 1
}

// search follows the question's own words, on the events that it prints.
func (b board) search(wording string) (probed []int, left int) {
	events := writtenEvent.FindAllStringSubmatch(wording, -1)
	lo, hi := 1, len(events)
	for lo < hi {
		m := (lo + hi) / 2
		probed = append(probed, m)
		longest, _ := strconv.Atoi(cmp.Or(events[m-1][2], events[m-1][1]))
		if b.lastEnd(longest)-longest+1 >= b.L {
			lo = m + 1
		} else {
			hi = m
		}
	}
	return probed, lo
}

func (b board) answer(heading, wording string) string {
	all := b.dots(func(int, int) bool { return true })
	pos, ext := brute.KeyPosition([]rune(b.text), b.Range), b.ext(b.L, b.R)
	number := 0
	switch heading {
	case "ext":
		return b.at(ext.L, ext.R)
	case "The blocks of a class":
		number = b.occurrences(b.L, b.R)
	case "The width of a block":
		for l := ext.L; l <= ext.R && b.inBlock(l, ext.R); l++ {
			number++
		}
	case "Count":
		number = all
	case "Right of the block":
		number = b.dots(func(l, _ int) bool { return !b.inBlock(l, b.R) })
	case "Below the block":
		number = b.dots(func(l, r int) bool { return b.inBlock(l, b.R) && !b.inBlock(l, r) })
	case "Inside the block":
		number = b.dots(b.inBlock)
	case "Exists":
		return fmt.Sprint(all > 0)
	case "CountDistinct":
		number = b.dots(func(l, r int) bool { return b.starts(b.at(l, r), b.L, b.R)[0] == l })
	case "The key position":
		number = pos
	case "A1":
		number = b.dots(func(l, _ int) bool { return l <= pos })
	case "A2":
		number = b.a2()
	case "Where a suffix last ended":
		number = b.lastEnd(b.Len())
	case "The size of E_r":
		number = len(b.events(b.lastEnd))
	case "E_r":
		return strings.Join(b.events(b.lastEnd), ", ")
	case "F_l":
		return strings.Join(b.events(b.nextStart), ", ")
	case "The rows of Report":
		return b.rows(func([]int, int) bool { return true })
	case "One row of Report":
		fmt.Sscanf(wording, "In row %d", &number)
		return fmt.Sprint(b.patternStarts(number))
	case "S1":
		return b.rows(b.inS1)
	case "S2":
		return b.rows(b.inS2)
	case "The probes of the binary search":
		probed, _ := b.search(wording)
		return fmt.Sprint(probed)
	case "Where the binary search ends":
		_, number = b.search(wording)
	case "A rectangle of A2":
		_, fork, _ := strings.Cut(wording, "“")
		fork, _, _ = strings.Cut(fork, "”")
		return b.addition(fork)
	}
	return fmt.Sprint(number)
}

// checkAnswers plays a practice, and holds each answer and each working to the definitions.
func checkAnswers(t *testing.T, p Practice) {
	t.Helper()
	course := p.Lesson().Begin(abbab(t))
	for page := range course.Len() {
		stage, err := course.Reach(t.Context(), page, console.Env{})
		if err != nil || stage.Errors != nil {
			t.Fatal(p, err, stage.Errors)
		}
		ws := &stage.Workspace
		b := board{text: ws.Spell(ws.Whole()), Range: ws.Window}
		for pattern := range ws.Dict.Patterns(0) {
			b.patterns = append(b.patterns, ws.Spell(pattern))
		}
		want := b.answer(course.Heading(page), stage.Question)
		if want == "0" || !stage.Accepts(want) || stage.Expects(want) != "" {
			t.Fatalf("%v, on %v: %s The answer is %s, by definition %s", p, b, stage.Question, stage.Answer, want)
		}
		if stage.solution.answer != stage.Answer || stage.solution.working == nil {
			t.Fatalf("%v: %s The answer is %s, but the solution is %v", p, stage.Question, stage.Answer, stage.solution)
		}
		b.checkWorking(t, strings.Join(stage.solution.working, " "))
		if p.Text != "" && b.text != p.Text || p.Patterns != nil && b.patterns != nil && !slices.Equal(b.patterns, p.Patterns) {
			t.Fatalf("%v asks about %v", p, b)
		}
	}
}

// claims are the forms of sentence in a working, each with the value that its last number must have.
var claims = map[*regexp.Regexp]func(b board, parts []string) string{
	regexp.MustCompile(`“(\w+)”(?:, which)? occurs (?:only )?(\d+) times(?: in T|[.,])`): func(b board, p []string) string {
		return fmt.Sprint(len(b.starts(p[1], 1, len(b.text))))
	},
	regexp.MustCompile(`“(\w+)” starts at ([\d, ]*\d)`): func(b board, p []string) string {
		return joined(b.starts(p[1], 1, len(b.text)), ", ")
	},
	regexp.MustCompile(`The fork after “(\w+)” has (\d+)`): func(b board, p []string) string {
		return fmt.Sprint(len(b.children(p[1], b.L, b.R)))
	},
	regexp.MustCompile(`“(\w+)” next starts at (\d+)`): func(b board, p []string) string {
		return fmt.Sprint(b.nextStart(len(p[1])))
	},
	regexp.MustCompile(`A later “(\w+)” ends at (\d+)`): func(b board, p []string) string {
		return fmt.Sprint(b.nextStart(len(p[1])) + len(p[1]) - 1)
	},
	regexp.MustCompile(`“(\w+)”: last ended at (\d+)`): func(b board, p []string) string {
		return fmt.Sprint(b.lastEnd(len(p[1])))
	},
}

// countedIn matches a sentence that counts a string inside another.
var countedIn = regexp.MustCompile(`“(\w+)”(?: occurs|,) (\d+) times in “(\w+)”`)

func (b board) checkWorking(t *testing.T, working string) {
	t.Helper()
	working = strings.NewReplacer("once", "1 times", "twice", "2 times").Replace(working)
	for claim, value := range claims {
		for _, parts := range claim.FindAllStringSubmatch(working, -1) {
			if want := value(b, parts); parts[2] != want {
				t.Fatalf("on %v, %q should end in %s: %s", b, parts[0], want, working)
			}
		}
	}
	for _, parts := range countedIn.FindAllStringSubmatch(working, -1) {
		if want := len((board{text: parts[3]}).starts(parts[1], 1, len(parts[3]))); integer(parts[2]) != want {
			t.Fatalf("%q should say %d", parts[0], want)
		}
	}
}

func TestPracticeAgreesWithTheDefinitionsAndNeverAnswersZero(t *testing.T) {
	for seed := range uint64(12) {
		checkAnswers(t, Practice{Topic: AllTopics, Difficulty: Difficulties[seed%3], Seed: seed})
	}
}

// checkFair returns the number of a practice's questions, and fails if guessing would pay.
func checkFair(t *testing.T, p Practice) int {
	t.Helper()
	questions := p.questions()
	asked := map[string]bool{}
	answers := map[string][]string{}
	for _, q := range questions {
		asked[fmt.Sprint(q.index.Text(), slices.SortedFunc(slices.Values(q.patterns), engine.Range.Compare), q.window, q.wording)] = true
		answers[q.kind.heading] = append(answers[q.kind.heading], q.solution.answer)
	}
	if len(asked) != len(questions) {
		t.Errorf("%v has %d different questions of %d", p, len(asked), len(questions))
	}
	for kind, all := range answers {
		times := map[string]int{}
		for _, answer := range all {
			times[answer]++
		}
		if slices.Max(slices.Collect(maps.Values(times))) > (len(all)+1)/2 {
			t.Errorf("%v: %s can be guessed: %v", p, kind, times)
		}
	}
	return len(questions)
}

func TestNoQuestionComesTwiceAndNoAnswerIsRightForMostOfAKind(t *testing.T) {
	checkFair(t, Practice{Topic: DistinctTopic, Difficulty: Easy, Seed: 3})
	if n := checkFair(t, Practice{Topic: AllTopics, Difficulty: Easy, Seed: 5, Questions: MaxQuestions}); n != MaxQuestions {
		t.Errorf("%d questions", n)
	}
}

func TestAPracticeOnOnesOwnText(t *testing.T) {
	for _, p := range []Practice{
		{Text: "abracadabra", Topic: "count,distinct"},
		{Text: "mississippi", Topic: "grid,distinct,a2", Patterns: []string{"i", "issi", "s"}},
		{Text: "0110100110010110", Topic: "grid,events"},
		{Text: `{a}"\{a}"`, Topic: CountTopic},
	} {
		p.Difficulty = Normal
		if err := p.Check(); err != nil || checkFair(t, p) != 12 {
			t.Fatal(p, err, p.Shortfall())
		}
		checkAnswers(t, p)
	}
}

func TestATextThatGivesFewQuestionsSaysSo(t *testing.T) {
	p := Practice{Text: "abcd", Patterns: []string{"a"}, Topic: CountTopic, Difficulty: Normal}
	want := fmt.Sprintf("only %d of the 12 questions; no question of these kinds was found: Count,", checkFair(t, p))
	if !strings.Contains(p.Shortfall(), want) {
		t.Errorf("got %q, want %q", p.Shortfall(), want)
	}
}

func TestTheTopicsShareTheQuestions(t *testing.T) {
	for _, c := range []struct {
		topic     Topic
		questions int
		want      map[Topic]int
	}{
		{"report, grid", 5, map[Topic]int{GridTopic: 3, ReportTopic: 2}},
		{"probes,probes", 0, map[Topic]int{ProbesTopic: 12}},
		{"a2,all", 7, map[Topic]int{GridTopic: 1, CountTopic: 1, DistinctTopic: 1, EventsTopic: 1, A2Topic: 1, ReportTopic: 1, ProbesTopic: 1}},
		{AllTopics, 0, map[Topic]int{GridTopic: 6, CountTopic: 9, DistinctTopic: 3, EventsTopic: 3, A2Topic: 3, ReportTopic: 4, ProbesTopic: 2}},
	} {
		p := Practice{Topic: c.topic, Questions: c.questions, Difficulty: Normal}
		got := map[Topic]int{}
		for _, kind := range p.kinds() {
			got[kind.topic]++
		}
		if p.Check() != nil || !maps.Equal(got, c.want) {
			t.Errorf("%v: %v, want %v (%v)", p, got, c.want, p.Check())
		}
	}
}

func TestEqualPracticesAskTheSameQuestions(t *testing.T) {
	for _, text := range []string{"", "abaababaab"} {
		p := Practice{Topic: "grid,count,distinct", Difficulty: Easy, Seed: 7, Text: text}
		first := p.Lesson()
		if !reflect.DeepEqual(first, p.Lesson()) {
			t.Errorf("%v differs from itself", p)
		}
		p.Seed++
		if reflect.DeepEqual(first.pages, p.Lesson().pages) {
			t.Errorf("%v is the same as the seed before it", p)
		}
	}
}
