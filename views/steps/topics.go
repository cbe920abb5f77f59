// The table of topics.

package steps

import (
	"slices"

	"bass/engine"
)

type topic struct {
	name    string
	section string
	tell    func(*narrator)
	needs   engine.Tables
}

const forAdditions = engine.ForCountDistinct | engine.ForEvents

var topics = []topic{
	{name: "countdistinct", section: "4.1", tell: tellCountDistinct, needs: forAdditions | engine.ForReportDistinct},
	{name: "keypos", section: "4.2", tell: tellKeyPosition, needs: engine.ForKeyPosition},
	{name: "events", section: "4.2", tell: tellE, needs: engine.ForEvents},
	{name: "fevents", section: "4.3", tell: tellF, needs: engine.ForEvents},
	{name: "a2", section: "4.3", tell: tellA2, needs: forAdditions},
	{name: "count", section: "3.4", tell: tellCount},
	{name: "exists", section: "A.1", tell: tellExists},
	{name: "report", section: "A.1", tell: tellReport},
	{name: "reportdistinct", section: "A.2", tell: tellReportDistinct, needs: engine.ForReportDistinct},
	{name: "construction", section: "3.2–3.3", tell: tellConstruction},
	{name: "lcs", section: "A.3", tell: tellLCS},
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
