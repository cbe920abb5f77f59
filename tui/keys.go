// This file has the keys that work in any pane. Each pane has its own as well, and panes.Jumps
// has those that move the window.

package tui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/dialogs"
	"bass/tui/internal/panes"
	"bass/tui/internal/terminal"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
	"bass/tui/internal/workspace"
	"bass/views/grid"
)

// interrupts work even while the user is typing.
var interrupts = []ui.Binding{
	ui.BindAction("ctrl+c", "ctrl+c", "quit", ui.Action{Cmd: tea.Quit}),
	ui.BindAction("ctrl+z", "ctrl+z", "suspend", ui.Action{Cmd: tea.Suspend}),
}

// screenKeys work even before a text is open.
func (m *model) screenKeys() []ui.Binding {
	help := ui.BindFunc("?", "?", "this help", m.openHelp)
	if m.scene.Loaded() {
		help = help.Hint("help")
	}
	return []ui.Binding{
		ui.BindAction(":", ":", "type a command", ui.Action{Focus: m.panes.console}).Hint("console"),
		ui.Bind("tab shift+tab", "tab", "next pane; with Shift, previous", m.nextPane),
		ui.BindFunc("f", "f", "enlarge the pane, or shrink it back", m.toggleEnlarged),
		ui.BindFunc("esc", "esc", "stop the work that is running, or back out", m.backOut),
		help,
		ui.BindFunc("ctrl+t", "ctrl+t", "release the mouse to select text, or take it", m.toggleMouse),
		ui.BindAction("q", "q", "quit; unsaved edits are offered back", ui.Action{Cmd: tea.Quit}).Hint("quit"),
	}
}

func (m *model) nextPane(key string) ui.Action {
	return ui.Action{Focus: ui.Cycle(m.focusable(), m.focused(), ui.Direction(key, "shift+tab"))}
}

func (m *model) toggleEnlarged() ui.Action {
	m.enlarged = !m.enlarged
	return ui.Action{}
}

// backOut undoes one level of what the user has opened or begun.
func (m *model) backOut() ui.Action {
	switch {
	case m.work.Task.Running():
		m.work.Stop()
	case m.enlarged:
		m.enlarged = false
	case m.concordance != nil && m.concordance.CanReopen():
		return m.concordance.Reopen()
	case !m.hasFocus(m.main()):
		m.focus = nil
	case !m.hasFocus(m.panes.grid):
		return ui.Run("view grid")
	case m.work.Tables.Running():
		m.work.Stop()
	default:
		m.scene.Results = nil
	}
	return ui.Action{}
}

func (m *model) openHelp() ui.Action {
	if !m.scene.Loaded() {
		return ui.Action{}
	}
	return ui.Action{Open: dialogs.NewHelp(dialogs.KeysSheet, m.sections())}
}

func (m *model) toggleMouse() ui.Action {
	m.mouseFree = !m.mouseFree
	if m.mouseFree {
		return ui.Action{Cmd: tea.DisableMouse, Notice: "The mouse now selects text. Press ctrl+t to give it back to bass."}
	}
	return ui.Action{Cmd: tea.EnableMouseCellMotion, Notice: "The mouse works in bass again."}
}

// viewKeys choose what the main pane shows.
func (m *model) viewKeys() []ui.Binding {
	explain := ui.Bind("e E", "e", "explain CountDistinct; E, its key position", func(key string) ui.Action {
		if key == "E" {
			return ui.Run("view steps keypos").AndLeave()
		}
		return ui.Run("view steps countdistinct").AndLeave()
	})
	if m.scene.View.Tab != workspace.StepsTab {
		explain = explain.Hint("explain")
	}
	return []ui.Binding{
		explain,
		ui.Bind("1 2 3 4 5", "1-5", "Grid, Trees, Steps, Profile, LCS", func(key string) ui.Action {
			return m.chooseView(workspace.Tabs[key[0]-'1']).AndLeave()
		}).Hint("view"),
		ui.BindFunc("t", "t", "lessons and practice", m.panes.lesson.Choose).Hint("lessons"),
	}
}

// chooseView shows a view. A long text opens on a short window, but is compared whole with S until
// the user has placed one.
func (s *screen) chooseView(tab workspace.Tab) ui.Action {
	action := ui.Run("view " + string(tab))
	asOpened := !s.scene.WindowSet && grid.SkylineSuits(s.scene.Index.Len())
	if tab == workspace.LCSTab && s.scene.Other.Symbols != nil && asOpened {
		action.Lines = append(action.Lines, "window 1 n")
	}
	return action
}

