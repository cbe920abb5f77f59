// Finding the lesson that the user has named: a shipped one, or a file.

package lesson

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/files"
)

// winOverFiles are the numbers of the lessons that are played even where a file has their name,
// as they were in the first release. A later lesson must not hide a file that used to be played.
var winOverFiles = []string{"1", "2", "3", "4", "5", "6"}

// Find returns the shipped lesson with a name or a number, or the lesson in the file of that name.
func Find(ctx context.Context, name string) (Lesson, error) {
	info, err := os.Stat(name)
	isFile := err == nil && info.Mode().IsRegular()
	for _, l := range samples.Lessons() {
		named := strings.EqualFold(name, l.Name) || l.Number != "" && strings.EqualFold(name, l.Number)
		if named && (!isFile || slices.Contains(winOverFiles, l.Number)) {
			return Shipped(l), nil
		}
	}
	found, err := readFile(ctx, "", name)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%q is neither a lesson nor a file; bass lesson lists the lessons", name)
	}
	return found, err
}

// readFile reads a lesson whose name is relative to dir, or to the working directory if that is "".
func readFile(ctx context.Context, dir, name string) (Lesson, error) {
	var found Lesson
	state := stateOf(files.Resolve(dir, name)) // It is taken first, so that no save is missed.
	err := files.Opener{Dir: dir}.Read(ctx, name, func(f files.File) error {
		script, err := console.ReadScript(f)
		if err != nil {
			return err
		}
		if strings.TrimSpace(script) == "" {
			return errors.New("the lesson is empty")
		}
		found = Parse(titleOf(script, name), script, filepath.Dir(f.Path))
		found.source = source{path: f.Path, state: state}
		return nil
	})
	return found, err
}

// titleOf returns the comment on a script's first line. If there is none, or it states one of the
// Facts, the title is the name of the file.
func titleOf(script, file string) string {
	firstLine, _, _ := strings.Cut(script, "\n")
	if strings.HasPrefix(firstLine, "#") && readFacts(firstLine).String() == "" {
		return strings.TrimSpace(strings.TrimLeft(firstLine, "#"))
	}
	return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
}
