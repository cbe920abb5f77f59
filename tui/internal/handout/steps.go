// The pictures of steps, and the handout of one explanation.

package handout

import (
	"fmt"
	"strings"

	"bass/tui/internal/workspace"
	"bass/views/canvas"
	"bass/views/steps"
)

// Steps returns the handout of an explanation of a workspace's window: each step's caption and picture.
func Steps(story steps.Story, ws *workspace.Workspace) []byte {
	page := Page{
		Title:           story.Title,
		Intro:           []string{"Section " + story.Section + " of the paper."},
		InPositionOrder: ws.Spelling().Words == nil,
	}
	for i := range story.Steps {
		part := Step(story, i, ws)
		part.Heading = fmt.Sprintf("Step %d of %d", i+1, len(story.Steps))
		page.Parts = append(page.Parts, part)
	}
	page.Parts[0].Given = Given(ws)
	return page.HTML()
}

// Step returns the caption and the picture of a story's step i, counted from 0.
func Step(story steps.Story, i int, ws *workspace.Workspace) Part {
	picture := drawn(ws, story.Title, pageColumns, stepRows, func(c canvas.Canvas) {
		story.DrawWith(c, i, steps.Notes{OnPaper: true}) // The page sets the caption as text.
	})
	return Part{Caption: story.Steps[i].Caption, Rows: [][]Picture{{picture}}}
}

// Given names the text, the patterns and the window of a workspace. What is long is cut.
func Given(ws *workspace.Workspace) []string {
	const textWidth, patternWidth, mostPatterns = 60, 20, 8
	spelling := ws.Spelling()
	given := []string{"T = " + spelling.Short(ws.Index.Text(), textWidth)}
	var patterns []string
	for pattern := range ws.Dict.Patterns(0) {
		if len(patterns) == mostPatterns {
			patterns = append(patterns, "…")
			break
		}
		patterns = append(patterns, spelling.Short(ws.Index.Substring(pattern), patternWidth))
	}
	if ws.Dict.Implicit() {
		patterns = []string{"all substrings"}
	}
	if patterns != nil {
		given = append(given, "patterns: "+strings.Join(patterns, ", "))
	}
	w := ws.Window
	return append(given, fmt.Sprintf("window: T[%d,%d] = %s", w.L, w.R, spelling.Short(ws.Index.Substring(w), textWidth)))
}
