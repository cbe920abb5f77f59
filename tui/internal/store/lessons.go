// The file "lessons" lists those that the user has finished, one a line.

package store

import (
	"context"
	"io"
	"os"
	"slices"
	"strings"
)

// LessonsDone returns the names of the lessons that were played to their end, the latest last.
func (d Dir) LessonsDone() []string {
	content, err := os.ReadFile(d.path("lessons"))
	if err != nil || d == "" {
		return nil
	}
	return strings.Fields(string(content))
}

// FinishLesson puts a name at the end of LessonsDone.
func (d Dir) FinishLesson(name string) error {
	if err := d.make("."); err != nil {
		return err
	}
	others := slices.DeleteFunc(d.LessonsDone(), func(other string) bool { return other == name })
	done := append(others, name)
	return WriteFile(context.Background(), d.path("lessons"), true, func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(done, "\n")+"\n")
		return err
	})
}
