// A story as a Markdown handout.

package steps

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/muesli/termenv"

	"bass/views/canvas"
)

// Markdown returns the story as a handout.
func (s Story) Markdown() []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, "# %s\n\n%s This is section %s of the paper.\n", escapeMarkdown(s.Title), escapeMarkdown(s.setting()), s.Section)
	fmt.Fprintf(&b, "\n```text\n%s\n  %s\n```\n", s.Signature, strings.Join(s.Code, "\n  "))
	for i, step := range s.Steps {
		picture := s.plainPicture(i)
		fence := "```"
		for strings.Contains(picture, fence) {
			fence += "`"
		}
		fmt.Fprintf(&b, "\n## Step %d of %d\n\n*%s.* %s\n\n", i+1, len(s.Steps), step.Chapter, escapeMarkdown(step.Caption))
		fmt.Fprintf(&b, "%stext\n%s\n%s\n", fence, picture, fence)
	}
	return b.Bytes()
}

// plainPicture draws step i without colour or caption, and with no two blank lines in a row.
func (s Story) plainPicture(i int) string {
	c := canvas.New(80, 23, canvas.NewTheme(termenv.Ascii, false))
	s.DrawWith(c, i, Notes{OnPaper: true})
	var lines []string
	for line := range strings.SplitSeq(c.String(), "\n") {
		lines = append(lines, strings.TrimRight(line, " "))
	}
	lines = slices.CompactFunc(lines, func(a, b string) bool { return a == "" && b == "" })
	return strings.Trim(strings.Join(lines, "\n"), "\n")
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
