// This file draws a page: its text, the guess or the verdict, and any plot or list. A long text is
// shown in passages, which end where a say ends. What still does not fit the pane is cut into parts.

package lessonpanes

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/internal/display"
	"bass/tui/internal/ui"
	"bass/tui/internal/workspace"
	"bass/views/canvas"
)

// goesOn ends a passage or a part that is not the last.
const goesOn = " …"

// passageWidth is about four lines of a screen 80 wide. More would crowd out the picture.
const passageWidth = 290

// sentences returns what the page says. Once its question is answered, the working takes the room of
// the captions. The results of its commands wait until then.
func (p *Lesson) sentences() []string {
	switch {
	case p.Asking():
		return append(slices.Clone(p.Stage.Captions), p.Stage.Question)
	case p.Stage.Question != "":
		return append([]string{p.answeredText()}, p.Stage.Results...)
	}
	return slices.Concat(p.Stage.Captions, p.Stage.Results)
}

// passages joins the sentences into texts that are shown one after another. There is at least one.
func (p *Lesson) passages() []string {
	passages := []string{""}
	for _, sentence := range p.sentences() {
		last := &passages[len(passages)-1]
		if joined := strings.TrimSpace(*last + " " + sentence); *last == "" || canvas.Width(joined) <= passageWidth {
			*last = joined
		} else {
			*last += goesOn
			passages = append(passages, sentence)
		}
	}
	return passages
}

// text returns the passage that is shown.
func (p *Lesson) text() string {
	passages := p.passages()
	return passages[p.passageAmong(passages)]
}

// passageAmong returns the number of the passage that is shown. The text changes when its question
// is answered, and then begins anew.
func (p *Lesson) passageAmong(passages []string) int {
	if passages[0] != p.passageOf {
		return 0
	}
	return min(p.passage, len(passages)-1)
}

// StepCaption returns the page's text while the screen shows the very step that the page was
// written for, and otherwise "". The step then has that text in place of its own caption.
func (p *Lesson) StepCaption() string {
	if !p.Playing() || p.explained {
		return ""
	}
	staged := p.Stage.Workspace.View
	if staged.Tab != workspace.StepsTab || p.offPage() || p.View.Step != staged.Step {
		return ""
	}
	return p.text()
}

// StepTitle returns the heading that the lesson gives the page, while one of the page's own steps is shown.
func (p *Lesson) StepTitle() string {
	if !p.Playing() || p.offPage() {
		return ""
	}
	return p.Stage.Heading
}

// listsBesideGrid reports whether the page has a list of classes or nodes that can stand beside the
// grid. It would need the focus, which a question keeps for the guess.
func (p *Lesson) listsBesideGrid() bool {
	if p.Stage.Exhibit == nil || p.Stage.Question != "" || p.Stage.Workspace.View.Tab != workspace.GridTab {
		return false
	}
	kind := p.Stage.Exhibit.Display().Kind
	return kind == display.Classes || kind == display.Nodes
}

// Exhibiting reports whether the page has a plot or a listing to show in place of the view.
func (p *Lesson) Exhibiting() bool {
	return p.Playing() && p.Stage.Exhibit != nil && !p.listsBesideGrid() && !p.offPage()
}

// textWidth keeps the lines of a wide pane short enough to read.
func textWidth(paneWidth int) int { return ui.Clamp(paneWidth-2, 1, 110) }

// Rows returns the height that the page's text and its answer need inside a width.
func (p *Lesson) Rows(width int) int {
	return len(canvas.Wrap(p.text(), textWidth(width))) + p.answerRows(width)
}

// answerRows returns the height of the guess or the verdict.
func (p *Lesson) answerRows(width int) int {
	if p.Stage.Question == "" {
		return 0
	}
	return len(canvas.Wrap(p.verdict(), textWidth(width)))
}

// captionRows returns how many rows of the pane are not the exhibit's.
func (p *Lesson) captionRows() int {
	if !p.Exhibiting() {
		return p.H
	}
	return min(p.Rows(p.W), p.H/3)
}

func (p *Lesson) textParts() [][]string {
	return cutIntoParts([]string{p.text()}, textWidth(p.W), p.captionRows()-p.answerRows(p.W))
}

// listingParts returns one empty part if no listing is shown.
func (p *Lesson) listingParts() [][]string {
	if !p.Exhibiting() || p.Stage.Exhibit.Display().Chart != nil {
		return [][]string{nil}
	}
	return cutIntoParts(p.listing, p.W-2, p.H-p.captionRows()-1)
}

// cutIntoParts wraps paragraphs into parts of a size. There is at least one.
func cutIntoParts(paragraphs []string, width, rows int) [][]string {
	rows = max(rows, 1)
	if lines := wrapAll(paragraphs, width); len(lines) <= rows {
		return [][]string{lines}
	}
	parts := slices.Collect(slices.Chunk(wrapAll(paragraphs, width-canvas.Width(goesOn)), rows))
	for _, part := range parts[:len(parts)-1] {
		part[rows-1] += goesOn
	}
	return parts
}

func wrapAll(paragraphs []string, width int) (lines []string) {
	for _, paragraph := range paragraphs {
		lines = append(lines, canvas.Wrap(paragraph, width)...)
	}
	return lines
}

// Parts returns the number of parts: those of the text, and then the listing's further ones.
func (p *Lesson) Parts() int { return len(p.textParts()) + len(p.listingParts()) - 1 }

// Part returns the part that is shown, counted from 0.
func (p *Lesson) Part() int { return min(p.part, p.Parts()-1) }

// ShowPart turns to a part.
func (p *Lesson) ShowPart(part int) { p.part = part }

func (p *Lesson) Sync(w, h int, focused bool) tea.Cmd {
	p.onScreen = true
	if text := p.text(); text != p.partOf {
		p.part, p.partOf = 0, text
	}
	return p.Base.Sync(w, h, focused)
}

func (p *Lesson) Hide() { p.onScreen = false }

func (p *Lesson) Draw(c canvas.Canvas) {
	parts := p.textParts()
	part := min(p.Part(), len(parts)-1)
	caption := c.Sub(1, 0, textWidth(c.W), p.captionRows())
	drawLines(caption, parts[part])
	answer := caption.From(0, len(parts[part]))
	if p.Asking() {
		p.guess.Draw(answer, guessPrompt, p.Focused)
	} else {
		answer.Paragraph(0, p.verdict(), p.verdictStyle())
	}
	if !p.Exhibiting() {
		return
	}
	exhibit := c.From(1, caption.H+1)
	if chart := p.Stage.Exhibit.Display().Chart; chart != nil {
		chart.Draw(exhibit, len(chart.Lengths)-1, -1)
	} else {
		drawLines(exhibit, p.listingParts()[p.Part()-part])
	}
}

func drawLines(c canvas.Canvas, lines []string) {
	for y, line := range lines {
		c.Put(0, y, line, canvas.Plain)
	}
}

// DrawAnswerLine writes the guess, or its verdict, on one line, for a page that is shown without
// this pane. It returns the x after it, which is 0 if there is nothing to write.
func (p *Lesson) DrawAnswerLine(c canvas.Canvas, focused bool) int {
	switch {
	case p.onScreen:
		return 0
	case !p.Asking():
		return c.Line(0, 0, p.verdict(), p.verdictStyle())
	}
	p.guess.Draw(c, guessPrompt, focused)
	return canvas.Width(guessPrompt+p.guess.Value()) + 1
}
