// The lessons that come with the program. Each is one file of the folder lessons.

package samples

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"
)

//go:embed lessons/*.bass
var lessonFiles embed.FS

// A Lesson is a console script that teaches one idea.
type Lesson struct {
	Name   string // "grid" for the file lessons/01-grid.bass
	Title  string // the comment on the script's first line
	Script string
	// Number is "1" for that file. A lesson keeps its number for good, so one that comes
	// between two others has a letter too, as in "4a". The lecture has no number.
	Number string
}

// Lessons returns the lessons in the order in which they are best taken: the lecture, and then
// the numbered ones.
func Lessons() []Lesson {
	var unnumbered, numbered []Lesson
	for _, file := range embedded(fs.Glob(lessonFiles, "lessons/*.bass")) {
		lesson := readLesson(file)
		if lesson.Number == "" {
			unnumbered = append(unnumbered, lesson)
		} else {
			numbered = append(numbered, lesson)
		}
	}
	return slices.Concat(unnumbered, numbered)
}

// readLesson reads a file that is named NUMBER-NAME.bass, or NAME.bass.
func readLesson(file string) Lesson {
	lesson := Lesson{
		Name:   strings.TrimSuffix(path.Base(file), ".bass"),
		Script: string(embedded(lessonFiles.ReadFile(file))),
	}
	if number, name, found := strings.Cut(lesson.Name, "-"); found {
		lesson.Number = strings.TrimPrefix(number, "0")
		lesson.Name = name
	}
	firstLine, _, _ := strings.Cut(lesson.Script, "\n")
	lesson.Title = strings.TrimSpace(strings.TrimPrefix(firstLine, "#"))
	return lesson
}

// embedded unwraps a read of the embedded files, which fails only through a bug.
func embedded[T []string | []byte](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
