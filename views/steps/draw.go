// A story on the screen.

package steps

import (
	"bass/views/canvas"
	"bass/views/steps/internal/stage"
)

// Notes are what the caller adds to a step.
type Notes struct {
	Caption string // If it is not empty, it takes the place of the step's own.
	Hint    string // It stands at the bottom right, and says what the reader can do.
}

// Draw paints step i. The text, the picture and the totals keep their places from step to step.
func (s Story) Draw(c canvas.Canvas, i int) { s.DrawWith(c, i, Notes{}) }

// DrawWith is Draw with the caller's notes.
func (s Story) DrawWith(c canvas.Canvas, i int, notes Notes) {
	scenes := make(stage.Stage, len(s.Steps))
	for k, step := range s.Steps {
		scenes[k] = step.scene
		scenes[k].Caption = step.Caption
	}
	scene := scenes[i]
	scene.Hint = notes.Hint
	if notes.Caption != "" {
		scene.Caption = notes.Caption
	}
	scenes.Draw(c.Sub(1, 0, c.W-2, c.H), scene)
}
