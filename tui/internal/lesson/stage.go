// Playing one page of a lesson.

package lesson

import (
	"context"
	"fmt"

	"bass/engine"
	"bass/tui/console"
	"bass/tui/internal/workspace"
)

// A Stage is what a page leaves on the screen.
type Stage struct {
	Workspace workspace.Workspace
	Heading   string // "" unless the lesson gives one
	Captions  []string
	Cells     []engine.Range      // of its last list
	Results   []string            // the short answers of its commands
	Exhibit   *Exhibit            // nil unless it has a plot or a list
	Compared  *console.Comparison // of affixlcs
	Errors    []error
	Steps     StepRange // the steps that belong to the page, if it shows any

	Question, Answer string   // "" unless the page ends with ask
	asked            string   // the command line that answers Question
	solution         solution // of a practice's question
}

// play runs a page on the workspace that the page before it left. The first page starts from the
// first view. A page cannot write files.
func (l Lesson) play(ctx context.Context, page int, ws workspace.Workspace, env console.Env) Stage {
	env.Dir = l.dir
	env.ReadOnly = true
	if page == 0 {
		ws.View = workspace.DefaultView()
	}
	s := Stage{Workspace: ws, Heading: l.pages[page].heading, solution: l.pages[page].solution}
	for _, line := range l.pages[page].lines {
		s.run(ctx, line, env)
	}
	if s.Workspace.Index == nil { // The page dropped the text and failed to open another.
		s.Workspace = ws
	}
	s.Steps = l.stepRange(page, s.Workspace.View.Step, func(command string) int {
		ahead := s.Workspace
		_, _ = console.Do(ctx, &ahead, command, env) // A mistake is shown on its own page.
		return ahead.View.Step
	})
	s.Workspace.Edited = false // The lesson can make this workspace again, so it needs no saving.
	return s
}

// run carries out one line. If the line fails, its error becomes a caption.
func (s *Stage) run(ctx context.Context, line line, env console.Env) {
	dictBefore := s.Workspace.Dict
	result, err := console.Do(ctx, &s.Workspace, line.text, env)
	if err != nil {
		s.Errors = append(s.Errors, fmt.Errorf("line %d: %w", line.number, err))
		s.Captions = append(s.Captions, fmt.Sprintf("(Line %d: %v)", line.number, err))
	}
	if result.Caption != "" {
		s.Captions = append(s.Captions, result.Caption)
	}
	s.show(line, result)
	if result.Cells != nil || dictBefore != s.Workspace.Dict {
		s.Cells = result.Cells
	}
	s.Question = result.Question
	s.Answer = result.Answer
	s.asked = result.Asked
}
