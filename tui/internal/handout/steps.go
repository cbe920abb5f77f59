// The pictures of steps, and the handout of one explanation.

package handout

import (
	"fmt"

	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/steps"
)

// Steps returns the handout of an explanation of a workspace's window: each step's caption and picture.
func Steps(story steps.Story, ws *workspace.Workspace) []byte {
	page := Page{
		Title:           story.Title,
		Layout:          Notes,
		Intro:           []string{"Section " + story.Section + " of the paper."},
		InPositionOrder: ws.Spelling().Words == nil,
	}
	for i := range story.Steps {
		part := Step(story, i, ws)
		part.Heading = fmt.Sprintf("Step %d of %d", i+1, len(story.Steps))
		page.Parts = append(page.Parts, part)
	}
	page.Parts[0].Given = Given(ws)
	page.Parts[len(page.Parts)-1].Listing = Listing(story)
	return page.HTML()
}

// Step returns the caption and the picture of a story's step i, counted from 0.
func Step(story steps.Story, i int, ws *workspace.Workspace) Part {
	picture := drawn(ws, story.Title, pageColumns, stepRows, func(c canvas.Canvas) {
		story.DrawWith(c, i, steps.Notes{OnPaper: true}) // The page sets the caption as text.
	})
	return Part{Text: []string{story.Steps[i].Caption}, Pictures: []Picture{picture}}
}

// Listing returns a story's pseudocode under its signature.
func Listing(story steps.Story) []string {
	if story.Code == nil {
		return nil
	}
	lines := []string{story.Signature}
	for _, line := range story.Code {
		lines = append(lines, "  "+line)
	}
	return lines
}
