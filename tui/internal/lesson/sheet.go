// A practice on paper: a problem sheet with blank grids, and its key with worked pictures.

package lesson

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bass/tui/console"
	"bass/tui/internal/explanation"
	"bass/tui/internal/handout"
)

// conventions are what the questions take for granted.
var conventions = []string{
	"Positions count from 1. The grid's cell in column l and row r stands for T[l,r]. " +
		"The window's cell is outlined, and its triangle is that cell with all cells to its right and below it. " +
		"Where you need them, mark the cells that spell a pattern with ●.",
	"The ext of a string is the longest string around it that is there wherever it occurs. Strings with one ext form a class. " +
		"A block is the cells of a class that lie inside one occurrence of its ext. " +
		"All strings that occur only once have the whole text as their ext, so they share one block.",
}

// SheetAndKey returns two HTML pages for a practice that passes Check. Only the key names the seed,
// since the seed gives the answers.
func (p Practice) SheetAndKey(ctx context.Context) (sheetHTML, keyHTML []byte, err error) {
	questions := p.questions()
	l := p.lessonOf(questions)
	stages, err := l.playAll(ctx)
	if err != nil {
		return nil, nil, err
	}
	sheet := handout.Page{Title: "Problem sheet", Intro: conventions, TwoColumns: true}
	key := handout.Page{Title: "Key to the problem sheet", Intro: []string{"Made by bass practice: " + l.Setting + "."}}
	for i, stage := range stages {
		scene := handout.Scene{Workspace: &stage.Workspace}
		blank, blankErr := scene.BlankGrid()
		filled, filledErr := scene.Grid(ctx)
		worked, workedErr := stage.workedSteps(ctx, questions[i].kind.worked)
		if err := errors.Join(append(stage.Errors, blankErr, filledErr, workedErr)...); err != nil {
			return nil, nil, fmt.Errorf("question %d: %w", i+1, err)
		}
		asked := handout.Part{
			Heading: fmt.Sprintf("%d. %s", i+1, l.Heading(i)),
			Given:   handout.Given(&stage.Workspace),
			Caption: stage.Question,
		}
		answered := asked
		asked.Rows = [][]handout.Picture{{blank}}
		asked.AnswerLine = true
		sheet.Parts = append(sheet.Parts, asked)

		topic := questions[i].kind.topic
		if worked == nil || topic == CountTopic || topic == ReportTopic { // Their answers depend on the blocks.
			answered.Rows = [][]handout.Picture{{filled}}
		}
		answered.Answer = stage.Spoken()
		key.Parts = append(key.Parts, answered)
		key.Parts = append(key.Parts, worked...)
	}
	return sheet.HTML(), key.HTML(), nil
}

// workedSteps returns the steps with some names from the explanation of a stage's answer.
func (s Stage) workedSteps(ctx context.Context, names string) ([]handout.Part, error) {
	if names == "" {
		return nil, nil
	}
	ws := s.Workspace
	for _, line := range s.Explanation() {
		if _, err := console.Do(ctx, &ws, line, console.Env{}); err != nil {
			return nil, err
		}
	}
	story, err := explanation.Story(ctx, &ws.State, ws.View.Topic, nil)
	if err != nil {
		return nil, err
	}
	var parts []handout.Part
	for i, step := range story.Steps {
		if slices.Contains(strings.Fields(names), step.Name) {
			parts = append(parts, handout.Step(story, i, &ws))
		}
	}
	return parts, ctx.Err()
}
