package tui

// The keys that work in any pane. Each pane has its own, and panes.Jumps has those
// that move the window.

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bass/tui/console"
	"bass/tui/internal/panes"
	"bass/tui/internal/terminal"
	"bass/tui/internal/workspace"
	"bass/views/glyph"
)

// does makes a binding whose keys all do the same.
func does(keys, label, help string, act func() panes.Action) panes.Binding {
	return panes.Bind(keys, label, help, func(string) panes.Action { return act() })
}

func sends(keys, label, help string, a panes.Action) panes.Binding {
	return panes.Bind(keys, label, help, panes.Always(a))
}

// interrupts work even while typing.
var interrupts = []panes.Binding{
	sends("ctrl+c", "ctrl+c", "quit", panes.Action{Cmd: tea.Quit}),
	sends("ctrl+z", "ctrl+z", "suspend", panes.Action{Cmd: tea.Suspend}),
}

func (m *model) screenKeys() []panes.Binding {
	return []panes.Binding{
		sends(":", ":", "type a command", panes.Action{Focus: m.panes.console}).Hint("console"),
		panes.Bind("tab shift+tab", "tab", "next pane; with Shift, previous", func(key string) panes.Action {
			all, by := m.focusable(), 1
			if key != "tab" {
				by = len(all) - 1
			}
			return panes.Action{Focus: all[(slices.Index(all, m.focused())+by)%len(all)]}
		}),
		does("f", "f", "enlarge the pane, or shrink it back", func() (a panes.Action) {
			m.enlarged = !m.enlarged
			return a
		}),
		does("esc", "esc", "cancel the work in hand, or back out", m.backOut),
		does("?", "?", "this help", func() (a panes.Action) {
			if m.loaded() {
				a.Open = panes.NewHelp(m.sections())
			}
			return a
		}).Hint("help"),
		does("ctrl+t", "ctrl+t", "release the mouse to select text, or take it", m.toggleMouse),
		sends("q", "q", "quit; unsaved edits are offered back", panes.Action{Cmd: tea.Quit}).Hint("quit"),
	}
}

func (m *model) toggleMouse() panes.Action {
	if m.mouseFree = !m.mouseFree; m.mouseFree {
		return panes.Action{Cmd: tea.DisableMouse, Notice: "The mouse now selects text. Press ctrl+t to give it back to bass."}
	}
	return panes.Action{Cmd: tea.EnableMouseCellMotion, Notice: "The mouse works in bass again."}
}

func (m *model) backOut() panes.Action {
	switch {
	case m.work.Task.Running():
		m.work.CancelTasks()
	case m.enlarged:
		m.enlarged = false
	case m.focused() != m.main():
		m.focus = nil
	case m.main() != panes.Pane(m.panes.grid):
		return panes.Run("view grid")
	case m.work.Tables.Running():
		m.work.Tables.Cancel()
	default:
		m.scene.Results = nil
	}
	return panes.Action{}
}

func (m *model) viewKeys() []panes.Binding {
	view := func(what string) panes.Action { return panes.Action{Lines: []string{"view " + what}, Leave: true} }
	explain := panes.Bind("e E", "e", "explain CountDistinct; E, its key position", func(key string) panes.Action {
		return view(map[string]string{"e": "steps countdistinct", "E": "steps keypos"}[key])
	})
	if m.scene.View.Tab != workspace.StepsTab {
		explain = explain.Hint("explain")
	}
	return []panes.Binding{
		explain,
		panes.Bind("1 2 3 4 5", "1-5", "Grid, Trees, Steps, Profile, LCS", func(key string) panes.Action {
			return view(string(workspace.Tabs[key[0]-'1']))
		}).Hint("view"),
		does("t", "t", "lessons and practice", m.panes.lesson.Choose).Hint("lessons"),
	}
}

