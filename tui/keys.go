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
	"bass/views/glyph"
)

// copyLimit keeps a copy within what terminals accept by OSC 52.
const copyLimit = 50_000

// do makes a binding of something that needs no command.
func do(keys, label, help string, change func()) panes.Binding {
	return panes.Bind(keys, label, help, func(string) panes.Action {
		change()
		return panes.Action{}
	})
}

func send(keys, label, help string, a panes.Action) panes.Binding {
	return panes.Bind(keys, label, help, func(string) panes.Action { return a })
}

// interrupts work even while typing.
func (m *model) interrupts() []panes.Binding {
	return []panes.Binding{
		send("ctrl+c", "ctrl+c", "quit", panes.Action{Cmd: tea.Quit}),
		send("ctrl+z", "ctrl+z", "suspend", panes.Action{Cmd: tea.Suspend}),
	}
}

func (m *model) screenKeys() []panes.Binding {
	return []panes.Binding{
		do(":", ":", "type a command", func() { m.prompt("", "") }).Hint("console"),
		panes.Bind("tab shift+tab", "tab", "next pane; with Shift, previous", func(key string) panes.Action {
			all, by := m.focusable(), 1
			if key != "tab" {
				by = len(all) - 1
			}
			m.focus = all[(slices.Index(all, m.focused())+by)%len(all)]
			return panes.Action{}
		}),
		do("f", "f", "enlarge the pane, or shrink it back", func() { m.enlarged = !m.enlarged }),
		panes.Bind("esc", "esc", "cancel the work in hand, or back out", func(string) panes.Action { return m.backOut() }),
		do("?", "?", "this help", func() {
			if m.loaded() {
				m.overlay = panes.NewHelp(m.sections())
			}
		}).Hint("help"),
		send("q", "q", "quit; unsaved edits are offered back", panes.Action{Cmd: tea.Quit}).Hint("quit"),
	}
}

func (m *model) prompt(start, end string) {
	m.focus = m.panes.console
	if start != "" {
		m.panes.console.Prefill(start, end)
	}
}

func (m *model) backOut() panes.Action {
	switch {
	case m.work.task.running():
		m.cancelTasks()
	case m.enlarged:
		m.enlarged = false
	case m.focused() != m.main():
		m.focus = nil
	case m.main() != panes.Pane(m.panes.grid):
		return panes.Run("view grid")
	case m.work.tables.running():
		m.work.tables.cancel()
	default:
		m.scene.Results = nil
	}
	return panes.Action{}
}

func (m *model) viewKeys() []panes.Binding {
	view := func(line string) panes.Action {
		m.focus = nil
		return panes.Run(line)
	}
	explain := panes.Bind("e E", "e", "explain CountDistinct; E, its key position", func(key string) panes.Action {
		return view(map[string]string{"e": "view steps countdistinct", "E": "view steps keypos"}[key])
	})
	if m.scene.View.Tab != "steps" {
		explain = explain.Hint("explain")
	}
	return []panes.Binding{
		explain,
		panes.Bind("1 2 3 4 5", "1-5", "Grid, Trees, Steps, Profile, LCS", func(key string) panes.Action { return view("view " + tabs[key[0]-'1'].name) }).Hint("view"),
		do("t", "t", "lessons and practice", m.chooseLesson).Hint("lessons"),
	}
}

func (m *model) editKeys() []panes.Binding {
	w := m.scene.Window
	return []panes.Binding{
		send("a", "a", "add the window's string as a pattern", panes.Show(fmt.Sprintf("add %d %d", w.L, w.R))).Hint("add"),
		send("x", "x", "remove it from the patterns", panes.Show(fmt.Sprintf("remove %d %d", w.L, w.R))),
		do("A", "A", "type a pattern", func() { m.prompt(`add "`, `"`) }),
		do("/", "/", "find a string", func() { m.prompt(`find "`, `"`) }),
		panes.Bind("i", "i", "edit the text (pasting elsewhere replaces it)", func(string) panes.Action {
			m.focus, m.past.editing = m.panes.text, false
			return m.panes.text.Edit()
		}),
		panes.Bind("u", "u", "undo a change of text or dictionary", func(string) panes.Action { return m.undo() }),
		panes.Bind("y", "y", "copy the window's string", func(string) panes.Action {
			if w.Len() > copyLimit {
				return panes.Action{Notice: "Terminals take at most " + glyph.Number(copyLimit) + " symbols; bass run -e text prints any number."}
			}
			return panes.Action{Cmd: terminal.Copy(m.scene.Text.Rules.String(m.scene.Index.Substring(w))), Notice: "Sent " + m.scene.Subject().Name() + " to the terminal's clipboard."}
		}),
		panes.Bind("o O", "o O", "open a text, a dictionary", func(key string) panes.Action { return m.chooseFile(key == "O") }),
		panes.Bind("r", "r", "choose a record of the file", func(string) panes.Action { return m.chooseRecord() }),
		do("s", "s", "choose a sample", m.chooseSample),
		do("S", "S", "save the workspace", func() {
			if m.saved.name == m.scene.Name {
				m.prompt("save "+console.Quote(m.saved.path)+" overwrite", "")
			} else {
				m.prompt("save ", "")
			}
		}),
		panes.Bind("R", "R", "get unsaved work back", func(string) panes.Action { return m.chooseUnsaved() }),
	}
}

// sections returns every binding, for the help pane and the manual.
func (m *model) sections() []panes.Section {
	p := &m.panes
	return []panes.Section{
		{Title: "Anywhere", Bindings: slices.Concat(m.screenKeys(), m.viewKeys(), m.interrupts())},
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
		{Title: "In a lesson", Bindings: m.lessonKeys()},
	}
}
