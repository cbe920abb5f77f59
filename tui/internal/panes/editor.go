package panes

import (
	"context"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine"
	"bass/engine/input"
	"bass/tui/console"
	"bass/tui/internal/files"
)

// editLimit is the longest text that is rebuilt at every key.
const editLimit = 200_000

// An editor changes the text symbol by symbol, or prose letter by letter. The text fields of
// bubbles would turn its line ends into spaces and drop its control characters.
type editor struct {
	symbols []rune
	caret   int  // the symbols before it
	stirred bool // a key has come since the caret was last brought into view
	rules   input.Rules
	naming  string       // the end of settext that keeps the text's name
	words   bool         // the symbols are prose
	prose   *input.Prose // and these are its words, unless it has none
	joined  bool         // line feeds divide records
}

// written returns what the user reads and edits of the text.
func written(s *Scene) []rune {
	if s.Text.Prose != nil {
		return s.Text.Prose.Letters()
	}
	return s.Index.Text()
}

func newEditor(s *Scene) *editor {
	e := &editor{symbols: slices.Clone(written(s)), caret: s.Window.R, stirred: true, rules: s.Text.Rules, joined: s.Joined()}
	if prose := s.Text.Prose; prose != nil {
		e.words, e.prose, e.caret, e.rules = true, prose, prose.Span(s.Window).R, input.Rules{}
	}
	// A text that is named by its own start gets a new name with each edit. Records stay only under the old one.
	starts := []string{files.StartOf(s.Index.Text(), s.Text.Rules), files.StartOf(e.symbols, e.rules)}
	if !slices.Contains(starts, s.Name) || len(s.Text.Records) > 0 {
		e.naming = " name " + console.Quote(s.Name)
	}
	return e
}

func (e *editor) press(k tea.KeyMsg) Action {
	from, to := e.caret, e.caret
	var typed []rune
	switch e.stirred = true; k.Type {
	case tea.KeyEnter, tea.KeyEsc, tea.KeyTab:
		if lack := e.lack(); lack != "" {
			return Action{Leave: true, Notice: lack + ", so the last one stays. Press u to undo the edit."}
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
		from, to, e.joined = 0, len(e.symbols), false
	default:
		all := len(e.symbols)
		moves := map[tea.KeyType]int{tea.KeyLeft: -1, tea.KeyRight: 1, tea.KeyHome: -all, tea.KeyEnd: all}
		e.caret = clamp(e.caret+moves[k.Type], 0, all)
		return Action{}
	}
	return e.replace(from, to, typed)
}

// replace puts typed symbols in place of symbols[from:to].
func (e *editor) replace(from, to int, typed []rune) Action {
	if e.joined {
		// A pasted sequence may be wrapped; its lines are no new records.
		typed = slices.DeleteFunc(typed, func(r rune) bool { return r == '\n' })
		if slices.Contains(e.symbols[from:to], '\n') {
			return Action{Notice: "That line feed divides two records, so it stays."}
		}
	}
	e.symbols, e.caret = slices.Replace(e.symbols, from, to, typed...), from+len(typed)
	if e.prose = nil; e.words {
		if text, err := (&input.Text{Symbols: e.symbols}).AsWords(context.Background()); err == nil {
			e.prose = text.Prose
		}
	}
	if e.lack() != "" {
		return Action{}
	}
	return Run("settext " + console.Quote(e.rules.String(e.symbols)) + e.naming)
}

// lack says why the symbols are no text, or is empty.
func (e *editor) lack() string {
	switch {
	case len(e.symbols) == 0:
		return "A text cannot be empty"
	case e.words && e.prose == nil:
		return "A text of words needs a word"
	}
	return ""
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
	pasted = strings.TrimRight(lineFeeds(pasted), "\n")
	line, what := "settext "+console.Quote(pasted), "The paste"
	if isFASTA(pasted) {
		line, what = line+" format fasta", "The pasted FASTA record"
	}
	return Action{Lines: []string{line}, Notice: what + " replaces the text. Press u to undo."}
}

// isFASTA judges a paste as a file is judged, so that a quoted mail stays text.
func isFASTA(pasted string) bool {
	if !strings.HasPrefix(strings.TrimSpace(pasted), ">") {
		return false
	}
	text, _, err := input.LoadText(context.Background(), strings.NewReader(pasted), input.Options{})
	return err == nil && text.Format == "fasta"
}
