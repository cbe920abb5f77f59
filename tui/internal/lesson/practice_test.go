package lesson

import (
	"cmp"
	"fmt"
	"reflect"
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

func TestPracticeAgreesWithTheDefinitionsAndNeverAnswersZero(t *testing.T) {
	answers := map[string]map[string]int{}
	for seed := range uint64(45) {
		p := Practice{Topic: AllTopics, Difficulty: Difficulties[seed%3], Seed: seed}
		course := p.Lesson().Begin(abbab(t))
		for page := range course.Len() {
			stage, err := course.Reach(t.Context(), page, console.Env{})
			if err != nil || stage.Errors != nil {
				t.Fatal(p, err, stage.Errors)
			}
			ws, heading := &stage.Workspace, course.Heading(page)
			b := board{text: ws.Spell(ws.Whole()), Range: ws.Window}
			for pattern := range ws.Dict.Patterns(0) {
				b.patterns = append(b.patterns, ws.Spell(pattern))
			}
			want := b.answer(heading, stage.Question)
			if want == "0" || !stage.Accepts(want) || stage.Expects(want) != "" {
				t.Fatalf("%v, on %v: %s The answer is %s, by definition %s", p, b, stage.Question, stage.Answer, want)
			}
			if answers[heading] == nil {
				answers[heading] = map[string]int{}
			}
			answers[heading][want]++
		}
	}
	for _, kind := range questionKinds {
		most, all := 0, 0
		for _, times := range answers[kind.heading] {
			most, all = max(most, times), all+times
		}
		if all == 0 || most > all*4/5 {
			t.Errorf("%s can be answered without looking: %v", kind.heading, answers[kind.heading])
		}
	}
}

func TestTheTopicsShareTheQuestions(t *testing.T) {
	for p, want := range map[Practice]map[Topic]int{
		{Topic: "report, grid", Questions: 5}: {GridTopic: 3, ReportTopic: 2},
		{Topic: "probes,probes"}:              {ProbesTopic: 12},
		{Topic: "a2,all", Questions: 7}:       {GridTopic: 1, CountTopic: 1, DistinctTopic: 1, EventsTopic: 1, A2Topic: 1, ReportTopic: 1, ProbesTopic: 1},
		{Topic: AllTopics}:                    {GridTopic: 6, CountTopic: 9, DistinctTopic: 3, EventsTopic: 3, A2Topic: 3, ReportTopic: 4, ProbesTopic: 2},
	} {
		p.Difficulty = Normal
		got := map[Topic]int{}
		for _, q := range p.questions() {
			got[q.kind.topic]++
		}
		if p.Check() != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%v: %v, want %v (%v)", p, got, want, p.Check())
		}
	}
}

func TestEqualPracticesAskTheSameQuestions(t *testing.T) {
	for _, topic := range Topics {
		for _, difficulty := range Difficulties {
			p := Practice{Topic: topic, Difficulty: difficulty, Seed: 7}
			first := p.Lesson()
			if !reflect.DeepEqual(first, p.Lesson()) {
				t.Errorf("%v differs from itself", p)
			}
			for _, q := range p.questions() {
				if topic != AllTopics && q.kind.topic != topic {
					t.Errorf("%v asks about %s", p, q.kind.heading)
				}
			}
			p.Seed++
			if reflect.DeepEqual(first.pages, p.Lesson().pages) {
				t.Errorf("%v is the same as the seed before it", p)
			}
		}
	}
}
