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
	others := slices.DeleteFunc(d.LessonsDone(), func(done string) bool { return done == name })
	return WriteFile(context.Background(), d.path("lessons"), true, func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(append(others, name), "\n")+"\n")
		return err
	})
}
