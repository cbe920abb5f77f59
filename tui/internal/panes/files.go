package panes

import (
	"os"
	"path/filepath"
	"strings"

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
		entries, err := os.ReadDir(path)
		if err != nil {
			return Action{Notice: err.Error()}
		}
		choices := []Choice{choice("..", filepath.Dir(path))}
		for _, e := range entries {
			if !strings.HasPrefix(e.Name(), ".") {
				choices = append(choices, choice(e.Name(), filepath.Join(path, e.Name())))
			}
		}
		p.place = path
		p.offer(choices)
		return Action{}
	}
	p.up = func() { visit(filepath.Dir(p.place)) }
	resolve := func(text string) string {
		if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(text, "~/") {
			return filepath.Join(home, text[2:])
		} else if !filepath.IsAbs(text) {
			return filepath.Join(p.place, text)
		}
		return text
	}
	p.typed = func(text string) (choices []Choice) {
		folder, start := filepath.Split(text)
		if folder == "" && !strings.HasPrefix(start, ".") {
			return nil
		}
		if start == "." || start == ".." {
			choices = append(choices, choice(text, resolve(text)))
		}
		entries, _ := os.ReadDir(resolve(folder))
		for _, e := range entries {
			if name := e.Name(); strings.HasPrefix(name, start) && (start != "" || name[0] != '.') {
				choices = append(choices, choice(folder+name, filepath.Join(resolve(folder), name)))
			}
		}
		return choices
	}
	p.place, _ = filepath.Abs(dir)
	visit(p.place)
	return p
}
