// This file ties keys to actions. The help pane and the bottom line are made from these bindings.

package ui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
)

// Keys that several panes bind together.
const (
	Arrows   = "left down up right h j k l"
	ListKeys = "up down k j pgup pgdown home end"
)

// A Binding is some keys, their line of help, and what they do.
type Binding struct {
	key.Binding
	Brief string // if set, the binding is on the bottom line, in these words
	Do    func(key string) Action
}

// Bind makes a binding of keys that are separated by spaces. The label stands for them in the help.
func Bind(keys, label, help string, do func(key string) Action) Binding {
	names := strings.Fields(keys)
	for i, name := range names {
		if name == "space" {
			names[i] = " "
		}
	}
	return Binding{Binding: key.NewBinding(key.WithKeys(names...), key.WithHelp(label, help)), Do: do}
}

// BindFunc is Bind for keys that all do the same.
func BindFunc(keys, label, help string, do func() Action) Binding {
	return Bind(keys, label, help, func(string) Action { return do() })
}

// BindAction is Bind for keys whose action is known already.
func BindAction(keys, label, help string, action Action) Binding {
	return Bind(keys, label, help, func(string) Action { return action })
}

// Hint puts a binding on the bottom line.
func (b Binding) Hint(brief string) Binding {
	b.Brief = brief
	return b
}

// Press gives a key to the first binding that has it, and reports whether there is one.
func Press(k tea.KeyMsg, bindings []Binding) (action Action, bound bool) {
	for _, b := range bindings {
		if key.Matches(k, b.Binding) {
			return b.Do(k.String()), true
		}
	}
	return Action{}, false
}

// Heading returns where an arrow or its letter points, with y upward.
func Heading(key string) (x, y int) {
	switch strings.ToLower(strings.TrimPrefix(key, "shift+")) {
	case "left", "h":
		return -1, 0
	case "right", "l":
		return 1, 0
	case "up", "k":
		return 0, 1
	}
	return 0, -1
}

// Direction returns −1 if the key is one of those that go backward, and otherwise +1.
func Direction(key string, backward ...string) int {
	if slices.Contains(backward, key) {
		return -1
	}
	return 1
}
