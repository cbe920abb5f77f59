// Package tui is the explorer: a bubbletea program whose root model passes messages to the panes
// and lays them out. A key press goes through the files in this order:
//
//	model.go                  takes the message
//	input.go, keys.go         find the pane or the binding that has the key; it returns a ui.Action
//	actions.go                carries the action out, mostly by running console commands
//	focus.go, layout.go       choose the panes that are now on the screen, and boxes.go places them
//	topline.go, borders.go,   draw the frame
//	bottomline.go
package tui

import (
	"errors"
	"fmt"
	"os"

	"github.com/charmbracelet/x/term"

	"bass/tui/internal/cli"
	"bass/tui/internal/store"
	"bass/tui/internal/terminal"
)

// Main runs bass on the process's arguments, and returns the exit status.
func Main() int {
	terminal.Restore()
	return cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr, explore)
}

// explore runs the explorer until the user leaves, and then keeps any edits that are unsaved.
func explore(launch cli.Launch) error {
	if err := terminal.Check(); err != nil {
		return err
	}
	if launch.Setup.StdinUses() > 0 && term.IsTerminal(os.Stdin.Fd()) {
		return errors.New("- reads standard input, which is the keyboard here: pipe the text in, or name a file")
	}
	store.ScreenInUse = true
	m := newModel(launch, terminal.Detect(), store.Default(), os.Stdin)
	_, err := terminal.Run(m)
	m.work.CancelTasks()
	m.work.Tables.Cancel()
	store.RemoveUnfinished()
	path, keepErr := m.history.KeepUnsaved(m.scene.Workspace())
	if keepErr != nil {
		keepErr = fmt.Errorf("your edits could not be kept: %w", keepErr)
	}
	if path != "" && !errors.Is(err, terminal.ErrHangUp) {
		fmt.Fprintln(os.Stderr, "bass: your edits are kept; the next start offers them back")
	}
	return errors.Join(err, m.failure, keepErr)
}
