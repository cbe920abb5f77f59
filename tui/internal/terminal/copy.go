package terminal

import (
	"os"

	"github.com/aymanbagabas/go-osc52/v2"
	tea "github.com/charmbracelet/bubbletea"
)

// Copy returns a command that asks the terminal, by OSC 52, to put text on the
// clipboard. Terminals do not say whether they did, so it yields no message.
func Copy(text string) tea.Cmd {
	return func() tea.Msg {
		if outputIsTerminal() {
			// A frame is one write to the same file, and a file takes one write
			// at a time, so the two cannot mix.
			_, _ = os.Stdout.WriteString(copySequence(text))
		}
		return nil
	}
}

func copySequence(text string) string {
	plain := osc52.New(text)
	switch {
	case os.Getenv("TMUX") != "":
		// tmux honours the first with set-clipboard on, the second with allow-passthrough.
		return plain.String() + plain.Tmux().String()
	case os.Getenv("STY") != "":
		return plain.Screen().String()
	}
	return plain.String()
}
