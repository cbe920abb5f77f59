package steps

import "bass/engine"

// Topics lists what can be explained.
var Topics = []string{
	"countdistinct", "keypos", "events", "fevents", "a2",
	"count", "exists", "report", "reportdistinct", "construction", "lcs",
}

const forAdditions = engine.ForCountDistinct | engine.ForEvents

var topics = map[string]struct {
	tell  func(*narrator)
	needs engine.Tables
}{
	"countdistinct":  {tell: tellCountDistinct, needs: forAdditions | engine.ForReportDistinct},
	"keypos":         {tell: tellKeyPosition, needs: engine.ForKeyPosition},
	"events":         {tell: tellE, needs: engine.ForEvents},
	"fevents":        {tell: tellF, needs: engine.ForEvents},
	"a2":             {tell: tellA2, needs: forAdditions},
	"count":          {tell: tellCount},
	"exists":         {tell: tellExists},
	"report":         {tell: tellReport},
	"reportdistinct": {tell: tellReportDistinct, needs: engine.ForReportDistinct},
	"construction":   {tell: tellConstruction},
	"lcs":            {tell: tellLCS},
}

// Needs returns the tables that Tell would otherwise build on the spot.
func Needs(topic string) engine.Tables {
	return topics[topic].needs | engine.ForReport | engine.ForOccurrences
}

// Tell explains one of Topics for a valid window.
func Tell(topic string, s Subject) Story {
	n := newNarrator(s)
	topics[topic].tell(n)
	n.story.setting = n.setting
	return n.story
}
