// The table of topics.

package steps

import (
	"slices"

	"bass/engine"
)

type topic struct {
	name    string
	about   string
	answers string
	section string
	tell    func(*narrator)
	needs   engine.Tables
	ofText  bool // the patterns play no part
}

const (
	forAdditions = engine.ForCountDistinct | engine.ForEvents
	forDistinct  = forAdditions | engine.ForReportDistinct
)

var topics = []topic{
	{name: "countdistinct", about: "A1 − A2", section: "4.1", tell: tellCountDistinct, needs: forDistinct,
		answers: "How many different patterns occur in the window?"},
	{name: "keypos", about: "the key position", section: "4.2", tell: tellKeyPosition, ofText: true, needs: engine.ForKeyPosition,
		answers: "Which is its shortest suffix that occurs in it only once?"},
	{name: "events", about: "the events", section: "4.2", tell: tellE, ofText: true, needs: engine.ForEvents,
		answers: "Where did each suffix last end, and how is that stored?"},
	{name: "fevents", about: "the next starts", section: "4.3", tell: tellF, ofText: true, needs: engine.ForEvents,
		answers: "Where does each prefix start next? The same, mirrored."},
	{name: "a2", about: "the rectangles", section: "4.3", tell: tellA2, needs: forAdditions,
		answers: "How much does CountDistinct take back, and why?"},
	{name: "count", about: "how Count works", section: "3.4", tell: tellCount,
		answers: "How often do patterns occur in the window?"},
	{name: "exists", about: "how Exists works", section: "A.1", tell: tellExists,
		answers: "Does any pattern occur in it?"},
	{name: "report", about: "how Report works", section: "A.1", tell: tellReport,
		answers: "Where do patterns occur in it?"},
	{name: "reportdistinct", about: "how they are listed", section: "A.2", tell: tellReportDistinct, needs: engine.ForReportDistinct,
		answers: "Which different patterns occur in it?"},
	{name: "construction", about: "blocks and trees", section: "3.2–3.3", tell: tellConstruction, ofText: true,
		answers: "What is a block, and how do all fit in O(n) space?"},
	{name: "lcs", about: "how LCS works", section: "A.3", tell: tellLCS, ofText: true,
		answers: "What is the longest string shared with a second text?"},
}

// Topics lists what can be explained.
var Topics = topicNames()

func topicNames() []string {
	var names []string
	for _, t := range topics {
		names = append(names, t.name)
	}
	return names
}

// topicNamed returns the zero topic for an unknown name.
func topicNamed(name string) topic {
	i := slices.IndexFunc(topics, func(t topic) bool { return t.name == name })
	if i < 0 {
		return topic{}
	}
	return topics[i]
}

// About says in a few words what a topic explains, as in "the key position".
func About(topic string) string { return topicNamed(topic).about }

// Answers returns the question that a topic answers.
func Answers(topic string) string { return topicNamed(topic).answers }

// UsesPatterns reports whether a topic is about the dictionary, and not about the text alone.
func UsesPatterns(topic string) bool { return !topicNamed(topic).ofText }

// Needs returns the tables that Tell would otherwise build on the spot.
func Needs(topic string) engine.Tables {
	return topicNamed(topic).needs | engine.ForReport | engine.ForOccurrences
}

// Tell explains one of Topics for a valid window.
func Tell(topic string, s Subject) Story {
	chosen := topicNamed(topic)
	n := newNarrator(s)
	n.story.Section = chosen.section
	n.story.setting = n.setting
	chosen.tell(n)
	return n.story
}
