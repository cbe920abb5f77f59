// The lists that lie over the screen: files, records, samples and unsaved work.

package panes

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"bass/samples"
	"bass/tui/console"
	"bass/tui/internal/notice"
	"bass/tui/internal/store"
	"bass/tui/internal/workspace"
)

// listedRecords bounds the record list; the record command reaches the rest.
const listedRecords = 100_000

// taking returns a choice that closes the list and acts.
func taking(name, about string, a Action) Choice {
	a.Leave = true
	return Choice{Name: name, About: about, Take: func() Action { return a }}
}

// ChooseText opens the list of files, for a text.
func (s *Scene) ChooseText() Action {
	return Action{Open: NewFilePicker("Open a text or a saved workspace", filepath.Dir(s.Path()), func(path string) Action {
		return taking("", "", Show("open "+console.Quote(path))).Take()
	})}
}

// ChoosePatterns opens the list of files, for patterns.
func (s *Scene) ChoosePatterns() Action {
	const title = "Add patterns from a list or a table of ranges"
	return Action{Open: NewFilePicker(title, filepath.Dir(s.Path()), func(path string) Action {
		kinds := []Choice{
			taking("patterns", "one a line, FASTA, or a table", Show("dict "+console.Quote(path))),
			taking("ranges", "L R a line, or BED", Show("ranges "+console.Quote(path))),
		}
		if strings.Contains(strings.ToLower(filepath.Base(path)), ".bed") {
			slices.Reverse(kinds)
		}
		return Action{Open: NewChooser(filepath.Base(path)+" holds", kinds)}
	})}
}

// ChooseRecord opens the list of the text's records.
func (s *Scene) ChooseRecord() Action {
	records := s.Text.Records
	if len(records) < 2 {
		return Action{Notice: "This text is not from a file of several records."}
	}
	var choices []Choice
	for i, r := range records[:min(len(records), listedRecords)] {
		choices = append(choices, taking(fmt.Sprint(i+1, " ", r.Name), notice.Count(r.Length, "symbol"), Show(fmt.Sprint("record ", i+1))))
	}
	return Action{Open: NewChooser("Records", append(choices, taking("all", "joined by line feeds", Show("record all"))))}
}

// ChooseSample opens the list of samples.
func ChooseSample() Action {
	var choices []Choice
	for _, s := range samples.List() {
		a := Show("sample " + s.Name)
		if s.DefaultLength > 0 {
			a = Ask(fmt.Sprintf("sample %s:%d", s.Name, s.DefaultLength), "")
			a.Notice = "Change the length if you like, then press enter."
		}
		choices = append(choices, taking(s.Name, s.About, a))
	}
	return Action{Open: NewChooser("Samples", choices)}
}

// ChooseUnsaved opens the list of workspaces that were left unsaved.
func (l *Log) ChooseUnsaved(kept []store.Unsaved) Action {
	var choices []Choice
	for _, u := range kept {
		recovery := &Task{Shelves: true, Run: func(ctx context.Context, ws *workspace.Workspace, env console.Env) (func() Action, error) {
			result, err := console.Do(ctx, ws, "open "+console.Quote(u.Path), env)
			ws.Edited = true
			return func() Action {
				l.Say(append(result.Notices, "Your unsaved work is back. S saves it.")...)
				return Action{}
			}, err
		}}
		choices = append(choices, taking(u.Time.Format("2006-01-02 15:04:05"), u.About(), Action{Task: recovery}))
	}
	if len(choices) == 0 {
		return Action{Notice: "No work has been left unsaved."}
	}
	return Action{Open: NewChooser("Unsaved work, the newest first", choices)}
}