func (m *model) editKeys() []panes.Binding {
	s, window := m.scene, fmt.Sprint(m.scene.Window.L, m.scene.Window.R)
	save, words := "save ", "words on"
	if s.Text.Rules.Words != nil {
		words = "words off"
	}
	if m.saved.name == s.Name {
		save += console.Quote(m.saved.path) + " overwrite"
	}
	return []panes.Binding{
		sends("a", "a", "add the window's string as a pattern", panes.Show("add "+window)).Hint("add"),
		sends("x", "x", "remove it from the patterns", panes.Show("remove "+window)),
		sends("A", "A", "type a pattern", panes.Ask(`add "`, `"`)),
		sends("/", "/", "find a string", panes.Ask(`find "`, `"`)),
		does("i", "i", "edit the text (pasting elsewhere replaces it)", func() panes.Action {
			m.focus = m.panes.text
			m.history.BeginEdit()
			return m.panes.text.Edit()
		}),
		sends("W", "W", "take words as the symbols, or letters", panes.Show(words)),
		does("u", "u", "undo a change of text or dictionary", m.undo),
		does("y", "y", "copy the window's string", func() panes.Action { return copyWindow(s) }),
		panes.Bind("o O", "o O", "open a text, a dictionary", func(key string) panes.Action {
			if key == "O" {
				return s.ChoosePatterns()
			}
			return s.ChooseText()
		}),
		does("r", "r", "choose a record of the file", s.ChooseRecord),
		does("s", "s", "choose a sample", panes.ChooseSample),
		sends("S", "S", "save the workspace", panes.Ask(save, "")),
		does("R", "R", "get unsaved work back", func() panes.Action { return m.panes.console.ChooseUnsaved(m.history.Store.Unsaved()) }),
	}
}

func copyWindow(s *panes.Scene) panes.Action {
	const limit = 50_000 // that terminals accept by OSC 52
	if s.Window.Len() > limit {
		return panes.Action{Notice: "Terminals take at most " + glyph.Number(limit) + " symbols; bass run -e text prints any number."}
	}
	return panes.Action{Cmd: terminal.Copy(s.Spell(s.Window)), Notice: "Sent " + s.Subject().Name() + " to the terminal's clipboard."}
}

func (m *model) lessonKeys() []panes.Binding {
	if m.panes.lesson.Course == nil {
		return nil
	}
	return m.panes.lesson.PageKeys()
}

// clickerKeys turn a lesson's pages and steps, whichever pane has the focus.
func (m *model) clickerKeys() []panes.Binding {
	if m.panes.lesson.Course == nil {
		return nil
	}
	return m.panes.lesson.ClickerKeys(m.panes.steps)
}

// hints returns the keys for the bottom line, and those that stay when it is short.
func (m *model) hints() (keys, last []panes.Binding) {
	pane := m.focused()
	typist, ok := pane.(panes.Typist)
	switch typing := ok && typist.Typing(); {
	case typing && (pane == panes.Pane(m.panes.text) || pane == panes.Pane(m.panes.dictionary)):
		return []panes.Binding{panes.Bind("enter", "enter", "", nil).Hint("done")}, nil
	case typing || m.overlay != nil:
		return pane.Bindings(), nil
	case !m.loaded():
		return pane.Bindings(), m.screenKeys()
	}
	return slices.Concat(m.lessonKeys(), pane.Bindings(), panes.Jumps(m.scene), m.editKeys(), m.viewKeys()), m.screenKeys()
}

// sections returns every binding, for the help pane and the manual.
func (m *model) sections() []panes.Section {
	p := &m.panes
	return []panes.Section{
		{Title: "Anywhere", Bindings: slices.Concat(m.screenKeys(), m.viewKeys(), interrupts)},
		{Title: "Grid", Bindings: p.grid.Bindings()},
		{Title: "Moving the window", Bindings: panes.Jumps(m.scene)},
		{Title: "Text, patterns and files", Bindings: m.editKeys()},
		{Title: "Steps", Bindings: p.steps.Bindings()},
		{Title: "Text pane", Bindings: p.text.Bindings()},
		{Title: "Dictionary pane", Bindings: p.dictionary.Bindings()},
		{Title: "Console", Bindings: p.console.Bindings()},
		{Title: "Trees", Bindings: p.pre.Bindings()},
		{Title: "Profile", Bindings: p.profile.Bindings()},
		{Title: "LCS", Bindings: p.common.Bindings()},
		{Title: "In a lesson", Bindings: slices.Concat(p.lesson.ClickerKeys(p.steps), p.lesson.PageKeys())},
	}
}

func (m *model) undo() panes.Action {
	if m.work.Task.Running() {
		return panes.Action{Notice: "Wait for the work in hand, or press esc to cancel it."}
	}
	earlier, ok := m.history.Undo()
	if !ok {
		return panes.Action{Notice: "There is nothing to undo."}
	}
	return panes.Action{Task: m.scene.Restore(earlier), Notice: "Undone."}
}
