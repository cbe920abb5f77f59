// Package explanation connects a workspace to the step views. It makes the story of a topic, keeps
// the view on the same step while the window moves, and chooses an example that is worth explaining.
package explanation

import (
	"context"

	"bass/engine"
	"bass/tui/internal/picture"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

// Story builds the tables that a topic needs, and explains it for the window.
func Story(ctx context.Context, ws *workspace.State, topic workspace.Topic, progress engine.Progress) (steps.Story, error) {
	subject := picture.Steps(ws)
	if topic == workspace.LCSTopic {
		quick, err := ws.LCSIndex(ctx, progress)
		if err != nil {
			return steps.Story{}, err
		}
		subject.Answer = quick.LCS(ws.Window)
		subject.Pair, err = ws.Pair(ctx, progress)
		if err != nil {
			return steps.Story{}, err
		}
	}
	if err := ws.Prepare(ctx, steps.Needs(string(topic)), progress); err != nil {
		return steps.Story{}, err
	}
	return tell(ws, topic, subject), nil
}

func tell(ws *workspace.State, topic workspace.Topic, subject steps.Subject) steps.Story {
	key := workspace.StoryKey{Topic: topic, Dict: subject.Dict, Pair: subject.Pair, Window: subject.Window}
	return ws.Story(key, func() steps.Story { return steps.Tell(string(topic), subject) })
}

// ReadyStory is Story for a caller that cannot wait. It reports false if a table would have to be
// built, and always for "lcs", which needs those of S.
func ReadyStory(ws *workspace.State, topic workspace.Topic) (steps.Story, bool) {
	if ws.Dict == nil || topic == workspace.LCSTopic || !ws.Dict.Ready(steps.Needs(string(topic))) {
		return steps.Story{}, false
	}
	return tell(ws, topic, picture.Steps(ws)), true
}

// KeepStep is called after the window has moved from an earlier one. If an explanation is open, it
// goes to the step that tells the same for the new window. It builds no table, so it takes no time.
// The steps of "lcs" keep their number, as they hardly differ between windows.
func KeepStep(ws *workspace.Workspace, earlier engine.Range) {
	view := &ws.View
	if view.Tab != workspace.StepsTab || view.Step <= 1 || earlier == ws.Window {
		return
	}
	old := ws.State
	old.Window = earlier
	before, ready := ReadyStory(&old, view.Topic) // It is the last one told, so it comes first.
	if !ready {
		return
	}
	now, _ := ReadyStory(&ws.State, view.Topic)
	view.Step = 1 + now.Matching(before, min(view.Step, len(before.Steps))-1)
}
