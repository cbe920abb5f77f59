package steps

// These tests hold what captions say, and what pictures light, to the definitions on random small texts.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bass/engine"
	"bass/views/steps/internal/stage"
)

// facts works everything out from the strings alone.
type facts struct {
	text     string
	patterns []string
	l, r     int
}

func someFacts(rng *rand.Rand, longest int) facts {
	var f facts
	letters := 2 + rng.IntN(2)
	for range 2 + rng.IntN(longest-1) {
		f.text += string(rune('a' + rng.IntN(letters)))
	}
	n := len(f.text)
	for range rng.IntN(6) {
		l := 1 + rng.IntN(n)
		if p := f.at(l, min(n, l+rng.IntN(4))); !slices.Contains(f.patterns, p) {
			f.patterns = append(f.patterns, p)
		}
	}
	f.l = 1 + rng.IntN(1+n/2)
	f.r = n - rng.IntN(1+(n-f.l)/2)
	return f
}

func (f facts) subject(t *testing.T) Subject {
	s := subject(t, f.text, span(f.l, f.r))
	var cells []engine.Range
	for _, p := range f.patterns {
		l := 1 + strings.Index(f.text, p)
		cells = append(cells, span(l, l+len(p)-1))
	}
	s.Dict, _ = s.Dict.Index().Dictionary(cells)
	return s
}

func (f facts) at(l, r int) string { return f.text[l-1 : r] }

// starts lists where a string starts within [l,r].
func (f facts) starts(s string, l, r int) (starts []int) {
	for i := l; i+len(s)-1 <= r; i++ {
		if f.at(i, i+len(s)-1) == s {
			starts = append(starts, i)
		}
	}
	return starts
}

func (f facts) occurrences(s string) int { return len(f.starts(s, 1, len(f.text))) }

// dots lists the pattern cells within [l,r].
func (f facts) dots(l, r int) (cells []engine.Range) {
	for _, p := range f.patterns {
		for _, start := range f.starts(p, l, r) {
			cells = append(cells, span(start, start+len(p)-1))
		}
	}
	return cells
}

func (f facts) count(l, r int) int { return len(f.dots(l, r)) }

func (f facts) begins(s string) (n int) {
	for _, p := range f.patterns {
		if strings.HasPrefix(s, p) {
			n++
		}
	}
	return n
}

func (f facts) distinct(l int) (n int) {
	for _, p := range f.patterns {
		n += min(len(f.starts(p, l, f.r)), 1)
	}
	return n
}

func (f facts) pos(l int) int {
	pos := f.r
	for len(f.starts(f.at(pos, f.r), l, f.r)) > 1 {
		pos--
	}
	return pos
}

func (f facts) a1(l int) int {
	if l > f.r {
		return 0
	}
	return f.count(l, f.r) - f.count(f.pos(l)+1, f.r)
}

func (f facts) a2(l int) int { return f.a1(l) - f.distinct(l) }

func (f facts) ext(w engine.Range) engine.Range {
	often := f.occurrences(f.at(w.L, w.R))
	for w.L > 1 && f.occurrences(f.at(w.L-1, w.R)) == often {
		w.L--
	}
	for w.R < len(f.text) && f.occurrences(f.at(w.L, w.R+1)) == often {
		w.R++
	}
	return w
}

func (f facts) inBlock(w engine.Range) bool { return f.ext(w) == f.ext(span(f.l, f.r)) }

// split returns the column in which row r leaves the window's block.
func (f facts) split() int {
	column := f.l
	for column <= f.r && f.inBlock(span(column, f.r)) {
		column++
	}
	return column
}

// below counts the patterns under the block from a column up to the split.
func (f facts) below(from int) (n int) {
	for _, dot := range f.dots(from, f.r) {
		if dot.L < f.split() && !f.inBlock(dot) {
			n++
		}
	}
	return n
}

func (f facts) right() int  { return f.count(f.split(), f.r) }
func (f facts) inside() int { return f.count(f.l, f.r) - f.right() - f.below(f.l) }

// copyEnd returns where the suffix of a length that ends at r last ended before, or 0.
func (f facts) copyEnd(r, length int) int {
	earlier := f.starts(f.at(r-length+1, r), 1, r-1)
	if earlier == nil {
		return 0
	}
	return slices.Max(earlier) + length - 1
}

// nextStart returns where the string of a length from l starts next, or 0.
func (f facts) nextStart(l, length int) int {
	return append(f.starts(f.at(l, l+length-1), l+1, len(f.text)), 0)[0]
}

