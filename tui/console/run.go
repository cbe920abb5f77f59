package console

import (
	"cmp"
	"context"
	"strings"

	"bass/tui/console/internal/syntax"
	"bass/tui/internal/notice"
	"bass/tui/internal/workspace"
)

// Do is Workspace.Run for the explorer, whose workspace it changes unless there is an error.
func Do(ctx context.Context, ws *workspace.Workspace, line string, env Env) (Result, error) {
	c := commands.newCall(ctx, *ws, env)
	if err := cmp.Or(c.run(line), ctx.Err()); err != nil {
		return Result{Command: c.result.Command}, err
	}
	*ws, c.result.notices, c.result.Notices = c.ws, c.reporter.Notices, worded(c.reporter.Notices)
	return c.result, nil
}

func worded(notices []notice.Notice) (lines []string) {
	for _, n := range notices {
		lines = append(lines, n.String())
	}
	return lines
}

// Quick reports whether line is instant on any text, and changes at most the window and the view.
func Quick(line string) bool {
	name, _ := syntax.Start(line)
	cmd := commands.lookup(name)
	// A caption takes as long as the commands in its braces.
	return name == "" || cmd != nil && cmd.traits&instant != 0 && !strings.Contains(line, "{")
}
