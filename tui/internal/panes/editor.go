package panes

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console"
	"bass/views/glyph"
)

// editLimit is the longest text that is rebuilt at every key.
const editLimit = 200_000

// An editor changes the text symbol by symbol. The text fields of bubbles would
// turn its line ends into spaces and drop its control characters.
type editor struct {
	symbols []rune
	caret   int // the symbols before it
	rules   input.Rules
	naming  string // the end of settext that keeps the text's name
}

func newEditor(s *Scene) *editor {
	e := &editor{symbols: slices.Clone(s.Index.Text()), caret: s.Window.R, rules: s.Text.Rules}
	// A text that is named by its own start gets a new name with each edit.
	start := glyph.Text(e.symbols[:min(len(e.symbols), len(s.Name))], e.rules.Bytes)
	if !strings.HasPrefix(start, strings.TrimSuffix(s.Name, "…")) {
		e.naming = " name " + console.Quote(s.Name)
	}
	return e
}

func (e *editor) press(k tea.KeyMsg) Action {
	from, to := e.caret, e.caret
	var typed []rune
	switch k.Type {
	case tea.KeyEnter, tea.KeyEsc, tea.KeyTab:
		if len(e.symbols) == 0 {
			return Action{Leave: true, Notice: "A text cannot be empty, so the last one stays. Press u to undo the edit."}
		}
		return Action{Leave: true}
	case tea.KeyRunes, tea.KeySpace:
		var err error
		if typed, err = e.rules.Symbols(lineFeeds(string(k.Runes))); err != nil {
			return Action{Notice: err.Error()}
		}
	case tea.KeyBackspace:
		from = max(from-1, 0)
	case tea.KeyDelete:
		to = min(to+1, len(e.symbols))
	case tea.KeyCtrlU:
		from, to = 0, len(e.symbols)
	default:
		moves := map[tea.KeyType]int{tea.KeyLeft: -1, tea.KeyRight: 1, tea.KeyHome: -len(e.symbols), tea.KeyEnd: len(e.symbols)}
		e.caret = clamp(e.caret+moves[k.Type], 0, len(e.symbols))
		return Action{}
	}
	e.symbols, e.caret = slices.Replace(e.symbols, from, to, typed...), from+len(typed)
	if len(e.symbols) == 0 {
		return Action{}
	}
	return Run("settext " + console.Quote(e.rules.String(e.symbols)) + e.naming)
}

// FirstChange returns the cell of the first symbol at which a text differs from what it was.
func FirstChange(before, after []rune) engine.Range {
	i := 0
	for i < len(before) && i+1 < len(after) && before[i] == after[i] {
		i++
	}
	return engine.Range{L: i + 1, R: i + 1}
}

// lineFeeds undoes a terminal's habit of pasting line ends as CR.
func lineFeeds(s string) string { return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(s) }

// PasteOver returns the action that replaces the text with a paste.
func PasteOver(pasted string) Action {
	a := Run("settext " + console.Quote(strings.TrimRight(lineFeeds(pasted), "\n")))
	a.Notice = "The paste replaces the text. Press u to undo."
	return a
}
