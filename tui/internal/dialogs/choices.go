// This file opens the lists of files, records, samples and unsaved work.

package dialogs

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/notice"
	"bass/tui/internal/scene"
	"bass/tui/internal/store"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
)

// ChooseText opens the list of files, to pick a text.
func ChooseText(s *scene.Scene) ui.Action {
	open := func(path string) ui.Action { return ui.Show("open " + console.Quote(path)).AndLeave() }
	return ui.Action{Open: newFilePicker("Open a text or a saved workspace", filepath.Dir(s.Path()), open)}
}

// ChoosePatterns opens the list of files, to pick one of patterns.
func ChoosePatterns(s *scene.Scene) ui.Action {
	const title = "Add patterns from a list or a table of ranges"
	return ui.Action{Open: newFilePicker(title, filepath.Dir(s.Path()), choosePatternFormat)}
}

// choosePatternFormat asks what a file holds, and offers the likelier answer first.
func choosePatternFormat(path string) ui.Action {
	name := filepath.Base(path)
	formats := []Choice{
		closingChoice("patterns", "one a line, FASTA, or a table", ui.Show("dict "+console.Quote(path))),
		closingChoice("ranges", "L R a line, or BED", ui.Show("ranges "+console.Quote(path))),
	}
	if strings.Contains(strings.ToLower(name), ".bed") {
		slices.Reverse(formats)
	}
	return ui.Action{Open: NewChooser(name+" holds", formats)}
}

// ChooseRecord opens the list of the text's records.
func ChooseRecord(s *scene.Scene) ui.Action {
	const listed = 100_000 // The command record reaches the rest.
	records := s.Text.Records
	if len(records) < 2 {
		return ui.Notify("This text is not from a file of several records.")
	}
	var choices []Choice
	for i, record := range records[:min(len(records), listed)] {
		name := fmt.Sprintf("%d %s", i+1, record.Name)
		open := ui.Show(fmt.Sprintf("record %d", i+1))
		choices = append(choices, closingChoice(name, notice.Count(record.Length, "symbol"), open))
	}
	choices = append(choices, closingChoice("all", "joined by line feeds", ui.Show("record all")))
	return ui.Action{Open: NewChooser("Records", choices)}
}

// ChooseSample opens the list of samples.
func ChooseSample() ui.Action {
	var choices []Choice
	for _, sample := range samples.List() {
		action := ui.Show("sample " + sample.Name)
		if sample.DefaultLength > 0 {
			action = ui.Ask(fmt.Sprintf("sample %s:%d", sample.Name, sample.DefaultLength), "")
			action.Notice = "Change the length if you like, then press enter."
		}
		choices = append(choices, closingChoice(sample.Name, sample.About, action))
	}
	return ui.Action{Open: NewChooser("Samples", choices)}
}

// ChooseUnsaved opens the list of workspaces that were left unsaved.
func ChooseUnsaved(kept []store.Unsaved) ui.Action {
	if len(kept) == 0 {
		return ui.Notify("No work has been left unsaved.")
	}
	var choices []Choice
	for _, unsaved := range kept {
		recovery := ui.Action{Task: &work.Recovery{Path: unsaved.Path}}
		choices = append(choices, closingChoice(unsaved.Time.Format("2006-01-02 15:04:05"), unsaved.About(), recovery))
	}
	return ui.Action{Open: NewChooser("Unsaved work, the newest first", choices)}
}