func (f facts) events(r int) int {
	n := 1
	for length := 2; length <= r; length++ {
		if f.copyEnd(r, length) != f.copyEnd(r, length-1) {
			n++
		}
	}
	return n
}

// changes counts those of the next start, and how many of them are forks.
func (f facts) changes() (changes, forks int) {
	n := len(f.text)
	for l := 1; l <= n; l++ {
		for length := 1; l+length <= n; length++ {
			if next := f.nextStart(l, length); next != f.nextStart(l, length+1) {
				changes++
				if next+length <= n {
					forks++
				}
			}
		}
	}
	return changes, forks
}

// A claim is a sentence of a step, with %v for each number or quoted string. said has what stands there.
type claim struct {
	topic, sentence string
	truth           func(f facts, step Step, said []string) []any
}

func number(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

func all(values ...any) []any { return values }

var claims = []claim{
	{"countdistinct", "reading %v letters and finding %v occ", func(f facts, _ Step, _ []string) []any { return all(f.r-f.l+1, f.count(f.l, f.r)) }},
	{"countdistinct", "this path has %v ●", func(f facts, _ Step, _ []string) []any { return all(f.a1(f.r)) }},
	{"countdistinct", "Its leaf adds %v", func(f facts, s Step, _ []string) []any { return all(f.a1(s.position) - f.a1(s.position+1)) }},
	{"countdistinct", "A1 grows by %v", func(f facts, s Step, _ []string) []any { return all(f.a1(s.position) - f.a1(s.position+1)) }},
	{"countdistinct", "so A1 stays", func(f facts, s Step, _ []string) []any {
		return slices.Repeat(all("a change"), f.a1(s.position)-f.a1(s.position+1))
	}},
	{"countdistinct", "A2, takes back %v", func(f facts, s Step, _ []string) []any { return all(f.a2(s.position) - f.a2(s.position+1)) }},
	{"countdistinct", "gives A1 = %v", func(f facts, _ Step, _ []string) []any { return all(f.a1(f.l)) }},
	{"countdistinct", "A2 = %v takes them back, which leaves %v", func(f facts, _ Step, _ []string) []any { return all(f.a2(f.l), f.distinct(f.l)) }},
	{"countdistinct", "only once starts at %v", func(f facts, _ Step, _ []string) []any { return all(f.pos(f.l)) }},
	{"countdistinct", "A1 is the %v ●", func(f facts, _ Step, _ []string) []any { return all(f.a1(f.l)) }},
	{"countdistinct", "The whole triangle has %v", func(f facts, _ Step, _ []string) []any { return all(f.count(f.l, f.r)) }},
	{"countdistinct", "that of “%v”. A second Count finds its %v ●. Take them from the %v, and A1 = %v", func(f facts, _ Step, _ []string) []any {
		return all(f.at(f.pos(f.l)+1, f.r), f.count(f.pos(f.l)+1, f.r), f.count(f.l, f.r), f.a1(f.l))
	}},
	{"countdistinct", "Its weight is the %v pattern", func(f facts, s Step, _ []string) []any {
		return all(f.begins(regexp.MustCompile(`“(\w+)”`).FindStringSubmatch(s.Caption)[1]))
	}},
	{"countdistinct", "A2 = %v is the sum", func(f facts, _ Step, _ []string) []any { return all(f.a2(f.l)) }},
	{"countdistinct", "holds %v − %v = %v different", func(f facts, _ Step, _ []string) []any { return all(f.a1(f.l), f.a2(f.l), f.distinct(f.l)) }},

	{"keypos", "happens at “%v”, which starts at %v", func(f facts, _ Step, _ []string) []any { return all(f.at(f.pos(f.l), f.r), f.pos(f.l)) }},
	{"keypos", "These %v lines make %v event", func(f facts, _ Step, _ []string) []any { return all(f.r, f.events(f.r)) }},
	{"keypos", "lengths %v to %v all end at %v", func(f facts, _ Step, said []string) []any {
		return all(said[0], said[1], max(f.copyEnd(f.r, number(said[0])), f.copyEnd(f.r, number(said[1]))))
	}},
	{"keypos", "longest suffix, “%v”, starts at %v, %v the window", func(f facts, _ Step, said []string) []any {
		start := f.copyEnd(f.r, len(said[0])) - len(said[0]) + 1
		return all(f.at(f.r-len(said[0])+1, f.r), start, map[bool]string{true: "inside", false: "before"}[start >= f.l])
	}},
	{"keypos", "Its copies end at %v and the window starts at %v, so a copy of up to %v letter", func(f facts, _ Step, _ []string) []any {
		end := f.copyEnd(f.r, f.r-f.pos(f.l)+1)
		return all(end, f.l, end-f.l+1)
	}},
	{"keypos", "the length is %v", func(f facts, _ Step, _ []string) []any { return all(f.r - f.pos(f.l) + 1) }},
	{"keypos", "is “%v”, and it starts at %v", func(f facts, _ Step, _ []string) []any { return all(f.at(f.pos(f.l), f.r), f.pos(f.l)) }},

	{"events", "r = %v: E_%v has «%v event", func(f facts, s Step, _ []string) []any { return all(s.position, s.position, f.events(s.position)) }},
	{"events", "So %v events stand for %v cells", func(f facts, _ Step, _ []string) []any {
		sum := 0
		for r := 1; r <= f.r; r++ {
			sum += f.events(r)
		}
		return all(sum, f.r*(f.r+1)/2)
	}},
	{"a2", "suffix from %v, and note where each of its beginnings starts next. “%v” starts again at %v", func(f facts, _ Step, said []string) []any {
		return all(said[0], said[1], f.nextStart(number(said[0]), len(said[1])))
	}},
	{"a2", "This text has %v changes and %v rectangle", func(f facts, _ Step, _ []string) []any { return all(f.changes()) }},

	{"count", "You would find %v", func(f facts, _ Step, _ []string) []any { return all(f.count(f.l, f.r)) }},
	{"count", "we want its %v ●", func(f facts, _ Step, _ []string) []any { return all(f.count(f.l, f.r)) }},
	{"count", "smaller triangle, that of “%v”", func(f facts, _ Step, _ []string) []any { return all(f.at(f.split(), f.r)) }},
	{"count", "This one is %v", func(f facts, _ Step, _ []string) []any { return all(f.right()) }},
	{"count", "Up to column %v the sum is %v", func(f facts, _ Step, _ []string) []any { return all(f.split()-1, f.below(f.ext(span(f.l, f.r)).L)) }},
	{"count", "Take away the %v before column %v", func(f facts, _ Step, _ []string) []any {
		return all(f.below(f.ext(span(f.l, f.r)).L)-f.below(f.l), f.l)
	}},
	{"count", "range counting finds the %v", func(f facts, _ Step, _ []string) []any { return all(f.inside()) }},
	{"count", "window holds %v occ", func(f facts, _ Step, _ []string) []any { return all(f.count(f.l, f.r)) }},
	{"exists", "%v ● to the right of it, and %v below", func(f facts, _ Step, _ []string) []any { return all(f.right(), f.below(f.l)) }},
	{"report", "window holds %v occ", func(f facts, _ Step, _ []string) []any { return all(f.count(f.l, f.r)) }},
	{"report", "row %v: «%v occ", func(f facts, s Step, _ []string) []any {
		return all(s.position, f.count(f.l, s.position)-f.count(f.l, s.position-1))
	}},
	{"report", "rows skipped: «%v» of %v", func(f facts, _ Step, _ []string) []any {
		empty := 0
		for row := f.l; row <= f.r; row++ {
			empty += 1 - min(f.count(f.l, row)-f.count(f.l, row-1), 1)
		}
		return all(empty, f.r-f.l+1)
	}},
	{"reportdistinct", "Listing all %v ●", func(f facts, _ Step, _ []string) []any { return all(f.count(f.l, f.r)) }},
	{"reportdistinct", "window holds %v different", func(f facts, _ Step, _ []string) []any { return all(f.distinct(f.l)) }},
	{"construction", "It occurs %v times", func(f facts, _ Step, _ []string) []any { return all(f.occurrences(f.at(f.l, f.r))) }},
	{"construction", "It grows to “%v”", func(f facts, _ Step, _ []string) []any {
		ext := f.ext(span(f.l, f.r))
		return all(f.at(ext.L, ext.R))
	}},
}

func TestWhatCaptionsSayIsTrue(t *testing.T) {
	t.Parallel()
	sentences := make([]*regexp.Regexp, len(claims))
	for i, c := range claims {
		sentences[i] = regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(c.sentence), "%v", `(\w+)`))
	}
	met := make([]bool, len(claims))
	rng := rand.New(rand.NewPCG(11, 12))
	for range 200 {
		f := someFacts(rng, shortWindow)
		s := f.subject(t)
		stories := map[string]Story{}
		for _, topic := range Topics {
			stories[topic] = Tell(topic, s)
		}
		for i, c := range claims {
			for _, step := range stories[c.topic].Steps {
				if said := sentences[i].FindStringSubmatch(step.Caption + " " + step.Formula()); said != nil {
					met[i] = true
					if want := fmt.Sprintf(c.sentence, c.truth(f, step, said[1:])...); said[0] != want {
						t.Fatalf("%+v, %s %s says %q, want %q", f, c.topic, step.Name, said[0], want)
					}
				}
			}
		}
	}
	for i, c := range claims {
		if !met[i] {
			t.Errorf("%s never says %q", c.topic, c.sentence)
		}
	}
}

