package panes

// What is pasted between quotes is text, whatever it holds. Only at the bare prompt are
// pasted lines commands.

import (
	"context"
	"regexp"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bass/engine/input"
	"bass/tui/console"
)

// inLiteral matches the line before a caret that is between quotes: the command, and the literal so far.
var inLiteral = regexp.MustCompile(`^\s*:?\s*(\w+)(?:[^"]|"(?:[^"\\]|\\.)*")*"((?:[^"\\]|\\.)*)$`)

func (p *Console) insert(text string) {
	p.input.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(text)})
}

func (p *Console) paste(text string) Action {
	typed := []rune(p.input.Value())
	parts := inLiteral.FindStringSubmatch(string(typed[:p.input.Position()]))
	if parts == nil && !p.errand {
		return p.pasteCommands(text)
	}
	text = strings.Trim(text, "\n")
	if parts == nil {
		first, _, _ := strings.Cut(text, "\n")
		p.insert(first)
		return Action{}
	}
	switch verb := strings.ToLower(parts[1]); verb {
	case "add", "remove", "find":
		if strings.Contains(text, "\n") {
			return p.pastePatterns(verb, text, parts[2] != "")
		}
		fallthrough
	case "settext", "other", "locate", "say", "ask":
		quoted := console.Quote(text)
		text = quoted[1 : len(quoted)-1]
	}
	p.insert(text)
	return Action{}
}

// pasteCommands runs each whole line, and leaves the rest to be finished.
func (p *Console) pasteCommands(text string) Action {
	a := Action{Echo: true}
	for line := range strings.Lines(text) {
		if p.insert(strings.TrimSuffix(line, "\n")); strings.HasSuffix(line, "\n") {
			a.Lines = append(a.Lines, p.enter(p.input.Value()).Lines...)
		}
	}
	return a
}

// pastePatterns reads lines as a file of patterns would be read: a list, a table or FASTA.
// A pattern that was begun before the paste is one more.
func (p *Console) pastePatterns(verb, text string, begun bool) Action {
	list, notices, err := input.LoadPatterns(context.Background(), strings.NewReader(text), new(p.Text), "")
	if err != nil {
		return Action{Notice: "The paste: " + err.Error()}
	}
	var line strings.Builder
	if typed := p.input.Value(); begun && strings.HasSuffix(typed, `"`) {
		line.WriteString(typed)
	} else if begun {
		line.WriteString(typed + `"`)
	} else {
		line.WriteString(strings.TrimSpace(string([]rune(typed)[:p.input.Position()-1])))
	}
	for i := range list.Len() {
		line.WriteString(" " + console.Quote(p.Text.Rules.String(list.Symbols(i))))
		if verb == "add" {
			line.WriteString(labelWords(list.Label(i)))
		}
	}
	p.input.Reset()
	a := Show(strings.TrimLeft(line.String(), ": "))
	if a.Leave = p.errand; len(notices) > 0 {
		a.Notice = "The paste: " + notices[0].Fact
	}
	return a
}

func labelWords(label input.Label) (words string) {
	if label.Name != "" {
		words = " name " + console.Quote(label.Name)
	}
	if label.Weighted {
		words += " weight " + strconv.Itoa(label.Weight)
	}
	return words
}
