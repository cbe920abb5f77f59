// A lesson on paper: each page with its caption and its pictures, and the answers apart.

package lesson

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"bass/tui/console"
	"bass/tui/internal/explanation"
	"bass/tui/internal/handout"
	"bass/tui/internal/workspace"
)

// Handout returns the lesson as an HTML page. A line that fails is shown on its page, as it is on
// the screen, and is among the mistakes.
func (l Lesson) Handout(ctx context.Context) (html []byte, mistakes []error, err error) {
	stages, err := l.playAll(ctx)
	if err != nil {
		return nil, nil, err
	}
	page := handout.Page{Title: l.Title, Layout: handout.Notes}
	if facts := l.Facts.String(); facts != "" {
		page.Intro = []string{facts}
	}
	for i, stage := range stages {
		heading := fmt.Sprint("Page ", i+1)
		if named := l.pages[i].heading; named != "" {
			heading = fmt.Sprintf("%d. %s", i+1, named)
		}
		parts, err := stage.onPaper(ctx)
		if ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
		mistakes = append(mistakes, stage.Errors...)
		if err != nil {
			mistakes = append(mistakes, fmt.Errorf("page %d has no picture: %w", i+1, err))
			parts = []handout.Part{{}}
		}
		parts[0].Heading = heading
		if caption := strings.TrimSpace(strings.Join(stage.Captions, " ") + " " + stage.Question); caption != "" {
			parts[0].Text = []string{caption}
		}
		if stage.Question != "" {
			parts[0].AnswerLine = true
			page.Answers = append(page.Answers, handout.Part{Heading: heading, Text: []string{stage.Question}, Answer: stage.Spoken()})
			page.Answers = append(page.Answers, parts[1:]...) // The further steps lead to the answer.
			parts = parts[:1]
		}
		page.Parts = append(page.Parts, parts...)
	}
	return page.HTML(), mistakes, nil
}

// playAll returns every page's stage, for a learner who begins with the paper's example.
func (l Lesson) playAll(ctx context.Context) ([]Stage, error) {
	ws, _, err := console.Setup{}.Open(ctx, console.Env{})
	if err != nil {
		return nil, err
	}
	const longestList = 10_000 // of cells to light
	course := l.Begin(ws)
	_, err = course.Reach(ctx, l.Len()-1, console.Env{Limit: longestList})
	return course.stages, err
}

// onPaper returns the pictures of a stage. A stage on the steps has a part for each step that a
// clicker would show, with that step's caption. Any other has one part.
func (s Stage) onPaper(ctx context.Context) ([]handout.Part, error) {
	ws := &s.Workspace
	if ws.View.Tab != workspace.StepsTab {
		rows, err := handout.Scene{Workspace: ws, Results: s.Cells, Hidden: s.Question != ""}.Pictures(ctx)
		return []handout.Part{{Pictures: slices.Concat(rows...)}}, err
	}
	story, err := explanation.Story(ctx, &ws.State, ws.View.Topic, nil)
	if err != nil {
		return nil, err
	}
	first := min(max(s.Steps.First, 1), len(story.Steps))
	last := min(max(s.Steps.Last, first), len(story.Steps))
	var parts []handout.Part
	for step := first; step <= last; step++ {
		parts = append(parts, handout.Step(story, step-1, ws))
	}
	return parts, nil
}
