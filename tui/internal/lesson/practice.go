// A practice is a lesson of questions that is written on the spot, from a topic, a difficulty and a seed.

package lesson

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"bass/tui/internal/notice"
)

// A Topic is what a practice asks about.
type Topic string

// The topics.
const (
	AllTopics     Topic = "all"
	GridTopic     Topic = "grid"
	CountTopic    Topic = "count"
	DistinctTopic Topic = "distinct"
	EventsTopic   Topic = "events"
	A2Topic       Topic = "a2"
	ReportTopic   Topic = "report"
	ProbesTopic   Topic = "probes"
)

// Topics are in the order in which a practice asks about them.
var Topics = []Topic{AllTopics, GridTopic, CountTopic, DistinctTopic, EventsTopic, A2Topic, ReportTopic, ProbesTopic}

// About says what the topic's questions are on.
func (t Topic) About() string {
	return map[Topic]string{
		AllTopics:     "every topic, one after another",
		GridTopic:     "ext, and a class's blocks",
		CountTopic:    "Count, its three regions, and Exists",
		DistinctTopic: "CountDistinct, the key position and A1",
		EventsTopic:   "the sets E_r",
		A2Topic:       "the sets F_l, their rectangles, and A2",
		ReportTopic:   "Report, and the sets S1 and S2 of ReportDistinct",
		ProbesTopic:   "the binary search for the key position",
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

// About says what the difficulty means.
func (d Difficulty) About() string {
	return fmt.Sprintf("texts of up to %d letters", sizes[d].longest)
}

// MaxQuestions is the most questions that a practice may have.
const MaxQuestions = 200

// A Practice names a set of questions: equal values give the same ones.
type Practice struct {
	Topic      Topic // or several, parted by commas
	Difficulty Difficulty
	Seed       uint64
	Questions  int // how many; 0 is 30 on all topics, and 12 otherwise

	Text     string   // to ask about; "" for random texts
	Patterns []string // of that text; nil for random ones
}

// NewPractice returns the usual practice, with a new seed that is short enough to read out.
func NewPractice() Practice {
	return Practice{Topic: AllTopics, Difficulty: Normal, Seed: 1000 + rand.Uint64N(9000)}
}

// Check returns an error if a topic or the difficulty is not known, or the text gives no question.
func (p Practice) Check() error {
	for _, topic := range p.namedTopics() {
		if err := among("topic", topic, Topics); err != nil {
			return err
		}
	}
	if err := among("difficulty", p.Difficulty, Difficulties); err != nil || p.Text == "" {
		return err
	}
	return p.checkOwnText()
}

func (p Practice) namedTopics() []Topic {
	var topics []Topic
	for name := range strings.SplitSeq(string(p.Topic), ",") {
		topics = append(topics, Topic(strings.TrimSpace(name)))
	}
	return topics
}

// among returns an error unless a value is one of those known.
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
func (p Practice) Lesson() Lesson { return p.lessonOf(p.questions()) }

func (p Practice) lessonOf(questions []question) Lesson {
	var script strings.Builder
	for _, q := range questions {
		fmt.Fprintf(&script, "## %s\nclear\nsettext %q plain\nview grid\n", q.kind.heading, string(q.index.Text()))
		for _, pattern := range q.patterns {
			fmt.Fprintf(&script, "add %d %d\n", pattern.L, pattern.R)
		}
		fmt.Fprintf(&script, "window %d %d\nask %q %s\n", q.window.L, q.window.R, q.wording, q.command)
	}
	l := Parse("Practice", script.String(), "")
	for i, q := range questions {
		l.pages[i].solution = q.solution
	}
	l.Setting = fmt.Sprintf("%s, %s, seed %d", p.Topic, p.Difficulty, p.Seed)
	if p.Questions > 0 {
		l.Setting += fmt.Sprintf(", %d questions", p.Questions)
	}
	return l
}

// topics returns the topics that are asked about, in their usual order.
func (p Practice) topics() []Topic {
	named := p.namedTopics()
	return slices.DeleteFunc(slices.Clone(Topics[1:]), func(t Topic) bool {
		return !slices.Contains(named, t) && !slices.Contains(named, AllTopics)
	})
}

// kinds returns the kind of each question. The topics get equal shares, and each goes round its kinds.
func (p Practice) kinds() []questionKind {
	if slices.Contains(p.namedTopics(), AllTopics) && p.Questions == 0 {
		return append(p.goRound(24, GridTopic, CountTopic, DistinctTopic, EventsTopic, A2Topic),
			p.goRound(6, ReportTopic, ProbesTopic)...)
	}
	topics := p.topics()
	total := cmp.Or(p.Questions, 12)
	var kinds []questionKind
	for i, topic := range topics {
		share := total / len(topics)
		if i < total%len(topics) {
			share++
		}
		kinds = append(kinds, p.goRound(share, topic)...)
	}
	return kinds
}

// kindsOf returns the kinds of some topics that suit the difficulty.
func (p Practice) kindsOf(topics ...Topic) []questionKind {
	return slices.DeleteFunc(slices.Clone(questionKinds), func(k questionKind) bool {
		return !slices.Contains(topics, k.topic) || k.writtenOut && p.Difficulty == Easy
	})
}

// goRound returns a number of the kinds of some topics, starting again when it has had them all.
func (p Practice) goRound(number int, topics ...Topic) []questionKind {
	available := p.kindsOf(topics...)
	kinds := make([]questionKind, number)
	for i := range kinds {
		kinds[i] = available[i%len(available)]
	}
	return kinds
}
