// A lesson on paper: its captions as running text beside their figures, each topic's pseudocode
// once, and the answers at the end.

package lesson

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"bass/tui/console"
	"bass/tui/internal/explanation"
	"bass/tui/internal/handout"
	"bass/tui/internal/workspace"
	"bass/views/steps"
)

// Handout returns some pages of the lesson as HTML. They are counted from 0 and in rising order, and
// nil stands for all. A line that fails is shown on its page, as on the screen, and is among the mistakes.
func (l Lesson) Handout(ctx context.Context, pages []int) (html []byte, mistakes []error, err error) {
	stages, err := l.playAll(ctx)
	if err != nil {
		return nil, nil, err
	}
	n := notes{page: handout.Page{Title: l.Title, Layout: handout.Notes}, listedAfter: map[string]int{}}
	if facts := l.Facts.String(); facts != "" {
		n.page.Intro = []string{facts}
	}
	for i, stage := range stages {
		if pages != nil && !slices.Contains(pages, i) {
			continue
		}
		heading := strings.TrimSpace(fmt.Sprintf("%d. %s", i+1, l.pages[i].heading))
		mistakes = append(mistakes, stage.Errors...)
		if err := n.add(ctx, heading, stage); err != nil {
			mistakes = append(mistakes, fmt.Errorf("page %d has no picture: %w", i+1, err))
		}
	}
	return n.page.HTML(), mistakes, ctx.Err()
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

// notes are a handout while it is being written.
type notes struct {
	page        handout.Page
	given       []string          // the patterns that were last named
	pictures    []handout.Picture // the figure that was last shown
	listedAfter map[string]int    // by signature, the part that has its pseudocode
}

// aboutKeys matches a sentence such as "Press h or l to move.", which means nothing on paper.
var aboutKeys = regexp.MustCompile(`(^|[.!?] )Press (?:\S|(?i:space|enter|esc|tab|page ?(?:up|down)|any key))(?:[ ,].*?\S)?[.!]( |$)`)

// add writes one page of the lesson. After an error the page has its words, but no figure.
func (n *notes) add(ctx context.Context, heading string, s Stage) error {
	parts, story, err := s.figures(ctx)
	if err != nil {
		parts = []handout.Part{{}}
	}
	first := &parts[0]
	first.Heading = heading
	if len(s.Captions) > 0 || s.Question != "" {
		first.Text = nil
	}
	for _, caption := range s.Captions {
		if caption = strings.TrimSpace(aboutKeys.ReplaceAllString(caption, "$1")); caption != "" {
			first.Text = append(first.Text, caption)
		}
	}
	if given := handout.Patterns(&s.Workspace); !slices.Equal(given, n.given) {
		first.Given = given
		n.given = given
	}
	if s.Question == "" {
		first.Output = append(slices.Clone(s.Results), first.Output...)
	} else {
		first.Question = s.Question
		first.AnswerLine = true
		answer := handout.Part{Heading: heading, Answer: s.Spoken(), Working: s.solved().working, Output: s.Results}
		n.page.Answers = append(n.page.Answers, answer)
		n.page.Answers = append(n.page.Answers, parts[1:]...) // The further steps lead to the answer.
		parts = parts[:1]
	}
	if slices.Equal(first.Pictures, n.pictures) && (first.Text != nil || s.Question != "") {
		first.Pictures = nil
	} else {
		n.pictures = parts[len(parts)-1].Pictures
	}
	n.page.Parts = append(n.page.Parts, parts...)
	if s.Question == "" && slices.ContainsFunc(s.stepsOf(story), func(i int) bool { return story.Steps[i].Line > 0 }) {
		n.list(story)
	}
	return err
}

// list moves a story's pseudocode to the latest part, by which the most of its terms are known.
func (n *notes) list(story steps.Story) {
	if earlier, listed := n.listedAfter[story.Signature]; listed {
		n.page.Parts[earlier].Listing = nil
	}
	latest := len(n.page.Parts) - 1
	n.page.Parts[latest].Listing = handout.Listing(story)
	n.listedAfter[story.Signature] = latest
}

// figures returns at least one part for what a stage shows, and its story if it shows steps.
func (s Stage) figures(ctx context.Context) (parts []handout.Part, story steps.Story, err error) {
	ws := &s.Workspace
	switch {
	case s.Exhibit != nil && s.Exhibit.Display().Chart != nil:
		return []handout.Part{{Pictures: []handout.Picture{handout.Plot(*s.Exhibit.Display().Chart)}}}, story, nil
	case s.Exhibit != nil:
		return []handout.Part{{Output: s.Exhibit.Listing()}}, story, nil
	case ws.View.Tab != workspace.StepsTab:
		scene := handout.Scene{Workspace: ws, Results: s.Cells, Hidden: s.Question != ""}
		if s.Compared != nil {
			scene.InOther, scene.Match = s.Compared.Other, s.Compared.Match
		}
		pictures, err := scene.Pictures(ctx)
		return []handout.Part{{Pictures: pictures}}, story, err
	}
	story, err = explanation.Story(ctx, &ws.State, ws.View.Topic, nil)
	for _, i := range s.stepsOf(story) {
		parts = append(parts, handout.Step(story, i, ws))
	}
	return parts, story, err
}

// stepsOf returns the steps of a story that belong on paper, counted from 0. They are those that a
// clicker shows, less any run of like steps that only leads from this page's step to the next page's.
func (s Stage) stepsOf(story steps.Story) (shown []int) {
	all := story.Steps
	if len(all) == 0 {
		return nil
	}
	first := min(max(s.Steps.First, 1), len(all)) - 1
	shown = []int{first}
	for i := first + 1; i < min(s.Steps.Last, len(all)); i++ {
		inRun := all[i].Name == all[i-1].Name || i+1 < len(all) && all[i].Name == all[i+1].Name
		if !inRun || s.Steps.Last == LastStep {
			shown = append(shown, i)
		}
	}
	return shown
}
