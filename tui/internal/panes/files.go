package panes

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bass/tui/internal/files"
	"bass/views/glyph"
)

// NewFilePicker returns a chooser that walks folders from dir. A typed path lists
// the names that it begins.
func NewFilePicker(title, dir string, take func(path string) Action) *Chooser {
	p := NewChooser(title, nil)
	var visit func(path string) Action
	choice := func(name, path string) Choice {
		c := Choice{Name: name, Take: func() Action { return take(path) }}
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			c.Name, c.Take = name+string(filepath.Separator), func() Action { return visit(path) }
		} else if err == nil {
			c.About = glyph.Count(info.Size(), "byte", "bytes")
		}
		return c
	}
	visit = func(path string) Action {
		names, err := files.Completions(path, "")
		if err != nil {
			return Action{Notice: err.Error()}
		}
		choices := []Choice{choice("..", filepath.Dir(path))}
		for _, name := range names {
			choices = append(choices, choice(name, filepath.Join(path, name)))
		}
		p.place = path
		p.offer(choices)
		return Action{}
	}
	p.up = func() { visit(filepath.Dir(p.place)) }
	p.typed = func(text string) (choices []Choice) {
		folder, start := filepath.Split(text)
		if folder == "" && !strings.HasPrefix(start, ".") {
			return nil
		}
		names, _ := files.Completions(p.place, text)
		if start == "." || start == ".." {
			names = slices.Insert(names, 0, text)
		}
		for _, name := range names {
			choices = append(choices, choice(name, files.Resolve(p.place, name)))
		}
		return choices
	}
	p.place, _ = filepath.Abs(dir)
	visit(p.place)
	return p
}