// editKeys change the text and the patterns, and open and save files.
func (m *model) editKeys() []ui.Binding {
	s := m.shown
	window := fmt.Sprintf("%d %d", s.Window.L, s.Window.R)
	return []ui.Binding{
		ui.BindAction("a", "a", "add the window's string as a pattern", ui.Show("add "+window)).Hint("add"),
		ui.BindAction("x", "x", "remove it from the patterns", ui.Show("remove "+window)),
		ui.BindAction("A", "A", "type one pattern, spaces and all", ui.Ask(`add "`, `"`)),
		ui.BindAction("/", "/", "find a string", ui.Ask(`find "`, `"`)),
		ui.BindFunc("i", "i", "edit the text (pasting elsewhere replaces it)", m.editText),
		ui.BindFunc("W", "W", "take words as the symbols, or letters", m.toggleWords),
		ui.BindFunc("u", "u", "undo a change of text or dictionary", m.undo),
		ui.BindFunc("y", "y", "copy the window's string", m.copyWindow),
		ui.Bind("o O", "o O", "open a text, a dictionary", func(key string) ui.Action {
			if key == "O" {
				return dialogs.ChoosePatterns(s)
			}
			return dialogs.ChooseText(s)
		}),
		ui.BindFunc("r", "r", "choose a record of the file", func() ui.Action { return dialogs.ChooseRecord(s) }),
		ui.BindFunc("s", "s", "choose a sample", dialogs.ChooseSample),
		ui.BindFunc("S", "S", "save the workspace", m.askToSave),
		ui.BindFunc("R", "R", "get unsaved work back", func() ui.Action { return dialogs.ChooseUnsaved(m.history.Store.Unsaved()) }),
	}
}

func (m *model) editText() ui.Action {
	m.focus = m.panes.text
	m.history.BeginEdit()
	return m.panes.text.Edit()
}

func (m *model) toggleWords() ui.Action {
	if m.scene.Text.Rules.Words != nil {
		return ui.Show("words off")
	}
	return ui.Show("words on")
}

func (m *model) undo() ui.Action {
	if m.work.Task.Running() {
		return ui.Notify("Wait for the work that is running, or press esc to stop it.")
	}
	earlier, ok := m.history.Undo()
	if !ok {
		return ui.Notify("There is nothing to undo.")
	}
	return ui.Action{Task: &work.Restore{Earlier: earlier}, Notice: "Undone."}
}

func (m *model) copyWindow() ui.Action {
	// One symbol over the limit is enough to be refused, and saves spelling a whole genome.
	w := m.scene.Window
	w.R = min(w.R, w.L+terminal.CopyLimit)
	return ui.Action{Cmd: terminal.CopyText(m.scene.Subject().Name(), m.scene.Spell(w))}
}

// askToSave begins the command, with the file to which this text was last saved, or else one named after it.
func (m *model) askToSave() ui.Action {
	if m.saved.name == m.scene.Name {
		return ui.Ask("save "+console.Quote(m.saved.path)+" overwrite", "")
	}
	return ui.Ask("save "+fileStem(m.scene.Name)+".bass", "")
}

// fileStem returns the letters and digits that a text's name begins with: alice29 for alice29.txt.
func fileStem(name string) string {
	endsStem := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '_' }
	if end := strings.IndexFunc(name, endsStem); end >= 0 {
		name = name[:end]
	}
	return cmp.Or(name, "workspace")
}

// sections returns every binding, for the help.
func (m *model) sections() []dialogs.Section {
	p := &m.panes
	return []dialogs.Section{
		{Title: "Anywhere", Bindings: slices.Concat(m.screenKeys(), m.viewKeys(), interrupts)},
		{Title: "Grid", Bindings: p.grid.Bindings()},
		{Title: "Moving the window", Bindings: panes.Jumps(m.shown)},
		{Title: "Text, patterns and files", Bindings: m.editKeys()},
		{Title: "Steps", Bindings: p.steps.Bindings()},
		{Title: "Text pane", Bindings: p.text.Bindings()},
		{Title: "Dictionary pane", Bindings: p.dictionary.Bindings()},
		{Title: "Console", Bindings: p.console.Bindings()},
		{Title: "Places", Bindings: panes.NewPlaces(m.shown).Bindings()},
		{Title: "A report's list", Bindings: panes.NewConcordance(m.shown, console.Result{}).Bindings()},
		{Title: "Trees", Bindings: p.pre.Bindings()},
		{Title: "Profile", Bindings: p.profile.Bindings()},
		{Title: "LCS", Bindings: p.lcs.Bindings()},
		{Title: "In a lesson", Bindings: slices.Concat(p.lesson.ClickerKeys(), p.lesson.PageKeys())},
	}
}
