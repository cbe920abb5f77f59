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

// Find looks among the shipped lessons, by name or number, and then for a file. Scripts may
// rely on the lessons 1 to 6 coming first; any other gives way to a file of its name.
func Find(ctx context.Context, name string) (found Lesson, err error) {
	info, err := os.Stat(name)
	isFile := err == nil && info.Mode().IsRegular()
	for _, l := range samples.Lessons() {
		named := strings.EqualFold(name, l.Name) || strings.EqualFold(name, l.Number)
		if named && (!isFile || slices.Contains([]string{"1", "2", "3", "4", "5", "6"}, l.Number)) {
			return Shipped(l), nil
		}
	}
	err = files.Opener{}.Read(ctx, name, func(f files.File) error {
		script, err := console.ReadScript(f)
		if err == nil && strings.TrimSpace(script) == "" {
			err = errors.New("the lesson is empty")
		}
		title := strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
		if first, _, _ := strings.Cut(script, "\n"); strings.HasPrefix(first, "#") {
			title = strings.TrimSpace(first[1:])
		}
		found = Parse(title, script, filepath.Dir(f.Path))
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%q is neither a lesson nor a file; bass lesson lists the lessons", name)
	}
	return found, err
}
