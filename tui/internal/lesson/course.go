// Playing a whole lesson, and keeping the score.

package lesson

import (
	"context"
	"fmt"

	"bass/tui/console"
	"bass/tui/internal/workspace"
)

// A Course is a lesson being played. Each page starts from the stage that the page
// before it left, so the learner can wander off and come back.
type Course struct {
	Lesson
	Outside  workspace.Workspace // what the learner had before
	Verdicts map[int]Verdict     // by page
	stages   []Stage             // of the pages reached so far
}

// Begin returns a course at its start.
func (l Lesson) Begin(outside workspace.Workspace) *Course {
	return &Course{Lesson: l, Outside: outside, Verdicts: map[int]Verdict{}}
}

// Reach plays the pages up to one, counted from 0. It must not be called concurrently.
func (c *Course) Reach(ctx context.Context, page int, env console.Env) (Stage, error) {
	for len(c.stages) <= page {
		ws := c.Outside
		if len(c.stages) > 0 {
			ws = c.stages[len(c.stages)-1].Workspace
		}
		stage := c.play(ctx, len(c.stages), ws, env)
		if ctx.Err() != nil {
			return Stage{}, ctx.Err()
		}
		c.stages = append(c.stages, stage)
	}
	return c.stages[page], nil
}

// Score says how many of the questions that were answered or shown were guessed right, or
// returns "" if there was no guess at all.
func (c *Course) Score() string {
	var guessed, right int
	for _, verdict := range c.Verdicts {
		if verdict.Guessed {
			guessed++
		}
		if verdict.Right {
			right++
		}
	}
	if guessed == 0 {
		return ""
	}
	return fmt.Sprintf("%d of %d right", right, len(c.Verdicts))
}