func TestExistsLightsTheLowestPatternOfTheBlock(t *testing.T) {
	rng := rand.New(rand.NewPCG(13, 14))
	checked := 0
	for range 400 {
		f := someFacts(rng, shortWindow)
		story := Tell("exists", f.subject(t))
		for _, i := range story.named("lowest", len(story.Steps)) {
			dots := slices.DeleteFunc(f.dots(f.l, len(f.text)), func(dot engine.Range) bool { return !f.inBlock(dot) })
			var lit []engine.Range
			for _, dot := range f.dots(f.l, len(f.text)) {
				if story.Steps[i].scene.Pictures[0].(stage.Grid).Cell(dot).Role == stage.Current {
					lit = append(lit, dot)
				}
			}
			if len(lit) != min(len(dots), 1) {
				t.Fatalf("%+v lights %v of %v", f, lit, dots)
			}
			for _, dot := range dots {
				checked++
				if dot.R < lit[0].R || !slices.Contains(dots, lit[0]) {
					t.Fatalf("%+v lights %v, which is not the lowest of %v", f, lit, dots)
				}
			}
		}
	}
	if checked == 0 {
		t.Error("no block had a pattern")
	}
}

func TestALongWindowsTrieHasTheSuffixesThatChangeTheTotals(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 16))
	for range 150 {
		f := someFacts(rng, 50)
		if f.r-f.l < shortWindow {
			continue
		}
		var want []int
		for start := f.r; start >= f.l && len(want) < walked; start-- {
			if f.a1(start) != f.a1(start+1) || f.a2(start) != f.a2(start+1) {
				want = append(want, start)
			}
		}
		n := newNarrator(f.subject(t))
		if got := n.changingStarts(); want != nil && !slices.Equal(got, want) {
			t.Fatalf("%+v shows the suffixes from %v, want %v", f, got, want)
		}
		nodes := n.newSparseTrie(want).descendants()
		for _, start := range want {
			a1, a2 := 0, 0
			for _, node := range nodes {
				if branches := node.branches(start); node.cell.L >= start && branches == 0 {
					a1 += node.patterns
				} else if branches > 0 {
					a2 += (branches - 1) * node.patterns
				}
			}
			if a1 != f.a1(start) || a2 != f.a2(start) {
				t.Fatalf("%+v: the trie from %d shows A1 = %d and A2 = %d", f, start, a1, a2)
			}
		}
	}
}

func TestTheValuesBesideThePseudocodeAreTrue(t *testing.T) {
	rng := rand.New(rand.NewPCG(17, 18))
	for range 150 {
		f := someFacts(rng, shortWindow)
		length := f.r - f.pos(f.l) + 1
		s := f.subject(t)
		for topic, want := range map[string]map[int]int{
			"countdistinct": {1: f.pos(f.l), 2: f.a1(f.l), 3: f.a2(f.l), 4: f.distinct(f.l)},
			"keypos":        {3: f.copyEnd(f.r, length) - f.l + 1, 4: length, 5: f.pos(f.l)},
			"count":         {2: f.right(), 3: f.below(f.l), 4: f.inside(), 5: f.count(f.l, f.r)},
		} {
			story := Tell(topic, s)
			lines := story.Steps[len(story.Steps)-1].scene.Code.Lines
			for line, value := range want {
				if got := strings.Fields(lines[line-1].Value); got[len(got)-1] != integer(value) {
					t.Fatalf("%+v: %q has the value %v, want %d", f, lines[line-1].Text, got, value)
				}
			}
		}
	}
}
