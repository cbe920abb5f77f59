// Package tui is the explorer: a bubbletea program whose root routes messages to
// the panes and lays them out. Everything that changes the workspace, keys and
// mouse included, is a command of package console.
package tui

import (
	"errors"
	"fmt"
	"os"

	"github.com/charmbracelet/x/term"

	"bass/tui/internal/cli"
	"bass/tui/internal/store"
	"bass/tui/internal/terminal"
	"bass/views/canvas"
)

// Main runs bass on the process's arguments, and returns the exit status.
func Main() int {
	terminal.Restore()
	return cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr, explore)
}

func explore(launch cli.Launch) error {
	if err := terminal.Check(); err != nil {
		return err
	}
	if launch.Setup.StdinUses() > 0 && term.IsTerminal(os.Stdin.Fd()) {
		return errors.New("- reads standard input, which is the keyboard here: pipe the text in, or name a file")
	}
	look := terminal.Detect()
	if launch.Theme == "dark" || launch.Theme == "light" {
		look.Dark = launch.Theme == "dark"
	}
	m := newModel(launch, canvas.NewTheme(look.Profile, look.Dark), store.Default(), os.Stdin)
	_, err := terminal.Run(m)
	m.work.CancelTasks()
	m.work.Tables.Cancel()
	path, keepErr := m.history.KeepUnsaved(m.scene.Workspace)
	if keepErr != nil {
		keepErr = fmt.Errorf("your edits could not be kept: %w", keepErr)
	}
	if path != "" && !errors.Is(err, terminal.ErrHangUp) {
		fmt.Fprintln(os.Stderr, "bass: your edits are kept; the next start offers them back")
	}
	return errors.Join(err, m.failure, keepErr)
}
