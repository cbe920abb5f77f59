// A practice on paper: a problem sheet with room to work, and its key with the working.

package lesson

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"bass/tui/internal/handout"
)

// What the questions take for granted.
const (
	positionsConvention = "Positions count from 1, and T[l,r] is the text from position l to position r. The window is shaded."
	gridConvention      = "The grid's cell in column l and row r stands for T[l,r]; give it a ● if that is a pattern. " +
		"A window's triangle is its cell with all cells to its right and below it. " +
		"The ext of a string is the longest string around it that is there wherever it occurs. Strings with one ext form a class. " +
		"A block is the cells of a class that lie inside one occurrence of its ext. " +
		"All strings that occur only once have the whole text as their ext, so they share one block."
)

// usesGrid reports whether a question is worked on the grid, and not on the text or a trie.
func (q question) usesGrid() bool {
	return q.kind.topic == GridTopic || q.kind.topic == CountTopic || q.kind.topic == ReportTopic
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
	sheet := handout.Page{Title: "Problem sheet", Layout: handout.Sheet, Intro: []string{positionsConvention}, InPositionOrder: true}
	if slices.ContainsFunc(questions, question.usesGrid) {
		sheet.Intro[0] += " " + gridConvention
	}
	key := handout.Page{
		Title: "Key to the problem sheet", Layout: handout.Key,
		Intro: []string{"Made by bass practice: " + l.Setting + "."}, InPositionOrder: true,
	}
	for i, stage := range stages {
		asked, answered, err := questions[i].onPaper(ctx, i+1, stage)
		if err != nil {
			return nil, nil, fmt.Errorf("question %d: %w", i+1, err)
		}
		sheet.Parts = append(sheet.Parts, asked)
		key.Parts = append(key.Parts, answered)
	}
	return sheet.HTML(), key.HTML(), nil
}

// onPaper returns a question's part of the sheet, and its part of the key.
func (q question) onPaper(ctx context.Context, number int, stage Stage) (asked, answered handout.Part, err error) {
	ws := &stage.Workspace
	asked = handout.Part{
		Heading: fmt.Sprintf("%d. %s", number, q.kind.heading),
		Given:   handout.Given(ws),
		Ruler:   handout.Ruler(ws),
		Text:    []string{stage.Question},
	}
	answered = asked
	asked.AnswerLine = true
	answered.Answer = stage.Spoken()
	answered.Working = q.solution.working
	err = errors.Join(stage.Errors...)
	if err != nil || !q.usesGrid() {
		return asked, answered, err
	}
	scene := handout.Scene{Workspace: ws}
	blank, blankErr := scene.BlankGrid(ctx)
	filled, filledErr := scene.Grid(ctx)
	asked.Pictures = []handout.Picture{blank}
	answered.Pictures = []handout.Picture{filled}
	return asked, answered, errors.Join(blankErr, filledErr)
}
