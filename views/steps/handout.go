package steps

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

// setting says what a reader without the screen needs to know.
func (n *narrator) setting() string {
	text := fmt.Sprintf("The text T is “%s”, and the window is %s = %s.",
		n.short(span(1, n.ix.Len()), 80), at(n.w), n.quote(n.w))
	var patterns []string
	for w := range n.Dict.Patterns(0) {
		if patterns = append(patterns, n.quote(w)); len(patterns) == listed {
			break
		}
	}
	switch rest := n.Dict.Len() - int64(len(patterns)); {
	case n.Dict.Implicit():
		text += " Every substring is a pattern."
	case len(patterns) > 0:
		text += " The dictionary holds " + strings.Join(patterns, ", ") + choose(rest > 0, " and "+num(rest)+" more.", ".")
	}
	return text + " In each formula, « and » mark the term that the step is about."
}

// Markdown returns the story as a handout.
func (s Story) Markdown() []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, "# %s\n\n%s\n", escapeMarkdown(s.Title), escapeMarkdown(s.setting()))
	for i, step := range s.Steps {
		c := canvas.New(80, 40, canvas.NewTheme(termenv.Ascii, false))
		step.sheet.Compact = true
		step.sheet.Draw(c.From(0, step.drawFormula(c, 0)+1))
		var lines []string
		for line := range strings.SplitSeq(c.String(), "\n") {
			lines = append(lines, strings.TrimRight(line, " "))
		}
		figure, fence := strings.TrimRight(strings.Join(lines, "\n"), "\n"), "```"
		for strings.Contains(figure, fence) {
			fence += "`"
		}
		fmt.Fprintf(&b, "\n## Step %d of %d\n\n%s\n\n%stext\n%s\n%s\n",
			i+1, len(s.Steps), escapeMarkdown(step.Caption), fence, figure, fence)
	}
	return b.Bytes()
}

func escapeMarkdown(s string) string {
	var b strings.Builder
	for _, r := range s {
		if strings.ContainsRune("\\`*_[]<>&|~$#!@", r) {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
