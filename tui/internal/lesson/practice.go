// Practice is a lesson that is written on the spot. Texts are drawn at random until one suits
// the question, so that the thing that is asked about does happen.

package lesson

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"bass/engine"
	"bass/tui/internal/notice"
)

// A Topic is what a practice asks about. Each but AllTopics is the name of the lesson on it.
type Topic string

// The topics.
const (
	AllTopics     Topic = "all"
	GridTopic     Topic = "grid"
	CountTopic    Topic = "count"
	DistinctTopic Topic = "distinct"
	EventsTopic   Topic = "events"
	A2Topic       Topic = "a2"
)

// Topics are in the order of the course.
var Topics = []Topic{AllTopics, GridTopic, CountTopic, DistinctTopic, EventsTopic, A2Topic}

// About says what the topic's questions are on.
func (t Topic) About() string {
	return map[Topic]string{
		AllTopics:     "every topic, in the order of the course",
		GridTopic:     "ext, and a class's blocks",
		CountTopic:    "Count, its three regions, and Exists",
		DistinctTopic: "CountDistinct, the key position and A1",
		EventsTopic:   "the sets E_r",
		A2Topic:       "the sets F_l, their additions, and A2",
	}[t]
}

// A Difficulty sets the size of the texts, and how much a question asks for.
type Difficulty string

// The difficulties.
const (
	Easy   Difficulty = "easy"
	Normal Difficulty = "normal"
	Hard   Difficulty = "hard"
)

// Difficulties are in rising order.
var Difficulties = []Difficulty{Easy, Normal, Hard}

// A size fits the grid and the dictionary on a screen of 80×24.
type size struct{ shortest, longest, patterns int }

var sizes = map[Difficulty]size{
	Easy:   {shortest: 6, longest: 6, patterns: 2},
	Normal: {shortest: 7, longest: 8, patterns: 3},
	Hard:   {shortest: 9, longest: 10, patterns: 4},
}

// About says what the difficulty means.
func (d Difficulty) About() string {
	return fmt.Sprintf("texts of up to %d letters", sizes[d].longest)
}

// A Practice names a set of questions: equal values give the same ones.
type Practice struct {
	Topic      Topic
	Difficulty Difficulty
	Seed       uint64
}

// NewPractice returns the usual practice, with a new seed that is short enough to read out.
func NewPractice() Practice {
	return Practice{Topic: AllTopics, Difficulty: Normal, Seed: 1000 + rand.Uint64N(9000)}
}

// Check returns an error if the topic or the difficulty is not known.
func (p Practice) Check() error {
	return cmp.Or(among("topic", p.Topic, Topics), among("difficulty", p.Difficulty, Difficulties))
}

func among[T ~string](what string, value T, known []T) error {
	if slices.Contains(known, value) {
		return nil
	}
	return fmt.Errorf("unknown %s %s: choose %s", what, notice.Excerpt(string(value)), notice.Alternatives(Names(known)))
}

// Names spells topics or difficulties.
func Names[T ~string](values []T) (names []string) {
	for _, value := range values {
		names = append(names, string(value))
	}
	return names
}

// Lesson returns the questions of a practice that passes Check.
func (p Practice) Lesson() Lesson {
	var script strings.Builder
	for _, q := range p.questions() {
		fmt.Fprintf(&script, "## %s\nclear\nsettext %q plain\nview grid\n", q.kind.heading, string(q.index.Text()))
		for _, pattern := range q.patterns {
			fmt.Fprintf(&script, "add %d %d\n", pattern.L, pattern.R)
		}
		fmt.Fprintf(&script, "window %d %d\nask %q %s\n", q.window.L, q.window.R, q.wording, q.command)
	}
	l := Parse("Practice", script.String(), "")
	l.Setting = fmt.Sprintf("%s, %s, seed %d", p.Topic, p.Difficulty, p.Seed)
	return l
}

// questions returns 24 on all topics or 12 on one, each on a text of its own.
func (p Practice) questions() (questions []question) {
	kinds := slices.DeleteFunc(slices.Clone(questionKinds), func(k questionKind) bool {
		return p.Topic != AllTopics && k.topic != p.Topic || k.writtenOut && p.Difficulty == Easy
	})
	rounds := 12
	if p.Topic == AllTopics {
		rounds = 24
	}
	source, used := dice{rand.NewPCG(p.Seed, 1)}, map[string]bool{}
	for round := range rounds {
		kind := kinds[round%len(kinds)]
		for tries := 0; len(questions) == round; tries++ {
			q := draw(source, sizes[p.Difficulty])
			if q.kind = kind; kind.topic == GridTopic || kind.topic == EventsTopic {
				q.patterns = nil // they play no part, and their counts could give an answer away
			}
			// A new text is only preferred, since few short ones suit some questions.
			if text := string(q.index.Text()); (!used[text] || tries > 1000) && kind.pose(&q) {
				questions, used[text] = append(questions, q), true
			}
		}
	}
	return questions
}

// dice use the generator's raw output, which is the same in every Go release.
type dice struct{ *rand.PCG }

func (d dice) between(low, high int) int { return low + int(d.Uint64()%uint64(high-low+1)) }

func (d dice) piece(n, shortest, longest int) engine.Range {
	length := d.between(shortest, longest)
	l := d.between(1, n-length+1)
	return engine.Range{L: l, R: l + length - 1}
}

// draw returns a text with different patterns and a window, of which nothing is asked yet.
func draw(d dice, s size) question {
	letters, text := []rune("abc")[:d.between(2, 3)], make([]rune, d.between(s.shortest, s.longest))
	for i := range text {
		text[i] = letters[d.between(0, len(letters)-1)]
	}
	q := question{dice: d, index: built(engine.New(text)), window: d.piece(len(text), 2, len(text))}
	for len(q.patterns) < s.patterns {
		if pattern := q.index.First(d.piece(len(text), 1, s.patterns)); !slices.Contains(q.patterns, pattern) {
			q.patterns = append(q.patterns, pattern)
		}
	}
	q.dict = built(q.index.Dictionary(q.patterns))
	return q
}

// built unwraps what is built on a few letters, which fails only through a bug.
func built[T engine.Index | engine.Dictionary](value *T, err error) *T {
	if err != nil {
		panic(err)
	}
	return value
}
