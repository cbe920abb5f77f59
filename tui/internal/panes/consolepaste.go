// This file takes a paste into the Console pane. What is pasted between quotes is text, whatever
// it holds. Only at the bare prompt are pasted lines commands.

package panes

import (
	"context"
	"regexp"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine/input"
	"bass/tui/console"
	"bass/tui/internal/ui"
)

// inQuotes matches the line before a caret that is between quotes. Its groups are the command,
// and what has been typed since the opening quote.
var inQuotes = regexp.MustCompile(`^\s*:?\s*(\w+)(?:[^"]|"(?:[^"\\]|\\.)*")*"((?:[^"\\]|\\.)*)$`)

// A quoted says what a command takes between quotes.
type quoted int

const (
	quotedPath             quoted = iota // a file's name, which is pasted as it is
	quotedText                           // a literal, in which a paste is escaped
	quotedPatterns                       // a literal too, but each pasted line is a pattern
	quotedLabelledPatterns               // the same, and a pattern keeps its name and weight
)

// quotedBy has the commands that take something other than a file's name.
var quotedBy = map[string]quoted{
	"add":     quotedLabelledPatterns,
	"remove":  quotedPatterns,
	"find":    quotedPatterns,
	"settext": quotedText,
	"other":   quotedText,
	"locate":  quotedText,
	"say":     quotedText,
	"ask":     quotedText,
}

func (p *Console) insert(text string) {
	p.input.Press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)})
}

func (p *Console) beforeCaret() string { return string([]rune(p.input.Value())[:p.input.Position()]) }

func (p *Console) paste(text string) ui.Action {
	groups := inQuotes.FindStringSubmatch(p.beforeCaret())
	if groups == nil && !p.prefilled {
		return p.pasteCommands(text)
	}
	text = strings.Trim(text, "\n")
	firstLine, _, severalLines := strings.Cut(text, "\n")
	if groups == nil {
		p.insert(firstLine)
		return ui.Action{}
	}
	switch kind := quotedBy[strings.ToLower(groups[1])]; {
	case kind == quotedPath:
		p.insert(text)
	case kind == quotedText || !severalLines:
		literal := console.Quote(text)
		p.insert(literal[1 : len(literal)-1])
	default:
		return p.pastePatterns(text, kind, groups[2] != "")
	}
	return ui.Action{}
}

// pasteCommands runs each whole line, and leaves the rest to be finished.
func (p *Console) pasteCommands(text string) ui.Action {
	action := ui.Action{Echo: true}
	for line := range strings.Lines(text) {
		command, whole := strings.CutSuffix(line, "\n")
		p.insert(command)
		if whole {
			action.Lines = append(action.Lines, p.enter().Lines...)
		}
	}
	return action
}

// pastePatterns reads lines as a file of patterns would be read, be it a list, a table or FASTA,
// and runs the command on all of them. A pattern that was begun before the paste is one more.
func (p *Console) pastePatterns(text string, kind quoted, begun bool) ui.Action {
	list, notices, err := input.LoadPatterns(context.Background(), strings.NewReader(text), new(p.Text), "")
	if err != nil {
		return ui.Notify("The paste: " + err.Error())
	}
	var line strings.Builder
	if begun {
		line.WriteString(strings.TrimSuffix(p.input.Value(), `"`) + `"`)
	} else {
		line.WriteString(strings.TrimSpace(strings.TrimSuffix(p.beforeCaret(), `"`)))
	}
	for i := range list.Len() {
		line.WriteString(" " + console.Quote(p.Text.Rules.String(list.Symbols(i))))
		if kind == quotedLabelledPatterns {
			line.WriteString(labelWords(list.Label(i)))
		}
	}
	p.input.Reset()
	action := ui.Show(strings.TrimLeft(line.String(), ": "))
	action.Leave = p.prefilled
	if len(notices) > 0 {
		action.Notice = "The paste: " + notices[0].Fact
	}
	return action
}

// labelWords returns the words with which add gives a pattern its name and its weight.
func labelWords(label input.Label) (words string) {
	if label.Name != "" {
		words = " name " + console.Quote(label.Name)
	}
	if label.Weighted {
		words += " weight " + strconv.Itoa(label.Weight)
	}
	return words
}
