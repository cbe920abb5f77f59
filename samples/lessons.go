package samples

import (
	"embed"
	"io/fs"
	"path"
	"strings"
)

//go:embed lessons/*.bass
var lessonFiles embed.FS

// A Lesson is a console script that teaches one idea.
type Lesson struct {
	// Name is "grid" for the file lessons/01-grid.bass.
	Name string
	// Title is the comment on the script's first line.
	Title  string
	Script string
	// Number is "1" for that file. A lesson keeps its number for good, so one that comes
	// between two others has a letter too, as in "4a".
	Number string
}

// Lessons returns the lessons in the order in which they are best taken.
func Lessons() []Lesson {
	var lessons []Lesson
	for _, file := range embedded(fs.Glob(lessonFiles, "lessons/*.bass")) {
		script := string(embedded(lessonFiles.ReadFile(file)))
		number, name, _ := strings.Cut(strings.TrimSuffix(path.Base(file), ".bass"), "-")
		first, _, _ := strings.Cut(script, "\n")
		title := strings.TrimSpace(strings.TrimPrefix(first, "#"))
		lessons = append(lessons, Lesson{Name: name, Title: title, Script: script, Number: strings.TrimPrefix(number, "0")})
	}
	return lessons
}

// embedded unwraps a read of the embedded files, which fails only through a bug.
func embedded[T []string | []byte](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
