package tui

// The lists that lie over the screen: files, records, samples, lessons and unsaved work.

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/lesson"
	"bass/tui/internal/panes"
	"bass/views/glyph"
)

// listedRecords bounds the record list; the record command reaches the rest.
const listedRecords = 100_000

// chosen closes the list and runs a line.
func chosen(line string) panes.Action {
	a := panes.Show(line)
	a.Leave = true
	return a
}

func (m *model) chooseFile(patterns bool) panes.Action {
	title := "Open a text or a saved workspace"
	if patterns {
		title = "Add patterns from a list or a table of ranges"
	}
	m.overlay = panes.NewFilePicker(title, filepath.Dir(m.scene.Path()), func(path string) panes.Action {
		file := " " + console.Quote(path)
		if !patterns {
			return chosen("open" + file)
		}
		kinds := []panes.Choice{
			{Name: "patterns", About: "one a line, or FASTA", Take: func() panes.Action { return chosen("dict" + file) }},
			{Name: "ranges", About: "L R a line, or BED", Take: func() panes.Action { return chosen("ranges" + file) }},
		}
		if strings.Contains(strings.ToLower(filepath.Base(path)), ".bed") {
			slices.Reverse(kinds)
		}
		m.overlay = panes.NewChooser(filepath.Base(path)+" holds", kinds)
		return panes.Action{}
	})
	return panes.Action{}
}

func (m *model) chooseRecord() panes.Action {
	records := m.scene.Text.Records
	if len(records) < 2 {
		return panes.Action{Notice: "This text is not from a file of several records."}
	}
	var choices []panes.Choice
	for i, r := range records[:min(len(records), listedRecords)] {
		choices = append(choices, panes.Choice{Name: fmt.Sprint(i+1, " ", r.Name), About: glyph.Count(r.Length, "symbol", "symbols"), Take: func() panes.Action {
			return chosen(fmt.Sprint("record ", i+1))
		}})
	}
	choices = append(choices, panes.Choice{Name: "all", About: "joined by line feeds", Take: func() panes.Action { return chosen("record all") }})
	m.overlay = panes.NewChooser("Records", choices)
	return panes.Action{}
}

func (m *model) chooseSample() {
	var choices []panes.Choice
	for _, s := range samples.List() {
		choices = append(choices, panes.Choice{Name: s.Name, About: s.About, Take: func() panes.Action {
			if s.DefaultLength == 0 {
				return chosen("sample " + s.Name)
			}
			m.prompt(fmt.Sprintf("sample %s:%d", s.Name, s.DefaultLength), "")
			return panes.Action{Leave: true, Notice: "Change the length if you like, then press enter."}
		}})
	}
	m.overlay = panes.NewChooser("Samples", choices)
}

func (m *model) chooseLesson() {
	choice := func(name, about string, open func() lesson.Lesson) panes.Choice {
		return panes.Choice{Name: name, About: about, Take: func() panes.Action {
			m.begin(open())
			return panes.Action{Leave: true}
		}}
	}
	var choices []panes.Choice
	for _, l := range samples.Lessons() {
		choices = append(choices, choice(l.Name, l.Title, func() lesson.Lesson { return lesson.Parse(l.Title, l.Script, "") }))
	}
	choices = append(choices, choice("practice", "Guess the answers on small random texts", func() lesson.Lesson { return lesson.Practice(m.rng) }))
	m.overlay = panes.NewChooser("Lessons", choices)
}

func (m *model) chooseUnsaved() panes.Action {
	var choices []panes.Choice
	for _, u := range m.store.Unsaved() {
		choices = append(choices, panes.Choice{Name: u.Time.Format("2006-01-02 15:04:05"), About: u.About(), Take: func() panes.Action {
			m.recoverUnsaved(u.Path)
			return panes.Action{Leave: true}
		}})
	}
	if len(choices) == 0 {
		return panes.Action{Notice: "No work has been left unsaved."}
	}
	m.overlay = panes.NewChooser("Unsaved work, the newest first", choices)
	return panes.Action{}
}
