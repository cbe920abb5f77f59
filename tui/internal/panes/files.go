package panes

import (
	"os"
	"path/filepath"
	"strings"

	"bass/views/glyph"
)

// NewFilePicker returns a chooser that walks folders from dir. A path may also be
// typed whole.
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
	p.typed = func(text string) []Choice {
		path := text
		if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(text, "~/") {
			path = filepath.Join(home, text[2:])
		} else if !filepath.IsAbs(text) {
			path = filepath.Join(p.place, text)
		}
		if _, err := os.Stat(path); err != nil || !strings.ContainsAny(text, `/\`) && !strings.HasPrefix(text, ".") {
			return nil
		}
		return []Choice{choice(strings.TrimSuffix(text, "/"), path)}
	}
	p.place, _ = filepath.Abs(dir)
	visit(p.place)
	return p
}
