// A story's pseudocode and its chapters.

package steps

import (
	"slices"

	"bass/views/canvas"
	"bass/views/steps/internal/stage"
)

// A codeLine is a line of a topic's pseudocode.
type codeLine struct {
	text  string
	opens string // the topic of the query that it calls, if any
}

// The chapters that all topics have.
const (
	byHandChapter = "By hand"
	answerChapter = "The answer"
)

// pseudocode gives the story its listing. Steps name its lines by their numbers, from 1.
func (n *narrator) pseudocode(signature string, lines []codeLine) {
	n.lines = lines
	n.code = stage.Code{Signature: signature}
	n.story.Signature = signature
	for _, line := range lines {
		n.code.Lines = append(n.code.Lines, stage.CodeLine{Text: line.text})
		n.story.Code = append(n.story.Code, line.text)
	}
}

// codeFor notes what a step adds to the listing, and returns the listing as that step shows it.
func (n *narrator) codeFor(s step) stage.Code {
	n.code.Known = max(n.code.Known, s.line)
	if s.recap {
		n.code.Known = len(n.lines)
	}
	code := n.code
	code.Lit = s.line
	code.Recap = s.recap
	if s.value != "" {
		n.code.Lines = slices.Clone(n.code.Lines) // Earlier steps keep theirs.
		n.code.Lines[s.line-1].Value = s.value
		code.Lines = n.code.Lines
	}
	return code
}

// worked writes a value for the listing, as in "13 − 7 = 6". A long working is left to the formula.
func worked(working, result string) string {
	const widest = 15
	if whole := working + " = " + result; canvas.Width(whole) <= widest {
		return whole
	}
	return result
}

// ChapterStarts returns the index of the first step of each chapter.
func (s Story) ChapterStarts() []int {
	var starts []int
	for i, step := range s.Steps {
		if i == 0 || step.Chapter != s.Steps[i-1].Chapter {
			starts = append(starts, i)
		}
	}
	return starts
}
