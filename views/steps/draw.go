// A story on the screen.

package steps

import (
	"cmp"
	"slices"
	"strings"

	"bass/engine"
	"bass/views/canvas"
	"bass/views/colouring"
	"bass/views/steps/internal/stage"
)

// Widest is the most columns that a step takes. On a wider canvas it stands in the middle.
const Widest = stage.Widest + 2

// Notes are what the caller adds to a step.
type Notes struct {
	Caption    string             // if not empty, it takes the place of the step's own
	Hint       string             // what the reader can do, for the bottom right
	Part       int                // of a caption that comes in parts, counted from 0
	NoProgress bool               // the caller has its own way to say how far along the reader is
	OnPaper    bool               // the caller sets the chapter and the caption as text
	Colours    *colouring.Colours // if not nil, they take the place of the subject's
}

// Draw paints step i. The text, the picture and the totals keep their places from step to step.
func (s Story) Draw(c canvas.Canvas, i int) { s.DrawWith(c, i, Notes{}) }

// DrawWith is Draw with the caller's notes.
func (s Story) DrawWith(c canvas.Canvas, i int, notes Notes) {
	c = c.Sub(1, 0, c.W-2, c.H)
	if !notes.OnPaper {
		s.drawChapters(stage.Centred(c), i, !notes.NoProgress)
		c = c.From(0, chapterLines(c.H))
	}
	scenes, scene := s.scenes(i, notes)
	scenes.Draw(c, scene)
}

// Parts returns the number of parts in which DrawWith shows a caption on a canvas of this size.
// It is 1 if the caption fits.
func (s Story) Parts(width, height, i int, notes Notes) int {
	scenes, scene := s.scenes(i, notes)
	return scenes.Parts(width-2, height-chapterLines(height), scene)
}

// scenes returns those of all steps, and that of step i with the notes.
func (s Story) scenes(i int, notes Notes) (stage.Stage, stage.Scene) {
	scenes := make(stage.Stage, len(s.Steps))
	for k, step := range s.Steps {
		scenes[k] = step.scene
		scenes[k].Caption = step.Caption
	}
	scene := scenes[i]
	scene.Hint = notes.Hint
	scene.Part = notes.Part
	scene.Caption = cmp.Or(notes.Caption, scene.Caption)
	if notes.OnPaper {
		scene.Caption = ""
	}
	if notes.Colours != nil {
		scene.Text.ColourOf = func(w engine.Range) int { return notes.Colours.Of(s.index.Locate(w).Class) }
	}
	return scenes, scene
}

// chapterLines returns the room for the chapters. On a tall screen a blank line follows them.
func chapterLines(height int) int {
	if height >= 26 {
		return 2
	}
	return 1
}

// drawChapters names the chapters, with that of step i lit. If they do not all fit, it begins with that one.
func (s Story) drawChapters(c canvas.Canvas, i int, withProgress bool) {
	const separator = " › "
	current := s.Steps[i].Chapter
	var names []string
	for _, start := range s.ChapterStarts() {
		names = append(names, s.Steps[start].Chapter)
	}
	x := 0
	for names[0] != current && x+canvas.Width(strings.Join(names, separator))+len("[]") > c.W {
		names = names[1:]
		x = c.Put(0, 0, "…"+separator, canvas.Faint)
	}
	at := slices.Index(names, current)
	for _, name := range names[:at] {
		x = c.Put(x, 0, name+separator, canvas.Faint)
	}
	x = c.Line(x, 0, "["+current+"]", canvas.Strong)
	if later := names[at+1:]; len(later) > 0 {
		x = c.Line(x, 0, separator+strings.Join(later, separator), canvas.Faint)
	}
	if withProgress {
		drawProgress(c.From(x+2, 0), i+1, len(s.Steps))
	}
}

// drawProgress draws a bar against the right edge, if there is room for one.
func drawProgress(c canvas.Canvas, done, all int) {
	const shortest, longest = 5, 40
	width := min(c.W, longest)
	if width < shortest {
		return
	}
	left := c.W - width
	c.Run(left, c.W-1, 0, "─", canvas.Faint)
	c.Run(left, left+(width-1)*done/all, 0, "━", canvas.Lit)
}
