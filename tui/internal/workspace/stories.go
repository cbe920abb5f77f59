// A command, the keeping of the step and the Steps pane all ask for the same story. It is told once.

package workspace

import (
	"cmp"
	"sync"

	"bass/engine"
	"bass/views/steps"
)

// A StoryKey holds all that a story about one text depends on.
type StoryKey struct {
	Topic  Topic
	Dict   *engine.Dictionary
	Pair   *engine.Pair
	Window engine.Range
}

// lastStory is shared by all the copies of a workspace with one text.
type lastStory struct {
	lock  sync.Mutex
	key   StoryKey
	story steps.Story
}

// Story returns the last story if it has this key, and otherwise calls tell.
func (ws *State) Story(key StoryKey, tell func() steps.Story) steps.Story {
	last := cmp.Or(ws.lastStory, new(lastStory))
	last.lock.Lock()
	defer last.lock.Unlock()
	if last.key != key {
		last.story = tell()
		last.key = key
	}
	return last.story
}
