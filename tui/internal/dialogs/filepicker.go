// This file fills a Chooser with the files of a folder.

package dialogs

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bass/tui/internal/files"
	"bass/tui/internal/ui"
	"bass/views/glyph"
)

// A folderBrowser walks from folder to folder in a chooser.
type folderBrowser struct {
	chooser *Chooser
	folder  string
	take    func(path string) ui.Action // is called with the file that is chosen
}

// newFilePicker returns a chooser of files that starts in a folder.
func newFilePicker(title, folder string, take func(path string) ui.Action) *Chooser {
	chooser := NewChooser(title, nil)
	folder, _ = filepath.Abs(folder)
	chooser.folders = &folderBrowser{chooser: chooser, folder: folder, take: take}
	chooser.folders.visit(folder)
	return chooser
}

func (b *folderBrowser) goUp() ui.Action { return b.visit(filepath.Dir(b.folder)) }

// visit lists a folder.
func (b *folderBrowser) visit(folder string) ui.Action {
	names, err := files.Completions(folder, "")
	if err != nil {
		return ui.Notify(err.Error())
	}
	choices := []Choice{b.choice("..", filepath.Dir(folder))}
	for _, name := range names {
		choices = append(choices, b.choice(name, filepath.Join(folder, name)))
	}
	b.folder = folder
	b.chooser.Detail = folder
	b.chooser.setChoices(choices)
	return ui.Action{}
}

// choice returns the line for a file or a folder.
func (b *folderBrowser) choice(name, path string) Choice {
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return Choice{Name: name + string(filepath.Separator), Take: func() ui.Action { return b.visit(path) }}
	}
	file := Choice{Name: name, Take: func() ui.Action { return b.take(path) }}
	if err == nil {
		file.About = glyph.Count(info.Size(), "byte", "bytes")
	}
	return file
}

// completions returns the files that a typed path begins. A plain name has none, since it only
// narrows the list of this folder.
func (b *folderBrowser) completions(typed string) (choices []Choice) {
	folder, start := filepath.Split(typed)
	if folder == "" && !strings.HasPrefix(start, ".") {
		return nil
	}
	names, _ := files.Completions(b.folder, typed)
	if start == "." || start == ".." {
		names = slices.Insert(names, 0, typed)
	}
	for _, name := range names {
		choices = append(choices, b.choice(name, files.Resolve(b.folder, name)))
	}
	return choices
}
