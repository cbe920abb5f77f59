package lesson

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/files"
)

// Find looks among the shipped lessons, by name or number, and then for a file.
func Find(ctx context.Context, name string) (found Lesson, err error) {
	for i, l := range samples.Lessons() {
		if strings.EqualFold(name, l.Name) || name == strconv.Itoa(i+1) {
			return Parse(l.Title, l.Script, ""), nil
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
