// This file puts text on the clipboard of the user's own machine, even over ssh.

package terminal

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/aymanbagabas/go-osc52/v2"
	tea "github.com/charmbracelet/bubbletea"

	"bass/views/glyph"
)

// CopyLimit is the most bytes that [CopyText] sends. Terminals drop much more without a word.
const CopyLimit = 50_000

// A CopiedMsg says what became of a copy, in a sentence for the user.
type CopiedMsg struct{ Notice string }

// CopyText returns a command that copies text and yields a [CopiedMsg]. The name, such
// as "T[2,5]", is for that message.
func CopyText(name, text string) tea.Cmd {
	return func() tea.Msg { return CopiedMsg{Notice: copyText(name, text)} }
}

// copyText asks the terminal by the escape sequence OSC 52. No terminal says whether
// it obeyed, so the notice claims only that the text was sent.
func copyText(name, text string) (notice string) {
	if len(text) > CopyLimit {
		return "Not copied: terminals take at most " + glyph.Number(CopyLimit) + " bytes. bass run -e text prints any length."
	}
	if !outputIsTerminal() {
		return "Not copied: there is no terminal."
	}
	plain := osc52.New(text)
	sequence := plain.String()
	notice = "Sent " + name + " to the terminal's clipboard."
	switch {
	case os.Getenv("TMUX") != "":
		if giveToTmux(text) == nil {
			return "Copied " + name + " to tmux's paste buffer, and asked tmux to pass it on."
		}
		sequence += plain.Tmux().String() // this form works with allow-passthrough
		notice = "tmux drops this copy unless its settings have: set -g set-clipboard on"
	case os.Getenv("STY") != "":
		sequence = plain.Screen().String()
	}
	// A frame is one write to the same file, and a file takes one write at a time, so
	// the two cannot mix.
	if _, err := os.Stdout.WriteString(sequence); err != nil {
		return "Not copied: " + err.Error()
	}
	return notice
}

// giveToTmux has tmux itself do the copy, since by default it drops a program's OSC 52.
// This needs tmux 3.2 or later.
func giveToTmux(text string) error {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	tmux := exec.CommandContext(ctx, "tmux", "load-buffer", "-w", "-")
	tmux.Stdin = strings.NewReader(text)
	return tmux.Run()
}
