package steps

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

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
