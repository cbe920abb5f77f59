// This file changes the text: key by key in the Text pane's editor, or all at once by a paste.

package panes

import (
	"context"
	"slices"
	"strings"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine/input"
	"bass/tui/console"
	"bass/tui/internal/files"
	"bass/tui/internal/scene"
	"bass/tui/internal/ui"
	"bass/tui/internal/work"
)

// An editor changes a text symbol by symbol, or a text of words letter by letter. The text fields
// of the bubbles library would turn its line ends into spaces and drop its control characters.
type editor struct {
	symbols     []rune
	caret       int  // the number of symbols before it
	revealCaret bool // set by a key, until the caret is scrolled into view
	rules       input.Rules
	nameClause  string // what follows the literal of settext to keep the text's name

	ofWords    bool         // the symbols are the letters of a text of words
	prose      *input.Prose // where those words lie; nil if there are none
	hasRecords bool         // line feeds divide records
}

// newEditor returns an editor with its caret after the window.
func newEditor(s *scene.Scene) *editor {
	e := &editor{
		symbols:     slices.Clone(s.Written()),
		caret:       s.Window.R,
		revealCaret: true,
		rules:       s.Text.Rules,
		hasRecords:  s.Joined(),
	}
	if prose := s.Text.Prose; prose != nil {
		e.ofWords = true
		e.prose = prose
		e.caret = prose.Span(s.Window).R
		e.rules = input.Rules{}
	}
	// A typed text is named by its own start, and gets a new name with each edit. Any other keeps
	// its name, and so must one with records, since settext drops them under a new name.
	namedByStart := s.Name == files.StartOf(s.Index.Text(), s.Text.Rules) || s.Name == files.StartOf(e.symbols, e.rules)
	if !namedByStart || len(s.Text.Records) > 0 {
		e.nameClause = " name " + console.Quote(s.Name)
	}
	return e
}

func (e *editor) press(k tea.KeyMsg) ui.Action {
	e.revealCaret = true
	if k.Alt || k.Type == tea.KeyCtrlLeft || k.Type == tea.KeyCtrlRight {
		return e.pressByWords(k.String())
	}
	end := len(e.symbols)
	switch k.Type {
	case tea.KeyEnter, tea.KeyEsc, tea.KeyTab:
		return e.finish()
	case tea.KeyRunes, tea.KeySpace:
		typed, err := e.rules.Symbols(lineFeeds(string(k.Runes)))
		if err != nil {
			return ui.Notify(err.Error())
		}
		return e.replace(e.caret, e.caret, typed)
	case tea.KeyBackspace:
		return e.replace(max(e.caret-1, 0), e.caret, nil)
	case tea.KeyDelete:
		return e.replace(e.caret, min(e.caret+1, end), nil)
	case tea.KeyCtrlU:
		e.hasRecords = false
		return e.replace(0, end, nil)
	case tea.KeyLeft:
		e.caret = max(e.caret-1, 0)
	case tea.KeyRight:
		e.caret = min(e.caret+1, end)
	case tea.KeyHome:
		e.caret = 0
	case tea.KeyEnd:
		e.caret = end
	}
	return ui.Action{}
}

// pressByWords takes the keys that move or delete a word at a time, as they do in a prompt.
func (e *editor) pressByWords(key string) ui.Action {
	switch key {
	case "alt+b", "alt+left", "ctrl+left":
		e.caret = e.wordStart()
	case "alt+f", "alt+right", "ctrl+right":
		e.caret = e.wordEnd()
	case "alt+backspace":
		return e.replace(e.wordStart(), e.caret, nil)
	}
	return ui.Action{}
}

// wordStart returns where the word before the caret starts. White space divides words.
func (e *editor) wordStart() int {
	i := e.caret
	for i > 0 && unicode.IsSpace(e.symbols[i-1]) {
		i--
	}
	for i > 0 && !unicode.IsSpace(e.symbols[i-1]) {
		i--
	}
	return i
}

// wordEnd returns where the word after the caret ends.
func (e *editor) wordEnd() int {
	i := e.caret
	for i < len(e.symbols) && unicode.IsSpace(e.symbols[i]) {
		i++
	}
	for i < len(e.symbols) && !unicode.IsSpace(e.symbols[i]) {
		i++
	}
	return i
}

func (e *editor) finish() ui.Action {
	action := ui.Action{Leave: true}
	if problem := e.problem(); problem != "" {
		action.Notice = problem + ", so the last one stays. Press u to undo the edit."
	}
	return action
}

// replace puts typed symbols in place of symbols[from:to], and makes the result the text.
func (e *editor) replace(from, to int, typed []rune) ui.Action {
	if e.hasRecords {
		if slices.Contains(e.symbols[from:to], '\n') {
			return ui.Notify("That line feed divides two records, so it stays.")
		}
		// A pasted sequence may be wrapped, and its lines are not new records.
		typed = slices.DeleteFunc(typed, func(r rune) bool { return r == '\n' })
	}
	e.symbols = slices.Replace(e.symbols, from, to, typed...)
	e.caret = from + len(typed)
	if e.ofWords {
		e.prose = proseOf(e.symbols)
	}
	if e.problem() != "" {
		return ui.Action{}
	}
	line := "settext " + console.Quote(e.rules.String(e.symbols)) + e.nameClause
	return ui.Action{Task: &work.Command{Line: line, Typed: true}}
}

// proseOf finds the words among letters. It returns nil if there are none.
func proseOf(letters []rune) *input.Prose {
	text := input.Text{Symbols: letters}
	words, err := text.AsWords(context.Background())
	if err != nil {
		return nil
	}
	return words.Prose
}

// problem says why the symbols cannot be a text, or returns "" if they can.
func (e *editor) problem() string {
	switch {
	case len(e.symbols) == 0:
		return "A text cannot be empty"
	case e.ofWords && e.prose == nil:
		return "A text of words needs a word"
	}
	return ""
}

// lineFeeds turns the line ends of a paste, which terminals send as CR, into LF.
func lineFeeds(s string) string { return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(s) }

// PasteOver returns the action that replaces the text with a paste.
func PasteOver(pasted string) ui.Action {
	pasted = strings.TrimRight(lineFeeds(pasted), "\n")
	line := "settext " + console.Quote(pasted)
	what := "The paste"
	if isFASTA(pasted) {
		line += " format fasta"
		what = "The pasted FASTA record"
	}
	return ui.Action{Lines: []string{line}, Notice: what + " replaces the text. Press u to undo."}
}

// isFASTA judges a paste as a file is judged, so that a quoted mail stays text.
func isFASTA(pasted string) bool {
	if !strings.HasPrefix(strings.TrimSpace(pasted), ">") {
		return false
	}
	text, _, err := input.LoadText(context.Background(), strings.NewReader(pasted), input.Options{})
	return err == nil && text.Format == "fasta"
}
