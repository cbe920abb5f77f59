// The table of topics.

package steps

import (
	"slices"

	"bass/engine"
)

type topic struct {
	name    string
	about   string
	section string
	tell    func(*narrator)
	needs   engine.Tables
}

const (
	forAdditions = engine.ForCountDistinct | engine.ForEvents
	forDistinct  = forAdditions | engine.ForReportDistinct
)

var topics = []topic{
	{name: "countdistinct", about: "A1 − A2", section: "4.1", tell: tellCountDistinct, needs: forDistinct},
	{name: "keypos", about: "the key position", section: "4.2", tell: tellKeyPosition, needs: engine.ForKeyPosition},
	{name: "events", about: "the events", section: "4.2", tell: tellE, needs: engine.ForEvents},
	{name: "fevents", about: "the next starts", section: "4.3", tell: tellF, needs: engine.ForEvents},
	{name: "a2", about: "the rectangles", section: "4.3", tell: tellA2, needs: forAdditions},
	{name: "count", about: "how Count works", section: "3.4", tell: tellCount},
	{name: "exists", about: "how Exists works", section: "A.1", tell: tellExists},
	{name: "report", about: "how Report works", section: "A.1", tell: tellReport},
	{name: "reportdistinct", about: "how they are listed", section: "A.2", tell: tellReportDistinct, needs: engine.ForReportDistinct},
	{name: "construction", about: "blocks and trees", section: "3.2–3.3", tell: tellConstruction},
	{name: "lcs", about: "how LCS works", section: "A.3", tell: tellLCS},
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
